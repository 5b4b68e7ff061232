package org.clausecheck.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The members' ids, by what became of them since an earlier result. A member that does not pass is
 * always among the new or the open ones.
 *
 * @param newlyFailing did not fail before, and fail now; or passed or were absent, and do not pass
 *     now
 * @param mended did not pass before, and pass now in the checks that were wanting
 * @param unverified did not pass before, and are gone or pass only without those checks
 * @param open did not pass before, and still do not
 * @param changed have another input than before, as far as the earlier result shows
 */
public record Changes(
    List<String> newlyFailing,
    List<String> mended,
    List<String> unverified,
    List<String> open,
    List<String> added,
    List<String> removed,
    List<String> changed) {
  /** Each list under its name in a result. */
  public Map<String, List<String>> byName() {
    Map<String, List<String>> lists = new LinkedHashMap<>();
    lists.put("new", newlyFailing);
    lists.put("mended", mended);
    lists.put("unverified", unverified);
    lists.put("open", open);
    lists.put("added", added);
    lists.put("removed", removed);
    lists.put("changed", changed);
    return lists;
  }
}
