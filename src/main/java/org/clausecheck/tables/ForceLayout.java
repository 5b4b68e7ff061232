package org.clausecheck.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Node;
import org.jspecify.annotations.Nullable;

/**
 * How an analysis program lays out its table of member forces.
 *
 * @param member the ways to spell a member's id from a row; the first that the schedule has is
 *     taken
 * @param loadCase the columns that together name a load case; any may be absent
 * @param parts the keys that the first column joins; empty if it joins none
 * @param single the rows that are single load cases, not combinations
 */
public record ForceLayout(
    String name,
    List<String> member,
    List<String> loadCase,
    List<Action> actions,
    List<String> parts,
    String separator,
    List<Match> envelope,
    List<Match> skip,
    List<Match> remark,
    List<Match> single,
    Reading reading,
    List<Sizes> sizes) {
  /**
   * How its rows are found and placed.
   *
   * @param type the member type that it usually serves
   * @param needs columns without which a header is not this layout's
   * @param position the columns that may give the distance from the member's start
   * @param point the columns that may otherwise name a section
   * @param carried groups of columns whose empty cells repeat the one above
   * @param positive columns of actions that have no sign for us, and that must not be negative
   * @param bareUnits whether a heading's last word is its unit
   * @param otherSheets the names of the sheets that such a program writes beside it; none if they
   *     have a title
   */
  public record Reading(
      String type,
      List<String> needs,
      List<String> position,
      List<String> point,
      List<Match> start,
      List<Match> end,
      List<List<String>> carried,
      List<String> positive,
      boolean bareUnits,
      @Nullable Pattern otherSheets) {
    static Reading of(Node.Mapping root) {
      return new Reading(
          root.text("type", "beam"),
          texts(root, "needs"),
          texts(root, "position"),
          texts(root, "point"),
          root.find("start").map(Match::of).stream().toList(),
          root.find("end").map(Match::of).stream().toList(),
          root.list("carry").stream().anyMatch(Node.Sequence.class::isInstance)
              ? root.list("carry").stream().map(Node::texts).toList()
              : List.of(texts(root, "carry")),
          texts(root, "positive"),
          root.flag("bare_units"),
          root.find("other_sheets").map(ForceLayout::pattern).orElse(null));
    }
  }

  /**
   * A table beside the forces that gives members their section's name or their sizes.
   *
   * @param key how a row spells its member, or with {@code ofSection} its section
   * @param columns the column of each field, or of {@code section}
   */
  public record Sizes(String key, boolean ofSection, Map<String, String> columns) {
    static Sizes of(Node node) {
      Node.Mapping entry = node.mapping().only("member section columns");
      Map<String, String> columns = new LinkedHashMap<>();
      entry
          .get("columns")
          .mapping()
          .entries()
          .forEach((field, column) -> columns.put(field, column.text()));
      return new Sizes(
          entry.get(entry.has("section") ? "section" : "member").text(),
          entry.has("section"),
          columns);
    }
  }

  private static List<String> texts(Node.Mapping root, String key) {
    return root.find(key)
        .map(node -> node instanceof Node.Sequence ? node.texts() : List.of(node.text()))
        .orElse(List.of());
  }

  private static Pattern pattern(Node node) {
    try {
      return Pattern.compile(node.text());
    } catch (PatternSyntaxException unreadable) {
      throw new BadDocument(
          node.place(), "is not a regular expression: " + unreadable.getDescription());
    }
  }

  /** A column's name in a spelling of an id. */
  public static final Pattern COLUMN = Pattern.compile("\\{([^}]+)}");

  /** The column that gives an action, and whether its sign is the opposite of ours. */
  public record Action(String key, String column, boolean reversed) {}

  /** The rows in which a column has one of some values, or fits a pattern. */
  public record Match(String column, List<String> values, @Nullable Pattern like, String because) {
    public boolean fits(String cell) {
      for (String value : values) {
        if (value.equalsIgnoreCase(cell)) {
          return true;
        }
      }
      return like != null && like.matcher(cell).matches();
    }

    static Match of(Node node) {
      Node.Mapping entry = node.mapping().only("column is like because");
      return new Match(
          entry.get("column").text(),
          entry.has("like") && !entry.has("is") ? List.of() : entry.get("is").texts(),
          entry.find("like").map(ForceLayout::pattern).orElse(null),
          entry.text("because", ""));
    }

    /** A cell without what marks it as this match: the pattern's first group, if it has one. */
    public String stem(String cell) {
      Matcher matcher = like == null ? null : like.matcher(cell);
      return matcher != null
              && matcher.matches()
              && matcher.groupCount() > 0
              && matcher.group(1) != null
          ? matcher.group(1)
          : cell;
    }
  }

  /** Whether a file is a layout, as opposed to an annex. */
  public static boolean isLayout(SourceFile file) {
    return Stream.of("\nlayout:", "\rlayout:").anyMatch(("\n" + file.text())::contains);
  }

  /** The layouts of a file: its variants, then itself. */
  public static List<ForceLayout> read(SourceFile file) {
    Node.Mapping root = file.yaml().mapping();
    return Stream.concat(
            root.list("variants").stream().map(variant -> root.with(variant.mapping().entries())),
            Stream.of(root))
        .map(ForceLayout::of)
        .toList();
  }

  private static ForceLayout of(Node.Mapping written) {
    Node.Mapping root =
        written.only(
            "layout member case actions split envelope skip remark single type needs position point start end carry positive bare_units other_sheets sizes variants");
    List<Action> actions =
        root.get("actions").mapping().entries().entrySet().stream()
            .map(
                action ->
                    new Action(
                        action.getKey(),
                        action.getValue().text().replaceFirst("^-", ""),
                        action.getValue().text().startsWith("-")))
            .toList();
    List<String> member = root.get("member").texts();
    if (actions.isEmpty()
        || member.isEmpty()
        || !member.stream().allMatch(spelling -> COLUMN.matcher(spelling).find())) {
      throw new BadDocument(
          root.place(), "a layout needs actions, and a member written with {column} names");
    }
    Optional<Node.Mapping> split = root.find("split").map(node -> node.mapping().only("into at"));
    return new ForceLayout(
        root.get("layout").text(),
        member,
        root.get("case").texts(),
        actions,
        split.map(entry -> entry.get("into").texts()).orElse(List.of()),
        split.map(entry -> entry.get("at").text()).orElse(""),
        root
            .find("envelope")
            .map(node -> node instanceof Node.Sequence ? node.items() : List.of(node))
            .orElse(List.of())
            .stream()
            .map(Match::of)
            .toList(),
        root.list("skip").stream().map(Match::of).toList(),
        root.list("remark").stream().map(Match::of).toList(),
        root.list("single").stream().map(Match::of).toList(),
        Reading.of(root),
        root.list("sizes").stream().map(Sizes::of).toList());
  }
}
