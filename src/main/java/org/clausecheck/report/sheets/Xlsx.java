package org.clausecheck.report.sheets;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes rows as sheets with a frozen header and filters. Text is always stored as text. */
public final class Xlsx {
  private static final int MOST_ROWS = 1_048_576;
  private static final int MOST_CHARACTERS = 32_767;
  private static final int FLUSH_ROWS = 2000;
  private static final int SPARE_ROWS = 500;
  private static final Map<String, String> MARKS =
      Map.of("fail", "F8CBCB", "invalid", "F8CBCB", "incomplete", "FCE9B8");
  private static final Map<String, Integer> WIDTHS =
      Map.of(
          "remarks",
          70,
          "title",
          36,
          "check",
          26,
          "governing",
          26,
          "standard",
          19,
          "Meaning",
          70,
          "Values",
          50,
          "Field",
          26,
          "What",
          24,
          "Detail",
          110);

  private final Workbook workbook;

  public Xlsx(OutputStream stream) {
    this.workbook = new Workbook(stream, "Clausecheck", "1.0");
  }

  /** Adds a sheet, and further ones if the rows do not fit on it. */
  public Xlsx sheet(String name, List<String> headings, Stream<List<Object>> rows)
      throws IOException {
    return sheet(name, headings, rows, Map.of());
  }

  /** As above, with a drop-down list under each of some headings. */
  public Xlsx sheet(
      String name,
      List<String> headings,
      Stream<List<Object>> rows,
      Map<String, List<String>> choices)
      throws IOException {
    Iterator<List<Object>> unwritten = rows.iterator();
    for (int part = 1; part == 1 || unwritten.hasNext(); part++) {
      Worksheet sheet = workbook.newWorksheet(part == 1 ? name : name + " " + part);
      sheet.freezePane(1, 1);
      for (int column = 0; column < headings.size(); column++) {
        sheet.value(0, column, headings.get(column));
        sheet.width(
            column,
            WIDTHS.getOrDefault(
                headings.get(column), Math.max(13, headings.get(column).length() + 4)));
      }
      sheet.range(0, 0, 0, headings.size() - 1).style().bold().fillColor("E3E8EE").set();
      int marked =
          headings.contains("status") ? headings.indexOf("status") : headings.indexOf("verdict");
      int row = 1;
      for (; row < MOST_ROWS && unwritten.hasNext(); row++) {
        row(sheet, row, unwritten.next(), marked);
      }
      for (int column = 0; column < headings.size(); column++) {
        List<String> words = choices.get(headings.get(column));
        if (words != null) {
          sheet
              .range(1, column, row + SPARE_ROWS, column)
              .validateWithListByFormula('"' + String.join(",", words) + '"')
              .allowBlank(true);
        }
      }
      sheet.setAutoFilter(0, 0, row - 1, headings.size() - 1);
      sheet.finish();
    }
    return this;
  }

  public void finish() throws IOException {
    workbook.finish();
  }

  private static void row(Worksheet sheet, int row, List<Object> cells, int marked)
      throws IOException {
    for (int column = 0; column < cells.size(); column++) {
      if (cells.get(column) instanceof Number number) {
        sheet.value(row, column, number);
      } else if (cells.get(column) instanceof String text && !text.isEmpty()) {
        sheet.inlineString(
            row, column, text.substring(0, Math.min(text.length(), MOST_CHARACTERS)));
      }
    }
    String colour = marked < 0 ? null : MARKS.get(cells.get(marked).toString());
    if (colour != null) {
      sheet.range(row, 0, row, cells.size() - 1).style().fillColor(colour).bold().set();
    }
    if (row % FLUSH_ROWS == 0) {
      sheet.flush();
    }
  }
}
