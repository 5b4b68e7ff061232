package org.clausecheck.run;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Place;
import org.clausecheck.input.Members;
import org.clausecheck.input.cells.Row;
import org.clausecheck.input.sheets.Schedule;
import org.clausecheck.input.sheets.SheetTable;
import org.clausecheck.member.CaseInput;
import org.clausecheck.member.MemberAndCases;
import org.clausecheck.result.MemberResult;
import org.jspecify.annotations.Nullable;

/**
 * Carries rows to the rules in blocks. While all cores work on one block the next is being read.
 * Within a block each member is one task, so its rows keep their order.
 */
final class RowPipeline implements AutoCloseable {
  private static final int BLOCK_ROWS = 8192;

  private final MemberRuns members;
  private final long total;
  private final Members.Progress progress;
  private final int cores = Runtime.getRuntime().availableProcessors();
  private final ExecutorService workers = Executors.newFixedThreadPool(cores);
  private final IdentityHashMap<Schedule.Entry, Run> runs = new IdentityHashMap<>();
  private final List<CompletableFuture<Void>> working = new ArrayList<>();
  private IdentityHashMap<Run, List<Waiting>> block = new IdentityHashMap<>();
  private long rows;
  private long dispatched;

  private record Waiting(SheetTable table, Row row) {}

  RowPipeline(MemberRuns members, long total, Members.Progress progress) {
    this.members = members;
    this.total = total;
    this.progress = progress;
  }

  void add(Schedule.Entry member, SheetTable table, Row row) {
    block
        .computeIfAbsent(runs.computeIfAbsent(member, Run::new), run -> new ArrayList<>())
        .add(new Waiting(table, row));
    if (++rows % BLOCK_ROWS == 0) {
      dispatch();
    }
  }

  List<MemberResult> finish(Collection<Schedule.Entry> all) {
    dispatch();
    await();
    return all.stream().map(member -> runs.computeIfAbsent(member, Run::new).result()).toList();
  }

  private void dispatch() {
    await();
    Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
    block.forEach((run, waiting) -> tasks.add(() -> run.work(waiting)));
    block = new IdentityHashMap<>();
    dispatched = rows;
    for (int i = 0; i < cores; i++) {
      working.add(
          CompletableFuture.runAsync(
              () -> {
                for (Runnable task = tasks.poll(); task != null; task = tasks.poll()) {
                  task.run();
                }
              },
              workers));
    }
  }

  private void await() {
    try {
      working.forEach(CompletableFuture::join);
    } catch (CompletionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
    }
    working.clear();
    progress.reached(dispatched, total);
  }

  @Override
  public void close() {
    workers.shutdownNow();
  }

  /** One member's verification. It ends with the member's last row, which frees its memory. */
  private final class Run {
    private final Schedule.Entry entry;
    private @Nullable MemberRun verification;
    private @Nullable MemberResult result;
    private int done;

    Run(Schedule.Entry entry) {
      this.entry = entry;
    }

    void work(List<Waiting> waiting) {
      if (done == 0) {
        MemberAndCases member = entry.read();
        verification =
            member instanceof MemberAndCases.Known known ? members.start(known.member()) : null;
        result = verification == null ? members.verify(member) : null;
      }
      done += waiting.size();
      MemberRun started = verification;
      if (started != null) {
        List<CaseInput> cases = new ArrayList<>(waiting.size());
        waiting.forEach(one -> one.table().readCases(entry, started.type(), one.row(), cases));
        started.add(cases);
        if (done == entry.expectedRows()) {
          result = started.finish();
          verification = null;
        }
      }
    }

    MemberResult result() {
      if (done == 0) {
        work(List.of());
      }
      if (result == null || done != entry.expectedRows()) {
        throw new BadDocument(Place.whole("the tables"), "changed while they were being read");
      }
      return result;
    }
  }
}
