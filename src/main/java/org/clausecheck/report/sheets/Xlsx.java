package org.clausecheck.report.sheets;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.WordUtils;
import org.clausecheck.document.Words;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes rows as sheets with a frozen header and filters. Text is always stored as text. */
public final class Xlsx {
  private static final int MOST_ROWS = 1_048_576;
  private static final int MOST_CHARACTERS = 32_767;
  private static final int FLUSH_ROWS = 2000;
  private static final int SPARE_ROWS = 500;
  private static final double LINE_POINTS = 15;
  private static final double MOST_POINTS = 409;

  /** In characters. A wider sheet would shrink to less than 7 points. */
  private static final int WIDEST_ON_A4 = 220;

  private static final float MARGIN_INCHES = 0.4f;
  private static final Map<String, String> MARKS =
      Map.of("fail", "F8CBCB", "invalid", "F8CBCB", "incomplete", "FCE9B8");
  private static final Map<Integer, List<String>> WIDTHS =
      Map.of(
          110, List.of("Detail"),
          70, List.of("remarks", "Meaning"),
          50, List.of("Values"),
          40, List.of("title", "Governs", "Remedy", "Cause", "cause", "moved", "before", "after"),
          26,
              List.of(
                  "check", "governing", "Field", "What", "Finding", "Comment", "Reply", "Reason"),
          19,
              List.of(
                  "standard", "Member", "Section", "Clause", "Case", "Review", "Check", "Input"));

  private final Workbook workbook;
  private String head = "";

  public Xlsx(OutputStream stream) {
    this.workbook = new Workbook(stream, "Clausecheck", "1.0");
  }

  /**
   * The sheets that follow are for people, and are set up to print under this head; with none, they
   * are plain.
   */
  public Xlsx printedAs(String runningHead) {
    head = runningHead;
    return this;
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
        sheet.width(column, width(headings.get(column)));
      }
      sheet.range(0, 0, 0, headings.size() - 1).style().bold().fillColor("E3E8EE").set();
      int marked =
          Stream.of("status", "verdict", "Verdict")
              .mapToInt(headings::indexOf)
              .filter(column -> column >= 0)
              .findFirst()
              .orElse(-1);
      if (!head.isEmpty()) {
        setUpToPrint(sheet, headings.stream().mapToInt(Xlsx::width).sum());
      }
      int row = 1;
      for (; row < MOST_ROWS && unwritten.hasNext(); row++) {
        row(sheet, row, unwritten.next(), headings, marked);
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

  private static int width(String heading) {
    return WIDTHS.entrySet().stream()
        .filter(width -> width.getValue().contains(heading))
        .mapToInt(Map.Entry::getKey)
        .findFirst()
        .orElse(Math.max(13, heading.length() + 4));
  }

  private void setUpToPrint(Worksheet sheet, int width) {
    sheet.pageOrientation("landscape");
    sheet.paperSize(width > WIDEST_ON_A4 ? PaperSize.A3_PAPER : PaperSize.A4_PAPER);
    sheet.setFitToPage(true);
    sheet.fitToWidth((short) 1);
    sheet.fitToHeight((short) 0);
    sheet.repeatRows(0);
    sheet.leftMargin(MARGIN_INCHES);
    sheet.rightMargin(MARGIN_INCHES);
    // An ampersand would start a code, and a leading digit would join the size of the font.
    sheet.header(" " + Words.printable(head).replace("&", "&&"), Position.LEFT);
    sheet.header("sheetname", Position.RIGHT);
    sheet.footer("page 1 of ?", Position.RIGHT);
  }

  private void row(Worksheet sheet, int row, List<Object> cells, List<String> headings, int marked)
      throws IOException {
    for (int column = 0; column < cells.size(); column++) {
      if (cells.get(column) instanceof Number number) {
        sheet.value(row, column, number);
      } else if (cells.get(column) instanceof String text && !text.isEmpty()) {
        sheet.inlineString(
            row, column, text.substring(0, Math.min(text.length(), MOST_CHARACTERS)));
      }
    }
    String colour =
        marked < 0
            ? null
            : MARKS.get(StringUtils.substringBefore(cells.get(marked).toString(), " "));
    if (!head.isEmpty()) {
      for (int column = 0; column < cells.size(); column++) {
        style(sheet.style(row, column), cells.get(column), colour);
      }
      sheet.rowHeight(row, height(headings, cells));
    } else if (colour != null) {
      sheet.range(row, 0, row, cells.size() - 1).style().fillColor(colour).bold().set();
    }
    if (row % FLUSH_ROWS == 0) {
      sheet.flush();
    }
  }

  /** Not every spreadsheet program lets a row grow with its text when it opens a file. */
  private static double height(List<String> headings, List<Object> cells) {
    long lines =
        IntStream.range(0, cells.size())
            .mapToLong(
                i ->
                    WordUtils.wrap(
                            StringUtils.left(cells.get(i).toString(), MOST_CHARACTERS),
                            width(headings.get(i)),
                            "\n",
                            true)
                        .lines()
                        .count())
            .max()
            .orElse(1);
    return Math.min(LINE_POINTS * Math.max(lines, 1), MOST_POINTS);
  }

  private static void style(StyleSetter style, Object cell, @Nullable String colour) {
    style.wrapText(true).verticalAlignment("top").borderStyle("hair");
    if (cell instanceof BigDecimal utilisation) {
      style.format("0.000");
      if (utilisation.compareTo(BigDecimal.ONE) > 0) {
        style.bold().fontColor("9C1C15");
      }
    }
    if (colour != null) {
      style.fillColor(colour);
    }
    style.set();
  }
}
