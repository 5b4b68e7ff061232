package org.clausecheck.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.clausecheck.document.BadDocument;
import org.clausecheck.report.text.Lines;
import org.clausecheck.result.Verdict;

/**
 * The streams of a command. Only the result goes to {@code out}.
 *
 * @param interactive whether a person is watching
 */
record Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
  /** The exit code for bad input, and for anything else that gave no verdict. */
  static final int BAD_INPUT = 2;

  static final String LOCALE =
      "has letters that this locale lacks; use a UTF-8 locale, as with LC_ALL=C.UTF-8";

  static int exitCode(Verdict verdict) {
    return switch (verdict) {
      case PASS -> 0;
      case FAIL -> 1;
      case INVALID -> BAD_INPUT;
      case INCOMPLETE -> 3;
    };
  }

  /** Tells of things that are no part of the result. */
  void note(List<String> notes) {
    Lines lines = new Lines(err);
    notes.forEach(note -> lines.line("note: " + note));
    lines.flush();
  }

  /** Whether Java, under a locale that is not UTF-8, has lost letters of a name or an argument. */
  static boolean isGarbled(String text) {
    return text.indexOf('\uFFFD') >= 0 && !"UTF-8".equals(System.getProperty("sun.jnu.encoding"));
  }

  /** Says what went wrong, and gives the exit code. */
  int complain(Exception thrown) {
    Lines lines = new Lines(err);
    if (thrown instanceof BadDocument bad) {
      bad.problems().forEach(problem -> lines.line("error: " + problem));
    } else {
      lines.line("error: " + (thrown instanceof IOException ? thrown.getMessage() : thrown));
    }
    if (isGarbled(System.getProperty("user.dir"))) {
      lines.line("note: the name of this folder " + LOCALE);
    }
    lines.flush();
    return BAD_INPUT;
  }
}
