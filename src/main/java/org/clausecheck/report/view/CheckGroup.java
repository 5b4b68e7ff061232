package org.clausecheck.report.view;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Checks that were not made, for one reason. */
public record CheckGroup(String reason, List<CheckView> checks) {
  public boolean isWanting() {
    return checks.stream().anyMatch(view -> view.check().isWanting());
  }

  /** Their names, and then the reason. */
  @Override
  public String toString() {
    return checks.stream()
        .map(view -> view.name() + (view.check().isWanting() ? " (required)" : ""))
        .collect(joining(", ", "", ": " + reason));
  }
}
