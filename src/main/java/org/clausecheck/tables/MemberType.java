package org.clausecheck.tables;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.clausecheck.document.Node;
import org.clausecheck.formula.Expr;
import org.jspecify.annotations.Nullable;

/**
 * What the catalogue says of one kind of member, before any annex.
 *
 * @param fields the member's fields and the actions, by key
 * @param actions the fields of a load case
 * @param definitions the defaults and tables
 * @param changes what is tried on a failed member
 * @param layouts the reinforcement that is tried on one that has none
 * @param combinations the ways in which characteristic actions are combined
 * @param answers for each action that is a number, what resists it
 * @param inAnyCase the flags that are set if their condition holds in any of a member's load cases
 * @param audits the flags that say whether any of some checks counts, each with their ids
 * @param isRevised whether it is of a later edition, in which only some of the rules count
 */
public record MemberType(
    String name,
    Symbols symbols,
    Map<String, Field> fields,
    List<Field> actions,
    Map<Symbol, Definition> definitions,
    List<Check> checks,
    List<Refusal> refusals,
    List<Change> changes,
    List<Layout> layouts,
    List<Node.Mapping> combinations,
    List<Answer> answers,
    Map<Symbol, Expr> inAnyCase,
    Map<Symbol, List<String>> audits,
    Node.Mapping declaration,
    List<ClauseTable> tables,
    boolean isRevised) {

  /** The symbol that holds the type's own name. */
  public static final String TYPE = "type";

  /** The action that marks the combination of the gravity loads in an earthquake. */
  public static final String GRAVITY = "gravity";

  /** The action that gives a load case's position along the member. */
  public static final String POSITION = "x";

  /** The action that names a load case's design situation. */
  public static final String SITUATION = "situation";

  /** The symbol that says at which end of its bounds a missing input is taken. */
  public static final String BOUND = "bound";

  public String title() {
    return declaration.get("title").text();
  }

  /** A member of this type, as input. */
  public Node.Mapping example() {
    return declaration.get("example").mapping();
  }

  /** The type that the rules and annexes see: a span is verified as a beam. */
  public String verifiedAs() {
    return declaration.text("as", name);
  }

  /** The analysis that derives its load cases; empty if the user gives them. */
  public String analysis() {
    return declaration.text("analysis", "");
  }

  /** The values that a sweep reports unless told otherwise. */
  public List<String> swept() {
    return declaration.list("sweep").stream().map(Node::text).toList();
  }

  /**
   * Whether the user may give a field. An analysis supplies the actions, and has no use for some
   * others.
   */
  public boolean offers(String key) {
    Field field = fields.get(key);
    return field != null
        && (analysis().isEmpty()
            || (!field.isAction()
                && declaration.list("without").stream()
                    .noneMatch(
                        left -> key.equals(left.text()) || key.startsWith(left.text() + "."))));
  }

  /** Whether a symbol is a field that the user may give, or a part of one. */
  public boolean offers(Symbol symbol) {
    return fields.values().stream()
        .anyMatch(
            field ->
                (field.symbol().equals(symbol) || field.parts().containsValue(symbol))
                    && offers(field.key()));
  }

  /** The fields that a schedule of such members usually has. */
  public List<Field> scheduled() {
    return declaration.list("schedule").stream()
        .map(key -> requireNonNull(fields.get(key.text()), key.text()))
        .toList();
  }

  /** The fields that the user may give. */
  public List<Field> offered() {
    return fields.values().stream().filter(field -> offers(field.key())).toList();
  }

  /** The place of an action among {@link #actions}; negative for any other key. */
  public int actionIndex(String key) {
    for (int i = 0; i < actions.size(); i++) {
      if (actions.get(i).key().equals(key)) {
        return i;
      }
    }
    return -1;
  }

  // Types are compared and hashed often, and each is built once.
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
