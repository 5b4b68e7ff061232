package org.clausecheck.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clausecheck.input.Source;

/**
 * The files of a run, with the earlier result and the comment sheet set apart from what is
 * verified.
 */
public record JobFiles(List<Source> inputs, Optional<Source> previous, Optional<Source> review) {
  /** Those that are asked for win over those that a job file among the sources names. */
  public static JobFiles of(
      List<Source> sources, Optional<Source> previous, Optional<Source> review) {
    Optional<Job> job =
        sources.size() < 2
            ? Optional.empty()
            : sources.stream().flatMap(source -> Job.in(source).stream()).findFirst();
    Optional<Source> earlier = job.flatMap(one -> one.named(Job.PREVIOUS, sources));
    Optional<Source> comments = job.flatMap(one -> one.named(Job.REVIEW, sources));
    List<Source> inputs = new ArrayList<>(sources);
    Stream.of(earlier, comments).flatMap(Optional::stream).forEach(inputs::remove);
    return new JobFiles(inputs, previous.or(() -> earlier), review.or(() -> comments));
  }

  public List<String> names() {
    return inputs.stream().map(source -> Job.lastName(source.name())).toList();
  }
}
