package org.clausecheck.input.sheets;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Node;
import org.clausecheck.document.Place;
import org.clausecheck.input.cells.Cell;
import org.clausecheck.input.cells.Row;
import org.clausecheck.input.cells.Worksheet;
import org.clausecheck.tables.ForceLayout;
import org.clausecheck.tables.MemberType;
import org.jspecify.annotations.Nullable;

/** Says what the headings of a designer's own sheet mean, and which of them form the id. */
public final class ColumnMap {
  public static final ColumnMap NONE = new ColumnMap("", "", Map.of(), Place.whole("map"));
  private static final String IGNORE = "ignore";

  private final String id;
  private final String type;
  private final Map<String, String> columns;
  private final Place place;
  private boolean used;

  private ColumnMap(String id, String type, Map<String, String> columns, Place place) {
    this.id = id;
    this.type = type;
    this.columns = columns;
    this.place = place;
  }

  public static ColumnMap of(Node node) {
    Node.Mapping root = node.mapping().only("format id type columns");
    Node key = root.get("id");
    String id =
        key instanceof Node.Sequence
            ? key.texts().stream().collect(joining("}/{", "{", "}"))
            : key.text();
    Map<String, String> columns = new LinkedHashMap<>();
    root.section("columns")
        .forEach((heading, field) -> columns.put(heading, field.isBlank() ? IGNORE : field.text()));
    return new ColumnMap(
        ForceLayout.COLUMN.matcher(id).find() ? id : "{" + id + "}",
        root.text("type", ""),
        columns,
        root.place());
  }

  /** Refuses a map that was given, and that no sheet fitted. */
  void requireUsed() {
    if (!id.isEmpty() && !used) {
      throw new BadDocument(place, "no sheet has the headings that form the id " + id);
    }
  }

  /** The sheet under our names, if this is a header of the designer's. */
  Optional<Worksheet> apply(Worksheet sheet, Row header, @Nullable Row units) {
    List<Heading> headings = Heading.of(header, null);
    List<Integer> keys =
        ForceLayout.COLUMN
            .matcher(id)
            .results()
            .map(name -> Heading.find(headings, name.group(1)))
            .toList();
    if (keys.isEmpty()
        || keys.contains(-1)
        || (!columns.isEmpty()
            && headings.stream().noneMatch(heading -> meaning(heading, header).isPresent()))) {
      return Optional.empty();
    }
    used = true;
    List<String> names = new ArrayList<>();
    BitSet dropped = new BitSet();
    for (Heading heading : headings) {
      String name =
          meaning(heading, header)
              .orElse(keys.contains(heading.column()) ? IGNORE : header.text(heading.column()));
      dropped.set(heading.column(), name.equalsIgnoreCase(IGNORE));
      boolean keepsUnit = !heading.unit().isEmpty() && !name.matches("(?s).*[\\])]");
      names.add(
          dropped.get(heading.column())
              ? ""
              : keepsUnit ? name + " [" + heading.unit() + "]" : name);
    }
    long first = (units == null ? header : units).number() + 1;
    return Optional.of(
        sheet.rewritten(
            written -> {
              boolean heads = written.repeats(header);
              Row row = written.spread(first, column -> !header.text(column).isEmpty());
              List<Cell> cells = new ArrayList<>();
              for (int i = 0; i < names.size(); i++) {
                cells.add(
                    heads ? Cell.of(names.get(i)) : dropped.get(i) ? Cell.Text.EMPTY : row.at(i));
              }
              Cell spelt = row.number() < first ? Cell.Text.EMPTY : spelt(row, keys);
              cells.add(heads ? Cell.of(MemberTable.ID) : spelt);
              if (!type.isEmpty()) {
                boolean member = !spelt.text().isEmpty() && !TotalRows.isWord(spelt.text());
                cells.add(Cell.of(heads ? MemberType.TYPE : member ? type : ""));
              }
              // What stands beyond the last heading stays beyond it, and is refused there.
              row.cells().stream().skip(names.size()).forEach(cells::add);
              return row.with(written.isBlank() ? List.of() : cells);
            }));
  }

  private Optional<String> meaning(Heading heading, Row header) {
    return columns.entrySet().stream()
        .filter(
            entry ->
                heading.is(entry.getKey())
                    || header.text(heading.column()).equalsIgnoreCase(entry.getKey()))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /**
   * Half an id could be anyone's, so it is refused, unless it is a caption or the label of a total.
   */
  private Cell spelt(Row row, List<Integer> keys) {
    List<Cell> parts = keys.stream().map(row::at).filter(cell -> !cell.text().isEmpty()).toList();
    for (Cell part : parts) {
      if (part instanceof Cell.Refused || TotalRows.isWord(part.text())) {
        return part;
      }
    }
    if (parts.isEmpty() || (parts.size() < keys.size() && row.filled().count() == 1)) {
      return Cell.Text.EMPTY;
    } else if (parts.size() < keys.size()) {
      return new Cell.Refused(
          parts.get(0).name(), "is only part of the id " + id + "; fill in the rest");
    }
    Iterator<Cell> next = parts.iterator();
    return Cell.of(
        ForceLayout.COLUMN
            .matcher(id)
            .replaceAll(name -> Matcher.quoteReplacement(next.next().name())));
  }
}
