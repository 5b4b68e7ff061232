package org.clausecheck.result;

import java.util.List;
import java.util.Optional;

/**
 * Where a result stands in a job.
 *
 * @param files the names of the inputs, without their folders
 * @param changes since the earlier result, if one was given
 */
public record Casework(List<String> files, Optional<Changes> changes, List<Comment> comments) {
  public static final Casework NONE = new Casework(List.of(), Optional.empty(), List.of());
}
