package org.clausecheck.rulebook;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.clausecheck.document.BadDocument;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.Search;
import org.clausecheck.formula.Series;
import org.clausecheck.tables.Definition;
import org.clausecheck.tables.Origin;
import org.clausecheck.tables.Provisions;
import org.clausecheck.tables.Symbol;

/** Finds a value that rests on itself, through any of the formulas that could define it. */
public final class Cycles {
  private static final int MOST_DEPTH = 100;

  /** A symbol, reached while these variables are held at trial values. */
  private record Visit(Symbol symbol, long held) {}

  private final Provisions provisions;
  private final ParsedRules parsedRules;

  /** For each symbol, the sets of held variables under which it leads to no cycle. */
  private final Map<Symbol, List<Long>> cleared = new HashMap<>();

  private final Map<Symbol, Set<Visit>> named = new HashMap<>();
  private final List<Visit> path = new ArrayList<>();

  private Cycles(Provisions provisions, ParsedRules parsedRules) {
    this.provisions = provisions;
    this.parsedRules = parsedRules;
  }

  /** Throws if there is a cycle, and blames the annex or override in it if there is one. */
  public static void refuse(Provisions provisions, ParsedRules parsedRules) {
    Cycles cycles = new Cycles(provisions, parsedRules);
    provisions.symbols().all().forEach(symbol -> cycles.visit(new Visit(symbol, 0)));
  }

  private void visit(Visit visit) {
    if ((visit.symbol().variationBit() & visit.held()) != 0 || isCleared(visit)) {
      return;
    }
    int start = path.indexOf(visit);
    path.add(visit);
    if (start >= 0 || path.size() > MOST_DEPTH) {
      List<Symbol> chain =
          path.subList(Math.max(start, 0), path.size()).stream().map(Visit::symbol).toList();
      Definition blamed =
          chain.stream()
              .flatMap(symbol -> definitions(symbol).stream())
              .max(Comparator.comparingInt(this::suspicion))
              .orElseThrow();
      throw new BadDocument(
          blamed.place(),
          start < 0
              ? "values rest on each other more than " + MOST_DEPTH + " deep"
              : "a cycle: " + chain.stream().map(Symbol::name).collect(joining(" -> ")));
    }
    for (Visit next : named.computeIfAbsent(visit.symbol(), this::namedBy)) {
      visit(new Visit(next.symbol(), next.held() | visit.held()));
    }
    path.remove(path.size() - 1);
    cleared.computeIfAbsent(visit.symbol(), symbol -> new ArrayList<>()).add(visit.held());
  }

  /** Holding further variables only cuts more paths. */
  private boolean isCleared(Visit visit) {
    for (long held : cleared.getOrDefault(visit.symbol(), List.of())) {
      if ((held & ~visit.held()) == 0) {
        return true;
      }
    }
    return false;
  }

  private Set<Visit> namedBy(Symbol symbol) {
    Set<Visit> found = new LinkedHashSet<>();
    definitions(symbol).forEach(definition -> walk(definition.formula(), 0, found));
    return found;
  }

  /** The later a definition was laid on, the likelier that it closed the cycle. */
  private int suspicion(Definition definition) {
    Origin origin = definition.origin();
    List<String> lineage = provisions.annex().lineage();
    return origin == null
        ? 0
        : origin.provenance() == Origin.Provenance.OVERRIDE
            ? Integer.MAX_VALUE
            : lineage.size() - lineage.indexOf(origin.annex());
  }

  private static void walk(Expr formula, long held, Set<Visit> found) {
    if (formula instanceof Expr.Name name) {
      found.add(new Visit((Symbol) name.variable(), held));
    }
    for (Expr part : formula.parts()) {
      walk(part, held | varied(formula, part), found);
    }
  }

  @SuppressWarnings("ReferenceEquality") // A bound that equals the body is still not the body.
  private static long varied(Expr formula, Expr part) {
    if (formula instanceof Expr.At at && part == at.body()) {
      return at.variable().variationBit();
    } else if (formula instanceof Search search && part == search.body()) {
      return search.variable().variationBit();
    }
    return formula instanceof Series series && part == series.term()
        ? series.index().variationBit()
        : 0;
  }

  private List<Definition> definitions(Symbol symbol) {
    return parsedRules.definitions(symbol, provisions);
  }
}
