package org.clausecheck.result;

import java.util.List;
import java.util.Map;
import org.clausecheck.tables.Check;
import org.clausecheck.tables.Origin;

/**
 * What a register and a comment sheet need of a member, at any detail.
 *
 * @param fingerprint of its fields and load cases; empty for a member that was refused
 * @param fields those that were given, as a designer would write them; empty in a summary
 * @param made the checks that passed or failed
 * @param unmade the checks that were not made
 * @param unconfirmed the rules from memory or from our own reading that it relied on
 */
public record Brief(
    String fingerprint,
    Map<String, String> fields,
    List<CheckResult> failed,
    List<Check> made,
    List<Check> unmade,
    List<Origin> unconfirmed) {
  public static final Brief NONE =
      new Brief("", Map.of(), List.of(), List.of(), List.of(), List.of());

  public static Brief of(
      String fingerprint,
      Map<String, String> fields,
      List<CheckResult> checks,
      List<Origin> unconfirmed) {
    return new Brief(
        fingerprint,
        fields,
        checks.stream().filter(check -> check.status() == Status.FAIL).toList(),
        checks.stream().filter(CheckResult::wasMade).map(CheckResult::check).toList(),
        checks.stream()
            .filter(check -> check.status() == Status.NOT_CHECKED)
            .map(CheckResult::check)
            .toList(),
        unconfirmed);
  }
}
