package org.clausecheck.engine;

import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.tables.Shipped;
import org.drools.model.Model;
import org.drools.modelcompiler.KieBaseBuilder;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.conf.KieBaseMutabilityOption;

/** The compiled rules, with a pool of sessions on them. */
final class RuleBase {
  /** The classes that the KIE plugin made of the rules: its version, then one name on each line. */
  static final String MODELS = "META-INF/kie/org.clausecheck/clausecheck/drools-model";

  /** The packages of the rule files: of the first edition, and of all later ones. */
  static final String FIRST = "rules";

  static final String EDITIONS = "editions";

  private final Supplier<List<KieBase>> editions;
  private @Nullable RuleBase revised;
  private final List<Part> parts;
  private final boolean replaying;
  private final Consumer<String> observer;
  private final Queue<RuleSession> idle = new ConcurrentLinkedQueue<>();

  /** Compiled rules, and what they have decided, if that is kept. */
  record Part(KieBase base, @Nullable Replays replays) {}

  /** Wraps compiled rules. The observer is told the name of each rule that fires. */
  RuleBase(KieBase base, Consumer<String> observer) {
    this(List.of(base), () -> List.of(load(EDITIONS)), observer);
  }

  /** The rules of later editions are loaded only when they are first needed. */
  RuleBase(List<KieBase> bases, Supplier<List<KieBase>> editions, Consumer<String> observer) {
    this(parts(bases, false).toList(), false, editions, observer);
  }

  private RuleBase(
      List<Part> parts,
      boolean replaying,
      Supplier<List<KieBase>> editions,
      Consumer<String> observer) {
    this.editions = editions;
    this.parts = parts;
    this.replaying = replaying;
    this.observer = observer;
  }

  private static Stream<Part> parts(List<KieBase> bases, boolean replaying) {
    return bases.stream().map(base -> new Part(base, replaying ? new Replays() : null));
  }

  /** The same rules, and those of later editions, with what they decide kept. */
  RuleBase replaying() {
    return new RuleBase(
        parts(parts.stream().map(Part::base).toList(), true).toList(), true, editions, observer);
  }

  /**
   * These rules and a firm's, which see the same facts. Those may run any code, so they are asked
   * each time.
   */
  RuleBase with(List<KieBase> further) {
    return with(parts(further, false));
  }

  private RuleBase with(Stream<Part> further) {
    return new RuleBase(
        Stream.concat(parts.stream(), further).toList(), replaying, editions, observer);
  }

  /** These rules and those of the later editions. */
  synchronized RuleBase revised() {
    if (revised == null) {
      revised = with(parts(editions.get(), replaying));
    }
    return revised;
  }

  /** Loads the rules that the build compiled. */
  static KieBase shipped() {
    return load(FIRST);
  }

  private static KieBase load(String rulePackage) {
    return KieBaseBuilder.createKieBaseFromModel(
        models(rulePackage), KieBaseMutabilityOption.DISABLED);
  }

  static List<Model> models(String rulePackage) {
    return Shipped.text(MODELS)
        .lines()
        .skip(1)
        .filter(line -> line.startsWith(rulePackage + "."))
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
    return parts.stream()
        .flatMap(part -> part.base().getKiePackages().stream())
        .flatMap(rules -> rules.getRules().stream())
        .map(rule -> rule.getName())
        .collect(Collectors.toSet());
  }

  /** Lends a session. One in which something was thrown may hold facts still, so it is dropped. */
  void lend(Consumer<RuleSession> work) {
    // ThreadSafeOption.NO is faster, but then sessions on different threads share a rule's facts.
    RuleSession pooled = idle.poll();
    RuleSession session = pooled != null ? pooled : new RuleSession(parts, observer);
    try {
      work.accept(session);
    } catch (RuntimeException | Error thrown) {
      session.dispose();
      throw thrown;
    }
    idle.add(session);
  }
}
