package org.clausecheck.input.sheets;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.input.TableOptions;
import org.clausecheck.input.cells.Row;
import org.clausecheck.input.cells.Worksheet;
import org.clausecheck.input.values.CaseBuilder;
import org.clausecheck.input.values.Quantities;
import org.clausecheck.member.CaseInput;
import org.clausecheck.tables.ForceLayout;
import org.clausecheck.tables.MemberType;
import org.jspecify.annotations.Nullable;

/** An analysis program's table of member forces, read by its layout. */
final class ForceTable extends SheetTable {
  private final ForceLayout layout;
  private final List<ForceLayout.Action> actions;
  private final int[] actionColumns;
  private final Map<Integer, CaseInput.Unread> unread = new TreeMap<>();
  private final boolean designValues;
  private final List<Function<Row, String>> spellings = new ArrayList<>();
  private final List<Function<Row, String>> caseParts;
  private final IdentityHashMap<ForceLayout.Match, Function<Row, String>> matchers =
      new IdentityHashMap<>();
  private final Map<String, Long> counts = new TreeMap<>();

  ForceTable(
      Worksheet sheet, Row header, @Nullable Row units, ForceLayout layout, TableOptions options) {
    super(sheet, header, units);
    this.layout = layout;
    this.designValues = options.designValues();
    List<String> ignored = options.ignored();
    this.actions =
        layout.actions().stream()
            .filter(action -> Heading.find(headings(), action.column()) >= 0)
            .filter(action -> ignored.stream().noneMatch(action.column()::equalsIgnoreCase))
            .toList();
    this.actionColumns =
        actions.stream().mapToInt(action -> Heading.find(headings(), action.column())).toArray();
    for (int column : actionColumns) {
      if (headings().get(column).unit().isEmpty()) {
        throw new BadDocument(
            headerPlace(column),
            "the unit of this column is not given; add it to the heading, as in "
                + headings().get(column).name()
                + " [kN]");
      }
    }
    headings().forEach(this::noteIfUnread);
    layout.member().stream()
        .filter(spelling -> canSpell(layout, headings(), spelling))
        .forEach(spelling -> spellings.add(speller(spelling)));
    this.caseParts = layout.loadCase().stream().map(this::column).toList();
    Stream.of(layout.envelope(), layout.skip(), layout.remark(), layout.single())
        .flatMap(List::stream)
        .forEach(match -> matchers.put(match, column(match.column())));
  }

  private void noteIfUnread(Heading heading) {
    Optional<ForceLayout.Action> action =
        layout.actions().stream().filter(one -> heading.is(one.column())).findFirst();
    if (Arrays.stream(actionColumns).noneMatch(column -> column == heading.column())
        && (action.isPresent() || Quantities.isForceUnit(heading.unit()))) {
      unread.put(
          heading.column(),
          new CaseInput.Unread(
              heading.name(),
              action.map(ForceLayout.Action::key).orElse(""),
              action.isEmpty()
                  ? "the layout "
                      + layout.name()
                      + " does not read this column; add it to the layout's actions"
                  : "this column is ignored or repeated; read it, or leave its clauses out with --scope"));
    }
  }

  /** Whether a header is this layout's: it can name a member, and has the first of the actions. */
  static boolean fits(ForceLayout layout, List<Heading> headings) {
    boolean joined =
        layout.parts().isEmpty()
            || (!headings.isEmpty()
                && headings.get(0).name().split(Pattern.quote(layout.separator()), -1).length
                    == layout.parts().size());
    return joined
        && layout.member().stream().anyMatch(spelling -> canSpell(layout, headings, spelling))
        && Heading.find(headings, layout.actions().get(0).column()) >= 0;
  }

  private static boolean canSpell(ForceLayout layout, List<Heading> headings, String spelling) {
    return ForceLayout.COLUMN
        .matcher(spelling)
        .results()
        .map(name -> name.group(1))
        .allMatch(name -> layout.parts().contains(name) || Heading.find(headings, name) >= 0);
  }

  private Function<Row, String> column(String name) {
    int part = layout.parts().indexOf(name);
    if (part >= 0) {
      Pattern separator = Pattern.compile(layout.separator(), Pattern.LITERAL);
      return row ->
          new Row(0, Arrays.asList(separator.split(row.cell(0), layout.parts().size()))).cell(part);
    }
    int column = Heading.find(headings(), name);
    return row -> row.cell(column);
  }

  private Function<Row, String> speller(String spelling) {
    List<Function<Row, String>> columns =
        ForceLayout.COLUMN.matcher(spelling).results().map(name -> column(name.group(1))).toList();
    String[] between = ForceLayout.COLUMN.split(spelling, -1);
    return row -> {
      StringBuilder id = new StringBuilder(between[0]);
      for (int i = 0; i < columns.size(); i++) {
        id.append(columns.get(i).apply(row)).append(between[i + 1]);
      }
      return id.toString();
    };
  }

