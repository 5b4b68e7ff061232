package org.clausecheck.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.clausecheck.rulebook.Verb;
import org.jspecify.annotations.Nullable;

/**
 * What Drools has decided, so that it is not asked the same twice. What the shipped rules say in a
 * round follows from its facts and from the answers to their questions alone, so each round is kept
 * as a path in a tree of questions.
 */
final class Replays {
  /** Some 5 MB. Rounds that no longer fit go to Drools each time. */
  private static final int MOST_STEPS = 100_000;

  /** By member type and facts. */
  private final Map<List<String>, Step> roots = new ConcurrentHashMap<>();

  private int steps;

  /** What a question is about. A rule that matches may still be left out of an edition. */
  enum About {
    GIVEN,
    HOLDS,
    FIRES
  }

  record Question(About about, String text) {
    boolean ask(RuleRun run) {
      return switch (about) {
        case GIVEN -> run.given(text);
        case HOLDS -> run.holds(text);
        case FIRES -> run.firing(text);
      };
    }
  }

  record Call(Verb verb, String first, String second, String third) {}

  record Firing(String rule, List<Call> calls) {}

  sealed interface Step {}

  record End(List<Firing> firings) implements Step {}

  static final class Fork implements Step {
    final Question question;
    volatile @Nullable Step yes;
    volatile @Nullable Step no;

    Fork(Question question) {
      this.question = question;
    }

    @Nullable Step next(boolean answer) {
      return answer ? yes : no;
    }

    Fork lead(boolean answer, Step step) {
      if (answer) {
        yes = step;
      } else {
        no = step;
      }
      return this;
    }
  }

  /** One round in Drools. */
  static final class Recording {
    private final Map<Question, Boolean> answers = new LinkedHashMap<>();
    private final List<Firing> firings = new ArrayList<>();

    /**
     * A replay asks first and speaks afterwards, so it cannot stand for a round that did otherwise.
     */
    private boolean replayable = true;

    void answered(About about, String text, boolean answer) {
      Boolean earlier = answers.put(new Question(about, text), answer);
      replayable &=
          (earlier == null || earlier == answer) && (about == About.FIRES || firings.isEmpty());
      if (about == About.FIRES && answer) {
        firings.add(new Firing(text, new ArrayList<>()));
      }
    }

    void said(Call call) {
      firings.get(firings.size() - 1).calls().add(call);
    }
  }

  /** The first step of a round; none if Drools has not yet been through it. */
  @Nullable Step start(List<String> round) {
    return roots.get(round);
  }

  /**
   * Adds a round where it leaves the tree. Drools may ask in any order, so the tree's order is
   * followed.
   */
  synchronized void keep(List<String> round, Recording recording) {
    if (!recording.replayable || steps > MOST_STEPS) {
      return;
    }
    Map<Question, Boolean> unasked = new LinkedHashMap<>(recording.answers);
    Step step = roots.computeIfAbsent(round, key -> path(unasked, recording));
    while (step instanceof Fork fork) {
      Boolean answer = unasked.remove(fork.question);
      if (answer == null) {
        return;
      }
      step = fork.next(answer);
      if (step == null) {
        fork.lead(answer, path(unasked, recording));
      }
    }
  }

  private Step path(Map<Question, Boolean> answers, Recording recording) {
    List<Map.Entry<Question, Boolean>> inOrder = List.copyOf(answers.entrySet());
    Step step = new End(recording.firings);
    for (int i = inOrder.size() - 1; i >= 0; i--) {
      step = new Fork(inOrder.get(i).getKey()).lead(inOrder.get(i).getValue(), step);
    }
    steps += inOrder.size() + recording.firings.size();
    return step;
  }
}
