package org.clausecheck.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.TemplateInstance;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clausecheck.document.Fingerprints;
import org.clausecheck.report.view.Markup;
import org.clausecheck.report.view.MemberView;
import org.clausecheck.report.view.Phrases;
import org.clausecheck.report.view.ResultView;
import org.clausecheck.result.Detail;
import org.clausecheck.result.Result;
import org.clausecheck.result.Verdict;
import org.clausecheck.tables.Shipped;

/**
 * The audit report: one file that needs no other, and prints to A4. It is written member by member.
 */
public final class HtmlReport {
  private static final String STYLE = Shipped.text("META-INF/resources/report.css");
  private static final String SCRIPT = Shipped.text("META-INF/resources/report.js");

  /** Allows the report's own style and script, and nothing else. */
  public static final String POLICY =
      "default-src 'none'; style-src '%s'; script-src '%s'; base-uri 'none'; form-action 'none'"
          .formatted(hash(STYLE), hash(SCRIPT));

  /** Up to this many members, all are unfolded. */
  private static final int FEW = 20;

  private HtmlReport() {}

  public static void write(Result result, OutputStream stream) throws IOException {
    ResultView view = new ResultView(result);
    List<MemberView> members = view.worstFirst();
    boolean detailed = result.detail() != Detail.SUMMARY;
    Writer out = new OutputStreamWriter(stream, UTF_8);
    out.write(
        page("front", result.project().getOrDefault("title", "Verification report"))
            .data("result", result)
            .data("view", view)
            .data("members", members)
            .data("linked", detailed)
            .data(
                "counts",
                Stream.of(Verdict.PASS, Verdict.FAIL, Verdict.INCOMPLETE, Verdict.INVALID)
                    .map(verdict -> Map.entry(verdict, result.count(verdict)))
                    .toList())
            .render());
    for (int i = 0; i < members.size(); i++) {
      MemberView member = members.get(i);
      if (detailed
          || !member.errors().isEmpty()
          || !member.remedies().isEmpty()
          || !member.claims().isEmpty()) {
        HtmlMember.write(member, i, members.size() <= FEW || member.verdict() != Verdict.PASS, out);
      }
    }
    out.write(page("end", "").render());
    out.flush();
  }

  /** A sweep's page: its table, then each member's plots. */
  public static String sweep(
      String title,
      List<String> headings,
      List<List<Object>> rows,
      Map<String, List<Markup>> plots) {
    return page("sweep", title)
        .data("headings", headings)
        .data("rows", rows)
        .data("plots", plots)
        .render();
  }

  private static TemplateInstance page(String template, String title) {
    return Templates.named(template)
        .data("title", title)
        .data("policy", POLICY)
        .data("style", Markup.of(STYLE))
        .data("script", Markup.of(SCRIPT))
        .data("responsibility", Phrases.RESPONSIBILITY);
  }

  private static String hash(String text) {
    return "sha256-"
        + Base64.getEncoder().encodeToString(Fingerprints.start().digest(text.getBytes(UTF_8)));
  }
}
