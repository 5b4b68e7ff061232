package org.clausecheck.tables;

import java.util.List;
import java.util.Map;
import org.clausecheck.document.Node;
import org.jspecify.annotations.Nullable;

/**
 * What the catalogue says of one kind of member, before any annex.
 *
 * @param fields the member's fields and the actions, by key
 * @param actions the fields of a load case
 * @param definitions the defaults and tables
 * @param changes what is tried on a failed member
 * @param example a member of this type, as input
 */
public record MemberType(
    String name,
    String title,
    Symbols symbols,
    Map<String, Field> fields,
    List<Field> actions,
    Map<Symbol, Definition> definitions,
    List<Check> checks,
    List<Refusal> refusals,
    List<Change> changes,
    Node.Mapping example) {

  /** The symbol that holds the type's own name. */
  public static final String TYPE = "type";

  /** The action that holds the design situation. */
  public static final String SITUATION = "situation";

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
