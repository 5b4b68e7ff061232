package org.clausecheck.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.AgendaFilter;
import org.kie.api.runtime.rule.FactHandle;
import org.kie.api.runtime.rule.Match;

/** A Drools session that one thread uses for round after round. It holds no fact between rounds. */
final class RuleSession implements AgendaFilter {
  private final KieSession session;
  private final Consumer<String> observer;
  private final List<FactHandle> handles = new ArrayList<>();
  private @Nullable Sheet sheet;

  RuleSession(KieSession session, Consumer<String> observer) {
    this.session = session;
    this.observer = observer;
  }

  /** Takes the facts out of the list, and fires the rules that they match. */
  void fire(List<Calculation> facts, Sheet hearing) {
    sheet = hearing;
    for (int i = 0; i < facts.size(); i++) {
      handles.add(session.insert(facts.get(i)));
    }
    facts.clear();
    session.fireAllRules(this);
    for (int i = 0; i < handles.size(); i++) {
      session.delete(handles.get(i));
    }
    handles.clear();
    sheet = null;
  }

  @Override
  public boolean accept(Match match) {
    String rule = match.getRule().getName();
    requireNonNull(sheet).firing(rule);
    observer.accept(rule);
    return true;
  }

  void dispose() {
    session.dispose();
  }
}
