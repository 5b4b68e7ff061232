package org.clausecheck;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.clausecheck.authoring.AnnexLint;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Place;
import org.clausecheck.document.Problems;
import org.clausecheck.engine.Library;
import org.clausecheck.tables.SourceFile;

/**
 * Follows a folder of annex files. Each version is loaded and checked whole before it replaces the
 * last, and a broken one replaces nothing.
 */
public final class WatchedTables {
  private final Clausecheck base;
  private final Path folder;
  private volatile State state;
  private String seen;
  private String tried;

  /**
   * What is being served.
   *
   * @param problem why the files as they now stand are not; empty if they are
   */
  public record State(Clausecheck serving, String problem) {}

  /** Loads the folder, and throws if it is not sound now. */
  public WatchedTables(Clausecheck base, Path folder) {
    List<SourceFile> files = Clausecheck.tableFiles(folder);
    this.base = base;
    this.folder = folder;
    this.state = new State(proven(files), "");
    this.seen = SourceFile.fingerprint(files.stream());
    this.tried = seen;
  }

  public State state() {
    return state;
  }

  /**
   * Looks at the folder, and tells whether the state changed. Files are taken up only once two
   * looks in a row find them the same, so a file that is still being written is not.
   */
  public synchronized boolean look() {
    State before = state;
    try {
      List<SourceFile> files = Clausecheck.tableFiles(folder);
      String now = SourceFile.fingerprint(files.stream());
      boolean settled = now.equals(seen);
      seen = now;
      if (settled && !now.equals(tried)) {
        tried = now;
        state = new State(proven(files), "");
      }
    } catch (BadDocument broken) {
      tried = broken.kind() == BadDocument.Cause.UNUSABLE && Files.isDirectory(folder) ? tried : "";
      state = new State(before.serving(), String.valueOf(broken.getMessage()));
    }
    return !state.equals(before);
  }

  /** An annex whose own example fails is not served. */
  private Clausecheck proven(List<SourceFile> files) {
    Clausecheck next = base.withAnnexes(files);
    Library library = next.library();
    Problems problems = new Problems();
    for (String id : library.annexes().ids()) {
      Place place = Place.whole("annex " + id);
      AnnexLint.failedExamples(library, library.annexes().get(id, place))
          .forEach(fault -> problems.add(place, "its example fails: " + fault));
    }
    problems.raise();
    return next;
  }
}
