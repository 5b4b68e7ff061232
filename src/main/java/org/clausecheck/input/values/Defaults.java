package org.clausecheck.input.values;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Node;
import org.clausecheck.document.Words;
import org.clausecheck.formula.Expr;
import org.clausecheck.member.MemberInput;
import org.clausecheck.result.InputError;
import org.clausecheck.tables.Catalogue;
import org.clausecheck.tables.Definition;
import org.clausecheck.tables.Field;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Symbol;

/** Fields for every member that has them and leaves them empty. */
public final class Defaults {
  public static final Defaults NONE = new Defaults(Map.of());

  private final Map<String, Node> values;
  private final Map<List<Object>, MemberInput> read = new ConcurrentHashMap<>();

  private Defaults(Map<String, Node> values) {
    this.values = values;
  }

  /**
   * Takes fields by their keys.
   *
   * @throws BadDocument for a key that is no member's own field, or a value that no member could
   *     have
   */
  public static Defaults of(Map<String, Node> values, Catalogue catalogue) {
    Defaults defaults = new Defaults(values);
    values.forEach(
        (key, value) -> {
          List<MemberInput> tried =
              catalogue.types().stream()
                  .filter(type -> takes(type, key))
                  .map(type -> defaults.alone(type, key))
                  .toList();
          if (tried.isEmpty()) {
            throw new BadDocument(
                value.place(),
                Words.unknown(
                    "field",
                    key,
                    catalogue.types().stream()
                        .flatMap(
                            type ->
                                type.fields().keySet().stream().filter(known -> takes(type, known)))
                        .distinct()
                        .toList()));
          } else if (tried.stream().noneMatch(one -> one.errors().isEmpty())) {
            throw new BadDocument(
                value.place(), key + ": " + tried.get(0).errors().get(0).message());
          }
        });
    return defaults;
  }

  private static boolean takes(MemberType type, String key) {
    Field field = type.fields().get(key);
    Field holder = field == null ? null : type.fields().get(field.group());
    return field != null
        && type.offers(key)
        && !field.isAction()
        && !field.holdsFields()
        && (holder == null || holder.kind() != Field.Kind.LIST);
  }

  private MemberInput alone(MemberType type, String key) {
    return read.computeIfAbsent(
        List.of(type, key),
        both -> {
          Node value = requireNonNull(values.get(key));
          MemberBuilder builder = new MemberBuilder("", type, value.place());
          builder.put(key, List.of(Typed.plain(value.text())), value.place());
          return builder.build();
        });
  }

  /**
   * Whether the member gives a number in place of a grade or of links, as f_ck for the concrete.
   */
  private static boolean isReplaced(MemberInput member, Field field) {
    return (field.kind() == Field.Kind.WORD || field.kind() == Field.Kind.LINKS)
        && member.type().definitions().entrySet().stream()
            .anyMatch(
                other ->
                    other.getValue().basis() == Definition.Basis.DERIVED
                        && member.entries().containsKey(other.getKey())
                        && names(other.getValue().formula(), field));
  }

  private static boolean names(Expr formula, Field field) {
    return formula instanceof Expr.Name name
        ? name.variable().equals(field.symbol()) || field.parts().containsValue(name.variable())
        : formula.parts().stream().anyMatch(part -> names(part, field));
  }

  /** The member with the fields that it lacks, and a note that names them. */
  public MemberInput applied(MemberInput member) {
    MemberType type = member.type();
    List<String> lacking =
        values.keySet().stream()
            .filter(
                key ->
                    takes(type, key)
                        && !member
                            .entries()
                            .containsKey(requireNonNull(type.fields().get(key)).symbol())
                        && !isReplaced(member, requireNonNull(type.fields().get(key))))
            .toList();
    if (lacking.isEmpty()) {
      return member;
    }
    Map<Symbol, MemberInput.Entry> entries = new HashMap<>(member.entries());
    List<InputError> errors = new ArrayList<>(member.errors());
    for (String key : lacking) {
      alone(type, key).entries().forEach(entries::putIfAbsent);
      errors.addAll(alone(type, key).errors());
    }
    String note =
        lacking.stream()
            .map(key -> key + " = " + requireNonNull(values.get(key)).text())
            .collect(joining("; ", "From the job's defaults: ", "."));
    return new MemberInput(
        member.id(),
        type,
        entries,
        member.claims(),
        errors,
        Stream.concat(member.notes().stream(), Stream.of(note)).toList(),
        member.place());
  }
}
