package org.clausecheck.document;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Names as people type them: tidying, and suggestions for the ones that are not known. */
public final class Words {
  private static final int MOST_QUOTED = 60;
  private static final int MOST_LISTED = 14;

  private static final Map<Enum<?>, String> SPELLINGS = new ConcurrentHashMap<>();

  private Words() {}

  /** Control characters and direction overrides, with which a user's text could forge a line. */
  public static boolean isUnprintable(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069)
        || c == 0xfffe
        || c == 0xffff;
  }

  /** The text with a space for each character that must not be printed. */
  public static String printable(String text) {
    char[] printed = text.toCharArray();
    for (int i = 0; i < printed.length; i++) {
      printed[i] = isUnprintable(printed[i]) ? ' ' : printed[i];
    }
    return new String(printed);
  }

  /** The text without the spaces around it, the invisible and unbreakable ones included. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Whether a character shows as a gap or not at all. */
  public static boolean isSpace(char c) {
    return c <= ' '
        || (c > 0x7f && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }

  /** A user's text in quotes, cut short if it is long. */
  public static String quote(String text) {
    return "'"
        + (text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text)
        + "'";
  }

  /** Says that a name is unknown, with the nearest known one or else the short list of them. */
  public static String unknown(String what, String name, Collection<String> known) {
    if (what.equals("key") && name.matches("\\d+(?:\\h*\\p{L}+\\d?)?")) {
      return "unknown key %s; between { and } a comma ends a value, so write a decimal point, or put the number in quotes"
          .formatted(quote(name));
    }
    String hint =
        nearest(name, known)
            .map(near -> "; did you mean '" + near + "'?")
            .orElse(
                known.size() <= MOST_LISTED && !known.isEmpty()
                    ? "; known are " + String.join(", ", known)
                    : "");
    return "unknown " + what + " " + quote(name) + hint;
  }

  /** How a constant is spelt in files and results. */
  public static String spelling(Enum<?> constant) {
    return SPELLINGS.computeIfAbsent(
        constant, key -> key.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  /** The constant with this spelling. */
  public static <E extends Enum<E>> E constant(Class<E> type, String text, Place place) {
    List<String> spellings = Arrays.stream(type.getEnumConstants()).map(Words::spelling).toList();
    int index = spellings.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new BadDocument(place, quote(text) + " is not one of " + String.join(", ", spellings));
    }
    return type.getEnumConstants()[index];
  }

  private static Optional<String> nearest(String name, Collection<String> known) {
    String typed = name.toLowerCase(Locale.ROOT);
    LevenshteinDistance distance = new LevenshteinDistance(Math.min(4, 1 + typed.length() / 3));
    Function<String, Integer> edits =
        candidate -> distance.apply(typed, candidate.toLowerCase(Locale.ROOT));
    return known.stream()
        .filter(candidate -> edits.apply(candidate) >= 0)
        .min(
            Comparator.comparing(edits)
                .thenComparing(
                    candidate -> LevenshteinDistance.getDefaultInstance().apply(name, candidate)));
  }

  /** The first few of some names, and how many more there are. */
  public static String some(Collection<String> names, int most) {
    return names.stream().limit(most).collect(joining(", "))
        + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
  }
}
