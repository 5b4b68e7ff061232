package org.clausecheck.report.view;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOCase;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Place;
import org.clausecheck.document.Words;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Result;
import org.clausecheck.result.Verdict;

/**
 * Which members a report shows in full. The verdict and the register always hold them all.
 *
 * @param everyMember whether all are shown, however many there are
 * @param named ids that are shown whatever their verdict; * stands for any text
 */
public record Selection(boolean everyMember, List<String> named) {
  public static final Selection EVERY_MEMBER = new Selection(true, List.of());

  /** Of many members, those that did not pass. */
  public static final Selection USUAL = new Selection(false, List.of());

  private static final int FEW = 10;
  private static final int MOST_UNASKED = 100;

  /** Whether the result is too large to be shown member by member, unasked. */
  public boolean abridges(Result result) {
    return !everyMember && result.members().size() > FEW;
  }

  public boolean names(MemberView member) {
    return named.stream().anyMatch(pattern -> fits(pattern, member.id()));
  }

  private static boolean fits(String pattern, String id) {
    return pattern.equals(id) || FilenameUtils.wildcardMatch(id, pattern, IOCase.INSENSITIVE);
  }

  /** Refuses a name that no member has. */
  public void requireAmong(Result result) {
    for (String pattern : named) {
      if (result.members().stream().noneMatch(member -> fits(pattern, member.id()))) {
        throw new BadDocument(
            Place.whole("member"),
            Words.unknown(
                "member", pattern, result.members().stream().map(MemberResult::id).toList()));
      }
    }
  }

  /** The members that get pages of their own, the worst first. */
  public List<MemberView> shown(ResultView view) {
    List<MemberView> all = view.worstFirst();
    return abridges(view.result())
        ? IntStream.range(0, all.size())
            .filter(
                i ->
                    names(all.get(i)) || (i < MOST_UNASKED && all.get(i).verdict() != Verdict.PASS))
            .mapToObj(all::get)
            .toList()
        : all;
  }
}
