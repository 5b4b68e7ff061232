package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.clausecheck.Fixtures;
import org.clausecheck.document.Place;
import org.clausecheck.formula.Calculator;
import org.clausecheck.formula.Parser;
import org.clausecheck.formula.Printer;
import org.clausecheck.formula.Variable;
import org.clausecheck.report.Format;
import org.clausecheck.result.CaseResult;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Detail;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Result;
import org.clausecheck.result.Status;
import org.clausecheck.result.Value;
import org.clausecheck.rulebook.RuleText;
import org.clausecheck.rulebook.Verb;
import org.clausecheck.run.Example;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.ClauseTable;
import org.clausecheck.tables.Shipped;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Runs the worked examples, and fails if they leave a rule or a check unexercised. */
class WorkedExamplesTest {

  private static final Set<String> FIRED = new HashSet<>();
  private static final Map<Example, MemberResult> RESULTS = new LinkedHashMap<>();
  private static final String REVISED = "in a later edition, ";
  private static Library library;

  @BeforeAll
  static void runThemAll() {
    library =
        Library.of(
            Shipped.files("clause-tables/"),
            Shipped.files("rules/"),
            CompletableFuture.completedFuture(new RuleBase(RuleBase.shipped(), FIRED::add)),
            UnaryOperator.identity());
    WorkedExamples.all()
        .forEach(example -> RESULTS.put(example, example.run(library, Annex.RECOMMENDED)));
  }

  @TestFactory
  Stream<DynamicTest> eachGivesWhatItExpects() {
    return RESULTS.entrySet().stream()
        .map(
            run ->
                DynamicTest.dynamicTest(
                    run.getKey().name(),
                    () ->
                        assertThat(run.getKey().faults(run.getValue()))
                            .as("%s: %s", run.getKey().content().place(), run.getKey().name())
                            .isEmpty()));
  }

  @Test
  void everyRuleFires() {
    assertThat(
            library.book().texts().stream()
                .map(RuleText::name)
                .filter(rule -> !FIRED.contains(rule)))
        .isEmpty();
  }

  @Test
  void everyCheckIsExpectedToPassToFailAndToStandAtItsLimit() {
    Map<String, List<CheckResult>> expected = new TreeMap<>();
    library.catalogue().checkIds().forEach(id -> expected.put(id, new ArrayList<>()));
    // What a later edition requires by rules of its own is tested under it too.
    Set<String> revised =
        library.catalogue().editions().stream()
            .flatMap(edition -> edition.tables().stream())
            .map(ClauseTable::name)
            .collect(Collectors.toSet());
    library.book().texts().stream()
        .filter(rule -> revised.contains(rule.table()))
        .flatMap(rule -> rule.calls().stream())
        .filter(call -> call.verb() == Verb.REQUIRE)
        .forEach(call -> expected.put(REVISED + call.first(), new ArrayList<>()));
    RESULTS.forEach(
        (example, result) ->
            example
                .content()
                .get("expect")
                .mapping()
                .section("checks")
                .keySet()
                .forEach(
                    id ->
                        result
                            .check(id)
                            .ifPresent(
                                expected.getOrDefault(
                                        isRevised(example) ? REVISED + id : id, new ArrayList<>())
                                    ::add)));
    List<String> gaps = new ArrayList<>();
    expected.forEach(
        (id, seen) -> {
          for (Status status :
              Fixtures.NEVER_MADE.contains(id)
                  ? List.of(Status.NOT_CHECKED)
                  : Fixtures.NEVER_FAILED.contains(id)
                      ? List.of(Status.PASS)
                      : List.of(Status.PASS, Status.FAIL)) {
            if (seen.stream().noneMatch(check -> check.status() == status)) {
              gaps.add(id + " is never " + status);
            }
          }
          if (seen.stream().anyMatch(check -> check.utilisation().isPresent())
              && seen.stream()
                  .noneMatch(
                      check -> check.status() == Status.PASS && check.severity() > 1 - 1e-6)) {
            gaps.add(id + " is never at its limit");
          }
        });
    assertThat(gaps).isEmpty();
  }

  private static boolean isRevised(Example example) {
    return library.catalogue().editionOf(example.content().text("annex", "")).isPresent();
  }

  @Test
  void nothingOfTheEarlierEditionIsCitedUnderALaterOne() {
    List<CaseResult> cases =
        RESULTS.entrySet().stream()
            .filter(run -> isRevised(run.getKey()))
            // A wall keeps the concrete of its ties from the earlier edition.
            .filter(run -> !run.getValue().type().equals("wall"))
            .flatMap(run -> run.getValue().cases().stream().limit(3))
            .toList();
    assertThat(cases).hasSizeGreaterThan(200);
    assertThat(
            cases.stream()
                .flatMap(
                    worked ->
                        Stream.concat(
                            worked.checks().stream()
                                .map(check -> check.check().id() + " " + check.citation()),
                            worked.values().values().stream()
                                .filter(value -> value.definition() != null)
                                .map(
                                    value -> value.symbol() + " " + value.definition().citation())))
                .filter(cited -> cited.contains("EN 1992-1-1:2004"))
                .distinct())
        .isEmpty();
  }

  @Test
  void everyCheckThatIsNotMadeSaysWhy() {
    assertThat(
            RESULTS.values().stream()
                .flatMap(result -> result.checks().stream())
                .filter(
                    check ->
                        (check.status() == Status.NOT_CHECKED && check.needs().isEmpty())
                            || (check.status() == Status.NOT_APPLICABLE && check.reason().isEmpty())
                            || check.reason().contains("no finite value")
                            || check.reason().contains("?"))
                .map(check -> check.check().id() + ": " + check.reason())
                .distinct())
        .isEmpty();
  }

  @Test
  void everyOneCanBeDrawnAndSetInAReport() {
    Annex annex = library.annexes().get(Annex.RECOMMENDED, Place.whole("test"));
    assertThat(RESULTS.values())
        .allSatisfy(
            member ->
                assertThat(
                        Fixtures.text(
                                new Result(
                                    "",
                                    annex,
                                    "",
                                    "",
                                    Detail.FULL,
                                    false,
                                    Map.of(),
                                    List.of(),
                                    List.of(member)),
                                Format.HTML)
                            .replace("&#39;NaN&#39;", ""))
                    .as(member.id())
                    .doesNotContain("NaN", "Infinity", "null"));
  }

  @Test
  void everySubstitutedLineGivesItsPrintedResult() {
    List<Value> values =
        RESULTS.values().stream()
            .flatMap(result -> result.cases().stream())
            .flatMap(loadCase -> loadCase.values().values().stream())
            .filter(
                value -> value.working() != null && value.symbol().sort() == Variable.Sort.NUMBER)
            // With a whole section written out, a line can be longer than any formula may be.
            .filter(
                value ->
                    Printer.text(value.working().substituted()).length() <= Parser.MOST_CHARACTERS)
            .toList();
    assertThat(values)
        .hasSizeGreaterThan(1000)
        .allSatisfy(
            value -> {
              String line = Printer.text(value.working().substituted());
              double printed = value.value() / value.symbol().unit().size();
              assertThat(Calculator.evaluate(line))
                  .as("%s = %s", value.symbol(), line)
                  .isCloseTo(printed, Offset.offset(1e-4 * Math.abs(printed) + 1e-9));
            });
  }
}
