package org.clausecheck.input.values;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Place;
import org.clausecheck.formula.Variable;
import org.clausecheck.member.MemberInput;
import org.clausecheck.tables.Field;
import org.clausecheck.tables.Symbol;

/** Puts another value in one field of a member that has been read, to see what would come of it. */
public final class FieldChange {
  private static final Pattern ITEM = Pattern.compile("(\\w+)\\.(\\d{1,2})\\.\\w+");

  private FieldChange() {}

  /** The key is as in a table, such as {@code zones.2.links}. */
  public static MemberInput applied(MemberInput member, String key, String text) {
    Place place = new Place("change", key);
    MemberBuilder builder = new MemberBuilder(member.id(), member.type(), place);
    builder.put(key, List.of(Typed.plain(text)), place);
    MemberInput alone = builder.build();
    Field field = member.type().fields().get(MemberBuilder.declaredKey(key));
    Matcher numbered = ITEM.matcher(key);
    int item = numbered.matches() ? Integer.parseInt(numbered.group(2)) - 1 : -1;
    if (field == null
        || field.isAction()
        || field.takesMany()
        || field.holdsFields()
        || (item >= 0
            ? item >= member.items(numbered.group(1)).size()
            : field.symbol().sort() == Variable.Sort.LIST)) {
      throw new BadDocument(place, "is not a single field of this member");
    }
    alone.errors().stream()
        .filter(error -> error.field().equals(key))
        .findFirst()
        .ifPresent(
            error -> {
              throw new BadDocument(place, error.message());
            });
    MemberInput changed = member;
    for (Symbol symbol :
        Stream.concat(Stream.of(field.symbol()), field.parts().values().stream()).toList()) {
      MemberInput.Entry entry = alone.entries().get(symbol);
      if (item >= 0) {
        changed = changed.with(symbol, item, entry == null ? Double.NaN : entry.at(item));
      } else {
        Map<Symbol, MemberInput.Entry> entries = new HashMap<>(changed.entries());
        entries.compute(symbol, (same, old) -> entry);
        changed = changed.with(entries);
      }
    }
    return changed;
  }
}
