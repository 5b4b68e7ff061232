package org.clausecheck.result;

import java.util.Arrays;

/** Counts members by their verdict, as their results come. */
public final class Totals {
  private final long[] counts = new long[Verdict.values().length];
  private long notChecked;

  @SuppressWarnings("EnumOrdinal")
  public void add(MemberResult member) {
    counts[member.verdict().ordinal()]++;
    notChecked += member.notChecked();
  }

  /** The worst verdict of any member; invalid if there is no member. */
  public Verdict verdict() {
    return Arrays.stream(Verdict.values())
        .filter(verdict -> count(verdict) > 0)
        .findFirst()
        .orElse(Verdict.INVALID);
  }

  public long members() {
    return Arrays.stream(counts).sum();
  }

  @SuppressWarnings("EnumOrdinal")
  public long count(Verdict verdict) {
    return counts[verdict.ordinal()];
  }

  public long notChecked() {
    return notChecked;
  }
}
