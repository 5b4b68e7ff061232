package org.clausecheck.engine;

/** What a rule has found about the member or the load case, such as that links are needed. */
public final class Finding extends Calculation {
  private final String that;

  Finding(Hearing hearing, String that) {
    super(hearing);
    this.that = that;
  }

  public String getThat() {
    return that;
  }
}
