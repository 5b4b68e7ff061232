package org.clausecheck.tables;

import java.util.List;
import org.clausecheck.formula.Expr;

/**
 * The checks that resist an action.
 *
 * @param checks their ids; none for a firm's own action that names none
 * @param waived the condition under which the action needs no answer
 */
public record Answer(Field action, List<String> checks, Expr waived) {}
