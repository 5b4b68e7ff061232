package org.clausecheck.input.sheets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Place;
import org.clausecheck.document.Words;
import org.clausecheck.formula.Numbers;
import org.clausecheck.input.TableOptions;
import org.clausecheck.input.cells.Row;
import org.clausecheck.input.cells.Worksheet;
import org.clausecheck.input.documents.MemberReader;
import org.clausecheck.input.values.BadValue;
import org.clausecheck.input.values.MemberBuilder;
import org.clausecheck.input.values.Typed;
import org.clausecheck.member.MemberAndCases;
import org.clausecheck.member.MemberInput;
import org.clausecheck.result.InputError;
import org.clausecheck.tables.Catalogue;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Symbol;
import org.jspecify.annotations.Nullable;

/** The members that the tables name, in the order in which they first appear. It holds no rows. */
public final class Schedule {
  private static final Pattern ZONE_FIELD =
      Pattern.compile("(?i)(?:left|right|zones(?:\\.\\d+)?)\\.(.+)");
  private static final String OF_SECTION = "section:";

  private final Map<String, Entry> members = new LinkedHashMap<>();
  private final Set<String> skipped = new LinkedHashSet<>();
  private final Catalogue catalogue;
  private final ColumnKeys keys;
  private final TableOptions options;
  private final UnaryOperator<String> sections;

  /** The rows that serve all members of a section or a pattern of ids, in order. */
  private final List<Entry> patterns = new ArrayList<>();

  private long rows;

  Schedule(Catalogue catalogue, TableOptions options, UnaryOperator<String> sections) {
    this.sections = sections;
    this.catalogue = catalogue;
    this.keys = new ColumnKeys(catalogue);
    this.options = options;
  }

  Collection<Entry> members() {
    return members.values();
  }

  /** The rows that are load cases. */
  long rows() {
    return rows;
  }

  /** The ids whose forces were left out because no schedule has them. */
  Set<String> skipped() {
    return skipped;
  }

  Entry enter(String id, Worksheet sheet, Row row) {
    Entry member = members.get(id);
    if (member == null) {
      requireRoom(sheet, row);
      member = new Entry(id, sheet.place(row.number()));
      members.put(id, member);
      if (id.startsWith(OF_SECTION) || Wildcards.occurIn(id)) {
        patterns.add(member);
      }
    }
    return member;
  }

  @Nullable Entry findScheduled(String id) {
    Entry member = members.get(id);
    return member == null || member.stray ? null : member;
  }

  /**
   * The member that a row of forces belongs to, by the first of its ids that a row of the schedule
   * has or serves. One that none does is refused, or left out.
   */
  @Nullable Entry find(List<String> ids, Worksheet sheet, Row row) {
    for (String id : ids) {
      Entry member = findScheduled(id);
      if (member != null) {
        if (!member.served && !id.equals(ids.get(0))) {
          ids.stream()
              .filter(other -> !other.equals(id) && findScheduled(other) != null)
              .findFirst()
              .ifPresent(
                  other ->
                      member.refuse(
                          MemberTable.ID,
                          "this row could also be member "
                              + Words.quote(other)
                              + "; write ids in full, as "
                              + Words.quote(ids.get(0)),
                          sheet.place(row.number())));
        }
        return serve(member, ids);
      }
    }
    String id = ids.get(0);
    if (members.containsKey(id) || skipped.contains(id)) {
      return members.get(id);
    }
    if (serving(ids).findAny().isPresent()) {
      return serve(enter(id, sheet, row), ids);
    }
    if (options.onlyScheduled()) {
      requireRoom(sheet, row);
      skipped.add(id);
    } else {
      enter(id, sheet, row).stray = true;
    }
    return members.get(id);
  }

  private Stream<Entry> serving(List<String> ids) {
    return List.copyOf(patterns).stream()
        .filter(
            pattern ->
                pattern.expected == 0
                    && !ids.contains(pattern.id)
                    && (pattern.id.startsWith(OF_SECTION)
                        ? Wildcards.fit(
                                Words.trim(pattern.id.substring(OF_SECTION.length())),
                                sections.apply(ids.get(0)))
                            && !sections.apply(ids.get(0)).isEmpty()
                        : ids.stream().anyMatch(id -> Wildcards.fit(pattern.id, id))));
  }

  /** Fills what a member's own row leaves empty from the rows that serve it. */
  private Entry serve(Entry member, List<String> ids) {
    if (!member.served) {
      member.served = true;
      Set<String> written = Set.copyOf(member.stated.keySet());
      serving(ids)
          .forEach(
              pattern -> {
                Stated own = member.stated.get(MemberType.TYPE);
                Stated offered = pattern.stated.get(MemberType.TYPE);
                if (own == null || offered == null || own.text().equalsIgnoreCase(offered.text())) {
                  pattern.serves = true;
                  // Zones would override the reinforcement that the member's own row gives.
                  boolean ownBars =
                      pattern.stated.keySet().stream()
                          .map(ZONE_FIELD::matcher)
                          .anyMatch(key -> key.matches() && written.contains(key.group(1)));
                  pattern.stated.forEach(
                      (key, cell) -> {
                        if (!written.contains(key)
                            && !(ownBars && ZONE_FIELD.matcher(key).matches())
                            && member.stated.putIfAbsent(key, cell) != null) {
                          member.restated.add(cell);
                        }
                      });
                  pattern.restated.stream()
                      .filter(cell -> member.stated.containsKey(cell.heading().name()))
                      .forEach(member.restated::add);
                  member.errors.addAll(pattern.errors);
                }
              });
    }
    return member;
  }

