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
import org.clausecheck.result.MemberResult;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.OwnNames;
import org.clausecheck.tables.Provisions;
import org.clausecheck.tables.SourceFile;

/** Verifies members under one annex. It can be shared between threads. */
public final class Verifier {
  private final Library library;
  private final Annex annex;
  private final Map<MemberType, Procedure> procedures = new ConcurrentHashMap<>();
  private final String fingerprint;
  private final ClauseScope scope;
  private final Function<MemberType, Procedure> maker;

  Verifier(Library library, Annex annex) {
    this.library = library;
    this.annex = annex;
    this.fingerprint =
        SourceFile.fingerprint(
            Stream.concat(
                Stream.of(new SourceFile("", "", library.fingerprint())), annex.files().stream()));
    this.scope = ClauseScope.ALL;
    this.maker =
        type ->
            Procedure.of(new Provisions(type, annex, library.catalogue()), library.wording(type));
  }

  private Verifier(Verifier whole, ClauseScope scope) {
    this.library = whole.library;
    this.annex = whole.annex;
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
                    library.catalogue().types().stream()
                        .flatMap(type -> procedure(type).provisions().checks().stream()),
                asked));
  }

  /** The same scope under another annex. */
  Verifier under(Annex other) {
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

  /** Starts on a member whose load cases are still to come. */
  public Verification start(MemberInput member, Options options) {
    return new Verification(this, member, options);
  }

  /** Verifies a member in its load cases. */
  public MemberResult verify(MemberInput member, List<CaseInput> cases, Options options) {
    return start(member, options).of(cases);
  }

  /** Runs the rules on one case, and gives the frame from which any of its values can be read. */
  Frame work(MemberInput member, CaseInput loadCase) {
    Procedure procedure = procedure(member.type());
    Frame frame = new Frame(procedure, member, loadCase, new BitSet());
    rules()
        .lend(
            session ->
                new Sheet(
                        procedure,
                        frame,
                        new Tally(procedure.provisions().checks().size(), "", false),
                        loadCase)
                    .work(loadCase, session));
    return frame;
  }

  RuleBase rules() {
    return library.rules();
  }

  MemberType type(String name) {
    return library.catalogue().type(name);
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
    prepare(library.catalogue().types(), problems);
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

  Procedure procedure(MemberType type) {
    return procedures.computeIfAbsent(type, maker);
  }
}
