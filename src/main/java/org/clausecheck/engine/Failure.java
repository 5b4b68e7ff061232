package org.clausecheck.engine;

import java.util.List;
import java.util.Map;
import org.clausecheck.member.CaseInput;
import org.clausecheck.member.MemberInput;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Value;

/**
 * A failed member, with what a search for remedies needs.
 *
 * @param cases the load cases that were given; none if they were derived
 * @param worst the governing case, then any other in which a check fails worst
 * @param values those of the governing case
 */
public record Failure(
    MemberInput member,
    List<CaseInput> cases,
    List<CaseInput> worst,
    List<CheckResult> checks,
    Map<String, Value> values) {}
