package org.clausecheck.engine;

/**
 * The fact that starts a member, once for each design situation. Its formulas may use the actions;
 * its conditions may not.
 */
public final class Member extends Calculation {
  Member(Hearing hearing) {
    super(hearing);
  }
}
