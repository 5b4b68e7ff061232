package org.clausecheck.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Place;
import org.clausecheck.document.Problems;
import org.clausecheck.document.Words;
import org.jspecify.annotations.Nullable;

/** The annexes that are loaded. Each is laid over its parents when it is first asked for. */
public final class Annexes {
  private final Catalogue catalogue;
  private final Map<String, AnnexFile> files;
  private final @Nullable Annexes replaced;
  private final Map<String, Annex> resolved = new ConcurrentHashMap<>();

  /** The annexes of these files. */
  public Annexes(Catalogue catalogue, List<AnnexFile> files) {
    this(catalogue, null, files);
  }

  private Annexes(Catalogue catalogue, @Nullable Annexes earlier, List<AnnexFile> later) {
    this.catalogue = catalogue;
    this.files = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (AnnexFile file : later) {
      AnnexFile twin = files.put(file.id(), file);
      if (twin != null) {
        throw new BadDocument(
            file.place(), "the annex " + file.id() + " is also in " + twin.place().file());
      }
    }
    this.replaced = earlier;
    if (earlier != null) {
      earlier.files.forEach(files::putIfAbsent);
    }
  }

  /** These annexes and further ones, which replace any of the same id. */
  public Annexes with(List<AnnexFile> further) {
    return new Annexes(catalogue, this, further);
  }

  public List<String> ids() {
    return files.values().stream().map(AnnexFile::id).toList();
  }

  public boolean has(String id) {
    return files.containsKey(id);
  }

  /**
   * The annex with this id, in any case.
   *
   * @param asked where the id was given, for the error if there is none
   */
  public Annex get(String id, Place asked) {
    Problems problems = new Problems();
    Annex annex = get(id, asked, problems);
    problems.raise();
    return annex;
  }

  /** As much of an annex as can be read; what is wrong with it is added to the problems. */
  public Annex get(String id, Place asked, Problems problems) {
    return resolve(id, asked, new ArrayList<>(), problems);
  }

  private Annex resolve(String id, Place asked, List<String> children, Problems problems) {
    AnnexFile file = files.get(id);
    if (file == null) {
      throw new BadDocument(
          asked, "unknown annex " + Words.quote(id) + "; loaded are " + String.join(", ", ids()));
    }
    Annex annex = resolved.get(file.id());
    if (annex != null) {
      return annex;
    }
    boolean circular = children.contains(file.id());
    children.add(file.id());
    if (circular) {
      throw new BadDocument(
          asked, "annexes extend each other in a cycle: " + String.join(" -> ", children));
    }
    Annex parent =
        file.parent().isEmpty() ? null : resolve(file.parent(), file.place(), children, problems);
    annex =
        file.over(
            parent,
            parent == null && replaced != null
                ? replaced.get(Annex.RECOMMENDED, asked).parameters()
                : Map.of(),
            catalogue,
            problems);
    if (problems.isEmpty()) {
      resolved.put(file.id(), annex);
    }
    return annex;
  }
}
