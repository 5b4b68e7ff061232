package org.clausecheck.engine;

/** What a rule has found about the member or the load case, such as that links are needed. */
public final class Finding extends Calculation {
  private final String that;

  Finding(RuleRun run, String that) {
    super(run);
    this.that = that;
  }

  public String getThat() {
    return that;
  }
}
