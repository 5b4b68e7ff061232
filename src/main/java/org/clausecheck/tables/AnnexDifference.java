package org.clausecheck.tables;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clausecheck.document.Node;
import org.jspecify.annotations.Nullable;

/**
 * One thing that two annexes state differently.
 *
 * @param first what the first states; none if it has no such entry
 */
public record AnnexDifference(
    Section section, String name, Annex.@Nullable Entry first, Annex.@Nullable Entry second) {

  /** The parts of an annex. */
  public enum Section {
    PARAMETER,
    SYMBOL,
    CHECK;

    public Map<String, Annex.Entry> of(Annex annex) {
      return switch (this) {
        case PARAMETER -> annex.parameters();
        case SYMBOL -> annex.symbols();
        case CHECK -> annex.checks();
      };
    }
  }

  /** All that differs, other than in its source. */
  public static List<AnnexDifference> between(Annex first, Annex second) {
    List<AnnexDifference> differences = new ArrayList<>();
    for (Section section : Section.values()) {
      Stream.concat(section.of(first).keySet().stream(), section.of(second).keySet().stream())
          .distinct()
          .map(
              name ->
                  new AnnexDifference(
                      section, name, section.of(first).get(name), section.of(second).get(name)))
          .filter(difference -> !gist(difference.first).equals(gist(difference.second)))
          .forEach(differences::add);
    }
    return differences;
  }

  /** The first annex with these of its differences from the second taken over. */
  public static Annex applied(Annex first, Annex second, Collection<AnnexDifference> differences) {
    Map<Section, Map<String, Annex.Entry>> parts = new EnumMap<>(Section.class);
    Function<Section, Map<String, Annex.Entry>> part =
        section -> parts.computeIfAbsent(section, key -> new LinkedHashMap<>(key.of(first)));
    second.symbols().forEach(part.apply(Section.SYMBOL)::putIfAbsent);
    differences.forEach(
        difference ->
            part.apply(difference.section)
                .compute(difference.name, (name, old) -> difference.second));
    return new Annex(
        first.id(),
        first.title(),
        first.edition(),
        first.lineage(),
        part.apply(Section.PARAMETER),
        part.apply(Section.SYMBOL),
        part.apply(Section.CHECK),
        List.of(),
        first.files());
  }

  /** A statement without its spaces and trailing zeros, so that 1.0 is 1. */
  private static String gist(Annex.@Nullable Entry entry) {
    return entry == null
        ? ""
        : entry.statement().replaceAll("\\s|(?<=\\d)\\.0+(?!\\d)", "")
            + entry.content().text("required", "")
            + entry.content().list("types").stream().map(Node::text).toList();
  }
}
