package org.clausecheck.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.document.Place;
import org.clausecheck.rulebook.RuleBook;
import org.clausecheck.rulebook.RuleText;
import org.clausecheck.rulebook.Verb;
import org.clausecheck.run.Example;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.AnnexFile;
import org.clausecheck.tables.ForceLayout;
import org.clausecheck.tables.Shipped;
import org.clausecheck.tables.SourceFile;

/**
 * Plants each of the {@link Mutants} in the rules and tables in turn, and prints those that no
 * worked example notices. An argument keeps it to the mutants whose line holds a match of that
 * pattern. docs/validation.md gives the command.
 */
public final class Mutation {
  /** Keeps it to a sample that is the same in every run. */
  private static final int ONE_IN = Integer.getInteger("oneIn", 1);

  private final List<SourceFile> tables = Shipped.files("clause-tables/");
  private final List<SourceFile> rules = Shipped.files("rules/");
  private final CompletableFuture<RuleBase> compiled =
      CompletableFuture.completedFuture(new RuleBase(RuleBase.shipped(), rule -> {}).replaying());
  private final Library sound = Library.of(tables, rules, compiled, UnaryOperator.identity());
  private final List<Example> examples = WorkedExamples.all();
  private final Executor workers = Executors.newWorkStealingPool();

  private record Mutant(String label, Supplier<Library> library) {}

  /** The mutants of one file, and the examples that it bears on. */
  private record Group(List<Mutant> mutants, List<Example> examples) {}

  private enum Fate {
    KILLED,
    SURVIVED,
    UNLOADABLE
  }

  private Mutation() {}

  public static void main(String[] arguments) {
    System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
    Logger.getLogger("").setLevel(Level.INFO);
    List<Fate> fates =
        new Mutation().run(Pattern.compile(arguments.length == 0 ? "" : arguments[0]));
    int killed = Collections.frequency(fates, Fate.KILLED);
    int survived = Collections.frequency(fates, Fate.SURVIVED);
    System.out.printf(
        Locale.ROOT,
        "%d killed, %d survived: %.1f %%. %d more could not be loaded.%n",
        killed,
        survived,
        100.0 * killed / (killed + survived),
        Collections.frequency(fates, Fate.UNLOADABLE));
    System.exit(killed > 0 && killed >= 0.95 * (killed + survived) ? 0 : 1);
  }

  private List<Fate> run(Pattern wanted) {
    if (examples.stream().anyMatch(example -> notices(example, sound))) {
      throw new IllegalStateException("an example fails with no mutant in place");
    }
    return Stream.concat(
            rules.stream().map(this::ofRules),
            tables.stream()
                .filter(file -> file.name().endsWith(".yaml") && !ForceLayout.isLayout(file))
                .map(this::ofTable))
        .map(
            group ->
                CompletableFuture.supplyAsync(
                    () ->
                        group.mutants().stream()
                            .filter(mutant -> wanted.matcher(mutant.label()).find())
                            .filter(
                                mutant ->
                                    new SplittableRandom(mutant.label().hashCode()).nextInt(ONE_IN)
                                        == 0)
                            .map(mutant -> fate(mutant, group.examples()))
                            .toList(),
                    workers))
        .toList()
        .stream()
        .flatMap(fates -> fates.join().stream())
        .toList();
  }

  private Group ofRules(SourceFile file) {
    List<Mutant> mutants = new ArrayList<>();
    for (RuleText.Call call :
        RuleText.scan(file).stream().flatMap(rule -> rule.calls().stream()).toList()) {
      boolean condition = call.verb() == Verb.HOLDS;
      String formula =
          condition
              ? call.first()
              : call.verb() == Verb.LET || call.verb() == Verb.REQUIRE ? call.second() : "";
      for (Mutants.Edit edit : Mutants.ofFormula(formula)) {
        String changed = edit.applyTo(formula);
        RuleText.Call mutated =
            new RuleText.Call(
                call.verb(),
                condition ? changed : call.first(),
                condition ? "" : changed,
                call.third(),
                call.place());
        // A condition is known by its text, so it changes wherever the same text stands.
        UnaryOperator<RuleText.Call> reading =
            read ->
                read.equals(call)
                        || (condition && read.verb() == Verb.HOLDS && read.first().equals(formula))
                    ? mutated
                    : read;
        mutants.add(
            new Mutant(
                call.place() + (condition ? "" : ", " + call.first()) + ": " + edit.show(formula),
                () ->
                    new Library(
                        sound.catalogue(),
                        sound.annexes(),
                        new RuleBook(sound.catalogue(), List.of(), rules, reading),
                        compiled,
                        List.of())));
      }
    }
    return new Group(mutants, bearingOn(file));
  }

  private Group ofTable(SourceFile file) {
    return new Group(
        Mutants.ofTable(file.text()).stream()
            .map(
                edit -> {
                  SourceFile changed =
                      new SourceFile(file.path(), file.name(), edit.applyTo(file.text()));
                  long line = file.text().substring(0, edit.start() + 1).lines().count();
                  return new Mutant(
                      file.path() + ", line " + line + ": " + edit.show(file.text()),
                      () ->
                          file.name().startsWith("annexes/")
                              ? new Library(
                                  sound.catalogue(),
                                  sound.annexes().with(List.of(new AnnexFile(changed))),
                                  sound.book(),
                                  compiled,
                                  List.of())
                              : Library.of(
                                  tables.stream()
                                      .map(table -> table.equals(file) ? changed : table)
                                      .toList(),
                                  rules,
                                  compiled,
                                  UnaryOperator.identity()));
                })
            .toList(),
        bearingOn(file));
  }

  private List<Example> bearingOn(SourceFile file) {
    return examples.stream()
        .filter(example -> bearsOn(example, file))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private boolean bearsOn(Example example, SourceFile file) {
    List<String> lineage =
        sound
            .annexes()
            .get(example.content().text("annex", Annex.RECOMMENDED), Place.whole(example.name()))
            .lineage();
    if (file.name().startsWith("annexes/")) {
      return lineage.contains(file.stem().replace("annexes/", ""));
    }
    String type = example.content().get("member").mapping().text("type", "");
    return !sound.catalogue().typeNames().contains(type)
        || sound.catalogue().under(lineage).type(type).tables().stream()
            .anyMatch(
                table ->
                    table.name().equals(file.stem())
                        && table.serves(
                            List.of(
                                type,
                                type.replace("slab-", ""),
                                sound.catalogue().type(type).verifiedAs())));
  }

  /** The example that kills a mutant moves to the front, since it is likely to kill the next. */
  private static Fate fate(Mutant mutant, List<Example> examples) {
    try {
      Library library = mutant.library().get();
      for (int i = 0; i < examples.size(); i++) {
        if (notices(examples.get(i), library)) {
          examples.add(0, examples.remove(i));
          return Fate.KILLED;
        }
      }
    } catch (RuntimeException refused) {
      return Fate.UNLOADABLE;
    }
    System.out.println(mutant.label());
    return Fate.SURVIVED;
  }

  private static boolean notices(Example example, Library library) {
    return !example.faults(example.run(library, Annex.RECOMMENDED)).isEmpty();
  }
}
