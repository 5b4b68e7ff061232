package org.clausecheck.authoring;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.clausecheck.document.Node;
import org.clausecheck.document.Place;
import org.clausecheck.document.Yaml;
import org.clausecheck.engine.Library;
import org.clausecheck.engine.Options;
import org.clausecheck.engine.Verifier;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.OutOfTable;
import org.clausecheck.formula.Scope;
import org.clausecheck.input.documents.MemberReader;
import org.clausecheck.member.MemberAndCases;
import org.clausecheck.result.Detail;
import org.clausecheck.result.InputError;
import org.clausecheck.result.MemberResult;
import org.clausecheck.run.Example;
import org.clausecheck.run.MemberRuns;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Provisions;
import org.clausecheck.tables.Shipped;
import org.clausecheck.tables.Symbol;
import org.clausecheck.tables.Symbols;

/** Tries what an annex states on stock members, beside the recommended values. */
public final class AnnexLint {
  /** No annex is known to depart from a recommended value by so many times. */
  private static final double SUSPECT = 4;

  private static final int DIGITS = 4;
  private static final String STOCK = "stock-members.yaml";

  /** A parameter on a stock member. The member is empty if none reaches it. */
  public record Tried(String parameter, String member, String value, String recommended) {}

  private final Annex annex;
  private final Verifier verifier;
  private final List<Tried> tried = new ArrayList<>();
  private final Set<String> doubts = new LinkedHashSet<>();

  public AnnexLint(Library library, Annex annex) {
    Place place = Place.whole(annex.id());
    this.annex = annex;
    this.verifier = library.verifier(annex.id(), Map.of(), place);
    Verifier recommended = library.verifier(verifier.catalogue().recommended(), Map.of(), place);
    for (Node node : Yaml.read(Shipped.text(STOCK), STOCK).items()) {
      MemberAndCases member =
          MemberReader.read(node, node.mapping().get("id").text(), library.catalogue());
      tryOn(run(verifier, member), run(recommended, member));
    }
    stated()
        .filter(name -> tried.stream().noneMatch(one -> one.parameter().equals(name)))
        .toList()
        .forEach(name -> tried.add(new Tried(name, "", "", "")));
    stated()
        .filter(verifier.catalogue()::isLeftOver)
        .filter(name -> entry(name).origin().note().isEmpty())
        .forEach(
            name ->
                doubt(
                    name,
                    "belongs to the earlier edition, and reaches only the ties of walls; if that is meant, say so in a note"));
    verifier.catalogue().types().forEach(this::readConditions);
  }

  /** Where an annex's own examples do not give what they expect. */
  public static List<String> failedExamples(Library library, Annex annex) {
    List<String> faults = new ArrayList<>();
    for (Node node : annex.examples()) {
      Example example = Example.of(node);
      example
          .faults(example.run(library, annex.id()))
          .forEach(fault -> faults.add(node.place() + ": " + example.name() + ": " + fault));
    }
    return faults;
  }

  /** In the order of the catalogue. */
  public List<Tried> tried() {
    List<String> order = stated().toList();
    return tried.stream()
        .sorted(Comparator.comparingInt(one -> order.indexOf(one.parameter())))
        .toList();
  }

  /** What is probably a slip, each with its place. */
  public List<String> doubts() {
    return List.copyOf(doubts);
  }

  private static MemberResult run(Verifier verifier, MemberAndCases member) {
    return new MemberRuns(verifier, Options.USUAL.withDetail(Detail.FULL)).verify(member);
  }

  /** The parameters to which the file itself gives a value. */
  private Stream<String> stated() {
    return annex.parameters().entrySet().stream()
        .filter(entry -> isOwn(entry.getValue().content().place()))
        .map(Map.Entry::getKey);
  }

  private boolean isOwn(Place place) {
    return place.file().equals(annex.files().get(0).path());
  }

