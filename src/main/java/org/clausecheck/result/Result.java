package org.clausecheck.result;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.Origin;

/**
 * The result of a document. The same input always gives the same result.
 *
 * @param annex with the document's overrides on top
 * @param rulesFingerprint of the rules, the catalogue and the annex files that were used
 * @param project the document's own details, such as its title
 * @param notices what was converted or skipped while reading
 * @param scope the only clauses that were audited; empty if all were
 */
public record Result(
    String version,
    Annex annex,
    String rulesFingerprint,
    String inputFingerprint,
    Detail detail,
    boolean strict,
    Map<String, String> project,
    List<String> notices,
    List<MemberResult> members,
    List<String> scope,
    Casework casework) {

  /** A result of all clauses. */
  public Result(
      String version,
      Annex annex,
      String rulesFingerprint,
      String inputFingerprint,
      Detail detail,
      boolean strict,
      Map<String, String> project,
      List<String> notices,
      List<MemberResult> members) {
    this(
        version,
        annex,
        rulesFingerprint,
        inputFingerprint,
        detail,
        strict,
        project,
        notices,
        members,
        List.of(),
        Casework.NONE);
  }

  /** The worst verdict of any member. */
  public Verdict verdict() {
    return totals().verdict();
  }

  /** How many members have this verdict. */
  public long count(Verdict verdict) {
    return totals().count(verdict);
  }

  /** How many checks were not made, over all members. */
  public long notChecked() {
    return totals().notChecked();
  }

  public Totals totals() {
    Totals totals = new Totals();
    members.forEach(totals::add);
    return totals;
  }

  /** The parameters that the document overrides, with their values. */
  public Map<String, String> overrides() {
    Map<String, String> overrides = new TreeMap<>();
    annex
        .parameters()
        .forEach(
            (name, entry) -> {
              if (entry.origin().provenance() == Origin.Provenance.OVERRIDE) {
                overrides.put(name, entry.statement());
              }
            });
    return overrides;
  }
}
