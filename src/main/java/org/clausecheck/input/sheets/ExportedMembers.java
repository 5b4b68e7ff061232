package org.clausecheck.input.sheets;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clausecheck.document.BadDocument;
import org.clausecheck.input.Source;
import org.clausecheck.input.TableOptions;
import org.clausecheck.member.Exported;
import org.clausecheck.tables.Catalogue;
import org.clausecheck.tables.ForceLayout;
import org.clausecheck.tables.MemberType;

/** Lists the members of an export, with what it says of their sizes. */
public final class ExportedMembers {
  private ExportedMembers() {}

  /** Each member has the type that its table usually serves, unless one is given. */
  public static List<Exported> of(
      List<Source> exports,
      Catalogue catalogue,
      List<ForceLayout> layouts,
      Optional<MemberType> type) {
    TableFinder finder =
        new TableFinder(
            catalogue, layouts, TableOptions.USUAL, new CaseSorter(Map.of()), ColumnMap.NONE);
    List<ForceTable> tables =
        exports.stream()
            .flatMap(source -> finder.tables(source).stream())
            .filter(ForceTable.class::isInstance)
            .map(ForceTable.class::cast)
            .toList();
    if (tables.isEmpty()) {
      throw new BadDocument(exports.get(0).place(), "holds no table of member forces");
    }
    SectionSizes sizes = finder.sizes();
    Map<String, Exported> members = new LinkedHashMap<>();
    for (ForceTable table : tables) {
      MemberType served =
          type.orElseGet(
              () -> catalogue.type(table.layout().reading().type(), table.sheet().place()));
      Map<String, DoubleSummaryStatistics> stations = new LinkedHashMap<>();
      table.forEachStation(
          (id, x) -> stations.computeIfAbsent(id, key -> new DoubleSummaryStatistics()).accept(x));
      stations.forEach(
          (id, along) ->
              members.putIfAbsent(id, member(id, served, along, sizes.of(id, table.layout()))));
    }
    return List.copyOf(members.values());
  }

  /**
   * Stations stop at the faces of the supports. A column's length is clear of them; a beam's runs
   * from where x starts.
   */
  private static Exported member(
      String id, MemberType type, DoubleSummaryStatistics along, Map<String, String> found) {
    Map<String, BigDecimal> sizes = new HashMap<>();
    if (along.getMax() > along.getMin() && type.actionIndex(MemberType.POSITION) >= 0) {
      sizes.put(
          "l",
          BigDecimal.valueOf(
              Math.round(along.getMax() + (type.offers("right") ? 1 : -1) * along.getMin())));
    }
    found.forEach(
        (field, size) -> {
          if (type.offers(field) && !field.equals(MemberTable.SECTION)) {
            sizes.put(field, new BigDecimal(size));
          }
        });
    return new Exported(id, type, found.getOrDefault(MemberTable.SECTION, ""), sizes);
  }
}
