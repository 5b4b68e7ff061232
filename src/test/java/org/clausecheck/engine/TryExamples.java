package org.clausecheck.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.rulebook.RuleCompiler;
import org.clausecheck.rulebook.RuleText;
import org.clausecheck.run.Example;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.Shipped;
import org.clausecheck.tables.SourceFile;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;

/**
 * Tries worked examples on the rules and tables as they are on disk, with no build. Its argument is
 * part of the names of the example files. Only the rule files that differ from the jar's are
 * compiled.
 */
final class TryExamples {
  private TryExamples() {}

  public static void main(String[] arguments) {
    System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
    Logger.getLogger("").setLevel(Level.SEVERE);
    Library library = onDisk();
    List<Example> examples = WorkedExamples.named(arguments[0]);
    List<String> faults =
        examples.stream()
            .flatMap(
                example ->
                    example.faults(example.run(library, Annex.RECOMMENDED)).stream()
                        .map(
                            fault ->
                                example.content().place() + ": " + example.name() + ": " + fault))
            .toList();
    faults.forEach(System.out::println);
    System.out.println(examples.size() + " examples, " + faults.size() + " faults");
    System.exit(faults.isEmpty() && !examples.isEmpty() ? 0 : 1);
  }

  private static Library onDisk() {
    List<SourceFile> rules = SourceFile.below(Path.of("rules"), ".drl");
    return Library.of(
        SourceFile.below(Path.of("clause-tables"), ".yaml"),
        rules,
        CompletableFuture.completedFuture(
            new RuleBase(
                compiled(rules, RuleBase.FIRST),
                () -> compiled(rules, RuleBase.EDITIONS),
                rule -> {})),
        UnaryOperator.identity());
  }

  private static List<KieBase> compiled(List<SourceFile> rules, String rulePackage) {
    Predicate<SourceFile> inIt = file -> file.text().startsWith("package " + rulePackage);
    Set<String> onDisk = rules.stream().map(SourceFile::text).collect(Collectors.toSet());
    Set<String> built =
        Shipped.files("rules/").stream().map(SourceFile::text).collect(Collectors.toSet());
    KieBase base = KieBaseBuilder.createKieBaseFromModel(RuleBase.models(rulePackage));
    Shipped.files("rules/").stream()
        .filter(inIt.and(file -> !onDisk.contains(file.text())))
        .flatMap(file -> RuleText.scan(file).stream())
        .forEach(stale -> base.removeRule(rulePackage, stale.name()));
    return Stream.concat(
            Stream.of(base),
            rules.stream()
                .filter(inIt.and(file -> !built.contains(file.text())))
                .map(RuleCompiler::compile))
        .toList();
  }
}
