package org.clausecheck.run;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.clausecheck.document.Limits;
import org.clausecheck.engine.Options;
import org.clausecheck.engine.Verifier;
import org.clausecheck.input.Members;
import org.clausecheck.input.sheets.JoinedTables;
import org.clausecheck.input.values.Defaults;
import org.clausecheck.member.MemberAndCases;
import org.clausecheck.member.MemberInput;
import org.clausecheck.result.MemberResult;

/**
 * Verifies members under one annex and one set of options: from their loads, through the rules, to
 * their remedies.
 */
public record MemberRuns(Verifier verifier, Options options, Defaults defaults) {
  /** Runs with no defaults of a job. */
  public MemberRuns(Verifier verifier, Options options) {
    this(verifier, options, Defaults.NONE);
  }

  private static final int WORTH_THREADS = 64;

  /** Verifies all of an input on all cores. The results are in its order. */
  public List<MemberResult> verify(Members members, Members.Progress progress) {
    if (members instanceof JoinedTables tables) {
      MemberRuns runs =
          tables.rows() > Limits.HELD_ROWS
              ? new MemberRuns(verifier, options.forManyRows(), defaults)
              : this;
      try (RowPipeline pipeline = new RowPipeline(runs, tables.rows(), progress)) {
        tables.deal(pipeline::add);
        return pipeline.finish(tables.members());
      }
    }
    List<MemberAndCases> all = members.all();
    AtomicLong done = new AtomicLong();
    return (all.size() < WORTH_THREADS ? all.stream() : all.parallelStream())
        .map(
            member -> {
              MemberResult result = verify(member);
              progress.reached(done.incrementAndGet(), all.size());
              return result;
            })
        .toList();
  }

  /** Verifies a member, or gives its errors as its result. */
  public MemberResult verify(MemberAndCases member) {
    if (member instanceof MemberAndCases.Unreadable unreadable) {
      return MemberResult.invalid(unreadable.id(), "", List.of(unreadable.error()));
    }
    MemberAndCases.Known known = (MemberAndCases.Known) member;
    MemberRun run = start(known.member());
    run.add(known.cases());
    return run.finish();
  }

  MemberRun start(MemberInput member) {
    return new MemberRun(verifier, defaults.applied(member), options);
  }
}
