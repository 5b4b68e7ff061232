package org.clausecheck.engine;

import java.util.List;
import org.clausecheck.member.CaseInput;
import org.clausecheck.member.MemberInput;
import org.clausecheck.result.CaseResult;
import org.clausecheck.result.CheckResult;

/**
 * A failed member, with what a search for remedies needs.
 *
 * @param cases the load cases that were given; none if they were derived
 * @param worst the governing case, then any other in which a check fails worst
 * @param governing the working of the governing case
 */
public record Failure(
    MemberInput member,
    List<CaseInput> cases,
    List<CaseInput> worst,
    List<CheckResult> checks,
    CaseResult governing) {}
