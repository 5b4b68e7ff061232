package org.clausecheck.studies;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.StringSubstitutor;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.Numbers;
import org.clausecheck.formula.Scope;
import org.clausecheck.formula.Variable;
import org.clausecheck.member.CaseInput;
import org.clausecheck.member.MemberInput;
import org.clausecheck.member.WrittenFields;
import org.clausecheck.result.CaseResult;
import org.clausecheck.result.Value;
import org.clausecheck.tables.Change;
import org.clausecheck.tables.Field;
import org.clausecheck.tables.Layout;
import org.clausecheck.tables.Symbol;

/**
 * Makes the trials of a change or a layout, from the least to the greatest, in a designer's terms.
 */
final class Ladders {
  private static final int MOST_BARS = 4;

  private final MemberInput member;
  private final CaseResult governing;

  Ladders(MemberInput member, CaseResult governing) {
    this.member = member;
    this.governing = governing;
  }

  /**
   * The ladders of a change that can bear on a load case: for its own zone first, then for all
   * zones.
   */
  List<List<Trial>> reaching(Change change, CaseInput loadCase) {
    Symbol symbol = change.symbol();
    String place = loadCase.place() instanceof CaseInput.Zone zone ? zone.prefix() : "";
    boolean elsewhere =
        !(loadCase.place() instanceof MemberInput)
            && Stream.of("zones.", "left.", "right.")
                .anyMatch(prefix -> symbol.name().startsWith(prefix) && !prefix.equals(place));
    // A zone or a kind of column may have its own value, which a change of the member's would not
    // touch.
    if (elsewhere
        || !member.type().offers(symbol)
        || !Objects.equals(
            member.entries().get(symbol), loadCase.seen(member).entries().get(symbol))) {
      return List.of();
    }
    return loadCase.place() instanceof CaseInput.Zone zone
            && zone.item() >= 0
            && symbol.name().startsWith(place)
        ? List.of(of(change, zone.item()), of(change, -1))
        : List.of(of(change, -1));
  }

  /**
   * The steps of a change.
   *
   * @param item the one zone to change; negative to change a plain field, or all zones alike
   */
  private List<Trial> of(Change change, int item) {
    Symbol symbol = change.symbol();
    Value value = governing.values().get(symbol.name());
    MemberInput.Entry entry = member.entries().get(symbol);
    if (value == null || (item >= 0 && entry == null)) {
      return List.of();
    }
    double present =
        entry != null && (item >= 0 || Double.isFinite(entry.value()))
            ? entry.at(item)
            : (entry == null ? value.items() : entry.items())
                .stream().filter(Double::isFinite).findFirst().orElse(value.value());
    Field field = member.type().fields().get(symbol.name());
    if (Double.isNaN(present)) {
      return List.of();
    } else if (field != null && !change.diameters().isEmpty() && part(field, "n", item) > 0) {
      return bars(change, field, item, present);
    }
    return Arrays.stream(change.ladder(present))
        .mapToObj(
            step -> {
              MemberInput changed =
                  item >= 0 ? member.with(symbol, item, step) : shifted(change, present, step);
              return new Trial(changed, symbol, step, () -> say(change, changed, item, step));
            })
        .toList();
  }

  private double part(Field field, String name, int item) {
    Symbol part = field.parts().get(name);
    MemberInput.Entry entry = part == null ? null : member.entries().get(part);
    return entry == null ? Double.NaN : entry.at(item);
  }

  /** Up to twice as many bars and a few more, none thinner than now, by their area. */
  private List<Trial> bars(Change change, Field field, int item, double present) {
    int count = (int) part(field, "n", item);
    List<Trial> trials = new ArrayList<>();
    for (double diameter : change.diameters()) {
      for (int n = count; n <= (change.keepsNumber() ? count : count + MOST_BARS); n++) {
        double area = n * Math.PI * diameter * diameter / 4;
        if (area > present
            && diameter >= part(field, "phi_min", item)
            && field.symbol().meaning().range().contains(area)) {
          MemberInput changed = member.with(field.symbol(), item, area);
          for (Map.Entry<String, Double> part :
              Map.of("n", (double) n, "phi", diameter, "phi_min", diameter).entrySet()) {
            Symbol symbol = field.parts().get(part.getKey());
            changed = symbol == null ? changed : changed.with(symbol, item, part.getValue());
          }
          String bars = n + "Ø" + Numbers.plain(diameter);
          trials.add(
              new Trial(changed, field.symbol(), area, () -> placed(change.say(bars), item)));
        }
      }
    }
    trials.sort(Comparator.comparingDouble(Trial::value));
    return trials;
  }

