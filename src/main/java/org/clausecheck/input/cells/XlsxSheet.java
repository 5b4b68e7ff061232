package org.clausecheck.input.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Place;
import org.clausecheck.formula.Numbers;
import org.clausecheck.input.Source;
import org.clausecheck.input.values.Decimals;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** One sheet of an XLSX workbook. A formula counts by the value that was last saved for it. */
public final class XlsxSheet extends Worksheet {
  /** The digits that a spreadsheet keeps; more are the noise of binary fractions. */
  private static final int DIGITS = 15;

  private final Sheet sheet;

  private XlsxSheet(String file, Sheet sheet) {
    super(file, sheet.getName());
    this.sheet = sheet;
  }

  /** The workbook is held packed in memory, so there is nothing to close. */
  public static List<Worksheet> all(Source source) {
    byte[] packed = source.head(Limits.WORKBOOK_BYTES + 1);
    if (packed.length > Limits.WORKBOOK_BYTES) {
      throw Limits.exceeded(source.place(), Limits.WORKBOOK_BYTES, "bytes in a workbook");
    }
    try {
      requireModest(packed, source.place());
      ReadableWorkbook workbook =
          new ReadableWorkbook(new ByteArrayInputStream(packed), new ReadingOptions(true, true));
      return workbook
          .getSheets()
          .<Worksheet>map(sheet -> new XlsxSheet(source.name(), sheet))
          .toList();
    } catch (IOException | RuntimeException broken) {
      throw broken instanceof BadDocument refusal ? refusal : damaged(source.place());
    }
  }

  /** Counts what really unpacks, since the sizes that an archive states can be false. */
  private static void requireModest(byte[] packed, Place place) throws IOException {
    long sheets = 0;
    long others = 0;
    byte[] block = new byte[1 << 16];
    try (ZipFile zip = ZipFile.builder().setByteArray(packed).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        // Sheets are streamed. Everything else, such as the shared strings, is held in memory.
        boolean streamed =
            entry.getName().contains("worksheets/") && !entry.getName().endsWith(".rels");
        try (InputStream part = zip.getInputStream(entry)) {
          for (long read = 0, stated = entry.getSize();
              read >= 0;
              read = part.read(block), stated -= Math.max(read, 0)) {
            sheets += streamed ? read : 0;
            others += streamed ? 0 : read;
            long coming = Math.max(stated, 0);
            if (sheets + (streamed ? coming : 0) > Limits.UNPACKED_SHEET_BYTES) {
              throw Limits.exceeded(place, Limits.UNPACKED_SHEET_BYTES, "bytes of unpacked sheets");
            } else if (others + (streamed ? 0 : coming) > Limits.UNPACKED_OTHER_BYTES) {
              throw Limits.exceeded(
                  place,
                  Limits.UNPACKED_OTHER_BYTES,
                  "bytes of unpacked texts, styles and pictures");
            }
          }
        }
      }
    }
  }

  private static BadDocument damaged(Place place) {
    return new BadDocument(
        BadDocument.Cause.UNREADABLE, place, "is not an XLSX workbook, or is damaged");
  }

  @Override
  public void read(Predicate<Row> reader) {
    try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
      Iterator<org.dhatim.fastexcel.reader.Row> unread = rows.iterator();
      Row row = next(unread);
      while (row != null && reader.test(row)) {
        row = next(unread);
      }
    } catch (IOException broken) {
      throw damaged(place());
    }
  }

  private @Nullable Row next(Iterator<org.dhatim.fastexcel.reader.Row> rows) {
    try {
      if (!rows.hasNext()) {
        return null;
      }
      org.dhatim.fastexcel.reader.Row row = rows.next();
      List<String> cells = new ArrayList<>();
      for (Cell cell : row) {
        String text = cell == null ? "" : text(cell);
        if (text.length() > Limits.VALUE_CHARACTERS
            || (cells.size() >= Limits.COLUMNS && !text.isEmpty())) {
          throw Limits.exceeded(
              place(row.getRowNum(), cells.size()),
              text.length() > Limits.VALUE_CHARACTERS ? Limits.VALUE_CHARACTERS : Limits.COLUMNS,
              "characters in a cell, or columns");
        }
        cells.add(text);
      }
      return new Row(row.getRowNum(), cells);
    } catch (RuntimeException broken) {
      throw broken instanceof BadDocument refusal ? refusal : damaged(place());
    }
  }

  private static String text(Cell cell) {
    if (cell.getValue() instanceof BigDecimal number) {
      String format =
          Objects.toString(cell.getDataFormatString(), "")
              .replaceAll("\"[^\"]*\"|\\\\.|\\[[^]]*]", "");
      if (format.matches("(?i)[-/.,:; @ap]*[dmyh][-/.,:; @dmyhsap]*")) {
        return "a date";
      }
      String digits =
          Numbers.significant(number.doubleValue() * (format.contains("%") ? 100 : 1), DIGITS);
      // A fourth decimal keeps a true number from looking like 1.250, which as text could be 1250.
      return digits
          + (digits.indexOf('.') == digits.length() - 4 && digits.contains(".") ? "0" : "")
          + (format.contains("%") ? " %" : "");
    }
    if (cell.getType() == CellType.ERROR) {
      return Objects.toString(cell.getRawValue(), "#ERROR");
    }
    boolean uncalculated = cell.getFormula() != null && cell.getValue() == null;
    return uncalculated ? "a formula with no saved value" : cell.getText();
  }

  @Override
  Decimals usualDecimals() {
    return Decimals.UNKNOWN;
  }
}
