package org.clausecheck.tables;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Node;
import org.clausecheck.document.Place;
import org.clausecheck.document.Words;
import org.jspecify.annotations.Nullable;

/** Every member type with its fields, symbols and checks. A type is built when first asked for. */
public final class Catalogue {
  private final List<ClauseTable> tables;
  private final List<Edition> editions;
  private final Catalogue first;
  private final @Nullable Edition edition;
  private final Map<Edition, Catalogue> others = new ConcurrentHashMap<>();
  private final Map<String, List<ClauseTable>> laid = new ConcurrentHashMap<>();
  private final Map<String, Node.Mapping> declared = new LinkedHashMap<>();
  private final Map<String, MemberType> built = new ConcurrentHashMap<>();

  /** Reads the files, which are taken in the order given. */
  public Catalogue(List<SourceFile> files) {
    List<ClauseTable> all = files.stream().map(ClauseTable::read).toList();
    this.editions =
        all.stream()
            .filter(table -> table.content().has("edition"))
            .map(head -> new Edition(head, all))
            .toList();
    Set<String> theirs =
        editions.stream()
            .flatMap(one -> one.tables().stream())
            .map(ClauseTable::name)
            .collect(Collectors.toSet());
    this.tables = all.stream().filter(table -> !theirs.contains(table.name())).toList();
    this.first = this;
    this.edition = null;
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

  private Catalogue(Catalogue first, Edition edition) {
    this.tables = first.tables;
    this.editions = first.editions;
    this.first = first;
    this.edition = edition;
    declared.putAll(first.declared);
  }

  /** The catalogue of the edition that an annex belongs to, given its lineage. */
  public Catalogue under(List<String> lineage) {
    return lineage.stream()
        .flatMap(id -> editionOf(id).stream())
        .findFirst()
        .map(found -> first.others.computeIfAbsent(found, key -> new Catalogue(first, key)))
        .orElse(first);
  }

  /** The later edition whose recommended values an annex holds, if it does. */
  public Optional<Edition> editionOf(String annex) {
    return editions.stream().filter(one -> one.annex().equalsIgnoreCase(annex)).findFirst();
  }

  /** The annex of this edition's recommended values. */
  public String recommended() {
    return edition == null ? Annex.RECOMMENDED : edition.annex();
  }

  /** What a parameter stands for. A type that this edition revises speaks first. */
  public Symbol.Meaning meaning(String parameter) {
    return typesWith(parameter).stream()
        .min(Comparator.comparing(type -> !type.isRevised()))
        .orElseThrow()
        .symbols()
        .variable(parameter)
        .meaning();
  }

  /** Whether a parameter is left only for the types that this edition does not revise. */
  public boolean isLeftOver(String parameter) {
    return typesWith(parameter).stream().noneMatch(MemberType::isRevised)
        && edition != null
        && first.typesWith(parameter).stream().anyMatch(type -> isRevised(type.name()));
  }

  /**
   * Why a name is no parameter here. One of another edition gets no suggestion, which would
   * mislead.
   */
  String unknownParameter(String name) {
    return ofEveryEdition().stream()
        .filter(other -> other.parameterNames().contains(name))
        .findFirst()
        .map(
            other ->
                "unknown parameter %s: it belongs to the annexes that extend %s"
                    .formatted(Words.quote(name), other.recommended()))
        .orElseGet(() -> Words.unknown("parameter", name, parameterNames()));
  }

  /** This catalogue, and those of the later editions. */
  public List<Catalogue> ofEveryEdition() {
    return Stream.concat(
            Stream.of(first), editions.stream().map(one -> under(List.of(one.annex()))))
        .toList();
  }

  public List<Edition> editions() {
    return editions;
  }

  /** Those of the first edition. */
  public List<ClauseTable> tables() {
    return tables;
  }

  /** A type's own name, then those of the types that it is like and is verified as. */
  List<String> names(String type) {
    Node.Mapping declaration = requireNonNull(declared.get(type), type);
    return List.of(type, declaration.text("like", type), declaration.text("as", type));
  }

  /** Whether a later edition's tables make this type. */
  boolean isRevised(String type) {
    return edition != null && edition.serves(names(type));
  }

  List<ClauseTable> tables(String type) {
    return isRevised(type)
        ? laid.computeIfAbsent(type, key -> requireNonNull(edition).over(tables, names(key)))
        : tables;
  }

  private Set<String> keys(String section) {
    Set<String> keys = new LinkedHashSet<>();
    if (edition == null) {
      tables.forEach(table -> keys.addAll(table.content().section(section).keySet()));
    } else {
      declared
          .keySet()
          .forEach(
              type ->
                  tables(type)
                      .forEach(
                          table ->
                              keys.addAll(
                                  table
                                      .resolved(names(type))
                                      .content()
                                      .section(section)
                                      .keySet())));
    }
    return keys;
  }

  public List<String> typeNames() {
    return List.copyOf(declared.keySet());
  }

  public List<MemberType> types() {
    return declared.keySet().stream().map(this::type).toList();
  }

  /** The type of this name, which must be one of {@link #typeNames}. */
  public MemberType type(String name) {
    if (edition != null && !isRevised(name)) {
      return first.type(name);
    }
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
    return keys("parameters");
  }

  /** The ids of all checks. */
  public Set<String> checkIds() {
    return keys("checks");
  }

  /** The types that use a parameter. */
  public List<MemberType> typesWith(String parameter) {
    return declared.keySet().stream()
        .filter(
            type ->
                tables(type).stream()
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
