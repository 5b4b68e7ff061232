package org.clausecheck.rulebook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.document.Place;
import org.clausecheck.document.Problems;
import org.clausecheck.document.Words;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.FormulaException;
import org.clausecheck.formula.Parser;
import org.clausecheck.formula.Series;
import org.clausecheck.result.Status;
import org.clausecheck.tables.Catalogue;
import org.clausecheck.tables.Check;
import org.clausecheck.tables.Citation;
import org.clausecheck.tables.ClauseTable;
import org.clausecheck.tables.Definition;
import org.clausecheck.tables.Field;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Message;
import org.clausecheck.tables.Origin;
import org.clausecheck.tables.OwnNames;
import org.clausecheck.tables.Provisions;
import org.clausecheck.tables.Sharing;
import org.clausecheck.tables.Symbol;
import org.clausecheck.tables.Symbols;
import org.jspecify.annotations.Nullable;

/** The formulas of every rule that serves one member type, parsed against that type's symbols. */
public final class ParsedRules {
  /** A call as it is written, and what it means. */
  record Said(RuleText.Call call, Statement statement) {}

  /** A rule for a reader: the findings and conditions on which it fires, and what it says. */
  public record Listed(
      String name, List<String> findings, List<Expr> conditions, List<Statement> statements) {}

  private final List<Listed> listed = new ArrayList<>();
  private final MemberType type;

  /** The symbols as the rule in hand sees them. */
  private Symbols symbols;

  private boolean own;
  private Sharing sharing = Sharing.WHOLE;
  private @Nullable Origin origin;
  private final Map<String, Said[]> byRule = new HashMap<>();
  private final Map<String, Expr> conditions = new HashMap<>();
  private final Map<String, Symbol> inputs = new HashMap<>();
  private final Map<Symbol, List<Definition>> definitions = new LinkedHashMap<>();

  /**
   * Parses the rules.
   *
   * @param reading how a call is read: as it stands, except where rules are mutated to test the
   *     tests
   */
  ParsedRules(
      MemberType type,
      Catalogue catalogue,
      List<RuleFile> files,
      UnaryOperator<RuleText.Call> reading) {
    this.type = type;
    this.symbols = type.symbols();
    Map<String, ClauseTable> tables =
        type.tables().stream().collect(Collectors.toMap(ClauseTable::name, table -> table));
    Set<String> ofEditions =
        catalogue.editions().stream()
            .flatMap(edition -> edition.tables().stream())
            .map(ClauseTable::name)
            .collect(Collectors.toSet());
    Problems problems = new Problems();
    List<RuleText> rules =
        files.stream()
            .filter(
                file -> {
                  ClauseTable table = tables.get(file.source().stem());
                  return table == null
                      ? !ofEditions.contains(file.source().stem())
                      : table.serves(List.of(type.verifiedAs()))
                          || file.mentions(type.verifiedAs());
                })
            .flatMap(file -> file.rules().get().stream())
            .toList();
    for (RuleText rule : rules) {
      ClauseTable table = tables.get(rule.table());
      if (table == null) {
        problems.add(rule.place(), "this rule file has no clause table " + rule.table() + ".yaml");
      } else if (table.sharing().fires(rule.name())
          && (rule.types().isEmpty()
              ? table.serves(List.of(type.verifiedAs()))
              : rule.types().contains(type.verifiedAs()))) {
        own = table.isOwn();
        sharing = table.sharing();
        origin = rule.origin();
        symbols = own ? type.symbols().seenByFirm() : type.symbols();
        List<Said> said = new ArrayList<>();
        List<Expr> when = new ArrayList<>();
        Citation citation =
            new Citation(table.standard(), sharing.isWhole() ? rule.clause() : sharing.clause());
        for (RuleText.Call call : rule.calls()) {
          try {
            read(call, reading.apply(call), citation)
                .ifPresentOrElse(
                    statement -> said.add(new Said(call, statement)), () -> when.add(asked(call)));
          } catch (FormulaException unreadable) {
            problems.add(call.place(), String.valueOf(unreadable.getMessage()));
          }
        }
        byRule.put(rule.name(), said.toArray(Said[]::new));
        listed.add(
            new Listed(
                rule.name(), rule.awaits(), when, said.stream().map(Said::statement).toList()));
      }
    }
    for (Symbol symbol : type.symbols().all()) {
      if (symbol.role() == Symbol.Role.COMPUTED
          && !type.isRevised()
          && symbol.variationBit() == 0
          && !symbol.meaning().auxiliary()
          && !definitions.containsKey(symbol)
          && !type.definitions().containsKey(symbol)
          && problems.isEmpty()) {
        problems.add(Place.whole("member type " + type), "no rule or table defines " + symbol);
      }
    }
    problems.raise();
  }

  private Expr asked(RuleText.Call call) {
    if (call.verb() == Verb.HOLDS) {
      return condition(call.first());
    }
    Expr given = new Expr.Given(input(call.first()));
    return call.verb() == Verb.GIVEN ? given : new Expr.Not(given);
  }

  public List<Listed> listed() {
    return listed;
  }

  /** What a firing rule means by a call. */
  public Statement statement(String rule, Verb verb, String first, String second, String third) {
    for (Said said : known(byRule.get(rule), rule)) {
      RuleText.Call call = said.call();
      if (call.verb() == verb
          && call.first().equals(first)
          && call.second().equals(second)
          && call.third().equals(third)) {
        return said.statement();
      }
    }
    return known(null, first);
  }

