package org.clausecheck.member;

import java.util.HexFormat;
import org.clausecheck.tables.MemberType;

/**
 * A fingerprint of one member's input, to notice an edit. The order of its fields and cases does
 * not count.
 */
public final class InputPrint {
  private long sum;

  public InputPrint(MemberInput member) {
    sum = hash(member.type().name());
    member
        .entries()
        .forEach(
            (symbol, entry) -> {
              long hash = mix(hash(symbol.name()), entry.value());
              for (double item : entry.items()) {
                hash = mix(hash, item);
              }
              sum += hash;
            });
  }

  public void add(CaseInput loadCase, MemberType type) {
    long actions = 0;
    for (int i = 0; i < type.actions().size(); i++) {
      if (!Double.isNaN(loadCase.action(i))) {
        actions += mix(type.actions().get(i).key().hashCode(), loadCase.action(i));
      }
    }
    sum += mix(actions + hash(loadCase.id()), 0);
  }

  private static long hash(String text) {
    return text.hashCode();
  }

  /** Single precision leaves out the last bits, in which two units for one value differ. */
  private static long mix(long hash, double value) {
    long mixed =
        (Long.rotateLeft(hash * 0x9e3779b97f4a7c15L, 29) ^ Float.floatToIntBits((float) value + 0f))
            * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 31)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 29);
  }

  /** It starts with a letter, so that no spreadsheet takes it for a number. */
  @Override
  public String toString() {
    return "m" + HexFormat.of().toHexDigits(sum);
  }
}
