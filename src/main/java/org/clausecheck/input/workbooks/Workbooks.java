package org.clausecheck.input.workbooks;

import java.util.List;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Place;
import org.clausecheck.input.Source;
import org.clausecheck.input.cells.Worksheet;

/** Opens a workbook of any format, which is told from its content. */
public final class Workbooks {
  private Workbooks() {}

  /** The workbook is held in memory, so there is nothing to close. */
  public static List<Worksheet> sheets(Source source) {
    byte[] bytes = source.head(Limits.WORKBOOK_BYTES + 1);
    if (bytes.length > Limits.WORKBOOK_BYTES) {
      throw Limits.exceeded(source.place(), Limits.WORKBOOK_BYTES, "bytes in a workbook");
    }
    if (bytes[0] != 'P') {
      return XlsBook.sheets(source.name(), bytes);
    }
    Archive archive = new Archive(source.place(), bytes);
    return archive.has(OdsBook.CONTENT)
        ? OdsBook.sheets(source.name(), archive)
        : XlsxBook.sheets(source.name(), archive);
  }

  static BadDocument damaged(Place place) {
    return new BadDocument(
        BadDocument.Cause.UNREADABLE, place, "is not an XLSX, XLS or ODS workbook, or is damaged");
  }

  static BadDocument unsupported(Place place, String what) {
    return new BadDocument(
        BadDocument.Cause.UNREADABLE, place, "is " + what + "; save it as a plain XLSX workbook");
  }
}
