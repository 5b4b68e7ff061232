package org.clausecheck.tables;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Node;
import org.clausecheck.document.Yaml;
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
    List<Match> single) {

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
      try {
        return new Match(
            entry.get("column").text(),
            entry.has("like") && !entry.has("is") ? List.of() : entry.get("is").texts(),
            entry.has("like") ? Pattern.compile(entry.get("like").text()) : null,
            entry.text("because", ""));
      } catch (PatternSyntaxException unreadable) {
        throw new BadDocument(
            entry.place(), "like is not a regular expression: " + unreadable.getDescription());
      }
    }
  }

  /** Whether a file is a layout, as opposed to an annex. */
  public static boolean isLayout(SourceFile file) {
    return file.text().lines().anyMatch(line -> line.startsWith("layout:"));
  }

  public static ForceLayout read(SourceFile file) {
    Node.Mapping root =
        Yaml.read(file.text(), file.path())
            .mapping()
            .only("layout member case actions split envelope skip remark single");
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
        root.find("envelope").map(Match::of).stream().toList(),
        root.list("skip").stream().map(Match::of).toList(),
        root.list("remark").stream().map(Match::of).toList(),
        root.list("single").stream().map(Match::of).toList());
  }
}
