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
  private final KieSession[] sessions;
  private final Consumer<String> observer;
  private final List<FactHandle> handles = new ArrayList<>();
  private @Nullable Hearing listening;

  RuleSession(List<RuleBase.Part> parts, Consumer<String> observer) {
    this.parts = parts;
    this.sessions =
        parts.stream().map(part -> part.base().newKieSession()).toArray(KieSession[]::new);
    this.observer = observer;
  }

  /** Whether what the shipped rules decide is kept, and formulas may be reduced. */
  boolean takesShortCuts() {
    return parts.get(0).replays() != null;
  }

  /** Fires the rules that the facts match. */
  void fire(List<Calculation> facts, Hearing hearing) {
    Replays.Round round = hearing.round(facts);
    for (int i = 0; i < sessions.length; i++) {
      Replays replays = parts.get(i).replays();
      if (replays == null) {
        ask(i, facts, hearing);
      } else if (!hearing.replay(replays, round, observer)) {
        Replays.Recording recording = new Replays.Recording();
        hearing.record(recording);
        try {
          ask(i, facts, hearing);
        } finally {
          hearing.record(null);
        }
        replays.keep(round, recording);
      }
    }
  }

  private void ask(int part, List<Calculation> facts, Hearing hearing) {
    KieSession session = sessions[part];
    listening = hearing;
    facts.forEach(fact -> handles.add(session.insert(fact)));
    session.fireAllRules(this);
    for (FactHandle handle : handles) {
      // Drools has already dropped a fact that no rule matched.
      if (!((InternalFactHandle) handle).isDisconnected()) {
        session.delete(handle);
      }
    }
    handles.clear();
    listening = null;
  }

  @Override
  public boolean accept(Match match) {
    String rule = match.getRule().getName();
    boolean fires = requireNonNull(listening).firing(rule);
    if (fires) {
      observer.accept(rule);
    }
    return fires;
  }

  void dispose() {
    for (KieSession session : sessions) {
      session.dispose();
    }
  }
}
