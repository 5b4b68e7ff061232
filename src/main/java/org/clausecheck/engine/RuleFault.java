package org.clausecheck.engine;

/** The rules contradict themselves or their catalogue. The member gets no verdict but invalid. */
final class RuleFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  RuleFault(String message) {
    super(message);
  }
}
