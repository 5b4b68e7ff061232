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
  private final List<RuleBase.Part> parts;
  private final List<KieSession> sessions;
  private final Consumer<String> observer;
  private final List<FactHandle> handles = new ArrayList<>();
  private @Nullable RuleRun run;

  RuleSession(List<RuleBase.Part> parts, Consumer<String> observer) {
    this.parts = parts;
    this.sessions = parts.stream().map(part -> part.base().newKieSession()).toList();
    this.observer = observer;
  }

  /** Takes the facts out of the list, and fires the rules that they match. */
  void fire(List<Calculation> facts, RuleRun hearing) {
    // The rules add their findings to the same list, for the next round.
    int round = facts.size();
    run = hearing;
    List<String> key = new ArrayList<>(round + 1);
    key.add(hearing.typeName());
    for (Calculation fact : facts) {
      key.add(fact instanceof Finding finding ? finding.getThat() : fact.getClass().getName());
    }
    for (int i = 0; i < sessions.size(); i++) {
      Replays replays = parts.get(i).replays();
      if (replays == null) {
        ask(sessions.get(i), facts.subList(0, round));
      } else if (!hearing.replay(replays, key, observer)) {
        Replays.Recording recording = new Replays.Recording();
        hearing.record(recording);
        try {
          ask(sessions.get(i), facts.subList(0, round));
        } finally {
          hearing.record(null);
        }
        replays.keep(key, recording);
      }
    }
    for (int i = round - 1; i >= 0; i--) {
      facts.remove(i);
    }
    run = null;
  }

  private void ask(KieSession session, List<Calculation> facts) {
    facts.forEach(fact -> handles.add(session.insert(fact)));
    session.fireAllRules(this);
    for (FactHandle handle : handles) {
      // Drools has already dropped a fact that no rule matched.
      if (!((InternalFactHandle) handle).isDisconnected()) {
        session.delete(handle);
      }
    }
    handles.clear();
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
