package org.clausecheck.input.workbooks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.lang3.math.NumberUtils;
import org.clausecheck.document.Limits;
import org.clausecheck.input.cells.Cell;
import org.clausecheck.input.cells.Row;
import org.clausecheck.input.cells.Worksheet;

/** Reads an OpenDocument spreadsheet. */
final class OdsBook {
  static final String CONTENT = "content.xml";

  private final OdsStyles styles = new OdsStyles();
  private final HeldBook book;
  private final Xml xml;
  private final List<String> columnStyles = new ArrayList<>();
  private RichText text = RichText.NONE;

  private OdsBook(String file, Xml xml) {
    this.book = new HeldBook(file);
    this.xml = xml;
  }

  static List<Worksheet> sheets(String file, Archive archive) {
    String manifest = "META-INF/manifest.xml";
    if (archive.has(manifest)) {
      try (Xml parts = archive.held(manifest)) {
        if (parts.find(0, "encryption-data")) {
          throw Workbooks.unsupported(archive.place(), "protected by a password");
        }
      }
    }
    archive.admitSheets(CONTENT);
    try (Xml content = archive.xml(CONTENT, archive.place())) {
      OdsBook reader = new OdsBook(file, content);
      if (archive.has("styles.xml")) {
        try (Xml shared = archive.held("styles.xml")) {
          while (shared.next(0)) {
            reader.styles.read(shared);
          }
        }
      }
      while (content.next(0)) {
        if (content.name().equals("table")) {
          reader.sheet();
        } else {
          reader.styles.read(content);
        }
      }
      return reader.book.sheets();
    }
  }

  private void sheet() {
    String name = xml.attribute("name");
    columnStyles.clear();
    long number = 1;
    for (int inside = xml.depth(); xml.next(inside); ) {
      if (xml.name().equals("table-column")) {
        int count =
            Math.min(xml.whole("number-columns-repeated", 1), Limits.COLUMNS - columnStyles.size());
        columnStyles.addAll(Collections.nCopies(count, xml.attribute("default-cell-style-name")));
      } else if (xml.name().equals("table-row")) {
        int count = xml.whole("number-rows-repeated", 1);
        Row row = row(number);
        for (int i = 0; i < count && !row.isBlank(); i++) {
          book.add(new Row(number + i, row.cells(), row.hidden()));
        }
        number += count;
      }
    }
    book.endSheet(name);
  }

  private Row row(long number) {
    boolean hidden = !xml.attribute("visibility").matches("(?:visible)?");
    String rowStyle = xml.attribute("default-cell-style-name");
    RowCells cells = new RowCells();
    int column = 0;
    for (int inside = xml.depth(); xml.next(inside); ) {
      if (xml.name().endsWith("table-cell")) {
        int count = Math.min(xml.whole("number-columns-repeated", 1), Limits.COLUMNS + 1);
        int down = xml.whole("number-rows-spanned", 1);
        int across = Math.min(xml.whole("number-columns-spanned", 1), Limits.COLUMNS);
        String own = xml.attribute("style-name").isEmpty() ? rowStyle : xml.attribute("style-name");
        IntFunction<String> style =
            at -> own.isEmpty() && at < columnStyles.size() ? columnStyles.get(at) : own;
        Function<CellStyle, Cell> content = content();
        for (int i = 0; i < count; i++) {
          Cell cell = content.apply(styles.cell(style.apply(column + i)));
          if (cell.text().isEmpty()) {
            break;
          }
          cells.put(column + i, cell);
          if (down > 1 || across > 1) {
            book.merge(number, number + down - 1, column + i, column + i + across - 1);
          }
        }
        column = Math.min(column + count, Limits.COLUMNS);
      }
    }
    return cells.row(number, hidden);
  }

  /** Reads a cell to its end. A repeated one takes the style of each column that it stands in. */
  private Function<CellStyle, Cell> content() {
    String type = xml.attribute("value-type");
    String value = xml.attribute("value");
    String flag = xml.attribute("boolean-value");
    String formula = xml.attribute("formula");
    String stated = xml.attribute("string-value");
    boolean written = false;
    text = RichText.NONE;
    for (int inside = xml.depth(); xml.next(inside); ) {
      if (xml.name().equals("p")) {
        text = text.plus(written ? "\n" : "");
        written = true;
        pieces("");
      } else {
        xml.text(); // A comment or a drawing.
      }
    }
    RichText shown = written ? text : RichText.NONE.plus(stated);
    boolean unsaved = !formula.isEmpty() && type.isEmpty() && !written;
    return style ->
        switch (type) {
          case "float", "percentage", "currency" ->
              style.number(NumberUtils.toDouble(value, Double.NaN), formula);
          case "date", "time" -> Cell.Refused.date(shown.all().isBlank() ? type : shown.all());
          case "error" -> Cell.Refused.error(shown.all().isBlank() ? type : shown.all());
          case "boolean" -> style.text(flag);
          default ->
              unsaved
                  ? Cell.Refused.unsaved(formula.replaceFirst("^\\w*:?=", ""))
                  : shown.cell(style.struck());
        };
  }

  private void pieces(String style) {
    boolean raised = styles.isRaised(style);
    boolean ownLine = styles.isStruck(style, true) == styles.isStruck(style, false);
    Consumer<String> keep =
        piece ->
            text =
                ownLine || raised
                    ? text.plus(piece, styles.isStruck(style, false), raised)
                    : text.plus(piece);
    for (int inside = xml.depth(); xml.next(inside, keep); ) {
      switch (xml.name()) {
        case "s", "tab", "line-break" -> keep.accept(" ");
        default -> pieces(xml.name().equals("span") ? xml.attribute("style-name") : style);
      }
    }
  }
}
