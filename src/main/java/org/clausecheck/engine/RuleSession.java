package org.clausecheck.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.drools.core.common.InternalFactHandle;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.AgendaFilter;
import org.kie.api.runtime.rule.FactHandle;
import org.kie.api.runtime.rule.Match;

/**
 * A Drools session on each rule base, which one thread uses round after round. They hold no fact
 * between rounds.
 */
final class RuleSession implements AgendaFilter {
  private final List<KieSession> sessions;
  private final Consumer<String> observer;
  private final List<FactHandle> handles = new ArrayList<>();
  private @Nullable RuleRun run;

  RuleSession(List<KieSession> sessions, Consumer<String> observer) {
    this.sessions = sessions;
    this.observer = observer;
  }

  /** Takes the facts out of the list, and fires the rules that they match. */
  void fire(List<Calculation> facts, RuleRun hearing) {
    // The rules add their findings to the same list, for the next round.
    int round = facts.size();
    run = hearing;
    for (KieSession session : sessions) {
      for (int i = 0; i < round; i++) {
        handles.add(session.insert(facts.get(i)));
      }
      session.fireAllRules(this);
      for (FactHandle handle : handles) {
        // Drools has already dropped a fact that no rule matched.
        if (!((InternalFactHandle) handle).isDisconnected()) {
          session.delete(handle);
        }
      }
      handles.clear();
    }
    for (int i = round - 1; i >= 0; i--) {
      facts.remove(i);
    }
    run = null;
  }

  @Override
  public boolean accept(Match match) {
    String rule = match.getRule().getName();
    boolean fires = requireNonNull(run).firing(rule);
    if (fires) {
      observer.accept(rule);
    }
    return fires;
  }

  void dispose() {
    sessions.forEach(KieSession::dispose);
  }
}
