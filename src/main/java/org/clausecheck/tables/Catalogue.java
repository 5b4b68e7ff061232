package org.clausecheck.tables;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Node;
import org.clausecheck.document.Place;
import org.clausecheck.document.Words;

/** Every member type with its fields, symbols and checks. A type is built when first asked for. */
public final class Catalogue {
  private final List<ClauseTable> tables;
  private final Map<String, Node.Mapping> declared = new LinkedHashMap<>();
  private final Map<String, MemberType> built = new ConcurrentHashMap<>();

  /** Reads the files, which are taken in the order given. */
  public Catalogue(List<SourceFile> files) {
    this.tables = files.stream().map(ClauseTable::read).toList();
    for (ClauseTable table : tables) {
      table
          .content()
          .section("member_types")
          .forEach(
              (name, entry) -> {
                if (declared.put(
                        name,
                        entry
                            .mapping()
                            .only("title example as like analysis without sweep schedule"))
                    != null) {
                  throw new BadDocument(
                      entry.place(), "the member type " + name + " is declared twice");
                }
              });
    }
    for (ClauseTable table : tables) {
      for (Node type : table.content().get("types").items()) {
        if (!type.text().equals("all") && !declared.containsKey(type.text())) {
          throw new BadDocument(
              type.place(), Words.unknown("member type", type.text(), declared.keySet()));
        }
      }
    }
  }

  public List<ClauseTable> tables() {
    return tables;
  }

  public List<String> typeNames() {
    return List.copyOf(declared.keySet());
  }

  public List<MemberType> types() {
    return declared.keySet().stream().map(this::type).toList();
  }

  /** The type of this name, which must be one of {@link #typeNames}. */
  public MemberType type(String name) {
    return built.computeIfAbsent(
        name, key -> new TypeReader(key, requireNonNull(declared.get(key), key), this).read());
  }

  /** The type that a user names. */
  public MemberType type(String name, Place asked) {
    if (!declared.containsKey(name)) {
      throw new BadDocument(asked, Words.unknown("member type", name, declared.keySet()));
    }
    return type(name);
  }

  /** The names of the values that an annex may set. */
  public Set<String> parameterNames() {
    Set<String> names = new LinkedHashSet<>();
    tables.forEach(table -> names.addAll(table.content().section("parameters").keySet()));
    return names;
  }

  /** The ids of all checks. */
  public Set<String> checkIds() {
    Set<String> ids = new LinkedHashSet<>();
    tables.forEach(table -> ids.addAll(table.content().section("checks").keySet()));
    return ids;
  }

  /** The types that use a parameter. */
  public List<MemberType> typesWith(String parameter) {
    return declared.keySet().stream()
        .filter(
            type ->
                tables.stream()
                    .anyMatch(
                        table ->
                            table.serves(List.of(type))
                                && table
                                    .entries("parameters", List.of(type), TypeReader.SYMBOL_KEYS)
                                    .containsKey(parameter)))
        .map(this::type)
        .toList();
  }
}
