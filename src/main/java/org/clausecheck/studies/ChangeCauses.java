package org.clausecheck.studies;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.engine.Verifier;
import org.clausecheck.result.AnnexComparison;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Detail;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Verdict;
import org.clausecheck.tables.AnnexDifference;

/**
 * Finds which differences between two annexes change a member's outcome, by verifying it under
 * annexes that lie between the two.
 */
public final class ChangeCauses {

  private final Verifier first;
  private final Verifier second;
  private final List<AnnexDifference> differences;
  private final Map<BitSet, Verifier> between = new ConcurrentHashMap<>();

  public ChangeCauses(Verifier first, Verifier second) {
    this.first = first;
    this.second = second;
    // A symbol that only one annex has acts through the parameters that use it.
    this.differences =
        AnnexDifference.between(first.annex(), second.annex()).stream()
            .filter(
                difference ->
                    difference.section() != AnnexDifference.Section.SYMBOL
                        || (difference.first() != null && difference.second() != null))
            .toList();
  }

  /** Compares members, each given as the way to verify it. */
  public AnnexComparison compare(List<BiFunction<Verifier, Detail, MemberResult>> members) {
    List<AnnexComparison.Pair> pairs =
        members.parallelStream()
            .map(
                member ->
                    new AnnexComparison.Pair(
                        member.apply(first, Detail.SUMMARY), member.apply(second, Detail.SUMMARY)))
            .toList();
    List<AnnexComparison.Change> changes =
        IntStream.range(0, pairs.size())
            .parallel()
            .filter(i -> !outcome(pairs.get(i).before()).equals(outcome(pairs.get(i).after())))
            .mapToObj(i -> change(members.get(i), pairs.get(i)))
            .toList();
    List<String> invalid =
        pairs.stream()
            .filter(
                pair ->
                    pair.before().verdict() == Verdict.INVALID
                        && pair.after().verdict() == Verdict.INVALID)
            .map(pair -> pair.before().id())
            .toList();
    return new AnnexComparison(
        first.annex(), second.annex(), members.size(), invalid, changes, first.scope(), pairs);
  }

  /** Two editions have other rules, so no annex lies between them. */
  private AnnexComparison.Change change(
      BiFunction<Verifier, Detail, MemberResult> member, AnnexComparison.Pair pair) {
    return first.catalogue().equals(second.catalogue())
        ? new AnnexComparison.Change(
            pair.before(),
            pair.after(),
            causes(verifier -> member.apply(verifier, Detail.SUMMARY), outcome(pair.after())))
        : MovedValues.of(
            pair, () -> member.apply(first, Detail.FULL), () -> member.apply(second, Detail.FULL));
  }

  /**
   * A set of differences that gives the outcome and can spare none, and any that gives it alone.
   */
  private List<AnnexDifference> causes(Function<Verifier, MemberResult> member, String wanted) {
    BitSet needed = new BitSet();
    BitSet enough = new BitSet();
    needed.set(0, differences.size());
    for (int i = 0; i < differences.size(); i++) {
      BitSet alone = new BitSet();
      alone.set(i);
      enough.set(i, gives(member, alone, wanted));
      needed.clear(i);
      needed.set(i, !gives(member, needed, wanted));
    }
    needed.or(enough);
    return chosen(needed);
  }

  private boolean gives(Function<Verifier, MemberResult> member, BitSet taken, String wanted) {
    Verifier verifier =
        between.computeIfAbsent(
            (BitSet) taken.clone(),
            key ->
                first.under(AnnexDifference.applied(first.annex(), second.annex(), chosen(key))));
    try {
      return outcome(member.apply(verifier)).equals(wanted);
    } catch (BadDocument cycle) {
      // Halves of two sound annexes need not be sound together.
      return false;
    }
  }

  private List<AnnexDifference> chosen(BitSet indexes) {
    return indexes.stream().mapToObj(differences::get).toList();
  }

  private static String outcome(MemberResult member) {
    CheckResult governing = member.governing();
    return member.verdict() + " " + (governing == null ? "" : governing.check().id());
  }
}
