package org.clausecheck.document;

import java.util.LinkedHashSet;
import java.util.Set;

/** Gathers the problems of independent steps, so that one run reports them all. */
public final class Problems {
  private final Set<BadDocument.Problem> found = new LinkedHashSet<>();

  public void add(Place place, String message) {
    found.add(new BadDocument.Problem(place, message));
  }

  /** Runs a step and keeps what it finds wrong. */
  public void attempt(Runnable step) {
    try {
      step.run();
    } catch (BadDocument bad) {
      found.addAll(bad.problems());
    }
  }

  /** Throws them all at once, if there are any. */
  public void raise() {
    if (!found.isEmpty()) {
      throw new BadDocument(BadDocument.Cause.UNUSABLE, found);
    }
  }

  public boolean isEmpty() {
    return found.isEmpty();
  }
}
