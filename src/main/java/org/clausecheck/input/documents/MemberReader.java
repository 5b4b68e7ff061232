package org.clausecheck.input.documents;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Node;
import org.clausecheck.document.Words;
import org.clausecheck.input.values.BadValue;
import org.clausecheck.input.values.CaseBuilder;
import org.clausecheck.input.values.Claims;
import org.clausecheck.input.values.Decimals;
import org.clausecheck.input.values.FieldValues;
import org.clausecheck.input.values.MemberBuilder;
import org.clausecheck.input.values.Typed;
import org.clausecheck.member.CaseInput;
import org.clausecheck.member.MemberAndCases;
import org.clausecheck.result.InputError;
import org.clausecheck.tables.Catalogue;
import org.clausecheck.tables.Field;
import org.clausecheck.tables.MemberType;

/** Reads one member of a JSON or YAML document. */
public final class MemberReader {
  private static final String CASES = "cases";

  private final MemberType type;
  private final MemberBuilder member;

  private final Supplier<Decimals> decimals;

  private MemberReader(MemberType type, MemberBuilder member, Supplier<Decimals> decimals) {
    this.decimals = decimals;
    this.type = type;
    this.member = member;
  }

  /** The id of a member or a case; its number in its list, if it has none. */
  public static String id(Node node, int number) {
    return node instanceof Node.Mapping mapping
            && mapping.find("id").orElse(node) instanceof Node.Scalar id
        ? id.text()
        : String.valueOf(number);
  }

  /**
   * Reads a member. What is wrong with it becomes its errors; only a size past a limit is thrown.
   */
  public static MemberAndCases read(Node node, String id, Catalogue catalogue) {
    return read(node, id, false, catalogue, () -> Decimals.POINT_ASSUMED);
  }

  /** Reads one of a document's members, whose id another may have too. */
  static MemberAndCases read(
      Node node, String id, boolean repeated, Catalogue catalogue, Supplier<Decimals> decimals) {
    if (!(node instanceof Node.Mapping fields)) {
      return new MemberAndCases.Unreadable(
          id,
          new InputError("members", "a member is keys with values", "", node.place().toString()));
    }
    MemberType type;
    try {
      type =
          type(
              fields.find(MemberType.TYPE).orElse(node) instanceof Node.Scalar name
                  ? name.text()
                  : "",
              catalogue);
    } catch (BadValue bad) {
      return new MemberAndCases.Unreadable(
          id, new InputError(MemberType.TYPE, bad.cause(), "", node.place().toString()));
    }
    MemberBuilder member = new MemberBuilder(id, type, node.place());
    if (repeated) {
      member.refuse("id", "another member is also called " + Words.quote(id), node.place());
    }
    List<CaseInput> cases = new MemberReader(type, member, decimals).read(fields);
    return new MemberAndCases.Known(member.build(), cases);
  }

  public static MemberType type(String name, Catalogue catalogue) {
    List<String> names = catalogue.typeNames();
    if (name.isEmpty()) {
      throw new BadValue("is missing: one of " + String.join(", ", names));
    }
    return catalogue.type(names.get(FieldValues.word(names, name)));
  }

  private List<CaseInput> read(Node.Mapping fields) {
    Optional<Node> listed = fields.find(CASES);
    CaseBuilder own = new CaseBuilder(CaseBuilder.ONLY_CASE, type);
    fields
        .entries()
        .forEach(
            (key, value) -> {
              if (action(key) >= 0 && listed.isPresent() && !value.isBlank()) {
                member.refuse(key, "belongs in each of the member's cases", value.place());
              } else if (action(key) >= 0) {
                put(own, key, value);
              } else if (key.equals("id") && !(value instanceof Node.Scalar)) {
                member.refuse(key, "takes one value", value.place());
              } else if (!Set.of("id", MemberType.TYPE, CASES).contains(key)) {
                flatten(key, value);
              }
            });
    if (listed.isEmpty()) {
      return List.of(own.build());
    }
    if (listed.get() instanceof Node.Sequence list && !list.items().isEmpty()) {
      if (list.items().size() > Limits.CASES) {
        throw Limits.exceeded(list.place(), Limits.CASES, "load cases for one member");
      }
      return cases(list.items());
    }
    member.refuse(CASES, "is a list of one or more load cases", listed.get().place());
    return List.of();
  }

