package org.clausecheck.engine;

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
  private @Nullable List<Statement> said;

  Trail(Replays.Step step) {
    this.step = step;
  }

  /** Says again what was said on the same answers. False, with nothing said, if they are new. */
  boolean replay(Hearing hearing, Consumer<String> observer) {
    Trail here = this;
    while (here.step instanceof Replays.Fork fork) {
      boolean answer = fork.question.ask(hearing);
      Replays.Step next = fork.next(answer);
      if (next == null) {
        return false;
      } else if (hearing.answerLasts() && here.yes == null && here.no == null) {
        here.step = next;
      } else if (answer) {
        here = here.yes = here.yes == null ? new Trail(next) : here.yes;
      } else {
        here = here.no = here.no == null ? new Trail(next) : here.no;
      }
    }
    if (here.said == null) {
      Replays.End end = (Replays.End) here.step;
      end.firings().forEach(firing -> observer.accept(firing.rule()));
      here.said = hearing.statements(end);
    }
    for (int i = 0; i < here.said.size(); i++) {
      hearing.hear(here.said.get(i));
    }
    return true;
  }
}
