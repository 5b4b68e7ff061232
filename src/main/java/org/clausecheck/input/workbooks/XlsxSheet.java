package org.clausecheck.input.workbooks;

import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clausecheck.document.Once;
import org.clausecheck.input.cells.Cell;
import org.clausecheck.input.cells.Row;
import org.clausecheck.input.cells.Worksheet;
import org.jspecify.annotations.Nullable;

/**
 * One sheet of an XLSX workbook, streamed. A formula counts by the value that was last saved for
 * it.
 */
final class XlsxSheet extends Worksheet {
  private static final Pattern RANGE =
      Pattern.compile("\\$?([A-Z]{1,3})\\$?(\\d{1,7})(?::\\$?([A-Z]{1,3})\\$?(\\d{1,7}))?");

  private final Archive archive;
  private final String part;
  private final XlsxBook book;

  /** They stand after the rows, so they take a reading of their own. */
  private final Supplier<Merges> merges = new Once<>(this::merges);

  XlsxSheet(String file, String name, Archive archive, String part, XlsxBook book) {
    super(file, name);
    this.archive = archive;
    this.part = part;
    this.book = book;
  }

  private Merges merges() {
    Merges found = new Merges();
    if (archive.mayMention(part, "mergeCell")) {
      try (Xml xml = archive.xml(part, place())) {
        while (xml.find(0, "mergeCell")) {
          Matcher range = RANGE.matcher(xml.attribute("ref"));
          if (!range.matches()) {
            throw xml.damaged();
          } else if (range.group(3) != null) {
            found.add(
                xml.whole(range.group(2)),
                xml.whole(range.group(4)),
                column(range.group(1)),
                column(range.group(3)),
                place());
          }
        }
      }
    }
    return found;
  }

  @Override
  public void read(Predicate<Row> reader) {
    UnaryOperator<Row> marker = merges.get().marker();
    try (Xml xml = archive.xml(part, place())) {
      int data = xml.find(0, "sheetData") ? xml.depth() : Integer.MAX_VALUE;
      for (int last = 0; xml.find(data, "row"); ) {
        int number = xml.whole("r", last + 1);
        if (number <= last) {
          throw xml.damaged();
        }
        last = number;
        if (!reader.test(marker.apply(row(xml, number)))) {
          return;
        }
      }
    }
  }

  private Row row(Xml xml, int number) {
    boolean hidden = xml.flag("hidden");
    RowCells cells = new RowCells();
    int last = -1;
    for (int inside = xml.depth(); xml.find(inside, "c"); ) {
      String address = xml.attribute("r");
      int column = address.isEmpty() ? last + 1 : column(address);
      if (column <= last) {
        throw xml.damaged();
      }
      last = column;
      cells.put(column, cell(xml));
    }
    return cells.row(number, hidden);
  }

  private Cell cell(Xml xml) {
    String type = xml.attribute("t");
    CellStyle style = book.style(xml.whole("s", 0));
    String formula = null;
    String value = null;
    RichText inline = null;
    for (int inside = xml.depth(); xml.next(inside); ) {
      switch (xml.name()) {
        case "f" -> formula = xml.text();
        case "v" -> value = xml.text();
        case "is" -> inline = XlsxBook.richText(xml);
        default -> {}
      }
    }
    if (inline != null) {
      return inline.cell(style.struck());
    } else if (value == null || (value.isBlank() && !type.equals("str"))) {
      return formula == null ? Cell.Text.EMPTY : Cell.Refused.unsaved(formula);
    }
    return switch (type) {
      case "s" -> book.text(xml.whole(value)).orElseThrow(xml::damaged).cell(style.struck());
      case "str", "inlineStr" -> style.text(XlsxBook.unescaped(value));
      case "b" -> style.text(String.valueOf(value.equals("1") || value.equalsIgnoreCase("true")));
      case "e" -> Cell.Refused.error(value);
      case "d" -> Cell.Refused.date(value);
      default -> number(value, formula, style, xml);
    };
  }

  private Cell number(String value, @Nullable String formula, CellStyle style, Xml xml) {
    try {
      double number = Double.parseDouble(value);
      return formula != null && number == 0 && book.isUncalculated()
          ? Cell.Refused.unsaved(formula)
          : style.number(number, Objects.toString(formula, ""));
    } catch (NumberFormatException broken) {
      throw xml.damaged();
    }
  }

  /** The column that an address starts with; -1 if it starts with none. */
  private static int column(String address) {
    int column = 0;
    for (int i = 0; i < Math.min(address.length(), 3) && address.charAt(i) >= 'A'; i++) {
      column = column * 26 + (Character.toUpperCase(address.charAt(i)) - 'A' + 1);
    }
    return column - 1;
  }
}
