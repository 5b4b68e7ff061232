package org.clausecheck.input.sheets;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.clausecheck.document.Words;
import org.clausecheck.input.values.Claims;
import org.clausecheck.input.values.MemberBuilder;
import org.clausecheck.tables.Catalogue;
import org.clausecheck.tables.Field;
import org.clausecheck.tables.MemberType;

/** Tells which field a column's name means. Case is resolved only where that leaves no doubt. */
final class ColumnKeys {
  private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

  private final Catalogue catalogue;
  private final Map<List<Object>, Optional<String>> resolved = new ConcurrentHashMap<>();

  ColumnKeys(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /** The key that a name means for a type, if it means one. */
  Optional<String> key(String name, MemberType type) {
    return resolved.computeIfAbsent(List.of(name, type), both -> resolve(name, type));
  }

  /** Whether a name means an action. No key is an action of one type and a field of another. */
  boolean isAction(String name) {
    return catalogue.typeNames().stream()
            .map(catalogue::type)
            .flatMap(type -> key(name, type).map(type::actionIndex).stream())
            .findFirst()
            .orElse(-1)
        >= 0;
  }

  /** Whether a name means a number, for any type. */
  boolean isNumeric(String name) {
    return Claims.isClaim(name)
        || catalogue.types().stream()
            .flatMap(
                type ->
                    key(name, type)
                        .map(MemberBuilder::declaredKey)
                        .map(type.fields()::get)
                        .stream())
            .anyMatch(
                field -> field.kind() == Field.Kind.NUMBER || field.kind() == Field.Kind.BARS);
  }

  private Optional<String> resolve(String name, MemberType type) {
    String spelt = SPACES.matcher(name).replaceAll("_");
    String declared = MemberBuilder.declaredKey(spelt);
    if (type.fields().containsKey(declared) || Claims.isClaim(spelt)) {
      return Optional.of(spelt);
    }
    List<String> alike =
        type.fields().keySet().stream().filter(declared::equalsIgnoreCase).toList();
    if (alike.isEmpty()) {
      // A heading whose index is set as a subscript has no underscore.
      String bare = StringUtils.replaceChars(declared, "_,", "");
      alike =
          type.fields().keySet().stream()
              .filter(key -> key.length() >= bare.length() && key.replace("_", "").equals(bare))
              .toList();
    }
    if (alike.size() != 1 || isComputedSomewhere(spelt)) {
      return Optional.empty();
    }
    String key = alike.get(0);
    int dot = key.lastIndexOf('.');
    return Optional.of(
        declared.equals(spelt)
            ? key
            : key.substring(0, dot)
                + spelt.substring(dot, spelt.lastIndexOf('.'))
                + key.substring(dot));
  }

  /** Whether a name means a field of any type. */
  boolean isKnown(String name) {
    return catalogue.typeNames().stream()
        .anyMatch(type -> key(name, catalogue.type(type)).isPresent());
  }

  /** Whether a name means a field that a cell can hold, and not a group of fields. */
  boolean isValue(String name) {
    return catalogue.types().stream()
        .anyMatch(
            type ->
                key(name, type)
                    .map(MemberBuilder::declaredKey)
                    .map(type.fields()::get)
                    .filter(
                        field ->
                            field.kind() != Field.Kind.GROUP && field.kind() != Field.Kind.LIST)
                    .isPresent());
  }

  String unknown(String name) {
    return Words.unknown(
            "column",
            name,
            catalogue.types().stream()
                .flatMap(type -> type.fields().keySet().stream())
                .distinct()
                .toList())
        + (isComputedSomewhere(name) ? " (that is a computed value, not an input)" : "");
  }

  /** v_Ed is a stress that a flange computes, so it is never a slip for the force V_Ed. */
  private boolean isComputedSomewhere(String name) {
    return catalogue.types().stream().noneMatch(type -> type.fields().containsKey(name))
        && catalogue.types().stream().anyMatch(type -> type.symbols().find(name).isPresent());
  }

  Catalogue catalogue() {
    return catalogue;
  }
}
