package org.clausecheck.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Node;
import org.clausecheck.document.Words;
import org.clausecheck.formula.FormulaException;
import org.clausecheck.formula.Variable;
import org.clausecheck.formula.Vocabulary;

/** The symbols of one member type, by name and by slot. */
public final class Symbols implements Vocabulary {
  /** The engine keeps the lowest bits of a dependency mask for itself. */
  private static final int FIRST_VARIATION_BIT = 8;

  private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w.]*");

  private enum Side {
    ABOVE,
    BELOW
  }

  private final String type;
  private final List<Symbol> bySlot;
  private final Map<String, Symbol> byName;
  private int variationBits = FIRST_VARIATION_BIT;

  Symbols(String type) {
    this.type = type;
    this.bySlot = new ArrayList<>();
    this.byName = new HashMap<>();
  }

  /** A copy to which an annex can add its own. */
  Symbols(Symbols base) {
    this.type = base.type;
    this.bySlot = new ArrayList<>(base.bySlot);
    this.byName = new HashMap<>(base.byName);
    this.variationBits = base.variationBits;
  }

  /**
   * These symbols as a firm's own files see them: its own come before the product's of the same
   * name.
   */
  public Symbols seenByFirm() {
    Symbols view = new Symbols(this);
    bySlot.forEach(symbol -> view.byName.put(OwnNames.plain(symbol.name()), symbol));
    return view;
  }

  /** Declares a symbol from its entry in a table file. */
  Symbol declare(
      String name, Symbol.Role role, Variable.Sort sort, Node.Mapping entry, String standard) {
    Unit unit = Unit.of(entry);
    Symbol.Meaning meaning =
        new Symbol.Meaning(
            entry.get("means").text(),
            unit,
            Range.of(entry, unit),
            Citation.of(entry, standard),
            entry.text("ask", ""),
            entry
                .find("unsafe")
                .map(side -> side.constant(Side.class) == Side.ABOVE ? 1 : -1)
                .orElse(0),
            entry.flag("auxiliary"));
    List<String> words = entry.list("words").stream().map(Node::text).toList();
    long bit = entry.flag("varies") ? 1L << variationBits++ : 0;
    if (byName.containsKey(name) || !NAME.matcher(name).matches() || variationBits > Long.SIZE) {
      throw new BadDocument(
          entry.place(), "'" + name + "' is already a symbol of " + type + ", or cannot be one");
    }
    return add(
        new Symbol(name, bySlot.size(), role, sort, words, bit, meaning, entry.flag("quiet")));
  }

  /** Declares a number, a word or a flag, as the entry says. */
  Symbol declare(String name, Symbol.Role role, Node.Mapping entry, String standard) {
    Variable.Sort sort =
        entry.has("words")
            ? Variable.Sort.WORD
            : entry.text("kind", "").equals("flag") ? Variable.Sort.FLAG : Variable.Sort.NUMBER;
    return declare(name, role, sort, entry, standard);
  }

  /** Declares another type's symbol as an input that is never given. */
  void declareAbsent(Symbol foreign) {
    long bit = foreign.variationBit() == 0 ? 0 : 1L << variationBits++;
    add(
        new Symbol(
            foreign.name(),
            bySlot.size(),
            Symbol.Role.FIELD,
            foreign.sort(),
            foreign.words(),
            bit,
            foreign.meaning(),
            foreign.isQuiet()));
  }

  private Symbol add(Symbol symbol) {
    bySlot.add(symbol);
    byName.put(symbol.name(), symbol);
    return symbol;
  }

  @Override
  public Symbol variable(String name) {
    Symbol symbol = byName.get(name);
    if (symbol == null) {
      throw new FormulaException(
          Words.unknown("symbol", name, bySlot.stream().map(Symbol::name).toList()));
    }
    return symbol;
  }

  public Optional<Symbol> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  public List<Symbol> all() {
    return Collections.unmodifiableList(bySlot);
  }
}
