package org.clausecheck.result;

/** What a check's status stands on, besides its own comparison. */
public enum Footing {
  /** Nothing else. */
  PLAIN,
  /**
   * It only decides whether reinforcement is needed. That is checked too, so this never governs.
   */
  SWITCH,
  /** An input is missing, and it holds at the worse of that input's bounds. */
  WORSE_BOUND,
  /** An input is missing, and it fails even at the better bound. */
  BETTER_BOUND,
  /**
   * It holds at one bound of a missing input and fails at the other, so the member is incomplete.
   */
  BETWEEN_BOUNDS
}
