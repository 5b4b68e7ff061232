package org.clausecheck.engine;

/** The fact that starts a load case, after all that the member's rules had to say. */
public final class LoadCase extends Calculation {
  LoadCase(Hearing hearing) {
    super(hearing);
  }
}
