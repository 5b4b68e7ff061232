package org.clausecheck.engine;

import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.tables.Shipped;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;
import org.kie.api.conf.KieBaseMutabilityOption;

/** The compiled rules, with a pool of sessions on them. */
final class RuleBase {
  /** The classes that the KIE plugin made of the rules: its version, then one name on each line. */
  static final String MODELS = "META-INF/kie/org.clausecheck/clausecheck/drools-model";

  private final List<KieBase> bases;
  private final Consumer<String> observer;
  private final Queue<RuleSession> idle = new ConcurrentLinkedQueue<>();

  /** Wraps compiled rules. The observer is told the name of each rule that fires. */
  RuleBase(KieBase base, Consumer<String> observer) {
    this(List.of(base), observer);
  }

  private RuleBase(List<KieBase> bases, Consumer<String> observer) {
    this.bases = bases;
    this.observer = observer;
  }

  /** These rules and further ones, which see the same facts. */
  RuleBase with(List<KieBase> further) {
    return new RuleBase(Stream.concat(bases.stream(), further.stream()).toList(), observer);
  }

  /** Loads the rules that the build compiled. */
  static KieBase shipped() {
    return KieBaseBuilder.createKieBaseFromModel(models(), KieBaseMutabilityOption.DISABLED);
  }

  static List<Model> models() {
    return Shipped.text(MODELS)
        .lines()
        .skip(1)
        .filter(line -> !line.isBlank())
        .map(RuleBase::model)
        .toList();
  }

  private static Model model(String className) {
    try {
      return Class.forName(className).asSubclass(Model.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException broken) {
      throw new IllegalStateException("the compiled rules cannot be loaded", broken);
    }
  }

  Set<String> ruleNames() {
    return bases.stream()
        .flatMap(base -> base.getKiePackages().stream())
        .flatMap(rules -> rules.getRules().stream())
        .map(rule -> rule.getName())
        .collect(Collectors.toSet());
  }

  /** Lends a session. One in which something was thrown may hold facts still, so it is dropped. */
  void lend(Consumer<RuleSession> work) {
    // ThreadSafeOption.NO is faster, but then sessions on different threads share a rule's facts.
    RuleSession pooled = idle.poll();
    RuleSession session =
        pooled != null
            ? pooled
            : new RuleSession(bases.stream().map(KieBase::newKieSession).toList(), observer);
    try {
      work.accept(session);
    } catch (RuntimeException | Error thrown) {
      session.dispose();
      throw thrown;
    }
    idle.add(session);
  }
}
