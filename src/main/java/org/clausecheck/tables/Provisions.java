package org.clausecheck.tables;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Supplier;
import org.clausecheck.document.Node;
import org.clausecheck.document.Place;
import org.clausecheck.document.Problems;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.Variable;
import org.jspecify.annotations.Nullable;

/** One member type under one annex: all that the tables say about it, with every formula read. */
public final class Provisions {
  /**
   * What an annex says about a check.
   *
   * @param when the condition under which an added check applies
   * @param requirement none for a check that is switched off
   * @param reason why it does not apply, where it does not
   */
  public record AnnexCheck(
      Check check, Expr when, @Nullable Expr requirement, Message reason, Origin origin) {}

  /** A clause whose national values are not known, where a condition holds. */
  public record UnknownClause(String clause, Expr when, Origin origin, Place place) {}

  private final List<UnknownClause> unknownClauses = new ArrayList<>();
  private final MemberType type;
  private final Annex annex;
  private final Symbols symbols;
  private final Map<Symbol, Definition> definitions;
  private final List<Check> checks;
  private final List<AnnexCheck> annexChecks = new ArrayList<>();
  private final Queue<Pending> undefined = new ArrayDeque<>();
  private final Formulas formulas = new Formulas(name -> resolve(name));

  /** The member types that the formula being read is written for. */
  private Supplier<List<MemberType>> audience = List::of;

  /** The annex that states the formula being read. */
  private String author = "";

  private record Pending(Symbol symbol, Supplier<List<MemberType>> audience) {}

  /** Reads the annex's formulas against the type's symbols. */
  public Provisions(MemberType type, Annex annex, Catalogue catalogue) {
    this.type = type;
    this.annex = annex;
    this.symbols = new Symbols(type.symbols());
    this.definitions = new LinkedHashMap<>(type.definitions());
    this.checks = new ArrayList<>(type.checks());
    Problems problems = new Problems();

    symbols.all().stream()
        .filter(symbol -> symbol.role() == Symbol.Role.PARAMETER)
        .forEach(
            parameter ->
                undefined.add(new Pending(parameter, () -> catalogue.typesWith(parameter.name()))));
    annex.checks().forEach((id, entry) -> problems.attempt(() -> check(id, entry)));
    while (!undefined.isEmpty()) {
      Pending next = undefined.remove();
      audience = next.audience();
      problems.attempt(() -> define(next.symbol()));
    }
    problems.raise();
  }

  public MemberType type() {
    return type;
  }

  public Annex annex() {
    return annex;
  }

  /** The type's symbols, then those of the annex's own that its formulas use. */
  public Symbols symbols() {
    return symbols;
  }

  public Map<Symbol, Definition> definitions() {
    return Collections.unmodifiableMap(definitions);
  }

  /** The type's checks, then those that the annex adds. */
  public List<Check> checks() {
    return Collections.unmodifiableList(checks);
  }

  public List<UnknownClause> unknownClauses() {
    return Collections.unmodifiableList(unknownClauses);
  }

  public List<AnnexCheck> annexChecks() {
    return Collections.unmodifiableList(annexChecks);
  }

  /**
   * A parameter may serve several types. A symbol that only some of them have is a missing input in
   * the others, so a release that adds a type leaves every annex file readable.
   */
  private Variable resolve(String name) {
    Annex.Entry own = annex.symbols().get(name);
    if (own != null
        && type.symbols().find(name).isPresent()
        && annex.lineage().indexOf(author) <= annex.lineage().indexOf(own.origin().annex())) {
      // The annex that declares the name, and those that extend it, mean their own symbol by it.
      return resolve(OwnNames.prefixed(name), own);
    }
    return resolve(name, own);
  }

  private Variable resolve(String name, Annex.@Nullable Entry own) {
    if (symbols.find(name).isEmpty() && own != null) {
      undefined.add(
          new Pending(
              symbols.declare(
                  name, Symbol.Role.COMPUTED, own.content(), "Annex " + own.origin().annex()),
              audience));
    } else if (symbols.find(name).isEmpty()) {
      audience.get().stream()
          .flatMap(other -> other.symbols().find(name).stream())
          .findFirst()
          .ifPresent(symbols::declareAbsent);
    }
    return symbols.variable(name);
  }

  private void define(Symbol symbol) {
    Annex.Entry entry =
        (symbol.role() == Symbol.Role.PARAMETER ? annex.parameters() : annex.symbols())
            .get(OwnNames.plain(symbol.name()));
    if (entry != null) {
      author = entry.origin().annex();
      Node.Mapping content = entry.content();
      definitions.put(
          symbol,
          new Definition(
              formulas.value(symbol, content),
              Definition.Basis.ANNEX,
              symbol.meaning().citation(),
              content.place(),
              entry.origin()));
    }
  }

  private void check(String written, Annex.Entry entry) {
    Node.Mapping content = entry.content();
    Origin origin = entry.origin();
    author = origin.annex();
    String id =
        content.has("types") && type.checks().stream().anyMatch(check -> check.id().equals(written))
            ? OwnNames.prefixed(written)
            : written;
    boolean serves =
        content.list("types").stream()
            .anyMatch(
                listed ->
                    listed.text().equals(type.name()) || listed.text().equals(type.verifiedAs()));
    if (serves && content.has(Annex.UNKNOWN)) {
      unknownClauses.add(
          new UnknownClause(
              content.get(Annex.UNKNOWN).text(), when(content), origin, content.place()));
    } else if (serves) {
      // A check that an annex adds is required unless it says otherwise.
      Node.Mapping complete =
          content.has("required")
              ? content
              : content.with(Map.of("required", new Node.Scalar("true", content.place())));
      checks.add(Check.of(id, checks.size(), complete, "Annex " + origin.annex()));
    }
    for (Check check : checks) {
      if (check.id().equals(id)) {
        annexChecks.add(
            content.has("off")
                ? new AnnexCheck(
                    check,
                    Expr.Word.flag(false),
                    null,
                    Message.plain(
                        "annex "
                            + origin.annex()
                            + " switches it off: "
                            + content.get("off").text()),
                    origin)
                : new AnnexCheck(
                    check,
                    when(content),
                    formulas.condition(content.get("require")),
                    Message.plain("it applies only where " + content.text("when", "true")),
                    origin));
      }
    }
  }

  private Expr when(Node.Mapping content) {
    return content.find("when").map(formulas::condition).orElse(Expr.Word.flag(true));
  }
}
