package org.clausecheck.input.values;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Place;
import org.clausecheck.document.Words;
import org.clausecheck.formula.Variable;
import org.clausecheck.member.MemberInput;
import org.clausecheck.result.InputError;
import org.clausecheck.tables.Field;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Symbol;
import org.clausecheck.tables.Unit;

/**
 * Gathers a member's own fields one by one, whatever file they come from, with all their errors.
 */
public final class MemberBuilder {
  /** A field of a list's item: {@code openings.2.x}. */
  private static final Pattern ITEM = Pattern.compile("(.+)\\.([1-9]\\d{0,5})\\.([^.]+)");

  private final String id;
  private final MemberType type;
  private final Place place;
  private final Map<Symbol, MemberInput.Entry> entries = new HashMap<>();
  private final Map<Symbol, SortedMap<Integer, Double>> columns = new HashMap<>();
  private final Map<Field, Integer> itemCounts = new LinkedHashMap<>();
  private final Map<Symbol, Double> claims = new LinkedHashMap<>();
  private final Set<String> keys = new HashSet<>();
  private final List<InputError> errors = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  public MemberBuilder(String id, MemberType type, Place place) {
    this.id = id;
    this.type = type;
    this.place = place;
  }

  /** The key under which the catalogue declares a field: that of an item has no number. */
  public static String declaredKey(String key) {
    Matcher item = key.indexOf('.') < 0 ? null : ITEM.matcher(key);
    return item != null && item.matches() ? item.group(1) + "." + item.group(3) : key;
  }

  public void refuse(String key, String message, Place at) {
    refuse(new InputError(key, message, "", at.toString()));
  }

  public void refuse(InputError error) {
    errors.add(error);
  }

  /** Takes one field. Several values are a list of numbers. */
  public void put(String key, List<Typed> values, Place at) {
    if (!Claims.isClaim(key)) {
      putField(key, values, at);
      return;
    }
    try {
      Claims.put(claims, type, key, single(values));
    } catch (BadValue bad) {
      refuse(key, bad.cause(), at);
    }
  }

  private void putField(String key, List<Typed> values, Place at) {
    Field field = type.fields().get(declaredKey(key));
    Field holder = field == null ? null : type.fields().get(field.group());
    boolean item = holder != null && holder.kind() == Field.Kind.LIST;
    if (field == null || !type.offers(field.key()) || (!item && !field.key().equals(key))) {
      refuse(
          key,
          Words.unknown(
              "key",
              key,
              Stream.concat(
                      type.offered().stream().map(Field::key),
                      Stream.of("id", "type", "cases", Claims.KEY))
                  .toList()),
          at);
      return;
    }
    if (item && field.key().equals(key)) {
      // An item with no number is the first.
      putField(field.group() + ".1" + key.substring(field.group().length()), values, at);
      return;
    }
    for (Field group = holder; group != null; group = type.fields().get(group.group())) {
      entries.put(group.symbol(), MemberInput.Entry.of(1, ""));
    }
    try {
      if (!keys.add(key)) {
        throw new BadValue("is given twice");
      }
      if (item) {
        putItem(requireNonNull(holder), field, key, single(values));
      } else if ((field.takesMany() || field.kind() == Field.Kind.LIST)
          && values.size() == 1
          && values.get(0).text().equalsIgnoreCase("none")) {
        putMany(field, List.of());
      } else if (field.takesMany()) {
        putMany(field, values);
      } else if (!values.isEmpty()) {
        Typed typed = single(values);
        read(field, key, typed)
            .forEach(
                (symbol, value) ->
                    entries.put(
                        symbol,
                        MemberInput.Entry.of(
                            value, symbol.equals(field.symbol()) ? typed.text() : "")));
      }
    } catch (BadValue bad) {
      refuseValue(key, field, bad.cause(), at);
    }
  }

  /** Refuses a known field's value. The field then counts as given, so it is not also missing. */
  public void refuseValue(String key, Field field, String message, Place at) {
    refuse(key, message, at);
    entries.put(field.symbol(), MemberInput.Entry.REFUSED);
  }

  /** Notes that a group or list was written, even an empty one: that is not the same as none. */
  public void open(String key) {
    Field group = type.fields().get(key);
    if (group != null && type.offers(key)) {
      entries.putIfAbsent(group.symbol(), MemberInput.Entry.of(1, ""));
    }
  }

  public MemberInput build() {
    itemCounts.forEach(this::closeList);
    return new MemberInput(
        id,
        type,
        Map.copyOf(entries),
        claims,
        List.copyOf(errors),
        List.copyOf(notes),
        place.toString());
  }

