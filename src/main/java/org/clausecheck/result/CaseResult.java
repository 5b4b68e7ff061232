package org.clausecheck.result;

import java.util.List;
import java.util.Map;

/**
 * The working of one load case.
 *
 * @param values by symbol: the inputs, then each other value after those that it rests on
 */
public record CaseResult(String id, Map<String, Value> values, List<CheckResult> checks) {}