  private List<CaseInput> cases(List<Node> nodes) {
    List<CaseInput> cases = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    Set<String> placed = new HashSet<>();
    for (Node node : nodes) {
      String id = id(node, cases.size() + 1);
      CaseBuilder draft = new CaseBuilder(id, type);
      // Cases at positions along the member may share an id: they are one combination.
      boolean along =
          action(MemberType.POSITION) >= 0
              && node instanceof Node.Mapping mapping
              && mapping.find(MemberType.POSITION).isPresent();
      boolean repeated = along ? ids.contains(id) : placed.contains(id) || ids.contains(id);
      (along ? placed : ids).add(id);
      if (repeated) {
        draft.refuse("id", "another case is also called " + Words.quote(id), node.place());
      }
      if (node instanceof Node.Mapping actions) {
        actions.entries().forEach((key, value) -> put(draft, key, value));
      } else {
        draft.refuse(CASES, "a load case is keys with values", node.place());
      }
      cases.add(draft.build());
    }
    return cases;
  }

  private void put(CaseBuilder draft, String key, Node value) {
    int action = action(key);
    if (isClaims(key, value)) {
      value
          .mapping()
          .entries()
          .forEach(
              (name, figure) ->
                  draft.claim(key + "." + name, typed(figure.text()), figure.place()));
    } else if (action >= 0 && !(value instanceof Node.Scalar)) {
      draft.refuse(action, "takes one value", value.place());
    } else if (action >= 0 && !value.isBlank()) {
      draft.put(action, typed(value.text()), value::place);
    } else if (action < 0 && !(key.equals("id") && value instanceof Node.Scalar)) {
      draft.refuse(
          key,
          type.fields().containsKey(key)
              ? "belongs to the member, not to a load case"
              : Words.unknown("key", key, type.actions().stream().map(Field::key).toList()),
          value.place());
    }
  }

  private Typed typed(String text) {
    return new Typed(text, "", decimals);
  }

  private int action(String key) {
    return type.actionIndex(key);
  }

  private void flatten(String key, Node value) {
    Field field = type.fields().get(MemberBuilder.declaredKey(key));
    if (isClaims(key, value)) {
      value.mapping().entries().forEach((name, figure) -> flatten(key + "." + name, figure));
    } else if (field == null) {
      member.put(
          key,
          value instanceof Node.Scalar ? List.of(typed(value.text())) : List.of(),
          value.place());
    } else if (value instanceof Node.Scalar) {
      if (!value.isBlank()) {
        member.put(key, List.of(typed(value.text())), value.place());
      }
    } else if (field.holdsFields() && value instanceof Node.Mapping group) {
      member.open(key);
      group.entries().forEach((inner, node) -> flatten(key + "." + inner, node));
    } else if (field.kind() == Field.Kind.LIST
        && isListOf(
            value, item -> item instanceof Node.Mapping fields && !fields.entries().isEmpty())) {
      member.open(key);
      for (int i = 0; i < value.items().size(); i++) {
        String prefix = key + "." + (i + 1) + ".";
        value
            .items()
            .get(i)
            .mapping()
            .entries()
            .forEach((inner, node) -> flatten(prefix + inner, node));
      }
    } else if (field.takesMany() && isListOf(value, Node.Scalar.class::isInstance)) {
      member.put(key, value.texts().stream().map(this::typed).toList(), value.place());
    } else {
      String takes =
          switch (field.kind()) {
            case GROUP -> "keys with values";
            case LIST -> "a list, each item with keys and values";
            default -> "a plain value";
          };
      member.refuseValue(key, field, "takes " + takes, value.place());
    }
  }

  private static boolean isClaims(String key, Node value) {
    return key.equals(Claims.KEY)
        && value instanceof Node.Mapping figures
        && figures.entries().values().stream().allMatch(Node.Scalar.class::isInstance);
  }

  private static boolean isListOf(Node node, Predicate<Node> item) {
    return node instanceof Node.Sequence && node.items().stream().allMatch(item);
  }
}
