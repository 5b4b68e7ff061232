package org.clausecheck.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Base64;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.document.Fingerprints;
import org.clausecheck.document.Words;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Detail;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Result;
import org.clausecheck.result.Status;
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

  private static final Comparator<MemberResult> BY_NEED_OF_ATTENTION =
      Comparator.comparing(MemberResult::verdict)
          .thenComparingDouble(
              member -> member.governing() == null ? 0 : -member.governing().severity());

  private HtmlReport() {}

  static void write(Result result, OutputStream stream) throws IOException {
    List<MemberResult> members = result.members().stream().sorted(BY_NEED_OF_ATTENTION).toList();
    Html front =
        page(
            result.project().getOrDefault("title", "Verification report"),
            Badges.of(result.verdict(), result.scope()));
    details(result, front);
    front.add(
        "<table class=\"sign\"><tr><td>Checked by</td><td>Date</td><td>Signature</td></tr></table><p class=\"small\">{}</p>",
        Display.RESPONSIBILITY);
    overview(members, result.detail() != Detail.SUMMARY, front);
    front
        .list("gaps", "Not checked", notChecked(result))
        .list("gaps", "Reading of the input", result.notices().stream())
        .add("</section>");
    Writer out = new OutputStreamWriter(stream, UTF_8);
    out.write(front.toString());
    for (int i = 0; i < members.size(); i++) {
      MemberResult member = members.get(i);
      if (result.detail() != Detail.SUMMARY
          || !member.errors().isEmpty()
          || member.remedies().isPresent()
          || !member.claims().isEmpty()) {
        out.write(
            HtmlMember.of(member, i, members.size() <= FEW || member.verdict() != Verdict.PASS)
                .toString());
      }
    }
    out.write(end().toString());
    out.flush();
  }

  /** The start of a page, up to its heading. */
  static Html page(String title, Html verdict) {
    return Html.of(
        """
        <!doctype html>
        <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="{}"><title>{}</title><style>{}</style></head>
        <body><main class="report"><section class="front"><header><div><p class="small">Clausecheck</p><h1>{}</h1></div>{}</header>
        """,
        POLICY,
        title,
        Html.of(STYLE),
        title,
        verdict);
  }

  static Html end() {
    return Html.of("</main><script>{}</script></body></html>\n", Html.of(SCRIPT));
  }

  private static void details(Result result, Html front) {
    front.add("<ul class=\"counts\">");
    Stream.of(Verdict.PASS, Verdict.FAIL, Verdict.INCOMPLETE, Verdict.INVALID)
        .forEach(
            verdict ->
                front.add("<li><b>{}</b> {}</li>", result.count(verdict), Display.words(verdict)));
    front.add("<li><b>{}</b> checks not checked</li></ul><dl>", result.notChecked());
    BiConsumer<String, String> line =
        (label, text) -> front.add("<dt>{}</dt><dd>{}</dd>", label, text);
    result.project().entrySet().stream()
        .filter(entry -> !entry.getKey().equals("title"))
        .forEach(entry -> line.accept(entry.getKey(), entry.getValue()));
    Display.particulars(result).forEach(line);
    front.add("</dl>");
  }

  private static void overview(List<MemberResult> members, boolean linked, Html front) {
    front.add(
        """
        <h2>Members, by need of attention</h2>
        <div class="filter" role="search"><label>Find <input type="search" data-filter="text"></label>
        <label>Show <select data-filter="verdict"><option value="">all</option><option>fail</option><option>incomplete</option><option>invalid</option><option>pass</option></select></label></div>
        """);
    front.table(
        "overview",
        List.of("Member", "Type", "Verdict", "Governing clause", "Case", "Utilisation"),
        IntStream.range(0, members.size())
            .mapToObj(
                i -> {
                  MemberResult member = members.get(i);
                  CheckResult check = member.governing();
                  return Html.of(
                      "<tr data-member=\"{}\" data-verdict=\"{}\"><th scope=\"row\">{}</th><td>{}</td><td>{}</td><td>{}</td><td>{}</td><td>{}</td></tr>",
                      member.id(),
                      Words.spelling(member.verdict()),
                      linked
                          ? Html.of("<a href=\"#member-{}\">{}</a>", i, member.id())
                          : member.id(),
                      member.type(),
                      Badges.of(member.verdict(), member.scope()),
                      check == null || !member.gaps().isEmpty()
                          ? Display.headline(member)
                          : check.citation().clause() + " " + check.check().title(),
                      check == null ? "" : check.loadCase(),
                      Badges.utilisation(check));
                }));
  }

  /** For each member type, the checks that were not made, with for how many members. */
  private static Stream<String> notChecked(Result result) {
    Map<String, Map<String, Long>> byType = new LinkedHashMap<>();
    result
        .members()
        .forEach(
            member ->
                member.checks().stream()
                    .filter(check -> check.status() == Status.NOT_CHECKED)
                    .forEach(
                        check ->
                            byType
                                .computeIfAbsent(member.type(), type -> new LinkedHashMap<>())
                                .merge(
                                    check.citation().clause()
                                        + " "
                                        + check.check().title()
                                        + (check.isWanting() ? ", required" : ""),
                                    1L,
                                    Long::sum)));
    return byType.entrySet().stream()
        .map(
            type ->
                type.getValue().entrySet().stream()
                    .map(
                        check ->
                            check.getKey()
                                + (check.getValue() > 1
                                    ? " [" + check.getValue() + " members]"
                                    : ""))
                    .collect(joining("; ", type.getKey() + ": ", ".")));
  }

  private static String hash(String text) {
    return "sha256-"
        + Base64.getEncoder().encodeToString(Fingerprints.start().digest(text.getBytes(UTF_8)));
  }
}
