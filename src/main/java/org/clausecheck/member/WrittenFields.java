package org.clausecheck.member;

import static java.util.stream.Collectors.joining;

import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.clausecheck.formula.Numbers;
import org.clausecheck.tables.Field;
import org.clausecheck.tables.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A member's fields as a designer would write them, in the catalogue's order. They are put into
 * words when first read.
 */
public final class WrittenFields extends AbstractMap<String, String> {
  private final MemberInput member;

  public WrittenFields(MemberInput member) {
    this.member = member;
  }

  @Override
  public Set<Map.Entry<String, String>> entrySet() {
    Map<String, String> written = new LinkedHashMap<>();
    for (Field field : member.type().offered()) {
      Field group = member.type().fields().get(field.group());
      if (field.kind() == Field.Kind.LIST) {
        for (int item = 0; item < member.items(field.key()).size(); item++) {
          putItem(field, item, written);
        }
      } else if (!field.holdsFields() && (group == null || group.kind() != Field.Kind.LIST)) {
        written.put(field.key(), text(field, -1));
      }
    }
    written.values().removeIf(String::isEmpty);
    return written.entrySet();
  }

  private void putItem(Field list, int item, Map<String, String> written) {
    member.type().offered().stream()
        .filter(field -> field.group().equals(list.key()))
        .forEach(
            field ->
                written.put(
                    list.key() + "." + (item + 1) + field.key().substring(list.key().length()),
                    text(field, item)));
  }

  /** One field, or one item of it; empty if it is not given. */
  public String text(Field field, int item) {
    MemberInput.Entry entry = member.entries().get(field.symbol());
    double diameter = value(field.parts().get("phi"), item);
    double spacing = value(field.parts().get("spacing"), item);
    double count = value(field.parts().get("n"), item);
    if (entry == null || entry.refused()) {
      return "";
    } else if (diameter > 0 && spacing > 0) {
      return "Ø"
          + Numbers.plain(diameter)
          + "/"
          + Numbers.plain(spacing)
          + (spacing < 70 ? " mm" : "");
    } else if (count > 0 && !(value(field.parts().get("phi_min"), item) < diameter)) {
      return Numbers.plain(count) + "Ø" + Numbers.plain(diameter);
    } else if (!entry.typed().isEmpty() && (count > 0 || field.kind() == Field.Kind.TEXT)) {
      return entry.typed();
    } else if (item < 0 && !entry.items().isEmpty()) {
      return entry.items().stream().map(field.symbol()::show).collect(joining("; "));
    }
    double value = value(field.symbol(), item);
    return Double.isNaN(value) ? "" : field.symbol().show(value);
  }

  private double value(@Nullable Symbol symbol, int item) {
    MemberInput.Entry entry = symbol == null ? null : member.entries().get(symbol);
    return entry == null ? Double.NaN : entry.at(item);
  }
}