  /** A spacing or a diameter of links is told as the links that it makes. */
  private String say(Change change, MemberInput changed, int item, double step) {
    Symbol symbol = change.symbol();
    List<Double> items = requireNonNull(changed.entries().get(symbol)).items();
    List<Integer> shown =
        item >= 0 || items.isEmpty()
            ? List.of(item)
            : IntStream.range(0, items.size())
                .filter(i -> Double.isFinite(items.get(i)))
                .boxed()
                .toList();
    Optional<Field> whole =
        member.type().fields().values().stream()
            .filter(field -> field.parts().containsValue(symbol))
            .findFirst();
    String value =
        shown.stream().map(i -> symbol.show(i < 0 ? step : items.get(i))).collect(joining(", "));
    String written =
        whole
            .map(
                field ->
                    shown.stream()
                        .map(i -> new WrittenFields(changed).text(field, i))
                        .collect(joining(", ", " (", ")")))
            .orElse("");
    return placed(change.say(value), item) + written;
  }

  private static String placed(String text, int item) {
    return item < 0 ? text : text.replace("the zones", "zone " + (item + 1));
  }

  private MemberInput shifted(Change change, double present, double value) {
    Map<Symbol, MemberInput.Entry> entries = new HashMap<>(member.entries());
    entries.putIfAbsent(change.symbol(), MemberInput.Entry.of(present, ""));
    Stream.concat(Stream.of(change.symbol()), change.along().stream())
        .forEach(
            symbol ->
                entries.computeIfPresent(
                    symbol,
                    (key, entry) ->
                        new MemberInput.Entry(
                            entry.value() + value - present,
                            entry.items().stream().map(item -> item + value - present).toList(),
                            "",
                            false)));
    change
        .repeated()
        .forEach(
            list ->
                entries.computeIfPresent(
                    list,
                    (key, entry) ->
                        new MemberInput.Entry(
                            Double.NaN,
                            IntStream.range(0, (int) value)
                                .mapToObj(
                                    i -> entry.items().get(Math.min(i, entry.items().size() - 1)))
                                .toList(),
                            "",
                            false)));
    return member.with(entries);
  }

  /** Every combination of a layout's values, by their product, which stands for the steel in it. */
  List<Trial> of(Layout layout) {
    Optional<Scope> scope = governing.probe().scope();
    if (scope.isEmpty()
        || member.entries().containsKey(layout.group())
        || !member.type().offers(layout.group())) {
      return List.of();
    }
    List<Map<Symbol, Double>> combinations = List.of(Map.of());
    for (Map.Entry<Symbol, List<Expr>> choice : layout.choices().entrySet()) {
      List<Double> values =
          choice.getValue().stream()
              .map(formula -> formula.value(scope.get()))
              .filter(choice.getKey().meaning().range()::contains)
              .toList();
      combinations =
          combinations.stream()
              .flatMap(
                  earlier ->
                      values.stream()
                          .map(
                              value -> {
                                Map<Symbol, Double> longer = new LinkedHashMap<>(earlier);
                                longer.put(choice.getKey(), value);
                                return longer;
                              }))
              .toList();
    }
    return combinations.stream()
        .sorted(
            Comparator.comparingDouble(
                values -> values.values().stream().reduce(1.0, (a, b) -> a * b)))
        .map(values -> trial(layout, values))
        .toList();
  }

  private Trial trial(Layout layout, Map<Symbol, Double> values) {
    Map<Symbol, MemberInput.Entry> entries = new HashMap<>(member.entries());
    Map<String, String> words = new HashMap<>();
    entries.put(layout.group(), MemberInput.Entry.of(1, ""));
    values.forEach(
        (symbol, value) -> {
          entries.put(
              symbol,
              symbol.sort() == Variable.Sort.LIST
                  ? new MemberInput.Entry(Double.NaN, List.of(value), "", false)
                  : MemberInput.Entry.of(value, ""));
          words.put(
              symbol.name().substring(symbol.name().lastIndexOf('.') + 1), Numbers.plain(value));
        });

    return new Trial(
        member.with(entries),
        Trial.SEVERAL,
        Double.NaN,
        () -> StringSubstitutor.replace(layout.say(), words, "{", "}"));
  }
}
