package org.clausecheck.rulebook;

/** The rules contradict themselves or their catalogue. The member gets no verdict but invalid. */
public final class RuleFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public RuleFault(String message) {
    super(message);
  }
}
