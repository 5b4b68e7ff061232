package org.clausecheck.input.sheets;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clausecheck.input.cells.Cell;
import org.clausecheck.input.cells.Row;
import org.clausecheck.member.CaseInput;
import org.clausecheck.tables.ForceLayout;
import org.jspecify.annotations.Nullable;

/** Reads what names a row of a force table: its member, its combination, and its section. */
final class RowKeys {
  private final ForceLayout layout;
  private final List<Heading> headings;
  private final List<Function<Row, String>> spellings;
  private final List<int[]> carried;
  private final int[] keyColumns;
  private final Map<String, Function<Row, String>> columns = new ConcurrentHashMap<>();

  RowKeys(ForceLayout layout, List<Heading> headings) {
    this.layout = layout;
    this.headings = headings;
    this.spellings = layout.member().stream().filter(this::canSpell).map(this::speller).toList();
    this.carried =
        layout.reading().carried().stream()
            .map(
                group ->
                    group.stream()
                        .mapToInt(name -> Heading.find(headings, name))
                        .filter(column -> column >= 0)
                        .toArray())
            .toList();
    this.keyColumns =
        Stream.concat(
                layout.member().stream()
                    .flatMap(spelling -> ForceLayout.COLUMN.matcher(spelling).results())
                    .map(name -> name.group(1)),
                layout.loadCase().stream())
            .mapToInt(name -> layout.parts().contains(name) ? 0 : Heading.find(headings, name))
            .distinct()
            .toArray();
  }

  /** The columns that name a member or a case. */
  int[] columns() {
    return keyColumns;
  }

  /**
   * Whether the header is this layout's: it can name a member, and has the first of the actions.
   */
  static boolean fit(ForceLayout layout, List<Heading> headings) {
    return Heading.find(headings, layout.actions().get(0).column()) >= 0
        && new RowKeys(layout, headings).fits();
  }

  private boolean fits() {
    boolean joined =
        layout.parts().isEmpty()
            || (!headings.isEmpty()
                && headings.get(0).name().split(Pattern.quote(layout.separator()), -1).length
                    == layout.parts().size());
    return joined
        && !spellings.isEmpty()
        && layout.reading().needs().stream().allMatch(name -> Heading.find(headings, name) >= 0);
  }

  boolean canSpell(String spelling) {
    return ForceLayout.COLUMN
        .matcher(spelling)
        .results()
        .map(name -> name.group(1))
        .allMatch(name -> layout.parts().contains(name) || Heading.find(headings, name) >= 0);
  }

  /** Spells a key from a row; as nothing if one of its cells is empty. */
  Function<Row, String> speller(String spelling) {
    List<Function<Row, String>> cells =
        ForceLayout.COLUMN.matcher(spelling).results().map(name -> column(name.group(1))).toList();
    String[] between = ForceLayout.COLUMN.split(spelling, -1);
    return row -> {
      StringBuilder id = new StringBuilder(between[0]);
      for (int i = 0; i < cells.size(); i++) {
        String cell = cells.get(i).apply(row);
        if (cell.isEmpty()) {
          return "";
        }
        id.append(cell).append(between[i + 1]);
      }
      return id.toString();
    };
  }

  private Function<Row, String> column(String name) {
    int part = layout.parts().indexOf(name);
    if (part >= 0) {
      Pattern separator = Pattern.compile(layout.separator(), Pattern.LITERAL);
      return row ->
          Row.of(0, Arrays.asList(separator.split(row.text(0), layout.parts().size()))).text(part);
    }
    int column = Heading.find(headings, name);
    return row -> row.text(column);
  }

  String cell(String name, Row row) {
    return columns.computeIfAbsent(name, this::column).apply(row);
  }

  /**
   * The row with the keys that it leaves empty taken from the one above. A key after one that it
   * has is not taken.
   */
  Row carriedDown(Row row, @Nullable Row above) {
    Row filled = row;
    for (int[] group : carried) {
      for (int i = 0;
          above != null
              && i < group.length
              && row.text(group[i]).isEmpty()
              && group[i] < row.cells().size();
          i++) {
        List<Cell> cells = new ArrayList<>(filled.cells());
        cells.set(group[i], above.at(group[i]));
        filled = row.with(cells);
      }
    }
    return filled;
  }

  /** The ways in which the row names its member, the usual one first. */
  List<String> ids(Row row) {
    List<String> ids = new ArrayList<>(spellings.size());
    spellings.forEach(spelling -> ids.add(spelling.apply(row)));
    ids.removeIf(String::isEmpty);
    return ids;
  }

  ForceLayout.@Nullable Match match(List<ForceLayout.Match> matches, Row row) {
    for (ForceLayout.Match match : matches) {
      if (match.fits(cell(match.column(), row))) {
        return match;
      }
    }
    return null;
  }

  /** The names of a row's load case, less any word for the half of an envelope. */
  private Stream<String> names(Row row, Predicate<String> wanted) {
    ForceLayout.Match envelope = match(layout.envelope(), row);
    return layout.loadCase().stream()
        .filter(wanted)
        .map(
            name ->
                envelope != null && envelope.column().equals(name)
                    ? envelope.stem(cell(name, row))
                    : cell(name, row))
        .filter(text -> !text.isEmpty());
  }

  private boolean isPlace(String column) {
    return layout.reading().position().contains(column)
        || layout.reading().point().contains(column);
  }

  /** The combination as its user named it: without the storey, or the place along the member. */
  String combination(Row row) {
    return names(
            row,
            name ->
                !isPlace(name)
                    && layout.member().stream()
                        .noneMatch(spelling -> spelling.contains("{" + name + "}")))
        .findFirst()
        .orElse("");
  }

  /** The load case's id; empty if the row names none. */
  String id(Row row) {
    ForceLayout.Match envelope = match(layout.envelope(), row);
    String name =
        layout.loadCase().stream()
            .map(column -> cell(column, row))
            .filter(text -> !text.isEmpty())
            .collect(joining(" / "));
    return envelope == null || layout.loadCase().contains(envelope.column())
        ? name
        : name + " " + cell(envelope.column(), row);
  }

  CaseInput.Station station(Row row) {
    CaseInput.End end =
        match(layout.reading().start(), row) != null
            ? CaseInput.End.START
            : match(layout.reading().end(), row) != null
                ? CaseInput.End.FINISH
                : CaseInput.End.NEITHER;
    return new CaseInput.Station(
        names(row, name -> !isPlace(name)).collect(joining(" / ")),
        names(row, name -> true).collect(joining(" / ")),
        end,
        match(layout.envelope(), row) != null);
  }
}