  @Override
  boolean isSchedule() {
    return false;
  }

  @Override
  void survey(Schedule schedule) {
    forEachRow(
        row -> {
          ForceLayout.Match skip = match(layout.skip(), row);
          if (skip != null) {
            counts.merge("were skipped as " + skip.because(), 1L, Long::sum);
            return;
          }
          Optional.ofNullable(match(layout.remark(), row))
              .ifPresent(remark -> counts.merge("are " + remark.because(), 1L, Long::sum));
          if (match(layout.single(), row) != null) {
            counts.merge(
                designValues
                    ? "are single load cases, and were taken as design values"
                    : "are single load cases: they were checked as they are, but only a combination lets a member pass",
                1L,
                Long::sum);
          }
          if (match(layout.envelope(), row) != null) {
            counts.merge(
                "are envelopes, whose forces need not act together; each pair was also checked with its extremes crossed",
                1L,
                Long::sum);
          }
          Optional.ofNullable(member(schedule, row)).ifPresent(Schedule.Entry::expectRow);
        });
  }

  @Override
  void deal(Schedule schedule, BiConsumer<Schedule.Entry, Row> taker) {
    forEachRow(
        row -> {
          Schedule.Entry member = match(layout.skip(), row) == null ? member(schedule, row) : null;
          if (member != null) {
            taker.accept(member, row);
          }
        });
  }

  private Schedule.@Nullable Entry member(Schedule schedule, Row row) {
    for (Function<Row, String> spelling : spellings) {
      Schedule.Entry member = schedule.findScheduled(spelling.apply(row));
      if (member != null) {
        return member;
      }
    }
    return schedule.findOrStray(spellings.get(0).apply(row), sheet(), row);
  }

  private ForceLayout.@Nullable Match match(List<ForceLayout.Match> matches, Row row) {
    for (ForceLayout.Match match : matches) {
      if (match.fits(requireNonNull(matchers.get(match)).apply(row))) {
        return match;
      }
    }
    return null;
  }

  @Override
  public void readCases(Schedule.Entry member, MemberType type, Row row, List<CaseInput> cases) {
    String name =
        caseParts.stream()
            .map(part -> part.apply(row))
            .filter(part -> !part.isEmpty())
            .collect(joining(" / "));
    ForceLayout.Match envelope = match(layout.envelope(), row);
    String id =
        envelope == null ? name : name + " " + requireNonNull(matchers.get(envelope)).apply(row);
    CaseBuilder draft =
        new CaseBuilder(id.isEmpty() ? String.valueOf(member.nextCaseNumber()) : id, type);
    if (!misfit(row).isEmpty()) {
      draft.refuse("row", misfit(row), sheet().place(row.number()));
    }
    for (int i = 0; i < actionColumns.length; i++) {
      ForceLayout.Action action = actions.get(i);
      int column = actionColumns[i];
      int index = type.actionIndex(action.key());
      String text = row.cell(column);
      if (index >= 0) {
        draft.put(index, typed(text, column), () -> sheet().place(row.number(), column));
        if (action.reversed()) {
          draft.reverse(index);
        }
      } else {
        draft.leave(
            new CaseInput.Unread(
                action.column(),
                action.key(),
                "no check of a " + type + " resists " + action.key()),
            typed(text, column));
      }
    }
    unread.forEach((column, force) -> draft.leave(force, typed(row.cell(column), column)));
    if (!designValues && match(layout.single(), row) != null) {
      draft.markSingle();
    }
    CaseInput read = draft.build();
    cases.add(read);
    if (envelope != null) {
      member
          .pair(name, read)
          .ifPresent(other -> cases.addAll(CaseInput.crossed(name, other, read, type)));
    }
  }

  @Override
  List<String> notices() {
    String converted =
        IntStream.range(0, actions.size())
            .mapToObj(
                i ->
                    "%s = %s%s (%s)"
                        .formatted(
                            actions.get(i).key(),
                            actions.get(i).reversed() ? "-" : "",
                            actions.get(i).column(),
                            headings().get(actionColumns[i]).unit()))
            .collect(joining(", "));
    String absent =
        layout.actions().stream()
            .filter(action -> !actions.contains(action))
            .map(ForceLayout.Action::column)
            .collect(joining(", "));
    List<String> notices =
        new ArrayList<>(
            List.of(
                "%s was read as %s: %s%s. Every case is taken as persistent, and a positive moment as sagging."
                    .formatted(
                        sheet().place(),
                        layout.name(),
                        converted,
                        absent.isEmpty() ? "" : "; absent or ignored are " + absent)));
    counts.forEach(
        (what, rows) -> notices.add(sheet().place() + ": " + rows + " rows " + what + "."));
    return notices;
  }
}
