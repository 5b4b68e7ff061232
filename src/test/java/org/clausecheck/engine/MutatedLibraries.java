package org.clausecheck.engine;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.clausecheck.document.Place;
import org.clausecheck.rulebook.RuleBook;
import org.clausecheck.rulebook.RuleText;
import org.clausecheck.rulebook.Verb;
import org.clausecheck.tables.AnnexFile;
import org.clausecheck.tables.ForceLayout;
import org.clausecheck.tables.Shipped;
import org.clausecheck.tables.SourceFile;

/** The shipped library with each of the {@link Mutants} planted in it in turn. */
final class MutatedLibraries {
  private final List<SourceFile> tables = Shipped.files("clause-tables/");
  private final List<SourceFile> rules = Shipped.files("rules/");
  private final CompletableFuture<RuleBase> compiled;
  private final Library sound;

  /**
   * One fault.
   *
   * @param needs the rules that must fire, and the symbols that must be evaluated, for it to show
   */
  record Mutant(
      SourceFile file, Place place, String change, Set<String> needs, Supplier<Library> library) {
    /** Without the line, so that it outlasts edits elsewhere in the file. */
    String name() {
      return file.path() + ": " + change;
    }
  }

  MutatedLibraries(RuleBase base) {
    compiled = CompletableFuture.completedFuture(base);
    sound = Library.of(tables, rules, compiled, UnaryOperator.identity());
  }

  Library sound() {
    return sound;
  }

  List<Mutant> all() {
    return Stream.concat(
            rules.stream()
                .flatMap(
                    file ->
                        RuleText.scan(file).stream()
                            .flatMap(
                                rule ->
                                    rule.calls().stream()
                                        .flatMap(call -> ofCall(file, rule, call)))),
            tables.stream()
                .filter(file -> file.name().endsWith(".yaml") && !ForceLayout.isLayout(file))
                .flatMap(this::ofTable))
        .toList();
  }

  private Stream<Mutant> ofCall(SourceFile file, RuleText rule, RuleText.Call call) {
    boolean condition = call.verb() == Verb.HOLDS;
    String formula =
        switch (call.verb()) {
          case HOLDS -> call.first();
          case LET, REQUIRE, REQUIRE_AS_SWITCH -> call.second();
          default -> "";
        };
    Set<String> needs =
        condition
            ? Set.of()
            : call.verb() == Verb.LET ? Set.of(rule.name(), call.first()) : Set.of(rule.name());
    return Mutants.ofFormula(formula).stream()
        .map(
            edit -> {
              String changed = edit.applyTo(formula);
              RuleText.Call mutated =
                  new RuleText.Call(
                      call.verb(),
                      condition ? changed : call.first(),
                      condition ? "" : changed,
                      call.third(),
                      call.place());
              // A condition is known by its text, so it changes wherever the same text stands.
              UnaryOperator<RuleText.Call> reading =
                  read ->
                      read.equals(call)
                              || (condition
                                  && read.verb() == Verb.HOLDS
                                  && read.first().equals(formula))
                          ? mutated
                          : read;
              return new Mutant(
                  file,
                  call.place(),
                  (condition ? "" : call.first() + ": ") + edit.show(formula),
                  needs,
                  () ->
                      new Library(
                          sound.catalogue(),
                          sound.annexes(),
                          new RuleBook(sound.catalogue(), List.of(), rules, reading),
                          compiled,
                          List.of()));
            });
  }

  private Stream<Mutant> ofTable(SourceFile file) {
    return Mutants.ofTable(file.text()).stream()
        .map(
            edit ->
                new Mutant(
                    file,
                    Place.line(
                        file.path(),
                        (int) file.text().substring(0, edit.start() + 1).lines().count()),
                    edit.show(file.text()),
                    edit.symbol().isEmpty() ? Set.of() : Set.of(edit.symbol()),
                    () ->
                        with(new SourceFile(file.path(), file.name(), edit.applyTo(file.text())))));
  }

  private Library with(SourceFile changed) {
    return changed.name().startsWith("annexes/")
        ? new Library(
            sound.catalogue(),
            sound.annexes().with(List.of(new AnnexFile(changed))),
            sound.book(),
            compiled,
            List.of())
        : Library.of(
            tables.stream()
                .map(table -> table.path().equals(changed.path()) ? changed : table)
                .toList(),
            rules,
            compiled,
            UnaryOperator.identity());
  }
}
