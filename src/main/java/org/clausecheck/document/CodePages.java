package org.clausecheck.document;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Judges which code page a text is in, by how well each reading spells a language of Europe. */
final class CodePages {
  private static final Pattern WORD = Pattern.compile("[\\w\\x80-\\xff]++");
  private static final int MOST_WORDS = 2000;
  private static final int LONGEST_WORD = 40;
  private static final Pattern BAR = Pattern.compile("(?iu)\\d*+(?:U|UR)?[øфφ]\\d++");
  private static final String SIGNS = "²³°·×–—’µ\u00a0";
  private static final List<String> WESTERN =
      List.of("äöüß", "àâçèéêëîïôûù", "áéíñóúü", "àèéìòù", "áâãçéêíóôõú", "æøåé", "åäöé");
  private static final List<String> CENTRAL =
      List.of("čćđšž", "ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíľňóôšťúýž", "áéíóöőúüű", "ăâîşţ");

  /** Letters of the alphabet in places where its languages do not have them. */
  private static final Pattern UNSPOKEN =
      Pattern.compile(
          "[èæ](?:[aeiouk0-9]|n[aio])|[ao]è|iæ\\b|č[rmtvcg]es?\\b|\\b[čć]\\b|ř\\d"
              + "|[a-z][а-џα-ω]|[а-џα-ω][a-z]|[À-ſ]{4}");

  /** Among equals, the first is taken. */
  private static final List<Page> PAGES =
      List.of(
          new Page("windows-1252", WESTERN),
          new Page("windows-1250", CENTRAL),
          new Page("windows-1251", List.of("абвгдежзийклмнопрстуфхцчшщъыьэюяёђјљњћџіїє")),
          new Page("x-MacRoman", WESTERN),
          new Page("IBM850", WESTERN),
          new Page("IBM852", CENTRAL));

  private record Page(String name, List<String> alphabets) {
    double score(Collection<String> words) {
      List<String> read =
          words.stream()
              .map(
                  word ->
                      new String(word.getBytes(StandardCharsets.ISO_8859_1), Charset.forName(name)))
              .toList();
      return alphabets.stream()
          .mapToDouble(alphabet -> read.stream().mapToDouble(word -> score(word, alphabet)).sum())
          .max()
          .orElseThrow();
    }

    private static double score(String word, String alphabet) {
      if (BAR.matcher(word).matches()) {
        return 1.5;
      }
      String small = word.toLowerCase(Locale.ROOT);
      return small
              .chars()
              .filter(c -> c > 0x7f)
              .map(c -> (alphabet + SIGNS).indexOf(c) >= 0 ? 1 : -1)
              .sum()
          // A whole word in another script is no accident.
          + (small.matches("[а-џ]{3,}\\d*") ? 1 : 0)
          - 3.0 * UNSPOKEN.matcher(small).results().count();
    }
  }

  private final Set<String> words = new HashSet<>();

  /** Takes a stretch of the text. */
  void sample(byte[] block, int length) {
    Matcher word = WORD.matcher(new String(block, 0, length, StandardCharsets.ISO_8859_1));
    while (words.size() < MOST_WORDS && word.find()) {
      if (word.group().length() <= LONGEST_WORD && word.group().chars().anyMatch(c -> c > 0x7f)) {
        words.add(word.group());
      }
    }
  }

  Charset likeliest() {
    return Charset.forName(
        PAGES.stream()
            .filter(page -> Charset.isSupported(page.name()))
            .min(Comparator.comparingDouble(page -> 0 - page.score(words)))
            .orElseThrow()
            .name());
  }
}
