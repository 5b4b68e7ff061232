package org.clausecheck.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.clausecheck.rulebook.Statement;
import org.jspecify.annotations.Nullable;

/**
 * One member's way through a round of the {@link Replays}. A question whose answer is the same in
 * all of its load cases is asked once, and what the rules say at each end is looked up once.
 */
final class Trail {
  private Replays.Step step;
  private @Nullable Trail yes;
  private @Nullable Trail no;
  private Statement @Nullable [] said;

  Trail(Replays.Step step) {
    this.step = step;
  }

  /** Says again what was said on the same answers. False, with nothing said, if they are new. */
  boolean replay(RuleRun run, Consumer<String> observer) {
    Trail here = this;
    while (here.step instanceof Replays.Fork fork) {
      boolean answer = fork.question.ask(run);
      Replays.Step next = fork.next(answer);
      if (next == null) {
        return false;
      } else if (run.answerLasts() && here.yes == null && here.no == null) {
        here.step = next;
      } else if (answer) {
        here = here.yes = here.yes == null ? new Trail(next) : here.yes;
      } else {
        here = here.no = here.no == null ? new Trail(next) : here.no;
      }
    }
    for (Statement statement : here.said(run, observer)) {
      run.hear(statement);
    }
    return true;
  }

  private Statement[] said(RuleRun run, Consumer<String> observer) {
    if (said == null) {
      List<Statement> statements = new ArrayList<>();
      for (Replays.Firing firing : ((Replays.End) step).firings()) {
        observer.accept(firing.rule());
        for (Replays.Call call : firing.calls()) {
          statements.add(run.statement(firing.rule(), call));
        }
      }
      said = statements.toArray(Statement[]::new);
    }
    return said;
  }
}
