package org.clausecheck.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.TemplateInstance;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clausecheck.document.Fingerprints;
import org.clausecheck.report.figures.ComparisonFigure;
import org.clausecheck.report.view.CheckView;
import org.clausecheck.report.view.ComparisonView;
import org.clausecheck.report.view.Markup;
import org.clausecheck.report.view.MemberView;
import org.clausecheck.report.view.Phrases;
import org.clausecheck.report.view.ResultView;
import org.clausecheck.report.view.Selection;
import org.clausecheck.result.Detail;
import org.clausecheck.result.Result;
import org.clausecheck.result.Verdict;
import org.clausecheck.tables.Shipped;

/**
 * The audit report: one file that needs no other, and prints to A4. It is written member by member.
 */
public final class HtmlReport {
  private static final String STYLE =
      Shipped.text("META-INF/resources/report.css")
          + Shipped.text("META-INF/resources/figures.css");
  private static final String SCRIPT = Shipped.text("META-INF/resources/report.js");

  /** Allows the report's own style and script, and nothing else. */
  public static final String POLICY =
      "default-src 'none'; style-src '%s'; script-src '%s'; base-uri 'none'; form-action 'none'"
          .formatted(hash(STYLE), hash(SCRIPT));

  /** Up to this many members, all are unfolded. */
  private static final int FEW = 20;

  private HtmlReport() {}

  public static void write(Result result, Selection selection, OutputStream stream)
      throws IOException {
    Writer out = new OutputStreamWriter(stream, UTF_8);
    write(result, selection, Templates.SCREEN, out);
    out.flush();
  }

  /** The report as XHTML, for the typesetter of a PDF. */
  public static void writeForPaper(Result result, Selection selection, Writer out)
      throws IOException {
    write(result, selection, Templates.PAPER, out);
  }

  /** The members alone, for the web page to set in its own frame. */
  public static void writeMembers(Result result, OutputStream stream) throws IOException {
    Writer out = new OutputStreamWriter(stream, UTF_8);
    ResultView view = new ResultView(result);
    for (MemberView member : view.worstFirst()) {
      HtmlMember.write(member, 0, true, new HtmlMember.Setting(Templates.SCREEN, view, false), out);
    }
    out.flush();
  }

  /** A row of the register: for each group of checks, the worst of them if any was made. */
  public record Entry(MemberView member, List<Optional<CheckView>> worst, String change) {}

  private static void write(Result result, Selection selection, Templates templates, Writer out)
      throws IOException {
    ResultView view = new ResultView(result);
    List<MemberView> shown =
        selection.shown(view).stream()
            .filter(
                member ->
                    result.detail() != Detail.SUMMARY
                        || !member.errors().isEmpty()
                        || !member.remedies().isEmpty()
                        || !member.claims().isEmpty())
            .toList();
    Map<String, Integer> numbers = new HashMap<>();
    shown.forEach(member -> numbers.put(member.id(), numbers.size()));
    List<String> families = view.families();
    Map<String, String> changes = view.changeOfEach();
    boolean several = result.members().size() > 1;
    out.write(
        page(templates, "front", view.title())
            .data("result", result)
            .data("view", view)
            .data("several", several)
            .data("bookmarks", shown)
            .data("numbers", numbers)
            .data(
                "counts",
                Stream.of(Verdict.PASS, Verdict.FAIL, Verdict.INCOMPLETE, Verdict.INVALID)
                    .map(verdict -> Map.entry(verdict, result.count(verdict)))
                    .toList())
            .render());
    for (ResultView.Storey storey : several ? view.storeys() : List.<ResultView.Storey>of()) {
      out.write(
          templates
              .named("register")
              .data("storey", storey)
              .data("families", families)
              .data("numbers", numbers)
              .data(
                  "entries",
                  storey.members().stream()
                      .map(
                          member ->
                              new Entry(
                                  member,
                                  families.stream().map(member::worstOf).toList(),
                                  changes.getOrDefault(member.id(), "")))
                      .toList())
              .render());
    }
    out.write(templates.named("reading").data("result", result).render());
    HtmlMember.Setting setting =
        new HtmlMember.Setting(
            templates, view, templates.isPaper() && several && !selection.everyMember());
    for (MemberView member : shown) {
      HtmlMember.write(
          member,
          numbers.getOrDefault(member.id(), 0),
          shown.size() <= FEW || member.verdict() != Verdict.PASS,
          setting,
          out);
    }
    out.write(page(templates, "end", "").render());
  }

  /** A sweep's page: its table, then each member's plots. */
  public static String sweep(
      String title,
      List<String> headings,
      List<List<Object>> rows,
      Map<String, List<Markup>> plots) {
    return page(Templates.SCREEN, "sweep", title)
        .data("several", true)
        .data("headings", headings)
        .data("rows", rows)
        .data("plots", plots)
        .render();
  }

  /** A comparison's page, with at most so many members listed. */
  public static String comparison(ComparisonView view, boolean paper, int most) {
    List<ComparisonView.Row> rows = view.rows();
    return page(paper ? Templates.PAPER : Templates.SCREEN, "comparison", view.title())
        .data("several", false)
        .data("bookmarks", List.of())
        .data("comparison", view)
        .data("figures", List.of(ComparisonFigure.of(view)))
        .data("rows", rows.subList(0, Math.min(rows.size(), most)))
        .data("more", Math.max(rows.size() - most, 0))
        .render();
  }

  private static TemplateInstance page(Templates templates, String template, String title) {
    return templates
        .named(template)
        .data("title", title)
        .data("policy", POLICY)
        .data("style", Markup.of(templates.isPaper() ? Shipped.text("paper.css") : STYLE))
        .data("script", Markup.of(SCRIPT))
        .data("responsibility", Phrases.RESPONSIBILITY);
  }

  private static String hash(String text) {
    return "sha256-"
        + Base64.getEncoder().encodeToString(Fingerprints.start().digest(text.getBytes(UTF_8)));
  }
}
