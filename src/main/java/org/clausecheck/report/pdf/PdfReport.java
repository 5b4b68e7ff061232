package org.clausecheck.report.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.svgsupport.BatikSVGDrawer;
import com.openhtmltopdf.util.XRLog;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Place;
import org.clausecheck.report.html.HtmlReport;
import org.clausecheck.report.view.ResultView;
import org.clausecheck.report.view.Selection;
import org.clausecheck.result.Result;
import org.clausecheck.tables.Shipped;

/** The report on A4, with its fonts embedded. The same result gives the same bytes. */
public final class PdfReport {
  private static final String FONTS = "/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed";
  private static final String FAMILY = "Report";

  /** A drawing is typeset by itself, so it takes its own namespace and style along. */
  private static final Pattern DRAWING = Pattern.compile("<svg ([^>]*+)>");

  /** It would warn of each standard font that the machine lacks, though the report uses none. */
  private static final Logger FONT_LOG = Logger.getLogger("org.apache.pdfbox.pdmodel.font");

  private static final int BYTES_A_MEMBER = 40_000;
  private static final int MEMBERS_A_SHEET = 40;

  static {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    XRLog.setLoggingEnabled(false);
    FONT_LOG.setLevel(Level.SEVERE);
  }

  private PdfReport() {}

  /** The whole report is laid out in memory. */
  public static void requireFit(Result result, Selection selection) {
    Place place = Place.whole("the PDF");
    int sheets = selection.shown(new ResultView(result)).size();
    if (result.members().size() > Limits.PDF_MEMBERS) {
      throw Limits.exceeded(place, Limits.PDF_MEMBERS, "members; split the job, or ask for XLSX");
    } else if (sheets > Limits.PDF_SHEETS) {
      throw Limits.exceeded(
          place, Limits.PDF_SHEETS, "members with pages of their own; choose them with --member");
    }
    Limits.requireHeap(
        place,
        result.members().size() + (long) sheets * MEMBERS_A_SHEET,
        BYTES_A_MEMBER,
        "one with pages of its own counts as " + MEMBERS_A_SHEET + "; ");
  }

  public static void write(Result result, Selection selection, OutputStream stream)
      throws IOException {
    StringWriter xhtml = new StringWriter();
    HtmlReport.writeForPaper(result, selection, xhtml);
    typeset(xhtml.toString(), result.inputFingerprint(), stream);
  }

  /** Sets a page of XHTML. The identity makes the document's id. */
  public static void typeset(String xhtml, String identity, OutputStream stream)
      throws IOException {
    String style = "<style>" + Shipped.text("META-INF/resources/figures.css") + "</style>";
    String drawn =
        DRAWING
            .matcher(xhtml)
            .replaceAll(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" $1>" + Matcher.quoteReplacement(style));
    PdfRendererBuilder builder = new PdfRendererBuilder();
    builder.useFont(() -> font(""), FAMILY, 400, FontStyle.NORMAL, true);
    builder.useFont(() -> font("-Bold"), FAMILY, 700, FontStyle.NORMAL, true);
    builder.useFont(() -> font("-Oblique"), FAMILY, 400, FontStyle.ITALIC, true);
    builder.useReplacementText("\uFFFD");
    builder.useSVGDrawer(new BatikSVGDrawer());
    // Nothing is fetched, whatever the text holds.
    builder.useUriResolver((base, address) -> null);
    builder.withProducer("Clausecheck " + Shipped.version());
    // Half a surrogate pair is no XML, and does not survive UTF-8.
    builder.withHtmlContent(new String(drawn.getBytes(UTF_8), UTF_8), null);
    builder.toStream(CloseShieldOutputStream.wrap(stream));
    try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
      renderer.layout();
      renderer.createPDFWithoutClosing();
      renderer.getPdfDocument().getDocumentInformation().setCreationDate(null);
      renderer.getPdfDocument().setDocumentId((long) identity.hashCode());
      renderer.getPdfDocument().save(CloseShieldOutputStream.wrap(stream));
      renderer.getPdfDocument().close();
    }
  }

  private static InputStream font(String face) {
    return requireNonNull(PdfReport.class.getResourceAsStream(FONTS + face + ".ttf"));
  }
}