  private void tryOn(MemberResult own, MemberResult recommended) {
    for (InputError error : own.errors()) {
      if (annex.parameters().containsKey(error.field())) {
        doubt(error.field(), "on the stock %s it %s".formatted(own.id(), error.message()));
      }
      stated()
          .filter(name -> error.message().contains("table of " + name + ","))
          .forEach(
              name ->
                  doubt(
                      name,
                      "the stock %s is refused: %s = %s"
                          .formatted(own.id(), error.field(), error.message())));
    }
    if (own.cases().isEmpty() || recommended.cases().isEmpty()) {
      return;
    }
    Scope ours = own.cases().get(0).probe().scope().orElseThrow();
    Scope theirs = recommended.cases().get(0).probe().scope().orElseThrow();
    Symbols symbols = verifier.type(own.type()).symbols();
    for (Symbol symbol :
        stated()
            .flatMap(name -> symbols.find(name).stream())
            .filter(one -> one.role() == Symbol.Role.PARAMETER)
            .toList()) {
      double value = read(ours, symbol);
      double usual = read(theirs, symbol);
      Tried trial =
          new Tried(
              symbol.name(),
              own.id(),
              symbol.unit().show(value, DIGITS),
              Double.isNaN(usual) ? "" : symbol.unit().show(usual, DIGITS));
      if (Double.isNaN(value)
          || tried.stream()
              .anyMatch(
                  one ->
                      one.equals(
                          new Tried(
                              symbol.name(), one.member(), trial.value(), trial.recommended())))) {
        continue;
      }
      tried.add(trial);
      if (value * usual > 0
          && Math.max(value / usual, usual / value) > SUSPECT
          && entry(symbol.name()).origin().note().isEmpty()) {
        doubt(
            symbol.name(),
            "is %s on the stock %s, where %s is recommended; if that is meant, say why in a note"
                .formatted(trial.value(), own.id(), trial.recommended()));
      }
    }
    symbols.all().stream()
        .filter(symbol -> symbol.name().contains("_min"))
        .forEach(
            least ->
                symbols
                    .find(least.name().replace("_min", "_max"))
                    .ifPresent(most -> compareLimits(least, most, ours, own.id())));
  }

  private void compareLimits(Symbol least, Symbol most, Scope scope, String member) {
    Optional<String> stated =
        stated().filter(List.of(least.name(), most.name())::contains).findFirst();
    if (stated.isPresent()
        && least.unit() == most.unit()
        && read(scope, least) > read(scope, most)) {
      doubt(
          stated.get(),
          "the limits are crossed on the stock %s: %s = %s, and %s = %s"
              .formatted(
                  member,
                  least,
                  least.show(read(scope, least)),
                  most,
                  most.show(read(scope, most))));
    }
  }

  private double read(Scope scope, Symbol symbol) {
    try {
      return scope.read(symbol);
    } catch (OutOfTable outside) {
      if (annex.parameters().containsKey(outside.field())) {
        doubt(outside.field(), String.valueOf(outside.getMessage()));
      }
      return Double.NaN;
    }
  }

  private Annex.Entry entry(String parameter) {
    return requireNonNull(annex.parameters().get(parameter));
  }

  /** One doubt of a parameter is enough, on however many members it shows. */
  private void doubt(String parameter, String text) {
    String subject = entry(parameter).content().place() + ": " + parameter + ": ";
    if (doubts.stream().noneMatch(doubt -> doubt.startsWith(subject))) {
      doubts.add(subject + text);
    }
  }

  private void readConditions(MemberType type) {
    Provisions provisions = verifier.procedure(type).provisions();
    provisions
        .definitions()
        .forEach(
            (symbol, definition) -> read(definition.place(), symbol.name(), definition.formula()));
    provisions
        .unknownClauses()
        .forEach(clause -> read(clause.place(), clause.clause(), clause.when()));
    for (Provisions.AnnexCheck check : provisions.annexChecks()) {
      Annex.Entry entry = annex.checks().get(check.check().id());
      if (entry != null) {
        Stream.concat(Stream.of(check.when()), Stream.ofNullable(check.requirement()))
            .forEach(formula -> read(entry.content().place(), check.check().id(), formula));
      }
    }
  }

  private void read(Place place, String name, Expr formula) {
    if (isOwn(place)) {
      Conditions.faults(formula).forEach(fault -> doubts.add(place + ": " + name + ": " + fault));
    }
  }
}
