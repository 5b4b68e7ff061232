package org.clausecheck.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.clausecheck.document.Words;
import org.clausecheck.report.catalogue.AnnexText;
import org.clausecheck.report.html.HtmlReport;
import org.clausecheck.report.json.ComparisonJson;
import org.clausecheck.report.pdf.PdfReport;
import org.clausecheck.report.sheets.Csv;
import org.clausecheck.report.sheets.Xlsx;
import org.clausecheck.report.text.Lines;
import org.clausecheck.report.view.CheckView;
import org.clausecheck.report.view.ComparisonView;
import org.clausecheck.report.view.MemberView;
import org.clausecheck.report.view.Phrases;
import org.clausecheck.result.AnnexComparison;

/** A comparison of two annexes, in every format. Each leads with the overview. */
public final class ComparisonReport {
  private static final int MOST_IN_TEXT = 10;
  private static final int MOST_NAMED = 4;
  private static final int MOST_ON_PAPER = 1000;
  private static final List<String> HEADINGS =
      List.of(
          "id",
          "change",
          "cause",
          "verdict before",
          "utilisation before",
          "verdict after",
          "utilisation after",
          "before",
          "after",
          "moved");

  private ComparisonReport() {}

  public static void write(AnnexComparison comparison, Format format, OutputStream stream)
      throws IOException {
    ComparisonView view = new ComparisonView(comparison);
    switch (format) {
      case JSON ->
          stream.write((ComparisonJson.of(comparison).toPrettyString() + "\n").getBytes(UTF_8));
      case NDJSON -> {
        ObjectNode overview = ComparisonJson.of(comparison);
        JsonNode changes = overview.remove("changes");
        stream.write((overview + "\n").getBytes(UTF_8));
        for (JsonNode change : changes) {
          stream.write((change + "\n").getBytes(UTF_8));
        }
      }
      case TEXT -> text(view, new Lines(stream));
      case HTML ->
          stream.write(HtmlReport.comparison(view, false, Integer.MAX_VALUE).getBytes(UTF_8));
      case PDF ->
          PdfReport.typeset(
              HtmlReport.comparison(view, true, MOST_ON_PAPER), view.headline(), stream);
      case CSV -> Csv.write(HEADINGS, view.rows().stream().map(ComparisonReport::cells), stream);
      case XLSX -> {
        List<List<Object>> grid = view.grid();
        new Xlsx(stream)
            .printedAs(view.title())
            .sheet(
                "Overview",
                List.of("What", "Members", "Cause", "Detail"),
                Stream.concat(
                    Stream.of(
                        List.<Object>of(
                            "compared",
                            comparison.members(),
                            view.counts(),
                            view.headline() + " " + String.join(". ", view.annexes()))),
                    view.groups().stream()
                        .map(
                            group ->
                                List.of(
                                    Phrases.words(group.shift()),
                                    group.members().size(),
                                    group.cause(),
                                    String.join(", ", group.members())))))
            .sheet(
                "Plot", grid.get(0).stream().map(Object::toString).toList(), grid.stream().skip(1))
            .sheet("Changes", HEADINGS, view.rows().stream().map(ComparisonReport::cells))
            .printedAs("")
            .sheet(
                "Utilisations",
                List.of("id", "before", "after"),
                view.dots().stream()
                    .map(
                        dot ->
                            List.of(
                                dot.id(),
                                Phrases.number(dot.before()),
                                Phrases.number(dot.after()))))
            .finish();
      }
    }
  }

  private static List<Object> cells(ComparisonView.Row row) {
    return List.of(
        row.after().id(),
        Words.spelling(row.shift()),
        row.cause(),
        verdict(row.before()),
        use(row.before()),
        verdict(row.after()),
        use(row.after()),
        row.before().headline() + row.before().furtherFailures(),
        row.after().headline() + row.after().furtherFailures(),
        row.moved());
  }

  private static String verdict(MemberView member) {
    return Words.spelling(member.verdict()) + Phrases.within(member.member().scope());
  }

  private static Object use(MemberView member) {
    return member
        .governing()
        .map(CheckView::utilisation)
        .filter(figure -> !figure.isEmpty())
        .<Object>map(BigDecimal::new)
        .orElse("");
  }

  private static void text(ComparisonView view, Lines out) throws IOException {
    AnnexComparison comparison = view.comparison();
    out.line(view.headline());
    out.line(StringUtils.capitalize(view.counts()) + ".");
    if (!comparison.invalid().isEmpty()) {
      out.wrapped(
          "Invalid under both, and not compared: ", String.join(", ", comparison.invalid()));
    }
    out.line("");
    for (ComparisonView.Group group : view.groups()) {
      out.wrapped(
          "%-17s %4d  ".formatted(Phrases.words(group.shift()), group.members().size()),
          "%s (%s)".formatted(group.cause(), Words.some(group.members(), MOST_NAMED)));
    }
    if (view.dots().size() > MOST_IN_TEXT) {
      out.line("");
      out.line(
          "Members by utilisation: across under %s, and up under %s"
              .formatted(view.first(), view.second()));
      out.table(
          "  ",
          "r".repeat(view.grid().get(0).size()),
          view.grid().stream().map(row -> row.stream().map(Object::toString).toList()).toList());
    }
    List<ComparisonView.Row> rows = view.rows();
    Set<String> leaders =
        view.groups().stream().map(group -> group.members().get(0)).collect(Collectors.toSet());
    List<ComparisonView.Row> shown =
        rows.stream()
            .filter(row -> rows.size() <= MOST_IN_TEXT || leaders.contains(row.after().id()))
            .limit(MOST_IN_TEXT)
            .toList();
    for (ComparisonView.Row row : shown) {
      out.line("");
      boolean named = !row.change().causes().isEmpty() || row.change().check().isPresent();
      out.wrapped("", row.after().id() + (named ? ", because of " : ": ") + row.cause());
      int width = Math.max(view.first().length(), view.second().length());
      outcome(StringUtils.rightPad(view.first(), width), row.before(), out);
      outcome(StringUtils.rightPad(view.second(), width), row.after(), out);
      if (!row.moved().isEmpty()) {
        out.wrapped("  ", row.moved());
      }
    }
    if (rows.size() > shown.size()) {
      out.line("");
      out.line(
          "%d more change. -o changes.xlsx lists them all.".formatted(rows.size() - shown.size()));
    }
    if (!view.moves().isEmpty()) {
      out.line("");
      out.line("Of the members whose outcome stays, these move most:");
      view.moves().forEach(move -> out.wrapped("  ", move));
    }
    view.causes()
        .forEach(
            cause -> {
              out.line("");
              AnnexText.difference(cause, comparison.first(), comparison.second(), "", out);
            });
    out.line("");
    view.annexes().forEach(annex -> out.wrapped("", annex));
    out.finish();
  }

  private static void outcome(String annex, MemberView member, Lines out) {
    out.wrapped(
        "  %s  %s%s  ".formatted(annex, member.verdict(), Phrases.within(member.member().scope())),
        member.headline() + member.furtherFailures());
  }
}