  private static Typed single(List<Typed> values) {
    if (values.size() != 1) {
      throw new BadValue("takes one value, not a list");
    }
    return values.get(0);
  }

  private void putMany(Field field, List<Typed> values) {
    List<Double> items = new ArrayList<>();
    for (Typed typed : values) {
      String separator =
          typed.text().contains(";") ? ";" : field.kind() == Field.Kind.WHOLE ? "[,\\h]+" : ",\\h+";
      for (String text : typed.text().replaceAll("^\\[|]$", "").split(separator, -1)) {
        items.add(FieldValues.read(field, typed.withText(Words.trim(text))));
      }
    }
    requireFew(items.size());
    entries.put(field.symbol(), new MemberInput.Entry(Double.NaN, List.copyOf(items), "", false));
  }

  private void putItem(Field list, Field field, String key, Typed typed) {
    int number = Integer.parseInt(key.substring(list.key().length() + 1, key.lastIndexOf('.')));
    requireFew(number);
    itemCounts.merge(list, number, Math::max);
    read(field, key, typed)
        .forEach(
            (symbol, value) ->
                columns.computeIfAbsent(symbol, column -> new TreeMap<>()).put(number, value));
  }

  private static void requireFew(int items) {
    if (items > Limits.LIST_ITEMS) {
      throw new BadValue("has more than the limit of " + Limits.LIST_ITEMS + " items");
    }
  }

  /** Makes each field of a list's items one column, with NaN where an item leaves it out. */
  private void closeList(Field list, int count) {
    entries.put(list.symbol(), column(count, number -> (double) number));
    for (Field field : type.fields().values()) {
      if (field.group().equals(list.key())) {
        for (int number = 1; number <= count; number++) {
          String key = list.key() + "." + number + field.key().substring(list.key().length());
          if (field.required() && !keys.contains(key)) {
            refuse(key, "is missing (" + field.symbol().meaning().text() + ")", place);
          } else if (!keys.contains(key)) {
            field.defaultText().ifPresent(text -> putItem(list, field, key, Typed.plain(text)));
          }
        }
        Stream.concat(Stream.of(field.symbol()), field.parts().values().stream())
            .filter(columns::containsKey)
            .forEach(
                symbol ->
                    entries.put(
                        symbol,
                        column(
                            count,
                            number ->
                                requireNonNull(columns.get(symbol))
                                    .getOrDefault(number, Double.NaN))));
      }
    }
  }

  private static MemberInput.Entry column(int count, IntFunction<Double> item) {
    return new MemberInput.Entry(
        Double.NaN, IntStream.rangeClosed(1, count).mapToObj(item).toList(), "", false);
  }

  /** The field's value and, for bars, what else the notation says. */
  private Map<Symbol, Double> read(Field field, String key, Typed typed) {
    String text = typed.text();
    Map<String, Double> parts = Map.of();
    double value;
    if (field.kind() == Field.Kind.LINKS
        && field.symbol().sort() == Variable.Sort.WORD
        && text.equalsIgnoreCase("none")) {
      value = field.symbol().words().indexOf("none");
    } else if (field.kind() == Field.Kind.LINKS
        || (field.spreads() && BarNotation.isSpaced(text))) {
      BarNotation.Spaced bars = BarNotation.spaced(text);
      if (bars.inCentimetres()) {
        notes.add(
            "The spacing in %s: %s was read as centimetres, %s."
                .formatted(key, text, Unit.MM.show(bars.spacing())));
      }
      parts = Map.of("phi", bars.diameter(), "phi_min", bars.diameter(), "spacing", bars.spacing());
      value =
          field.kind() == Field.Kind.LINKS ? field.symbol().words().indexOf("bars") : Double.NaN;
    } else if (field.kind() == Field.Kind.BARS && BarNotation.isBars(text)) {
      BarNotation.Counted bars = BarNotation.counted(text);
      parts = Map.of("phi", bars.largest(), "phi_min", bars.smallest(), "n", (double) bars.count());
      value = FieldValues.inRange(field, bars.area(), typed);
    } else {
      value = FieldValues.read(field, typed);
    }
    Map<Symbol, Double> values = new HashMap<>(Map.of(field.symbol(), value));
    parts.forEach(
        (part, number) ->
            Optional.ofNullable(field.parts().get(part))
                .ifPresent(symbol -> values.put(symbol, number)));
    return values;
  }
}
