package org.clausecheck.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.clausecheck.engine.Options;
import org.clausecheck.report.html.HtmlReport;
import org.clausecheck.report.json.JsonReport;
import org.clausecheck.report.pdf.PdfReport;
import org.clausecheck.report.sheets.Csv;
import org.clausecheck.report.sheets.RegisterSheets;
import org.clausecheck.report.sheets.ResultTables;
import org.clausecheck.report.sheets.Xlsx;
import org.clausecheck.report.text.TextReport;
import org.clausecheck.report.view.ResultView;
import org.clausecheck.report.view.Selection;
import org.clausecheck.result.Detail;
import org.clausecheck.result.Result;

/** The forms in which a result can be written. */
public enum Format {
  JSON("application/json"),
  NDJSON("application/x-ndjson"),
  TEXT("text/plain"),
  HTML("text/html"),
  CSV("text/csv"),
  XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
  PDF("application/pdf");

  private final String mediaType;

  Format(String mediaType) {
    this.mediaType = mediaType;
  }

  public String mediaType() {
    return mediaType;
  }

  /**
   * The options with what this format has unless told otherwise: remedies for a reader, the working
   * in a report.
   */
  public Options usually(Options options) {
    return options
        .withRemedies(this == TEXT || this == HTML || this == PDF || this == XLSX)
        .withWorking(this == HTML || this == PDF ? Options.Worked.GOVERNING : Options.Worked.NONE);
  }

  /** Writes the result with every member in full; text in UTF-8. The stream is left open. */
  public void write(Result result, OutputStream stream) throws IOException {
    write(result, Selection.EVERY_MEMBER, stream);
  }

  /** Refuses what cannot be written, before anything of it is. */
  public void require(Result result, Selection selection) {
    selection.requireAmong(result);
    if (this == PDF) {
      PdfReport.requireFit(result, selection);
    }
  }

  /** As above. The selection counts in text, HTML and PDF. */
  public void write(Result result, Selection selection, OutputStream stream) throws IOException {
    require(result, selection);
    switch (this) {
      case JSON -> JsonReport.write(result, stream, true);
      case NDJSON -> new NdjsonReport(stream).finish(result);
      case TEXT -> TextReport.write(result, selection, stream);
      case HTML -> HtmlReport.write(result, selection, stream);
      case PDF -> PdfReport.write(result, selection, stream);
      case CSV -> {
        boolean summary = result.detail() == Detail.SUMMARY;
        Csv.write(
            summary ? ResultTables.MEMBER_HEADINGS : ResultTables.CHECK_HEADINGS,
            summary ? ResultTables.members(result) : ResultTables.checks(result),
            stream);
      }
      case XLSX -> {
        Xlsx workbook = new Xlsx(stream);
        RegisterSheets.write(new ResultView(result), workbook);
        workbook.sheet("Summary", ResultTables.MEMBER_HEADINGS, ResultTables.members(result));
        if (result.detail() != Detail.SUMMARY) {
          workbook.sheet("Checks", ResultTables.CHECK_HEADINGS, ResultTables.checks(result));
        }
        workbook.sheet("About", List.of("What", "Detail"), ResultTables.about(result)).finish();
      }
    }
  }
}
