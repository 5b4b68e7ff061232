package org.clausecheck.input.sheets;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Node;
import org.clausecheck.input.Members;
import org.clausecheck.input.Source;
import org.clausecheck.input.TableOptions;
import org.clausecheck.input.cells.Row;
import org.clausecheck.member.MemberAndCases;
import org.clausecheck.tables.Catalogue;
import org.clausecheck.tables.ForceLayout;

/**
 * The members of a set of tables. The tables are read twice: once for the members, and once to
 * stream the load cases through the rules. So memory follows the members, not the rows.
 */
public final class JoinedTables implements Members {
  private static final int MOST_NAMED = 10;

  private final List<SheetTable> tables = new ArrayList<>();
  private final Members job;
  private final Schedule schedule;
  private final List<String> notices;

  public JoinedTables(
      List<Source> sources,
      Catalogue catalogue,
      List<ForceLayout> layouts,
      TableOptions options,
      ColumnMap map,
      Members job,
      Runnable proceed) {
    this.job = job;
    CaseSorter sorter = new CaseSorter(options.cases());
    TableFinder finder = new TableFinder(catalogue, layouts, options, sorter, map);
    sources.forEach(source -> tables.addAll(finder.tables(source)));
    map.requireUsed();
    SectionSizes sizes = finder.sizes();
    List<ForceLayout> used =
        tables.stream()
            .filter(ForceTable.class::isInstance)
            .map(table -> ((ForceTable) table).layout())
            .distinct()
            .toList();
    this.schedule =
        new Schedule(
            catalogue,
            options,
            id ->
                used.stream()
                    .map(layout -> sizes.of(id, layout).get(MemberTable.SECTION))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(""),
            proceed);
    tables.stream()
        .sorted(Comparator.comparing(table -> !table.isSchedule()))
        .forEach(table -> table.survey(schedule));
    schedule.close();
    if (schedule.members().isEmpty()) {
      throw new BadDocument(sources.get(0).place(), "the tables have no members");
    }
    this.notices = new ArrayList<>(finder.notices());
    tables.stream()
        .flatMap(
            table -> Stream.concat(table.rowNotices().all().stream(), table.notices().stream()))
        .distinct()
        .forEach(notices::add);
    notices.addAll(sorter.notices());
    Set<String> skipped = schedule.skipped();
    if (!skipped.isEmpty()) {
      notices.add(
          "Forces were left out for %d members that no schedule has: %s%s."
              .formatted(
                  skipped.size(),
                  skipped.stream().limit(MOST_NAMED).collect(joining(", ")),
                  skipped.size() > MOST_NAMED ? " and more" : ""));
    }
  }

  @Override
  public Optional<Node> annex() {
    return job.annex();
  }

  @Override
  public Optional<Node> scope() {
    return job.scope();
  }

  @Override
  public Map<String, Node> parameters() {
    return job.parameters();
  }

  @Override
  public Map<String, Node> defaults() {
    return job.defaults();
  }

  @Override
  public Map<String, String> project() {
    return job.project();
  }

  @Override
  public List<String> notices() {
    return List.copyOf(notices);
  }

  /** Takes a row that is a load case of a member. */
  @FunctionalInterface
  public interface RowTaker {
    void take(ScheduledMember member, SheetTable table, Row row);
  }

  public Collection<ScheduledMember> members() {
    return schedule.members();
  }

  /** How many rows are load cases. */
  public long rows() {
    return schedule.rows();
  }

  /** The second reading: hands over each of those rows. */
  public void deal(RowTaker taker) {
    tables.forEach(table -> table.deal(schedule, (member, row) -> taker.take(member, table, row)));
  }

  @Override
  public List<MemberAndCases> all() {
    if (schedule.rows() > Limits.HELD_ROWS) {
      throw Limits.exceeded(
          tables.get(0).sheet().place(),
          Limits.HELD_ROWS,
          "rows for a command that holds them all");
    }
    return read(schedule.members());
  }

  @Override
  public Optional<MemberAndCases> one(String id) {
    return read(schedule.members().stream().filter(member -> member.id().equals(id)).toList())
        .stream()
        .findFirst();
  }

  private List<MemberAndCases> read(Collection<ScheduledMember> wanted) {
    Map<ScheduledMember, MemberAndCases> members = new LinkedHashMap<>();
    wanted.forEach(
        entry ->
            members.put(
                entry,
                entry.read() instanceof MemberAndCases.Known known
                    ? new MemberAndCases.Known(known.member(), new ArrayList<>())
                    : entry.read()));
    tables.forEach(
        table ->
            table.deal(
                schedule,
                (entry, row) -> {
                  if (members.get(entry) instanceof MemberAndCases.Known known) {
                    table.readCases(entry, known.member().type(), row, known.cases());
                  }
                }));
    return List.copyOf(members.values());
  }
}
