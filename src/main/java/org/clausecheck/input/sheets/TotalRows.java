package org.clausecheck.input.sheets;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.clausecheck.document.Once;
import org.clausecheck.input.cells.Cell;
import org.clausecheck.input.cells.Row;
import org.clausecheck.input.values.Quantities;

/**
 * Tells a row that adds up a table from a load case. A total has a word for it, or sums the forces
 * of several members: the sum of one member's cases may well be its design case.
 */
final class TotalRows {
  private static final String WORD =
      "(?:sub-?|grand |zwischen|gesamt|end|sous-)?(?:total(?:s|es?|t|en)?|totaux|totaal|sum(?:s|m[ae]n?|a|ar?)?|som(?:m?a|me)?"
          + "|(?:ins)?gesamt|(?:teil)?ergebnis|ukupno|sveukupno|svega|zbir|zbroj|skupaj|vsota|razem|ogółem|celkem|součet|spolu|celkom"
          + "|összesen|végösszeg|összeg|yhteensä|i alt|kokku|kopā|iš viso|toplam|σύνολο|укупно|вкупно|свега|збир|итого|всего|разом|общо|сум+а|[σ∑])";
  private static final Pattern ALONE = Pattern.compile("(?iu)" + WORD + "\\h*+[:.=]?");
  private static final Pattern AMONG = Pattern.compile("(?iu)(?:^|\\h)" + WORD + "(?:$|[\\h:.=])");

  /** How far a typed sum may be rounded. */
  private static final double AGREEMENT = 0.002;

  static final String DOUBT =
      "names no member, and adds up the forces of several; delete it, or give it a member and a case";

  private final SheetTable table;
  private final int[] forces;
  private final Predicate<Row> isBare;
  private final Function<Row, String> member;
  private final Supplier<Set<Long>> sums = new Once<>(this::findSums);

  /** Running sums, with the number of members that they cover. */
  private final class Sums {
    private final double[] values = new double[forces.length];
    private String last = "";
    private int members;

    void add(Row row) {
      String id = member.apply(row);
      if (!id.isEmpty() && !id.equals(last)) {
        members++;
        last = id;
      }
      for (int i = 0; i < forces.length; i++) {
        values[i] += Quantities.force(table.typed(row, forces[i]));
      }
    }

    boolean standIn(Row row) {
      boolean any = false;
      for (int i = 0; i < forces.length; i++) {
        double force = Quantities.force(table.typed(row, forces[i]));
        if (!row.text(forces[i]).isEmpty()
            && !(Math.abs(force - values[i]) <= AGREEMENT * Math.abs(force))) {
          return false;
        }
        any |= force != 0;
      }
      return any && members > 1;
    }
  }

  /**
   * For one table.
   *
   * @param isBare whether a row names no case and gives nothing but forces, as a total does
   * @param member the id that a row states; empty if it states none
   */
  TotalRows(SheetTable table, int[] forces, Predicate<Row> isBare, Function<Row, String> member) {
    this.table = table;
    this.forces = forces;
    this.isBare = isBare;
    this.member = member;
  }

  /** Whether a text is a word for a total. */
  static boolean isWord(String text) {
    return ALONE.matcher(text).matches();
  }

  /** Whether a short text has such a word in it. */
  static boolean isLabel(String text) {
    return !text.isEmpty() && text.length() < 40 && AMONG.matcher(text).find();
  }

  /** Whether its forces are the sums of those above. Finding out takes a reading of its own. */
  boolean addsUp(Row row) {
    return sums.get().contains(row.number());
  }

  /** Whether a formula says that it is a sum. */
  boolean hasFormula(Row row) {
    return Arrays.stream(forces)
        .anyMatch(column -> row.at(column) instanceof Cell.Numeric number && number.isSum());
  }

  private Set<Long> findSums() {
    Set<Long> found = new HashSet<>();
    Sums all = new Sums();
    Sums[] sinceLast = {new Sums()};
    table.forEachRow(
        row -> {
          boolean bare = isBare.test(row);
          if (bare && (all.standIn(row) || sinceLast[0].standIn(row))) {
            found.add(row.number());
            sinceLast[0] = new Sums();
          } else if (bare && isLabel(row.text(0))) {
            sinceLast[0] = new Sums();
          } else {
            all.add(row);
            sinceLast[0].add(row);
          }
        });
    return found;
  }
}
