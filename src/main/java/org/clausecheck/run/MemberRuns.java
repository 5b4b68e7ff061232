package org.clausecheck.run;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Limits;
import org.clausecheck.document.Place;
import org.clausecheck.document.Words;
import org.clausecheck.engine.Options;
import org.clausecheck.engine.Verifier;
import org.clausecheck.input.Members;
import org.clausecheck.input.sheets.JoinedTables;
import org.clausecheck.input.values.Defaults;
import org.clausecheck.input.values.FieldChange;
import org.clausecheck.member.MemberAndCases;
import org.clausecheck.member.MemberInput;
import org.clausecheck.result.Detail;
import org.clausecheck.result.MemberResult;

/**
 * Verifies members under one annex and one set of options: from their loads, through the rules, to
 * their remedies.
 */
public record MemberRuns(
    Verifier verifier, Options options, Defaults defaults, Members.Progress progress) {
  /** Runs with no defaults of a job. */
  public MemberRuns(Verifier verifier, Options options) {
    this(verifier, options, Defaults.NONE, Members.Progress.UNSEEN);
  }

  private static final int WORTH_THREADS = 64;
  private static final int BYTES_OF_CHECKS = 4000;
  private static final String NO_REMEDIES =
      String.format(
          Locale.ROOT,
          "No remedies were sought, since the tables have more than %,d rows.",
          Limits.HELD_ROWS);

  /** The members' results in their order, and what there is to say of the run. */
  public record Verified(List<MemberResult> members, List<String> notices) {}

  /** Verifies all of an input on all cores. */
  public Verified verify(Members members) {
    ErrorBudget errors = new ErrorBudget();
    if (members instanceof JoinedTables tables) {
      MemberRuns runs =
          tables.rows() > Limits.HELD_ROWS
              ? new MemberRuns(verifier, options.forManyRows(), defaults, progress)
              : this;
      Limits.requireHeap(
          Place.whole("the tables"),
          tables.members().size(),
          options.detail() == Detail.SUMMARY ? 0 : BYTES_OF_CHECKS,
          "ask for --detail summary, or ");
      try (RowPipeline pipeline = new RowPipeline(runs, tables, errors)) {
        tables.deal(pipeline::add);
        List<MemberResult> results = pipeline.finish();
        return new Verified(
            results,
            Stream.concat(
                    Stream.of(NO_REMEDIES)
                        .filter(notice -> options.remedies() && tables.rows() > Limits.HELD_ROWS),
                    errors.notices().stream())
                .toList());
      }
    }
    List<MemberAndCases> all = members.all();
    AtomicLong done = new AtomicLong();
    List<MemberResult> results =
        (all.size() < WORTH_THREADS ? all.stream() : all.parallelStream())
            .map(
                member -> {
                  MemberResult result = verify(member);
                  progress.reached(done.incrementAndGet(), all.size());
                  return result;
                })
            .toList();
    return new Verified(results.stream().map(errors::trimmed).toList(), errors.notices());
  }

  /** Verifies one member of an input, with some of its fields changed. */
  public Verified verifyOne(Members members, String id, Map<String, String> changes) {
    MemberAndCases member =
        members
            .one(id)
            .orElseThrow(
                () ->
                    new BadDocument(
                        Place.whole("member"), "the input has no member " + Words.quote(id)));
    if (member instanceof MemberAndCases.Known known) {
      MemberInput changed = known.member();
      for (Map.Entry<String, String> change : changes.entrySet()) {
        changed = FieldChange.applied(changed, change.getKey(), change.getValue());
      }
      member = new MemberAndCases.Known(changed, known.cases());
    }
    return new Verified(
        List.of(verify(member)),
        changes.isEmpty()
            ? List.of()
            : List.of(
                "This is a trial, with " + String.join(", ", changes.keySet()) + " changed."));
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
    return new MemberRun(
        verifier,
        defaults.applied(member).as(verifier.type(member.type().name())),
        options,
        progress::proceed);
  }
}