  /** Whether a rule is no part of this type's edition. Drools matches those of every edition. */
  public boolean leavesOut(String rule) {
    return type.isRevised() && !byRule.containsKey(rule);
  }

  /** Whether only rules that are left out ask about this condition or field. */
  public boolean neverAsks(String text) {
    return type.isRevised() && !conditions.containsKey(text) && !inputs.containsKey(text);
  }

  public Expr condition(String text) {
    return known(conditions.get(text), text);
  }

  public Symbol input(String field) {
    return known(inputs.get(field), field);
  }

  /** Every formula that a table, the annex or any rule gives a symbol. */
  public List<Definition> definitions(Symbol symbol, Provisions provisions) {
    Definition tabled = provisions.definitions().get(symbol);
    return tabled == null ? definitions.getOrDefault(symbol, List.of()) : List.of(tabled);
  }

  /** Every ruling that any rule can make. */
  public Stream<Ruling> rulings() {
    return byRule.values().stream()
        .flatMap(Arrays::stream)
        .flatMap(
            said ->
                said.statement() instanceof Statement.Rulings some
                    ? some.rulings().stream()
                    : Stream.empty());
  }

  private <T> T known(@Nullable T found, String text) {
    if (found == null) {
      throw new RuleFault(
          "'"
              + text
              + "' was met for a "
              + type
              + ", which its rule or its clause table does not name");
    }
    return found;
  }

  private Optional<Statement> read(RuleText.Call written, RuleText.Call call, Citation citation) {
    return Optional.ofNullable(
        switch (call.verb()) {
          case HOLDS -> {
            conditions.put(written.first(), Parser.condition(call.first(), symbols));
            yield null;
          }
          case GIVEN, MISSING -> {
            inputs.put(written.first(), field(call.first()).symbol());
            yield null;
          }
          case LET -> let(call, citation);
          case REQUIRE, REQUIRE_AS_SWITCH ->
              rulings(
                  call.first(),
                  check ->
                      Ruling.requiring(
                              check,
                              narrowed(check.citation(), citation.clause()),
                              Parser.condition(call.second(), symbols),
                              Message.of(call.third(), symbols),
                              origin)
                          .asSwitch(call.verb() == Verb.REQUIRE_AS_SWITCH));
          case NOT_APPLICABLE ->
              rulings(
                  call.first(),
                  check ->
                      Ruling.stating(
                          check,
                          Status.NOT_APPLICABLE,
                          Message.of(call.second(), symbols),
                          List.of(),
                          null));
          case NOT_CHECKED ->
              rulings(
                  call.first(),
                  check ->
                      Ruling.stating(
                          check,
                          Status.NOT_CHECKED,
                          Message.of(call.third(), symbols),
                          list(call.second()),
                          null));
          case FIND -> new Statement.Find(call.first());
          case NOTE -> new Statement.Remark(citation, Message.of(call.first(), symbols), null);
          case NOTE_EACH -> {
            if (!(Parser.number(call.first(), symbols) instanceof Series each)) {
              throw new FormulaException("noteEach starts with a sum_of");
            }
            yield new Statement.Remark(citation, Message.of(call.second(), symbols), each);
          }
          case REFUSE ->
              new Statement.Refuse(field(call.first()).key(), Message.of(call.second(), symbols));
        });
  }

  private Statement let(RuleText.Call call, Citation rule) {
    if (sharing.redefined().contains(call.first())) {
      return new Statement.Rulings(List.of());
    }
    Symbol symbol = symbols.variable(call.first());
    if (symbol.role() != Symbol.Role.COMPUTED || type.definitions().containsKey(symbol)) {
      throw new FormulaException(
          symbol + " is an input, an annex value or a table, which no rule may set");
    }
    Citation declared = symbol.meaning().citation();
    Definition definition =
        new Definition(
            Parser.valueOf(symbol, call.second(), symbols),
            Definition.Basis.RULE,
            declared.clause().isEmpty() ? rule : declared,
            call.place(),
            origin);
    definitions.computeIfAbsent(symbol, key -> new ArrayList<>()).add(definition);
    return new Statement.Let(symbol, definition);
  }

  private Statement rulings(String ids, Function<Check, Ruling> ruling) {
    return new Statement.Rulings(
        list(ids).stream()
            .filter(id -> !sharing.without().contains(id))
            .map(this::check)
            .map(ruling)
            .toList());
  }

  /** Of a check that stands in one clause or another, the one that the rule's name gives. */
  private static Citation narrowed(Citation check, String clause) {
    return List.of(check.clause().split(" or ")).contains(clause)
        ? new Citation(check.standard(), clause)
        : check;
  }

  private Check check(String id) {
    return type.checks().stream()
        .filter(check -> check.id().equals(id) || (own && check.id().equals(OwnNames.prefixed(id))))
        .max(Comparator.comparingInt(Check::index))
        .orElseThrow(
            () ->
                new FormulaException(
                    Words.unknown("check", id, type.checks().stream().map(Check::id).toList())));
  }

  private Field field(String key) {
    Field field = type.fields().get(key);
    if (field == null) {
      throw new FormulaException(Words.unknown("field", key, type.fields().keySet()));
    }
    return field;
  }

  private static List<String> list(String commaSeparated) {
    return Arrays.stream(commaSeparated.split(",")).map(String::strip).toList();
  }
}
