package org.clausecheck.input.values;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.clausecheck.document.Words;
import org.clausecheck.formula.Numbers;
import org.clausecheck.tables.Field;
import org.clausecheck.tables.Range;
import org.clausecheck.tables.Unit;

/** Reads one typed value as the number, flag or word that its field takes. */
public final class FieldValues {
  /** With what a spreadsheet writes for true and false in the languages of Europe. */
  private static final Set<String> YES =
      words(
          "true yes y on 1 da ja oui si sí sì sim tak ano áno igen evet kyllä ναι да так"
              + " wahr vrai verdadero verdadeiro vero waar sand sann sant tosi prawda pravda igaz adevărat adevarat"
              + " doğru αληθες αληθές истина tačno točno");

  private static final Set<String> NO =
      words(
          "false no n off 0 ne nein non nee nej nei não nie nem nu hayır ei όχι не нет ні"
              + " falsch faux falso onwaar falsk usann falskt epätosi fałsz nepravda hamis fals"
              + " yanlış yanliş ψευδες ψευδές ложь netačno netočno");

  /** Cyrillic capitals, then the Latin ones that they are typed for. */
  private static final String CYRILLIC = "АВСМБРГ";

  private static final String LATIN = "ABCMBRG";

  private FieldValues() {}

  /** The value in N and mm, 1 or 0 for a flag, or the index of a word. */
  static double read(Field field, Typed typed) {
    return switch (field.kind()) {
      case FLAG -> flag(typed.text());
      case TEXT -> 1;
      case WORD -> word(field.symbol().words(), typed.text());
      case NUMBER, WHOLE, BARS -> number(field, typed);
      case LINKS, GROUP, LIST -> throw new BadValue("takes further keys, not a single value");
    };
  }

  /** The index of a word, whatever its case, spaces and hyphens. */
  public static int word(List<String> words, String text) {
    int exact = words.indexOf(text);
    if (exact >= 0) {
      return exact;
    }
    int loose = words.stream().map(FieldValues::loose).toList().indexOf(loose(text));
    if (loose < 0) {
      throw new BadValue(Words.quote(text) + " is not one of " + String.join(", ", words));
    }
    return loose;
  }

  /** Refuses a value that no real member has, and names the unit that was probably meant. */
  static double inRange(Field field, double value, Typed typed) {
    Range range = field.symbol().meaning().range();
    if (range.contains(value)) {
      return value;
    }
    Unit unit = field.symbol().unit();
    double number = value / unit.size();
    boolean bare =
        typed.unit().isEmpty()
            && Character.isDigit(typed.text().charAt(typed.text().length() - 1))
            && !BarNotation.isBars(typed.text());
    String hint =
        unit.alternatives().entrySet().stream()
            .filter(
                other ->
                    bare
                        && value != 0
                        && field.kind() != Field.Kind.WHOLE
                        && range.contains(number * other.getValue()))
            .map(other -> "; did you mean " + Numbers.plain(number) + " " + other.getKey() + "?")
            .findFirst()
            .orElse("");
    throw new BadValue(
        "%s is too %s%s (the range is %s)"
            .formatted(
                unit.show(value),
                value < range.least() ? "small" : "large",
                hint,
                range.show(unit)));
  }

  private static double number(Field field, Typed typed) {
    String prefix = field.prefix();
    boolean prefixed = !prefix.isEmpty() && loose(typed.text()).startsWith(prefix);
    double value =
        Quantities.read(
            prefixed ? typed.withText(Words.trim(typed.text().substring(prefix.length()))) : typed,
            field.symbol().unit());
    if (field.kind() == Field.Kind.WHOLE && value != Math.rint(value)) {
      throw new BadValue(Words.quote(typed.text()) + " is not a whole number");
    }
    value = field.isAction() ? field.symbol().unit().withoutRoundOff(value) : value;
    return inRange(field, field.ignoresSign() ? Math.abs(value) : value, typed);
  }

  private static double flag(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    if (!YES.contains(word) && !NO.contains(word)) {
      throw new BadValue(Words.quote(text) + " is neither true nor false");
    }
    return YES.contains(word) ? 1 : 0;
  }

  private static String loose(String text) {
    StringBuilder loose = new StringBuilder();
    text.toUpperCase(Locale.ROOT)
        .chars()
        .filter(c -> !Words.isSpace((char) c) && c != '-' && c != '_')
        .forEach(
            c ->
                loose.append(
                    CYRILLIC.indexOf(c) < 0 ? (char) c : LATIN.charAt(CYRILLIC.indexOf(c))));
    return loose.toString();
  }

  private static Set<String> words(String spaced) {
    return Set.of(spaced.split(" "));
  }
}