  /** Ends the first reading. A row that has served others is no member itself. */
  void close() {
    members.values().removeIf(member -> member.serves && member.expected == 0);
  }

  private void requireRoom(Worksheet sheet, Row row) {
    if (members.size() + skipped.size() >= options.mostMembers()) {
      throw Limits.exceeded(sheet.place(row.number()), options.mostMembers(), "members");
    }
  }

  /** A cell that gives one of a member's own fields. */
  private record Stated(SheetTable table, Heading heading, long row, String text) {
    Place place() {
      return table.sheet().place(row, heading.column());
    }

    List<Typed> typed() {
      return List.of(table.typed(text, heading.column()));
    }
  }

  /** One member, as far as its rows have been read. */
  public final class Entry {
    private static final int MOST_KEPT = 20;

    private final String id;
    private final Place place;
    private final Map<String, Stated> stated = new LinkedHashMap<>();
    private final List<Stated> restated = new ArrayList<>();
    private final Set<InputError> errors = new LinkedHashSet<>();
    private boolean served;
    private boolean serves;
    private boolean stray;
    private int expected;
    private int numbered;

    private Entry(String id, Place place) {
      this.id = id;
      this.place = place;
    }

    String id() {
      return id;
    }

    public int expectedRows() {
      return expected;
    }

    void expectRow() {
      rows++;
      if (++expected > Limits.CASES) {
        throw Limits.exceeded(place, Limits.CASES, "load cases for one member");
      }
    }

    int nextCaseNumber() {
      return ++numbered;
    }

    void refuse(String field, String message, Place at) {
      if (errors.size() < MOST_KEPT) {
        errors.add(new InputError(field, message, "", at.toString()));
      }
    }

    /** Takes a field from a row. A later row may repeat it or leave it empty. */
    void state(String name, SheetTable table, Heading heading, Row row) {
      String text = row.cell(heading.column());
      if (text.isEmpty()) {
        return;
      }

      Stated first = stated.get(name);
      if (first == null) {
        stated.put(name, new Stated(table, heading, row.number(), text));
      } else if (!(first.text().equals(text) && first.heading().unit().equals(heading.unit()))
          && restated.stream()
              .noneMatch(other -> other.heading().equals(heading) && other.text().equals(text))) {
        if (restated.size() < MOST_KEPT) {
          restated.add(new Stated(table, heading, row.number(), text));
        } else {
          refuse(
              name,
              "is given differently in too many rows",
              table.sheet().place(row.number(), heading.column()));
        }
      }
    }

    /** Reads the member's own fields. Its load cases are still to come. */
    public MemberAndCases read() {
      if (stray) {
        return new MemberAndCases.Unreadable(
            id,
            new InputError(
                MemberTable.ID,
                "has forces, but is in no schedule; to leave such members out, use --only-scheduled",
                "",
                place.toString()));
      }
      Stated named = stated.get(MemberType.TYPE);
      try {
        return new MemberAndCases.Known(
            draft(MemberReader.type(named == null ? "" : named.text(), catalogue)).build(),
            List.of());
      } catch (BadValue bad) {
        return new MemberAndCases.Unreadable(
            id,
            new InputError(
                MemberType.TYPE,
                bad.cause(),
                "",
                (named == null ? place : named.place()).toString()));
      }
    }

    private MemberBuilder draft(MemberType type) {
      MemberBuilder draft = new MemberBuilder(id, type, place);
      errors.forEach(draft::refuse);
      stated.values().stream()
          .filter(cell -> !cell.heading().is(MemberType.TYPE))
          .forEach(cell -> put(draft, type, cell));
      for (Stated again : restated) {
        boolean isType = again.heading().is(MemberType.TYPE);
        Stated first =
            requireNonNull(stated.get(isType ? MemberType.TYPE : again.heading().name()));
        if (isType
            ? !again.text().equalsIgnoreCase(first.text())
            : !values(type, first).equals(values(type, again))) {
          draft.refuse(
              again.heading().name(),
              "%s contradicts %s in row %d"
                  .formatted(Words.quote(again.text()), Words.quote(first.text()), first.row()),
              again.place());
        }
      }
      return draft;
    }

    private void put(MemberBuilder draft, MemberType type, Stated cell) {
      String name = cell.heading().name();
      keys.key(name, type)
          .ifPresentOrElse(
              key -> draft.put(key, cell.typed(), cell.place()),
              () -> draft.refuse(name, "is not a field of a " + type, cell.place()));
    }

    /** What a cell means, so that 300 and 30 cm do not contradict each other. */
    private Map<Symbol, String> values(MemberType type, Stated cell) {
      MemberBuilder alone = new MemberBuilder(id, type, place);
      put(alone, type, cell);
      MemberInput read = alone.build();
      Map<Symbol, String> values = new HashMap<>();
      read.entries()
          .forEach(
              (symbol, entry) ->
                  values.put(
                      symbol,
                      Numbers.significant(entry.value(), Numbers.ALL_DIGITS) + entry.items()));
      read.claims()
          .forEach(
              (symbol, figure) ->
                  values.put(symbol, Numbers.significant(figure, Numbers.ALL_DIGITS)));
      return values;
    }
  }
}
