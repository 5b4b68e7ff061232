package org.clausecheck.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.clausecheck.Fixtures;
import org.clausecheck.document.Node;
import org.clausecheck.document.Yaml;
import org.clausecheck.engine.WorkedExamples;
import org.clausecheck.result.MemberResult;
import org.clausecheck.run.Example;
import org.clausecheck.tables.Annex;
import org.junit.jupiter.api.Test;

/**
 * Sets published figures beside ours at the end of docs/validation.md, and wants a reason for each
 * that differs.
 */
class ValidationPageTest {
  private static final String PAGE = "docs/validation.md";
  private static final String MARK =
      "<!-- The rest is made from the worked examples and printed-figures.yaml by mvn test -Drewrite. -->\n";
  private static final double ROUNDING = 0.005;

  private final List<Example> examples = WorkedExamples.all();
  private final OutsideEvidence evidence = new OutsideEvidence();

  @Test
  void everyDifferenceHasItsReasonAndThePageIsCurrent() throws IOException {
    String page = Files.readString(Path.of(PAGE));
    StringBuilder text =
        new StringBuilder(
            "\n## Printed against computed\n\nA figure within half a per cent of ours differs by rounding.\n");
    Yaml.read(
            Files.readString(Path.of("src/test/resources/printed-figures.yaml")),
            "printed-figures.yaml")
        .mapping()
        .entries()
        .forEach(
            (source, named) -> {
              text.append("\n### " + source + "\n\n")
                  .append(
                      Generated.header(
                          "Example", "Value", "Printed", "Computed", "Why they differ"));
              named
                  .mapping()
                  .entries()
                  .forEach((name, figures) -> text.append(rows(source, name, figures.mapping())));
            });
    examples.stream()
        .filter(example -> example.content().place().file().equals("other-programs.yaml"))
        .forEach(this::addRun);
    Generated.isCurrent(
        PAGE, page.substring(0, page.indexOf(MARK)) + MARK + "\n" + evidence.text(ROUNDING) + text);
  }

  private void addRun(Example example) {
    MemberResult result = example.run(Fixtures.PRODUCT.library(), Annex.RECOMMENDED);
    example
        .content()
        .get("expect")
        .mapping()
        .section("values")
        .forEach(
            (symbol, figure) ->
                evidence.add(
                    example.content().get("source").text(), result, symbol, figure.number()));
  }

  private String rows(String source, String name, Node.Mapping figures) {
    MemberResult result =
        examples.stream()
            .filter(example -> example.name().equals(name))
            .findFirst()
            .orElseThrow()
            .run(Fixtures.PRODUCT.library(), Annex.RECOMMENDED);
    StringBuilder rows = new StringBuilder();
    figures
        .entries()
        .forEach(
            (symbol, figure) -> {
              List<String> said =
                  figure instanceof Node.Sequence ? figure.texts() : List.of(figure.text(), "");
              double computed = Fixtures.value(result, symbol);
              evidence.add(source, result, symbol, Double.parseDouble(said.get(0)));
              assertThat(Math.abs(Double.parseDouble(said.get(0)) / computed - 1) > ROUNDING)
                  .as(
                      "%s: %s = %s differs from %s exactly if there is a reason",
                      name, symbol, computed, said.get(0))
                  .isEqualTo(!said.get(1).isEmpty());
              rows.append(
                  Generated.row(
                      rows.isEmpty() ? name : "",
                      "`" + symbol + "`",
                      said.get(0),
                      result.cases().get(0).values().get(symbol).show(),
                      said.get(1)));
            });
    return rows.toString();
  }
}
