package org.clausecheck.engine;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clausecheck.document.Place;
import org.clausecheck.document.Problems;
import org.clausecheck.evaluation.ClauseScope;
import org.clausecheck.evaluation.Evaluator;
import org.clausecheck.evaluation.Procedure;
import org.clausecheck.member.CaseInput;
import org.clausecheck.member.MemberInput;
import org.clausecheck.result.InputError;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.Catalogue;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.OwnNames;
import org.clausecheck.tables.Provisions;
import org.clausecheck.tables.SourceFile;

/** Verifies members under one annex. It can be shared between threads. */
public final class Verifier {
  private final Library library;
  private final Annex annex;
  private final Catalogue catalogue;
  private final Map<MemberType, Procedure> procedures = new ConcurrentHashMap<>();
  private final String fingerprint;
  private final ClauseScope scope;
  private final Function<MemberType, Procedure> maker;

  Verifier(Library library, Annex annex) {
    this.library = library;
    this.annex = annex;
    this.catalogue = library.catalogue().under(annex.lineage());
    this.fingerprint =
        SourceFile.fingerprint(
            Stream.concat(
                Stream.of(new SourceFile("", "", library.fingerprint())), annex.files().stream()));
    this.scope = ClauseScope.ALL;
    this.maker =
        type ->
            Procedure.of(
                new Provisions(type, annex, catalogue),
                library.parsedRules(type),
                library.observer());
  }

  private Verifier(Verifier whole, ClauseScope scope) {
    this.library = whole.library;
    this.annex = whole.annex;
    this.catalogue = whole.catalogue;
    this.fingerprint = whole.fingerprint;
    this.scope = scope;
    this.maker = type -> whole.procedure(type).within(scope);
  }

  /**
   * A verifier that audits only the clauses that these texts list.
   *
   * @throws BadDocument for a clause in which no check stands
   */
  public Verifier within(List<String> clauses, Place asked) {
    return clauses.stream().allMatch(String::isBlank)
        ? this
        : new Verifier(
            this,
            ClauseScope.of(
                clauses,
                () ->
                    catalogue.types().stream()
                        .flatMap(type -> procedure(type).provisions().checks().stream()),
                asked));
  }

  /** The same scope under another annex. */
  public Verifier under(Annex other) {
    return new Verifier(new Verifier(library, other), scope);
  }

  /** The clauses that it audits; empty if it audits all. */
  public List<String> scope() {
    return scope.clauses();
  }

  public Annex annex() {
    return annex;
  }

  /** Of the rules, the catalogue and this annex's files. */
  public String fingerprint() {
    return fingerprint;
  }

  /**
   * Runs the rules on one case, and gives the evaluator from which any of its values can be read.
   */
  public Evaluator work(MemberInput member, CaseInput loadCase) {
    Procedure procedure = procedure(member.type());
    Evaluator evaluator = new Evaluator(procedure, member, loadCase, new BitSet());
    rules()
        .lend(
            session ->
                new RuleRun(
                        procedure,
                        evaluator,
                        new Tally(procedure.provisions().checks().size(), "", false),
                        loadCase)
                    .work(loadCase, session));
    return evaluator;
  }

  /** What is wrong with the inputs that an evaluator holds. */
  public List<InputError> inputErrors(MemberInput member, Evaluator evaluator) {
    Tally tally = new Tally(0, member.place(), false);
    new InputErrors(procedure(member.type()), evaluator, tally).screen("");
    return List.copyOf(tally.errors());
  }

  RuleBase rules() {
    return catalogue.equals(library.catalogue()) ? library.rules() : library.rules().revised();
  }

  /** That of the annex's edition. */
  public Catalogue catalogue() {
    return catalogue;
  }

  public MemberType type(String name) {
    return catalogue.type(name);
  }

  /** Reads and checks every formula for these types now, and adds what is wrong to the problems. */
  void prepare(Collection<MemberType> types, Problems problems) {
    types.forEach(type -> problems.attempt(() -> procedure(type)));
  }

  /**
   * As {@link #prepare}, for all types. A symbol that nothing uses would never be read, so it is
   * refused too.
   */
  void audit(Problems problems) {
    prepare(catalogue.types(), problems);
    annex
        .symbols()
        .forEach(
            (name, entry) -> {
              if (problems.isEmpty()
                  && entry.origin().annex().equals(annex.id())
                  && procedures.values().stream()
                      .allMatch(
                          procedure ->
                              procedure
                                  .provisions()
                                  .symbols()
                                  .find(
                                      procedure.type().symbols().find(name).isPresent()
                                          ? OwnNames.prefixed(name)
                                          : name)
                                  .isEmpty())) {
                boolean taken =
                    procedures.keySet().stream()
                        .anyMatch(type -> type.symbols().find(name).isPresent());
                problems.add(
                    entry.content().place(),
                    taken
                        ? name
                            + " is already a symbol, which an annex cannot set; no formula of the annex uses its own"
                        : "no formula uses " + name);
              }
            });
  }

  public Procedure procedure(MemberType type) {
    return procedures.computeIfAbsent(type, maker);
  }
}
