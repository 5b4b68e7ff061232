package org.clausecheck.input.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Encodings;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Place;
import org.clausecheck.input.Source;

/**
 * Reads the tables that a program printed as text, in columns that line up under their headings.
 */
public final class PrintedTables {
  private static final Pattern TITLE =
      Pattern.compile("(?i)\\s*Table: +(.*?)(?:, Part (\\d{1,3}) of \\d+)?\\s*");
  private static final Pattern PAGE =
      Pattern.compile(
          "SAP2000 v?\\d|Computers and Structures|Page \\d+ of \\d+|^\\s*\\d+ \\p{L}+ \\d{4}\\s*$|^[\\s=-]*$");
  private static final Pattern CELL = Pattern.compile("\\S+(?: \\S+)*+");
  private static final Pattern WORD = Pattern.compile("\\S+");

  /** The lines under one title. A title and its headings come again on each page. */
  private static final class Part {
    private final List<Row> rows = new ArrayList<>();
    private List<MatchResult> headings = List.of();
    private boolean fresh;

    void add(String line, long number) {
      if (fresh) {
        headings = WORD.matcher(line).results().toList();
      }
      fresh = false;
      String[] cells = new String[headings.size()];
      Arrays.fill(cells, "");
      List<MatchResult> words = (rows.isEmpty() ? WORD : CELL).matcher(line).results().toList();
      for (MatchResult cell : words) {
        int column = words.size() == cells.length ? words.indexOf(cell) : nearest(cell);
        cells[column] = (cells[column] + " " + cell.group()).strip();
      }
      Row row = Row.of(number, List.of(cells));
      // The headings and the units are kept once.
      if (rows.stream()
          .limit(2)
          .noneMatch(
              early ->
                  early.cells().equals(row.cells())
                      && row.filled().noneMatch(cell -> cell.matches("-?\\d.*")))) {
        rows.add(row);
      }
    }

    /** Cells line up with their heading at one end or the other. */
    private int nearest(MatchResult cell) {
      return IntStream.range(0, headings.size())
          .boxed()
          .min(
              Comparator.comparingInt(
                  i ->
                      Math.min(
                          Math.abs(headings.get(i).end() - cell.end()),
                          Math.abs(headings.get(i).start() - cell.start()))))
          .orElseThrow();
    }
  }

  private PrintedTables() {}

  /**
   * The tables of a file; none if it has no title of one. A table that was too wide for the page is
   * joined from its parts.
   */
  public static List<Worksheet> all(Source source) {
    if (Encodings.decode(source.head(1 << 16))
        .lines()
        .noneMatch(line -> TITLE.matcher(line).matches())) {
      return List.of();
    }
    byte[] bytes = source.head(Limits.WORKBOOK_BYTES + 1);
    if (bytes.length > Limits.WORKBOOK_BYTES) {
      throw Limits.exceeded(source.place(), Limits.WORKBOOK_BYTES, "bytes of printed tables");
    }
    Map<String, Map<String, Part>> tables = new LinkedHashMap<>();
    Part part = null;
    long number = 0;
    for (String line : Encodings.decode(bytes).replace("\f", "").lines().toList()) {
      number++;
      if (line.length() > Limits.VALUE_CHARACTERS) {
        throw Limits.exceeded(
            Place.line(source.name(), (int) number),
            Limits.VALUE_CHARACTERS,
            "characters in a line");
      }
      Matcher title = TITLE.matcher(line);
      if (title.matches()) {
        part =
            tables
                .computeIfAbsent(title.group(1), name -> new LinkedHashMap<>())
                .computeIfAbsent(Objects.toString(title.group(2), ""), key -> new Part());
        part.fresh = true;
      } else if (part != null && !PAGE.matcher(line).find()) {
        part.add(line, number);
      }
    }
    return tables.entrySet().stream()
        .<Worksheet>map(
            table ->
                new HeldSheet(
                    source.name(),
                    table.getKey(),
                    table.getValue().values().stream()
                        .map(one -> one.rows)
                        .reduce((left, right) -> joined(left, right, source))
                        .orElseThrow()))
        .toList();
  }

  /** Each part repeats the key columns, which must agree row by row. */
  private static List<Row> joined(List<Row> left, List<Row> right, Source source) {
    if (left.size() != right.size()) {
      throw new BadDocument(source.place(), "the parts of a table have different numbers of rows");
    }
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < left.size(); i++) {
      List<Cell> cells = new ArrayList<>(left.get(i).cells());
      for (int column = 0; column < right.get(0).cells().size(); column++) {
        int repeated = left.get(0).cells().indexOf(right.get(0).at(column));
        if (repeated < 0) {
          cells.add(right.get(i).at(column));
        } else if (!left.get(i).text(repeated).equals(right.get(i).text(column))) {
          throw new BadDocument(
              Place.line(source.name(), (int) right.get(i).number()),
              "this row is not the one that the table's first part has here");
        }
      }
      rows.add(left.get(i).with(cells));
    }
    return rows;
  }
}
