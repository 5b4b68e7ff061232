package org.clausecheck.input.workbooks;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Place;
import org.clausecheck.input.cells.Cell;
import org.clausecheck.input.cells.Worksheet;

/** Reads a workbook of Excel 97 to 2003. */
final class XlsBook {
  private final HSSFWorkbook workbook;
  private final Map<Short, CellStyle> styles = new HashMap<>();

  private XlsBook(HSSFWorkbook workbook) {
    this.workbook = workbook;
  }

  static List<Worksheet> sheets(String file, byte[] bytes) {
    Place place = Place.whole(file);
    try (POIFSFileSystem parts = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
      if (parts.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
        throw new EncryptedDocumentException(file);
      } else if (bytes.length > Limits.XLS_BYTES) {
        throw Limits.exceeded(
            place, Limits.XLS_BYTES, "bytes in an XLS workbook; save it as XLSX or CSV");
      }
      return new XlsBook(new HSSFWorkbook(parts, false)).read(new HeldBook(file));
    } catch (EncryptedDocumentException locked) {
      throw Workbooks.unsupported(place, "protected by a password");
    } catch (OldExcelFormatException old) {
      throw Workbooks.unsupported(place, "a workbook of Excel 95 or earlier");
    } catch (IOException | RuntimeException broken) {
      throw broken instanceof BadDocument refusal ? refusal : Workbooks.damaged(place);
    }
  }

  private List<Worksheet> read(HeldBook book) {
    for (Sheet sheet : workbook) {
      sheet.forEach(
          row -> {
            RowCells cells = new RowCells();
            row.forEach(cell -> cells.put(cell.getColumnIndex(), cell((HSSFCell) cell)));
            book.add(cells.row(row.getRowNum() + 1L, row.getZeroHeight()));
          });
      for (CellRangeAddress range : sheet.getMergedRegions()) {
        book.merge(
            range.getFirstRow() + 1L,
            range.getLastRow() + 1L,
            range.getFirstColumn(),
            range.getLastColumn());
      }
      book.endSheet(sheet.getSheetName());
    }
    return book.sheets();
  }

  private Cell cell(HSSFCell cell) {
    CellStyle style =
        styles.computeIfAbsent(
            cell.getCellStyle().getIndex(),
            index -> {
              String code = cell.getCellStyle().getDataFormatString();
              return new CellStyle(
                  code == null || code.startsWith("reserved")
                      ? NumberFormat.builtIn(cell.getCellStyle().getDataFormat())
                      : new NumberFormat(code),
                  cell.getCellStyle().getFont(workbook).getStrikeout());
            });
    boolean computed = cell.getCellType() == CellType.FORMULA;
    return switch (computed ? cell.getCachedFormulaResultType() : cell.getCellType()) {
      case NUMERIC -> style.number(cell.getNumericCellValue(), computed ? formula(cell) : "");
      case STRING -> richText(cell.getRichStringCellValue()).cell(style.struck());
      case BOOLEAN -> style.text(String.valueOf(cell.getBooleanCellValue()));
      case ERROR -> Cell.Refused.error(FormulaError.forInt(cell.getErrorCellValue()).getString());
      default -> Cell.Text.EMPTY;
    };
  }

  /** The saved value counts, so a formula that POI cannot spell is no fault. */
  private static String formula(HSSFCell cell) {
    try {
      return cell.getCellFormula();
    } catch (RuntimeException unknown) {
      return "";
    }
  }

  private RichText richText(HSSFRichTextString runs) {
    String all = runs.getString();
    int count = runs.numFormattingRuns();
    IntUnaryOperator start =
        run ->
            run < count ? Math.min(runs.getIndexOfFormattingRun(run), all.length()) : all.length();
    RichText text = RichText.NONE.plus(all.substring(0, start.applyAsInt(0)));
    for (int run = 0; run < count; run++) {
      HSSFFont font = workbook.getFontAt(runs.getFontOfFormattingRun(run));
      text =
          text.plus(
              all.substring(start.applyAsInt(run), start.applyAsInt(run + 1)),
              font.getStrikeout(),
              font.getTypeOffset() == Font.SS_SUPER);
    }
    return text;
  }
}
