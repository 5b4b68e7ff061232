package org.clausecheck.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.clausecheck.document.Place;
import org.clausecheck.engine.MutatedLibraries.Mutant;
import org.clausecheck.run.Example;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.OwnNames;
import org.clausecheck.tables.SourceFile;

/**
 * Runs the worked examples on each mutant of the rules and tables, and prints those that none
 * notices. An argument keeps it to the mutants whose name holds a match of that pattern.
 * docs/validation.md gives the command.
 */
public final class Mutation {
  /** Keeps it to a sample that is the same in every run. */
  private static final int ONE_IN = Integer.getInteger("oneIn", 1);

  /** Keeps it to the mutants that an earlier run printed into this file. */
  private static final String AGAIN = System.getProperty("again", "");

  /** Keeps it to the example files whose names hold a match of this pattern. */
  private static final String EXAMPLES = System.getProperty("examples", "");

  private static final double AIM = 0.97;

  private final ThreadLocal<Set<String>> reached = ThreadLocal.withInitial(HashSet::new);
  private final MutatedLibraries libraries =
      new MutatedLibraries(
          new RuleBase(RuleBase.shipped(), rule -> reached.get().add(rule)).replaying());
  private final Library sound = libraries.sound();
  private final Set<String> equivalent =
      SourceFile.below(Path.of("src/test/resources/equivalent-mutants"), ".txt").stream()
          .flatMap(file -> file.text().lines())
          .collect(Collectors.toSet());
  private final Executor workers = Executors.newWorkStealingPool();

  /** An example, with the rules that it fires and the symbols that it evaluates. */
  private record Trial(Example example, Set<String> reach, long nanoseconds) {}

  private enum Fate {
    KILLED,
    EQUIVALENT,
    SURVIVED,
    UNLOADABLE
  }

  private Mutation() {}

  public static void main(String[] arguments) throws IOException {
    System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
    Logger.getLogger("").setLevel(Level.INFO);
    Pattern wanted = Pattern.compile(arguments.length == 0 ? "" : arguments[0]);
    String earlier = AGAIN.isEmpty() ? "" : Files.readString(Path.of(AGAIN));
    List<Fate> fates =
        new Mutation()
            .run(
                mutant ->
                    wanted.matcher(mutant.name()).find()
                        && (AGAIN.isEmpty() || earlier.contains(mutant.name()))
                        && new SplittableRandom(mutant.name().hashCode()).nextInt(ONE_IN) == 0);
    int killed = Collections.frequency(fates, Fate.KILLED);
    int survived = Collections.frequency(fates, Fate.SURVIVED);
    int listed = Collections.frequency(fates, Fate.EQUIVALENT);
    System.out.printf(
        Locale.ROOT,
        "%d killed, %d survived: %.1f %%. With the %d that are listed as equivalent: %.1f %%. %d more could not be loaded.%n",
        killed,
        survived,
        100.0 * killed / (killed + survived),
        listed,
        100.0 * killed / (killed + survived + listed),
        Collections.frequency(fates, Fate.UNLOADABLE));
    System.exit(killed > 0 && killed >= AIM * (killed + survived) ? 0 : 1);
  }

  private List<Fate> run(Predicate<Mutant> wanted) {
    Library observed =
        sound.observedBy(
            symbol -> reached.get().add(symbol.name().replace(OwnNames.prefixed(""), "")));
    List<Trial> trials =
        WorkedExamples.named(EXAMPLES).parallelStream()
            .map(example -> trial(example, observed))
            .sorted(Comparator.comparingLong(Trial::nanoseconds))
            .toList();
    List<Mutant> all = libraries.all();
    Set<String> names = all.stream().map(Mutant::name).collect(Collectors.toSet());
    equivalent.stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#") && !names.contains(line))
        .forEach(stale -> System.err.println("Listed as equivalent, but no mutant: " + stale));
    return all.stream()
        .filter(wanted)
        .collect(Collectors.groupingBy(Mutant::file, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(ofFile -> CompletableFuture.supplyAsync(() -> fates(ofFile, trials), workers))
        .toList()
        .stream()
        .flatMap(fates -> fates.join().stream())
        .toList();
  }

  private Trial trial(Example example, Library observed) {
    reached.remove();
    long start = System.nanoTime();
    List<String> faults = example.faults(example.run(observed, Annex.RECOMMENDED));
    if (!faults.isEmpty()) {
      throw new IllegalStateException(example.name() + " fails with no mutant in place: " + faults);
    }
    return new Trial(example, Set.copyOf(reached.get()), System.nanoTime() - start);
  }

  private List<Fate> fates(List<Mutant> ofFile, List<Trial> trials) {
    List<Trial> bearing =
        trials.stream()
            .filter(trial -> bearsOn(trial.example(), ofFile.get(0).file()))
            .collect(Collectors.toCollection(ArrayList::new));
    return ofFile.stream().map(mutant -> fate(mutant, bearing)).toList();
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
  private Fate fate(Mutant mutant, List<Trial> trials) {
    List<Trial> reaching =
        trials.stream().filter(trial -> trial.reach().containsAll(mutant.needs())).toList();
    try {
      Library library = reaching.isEmpty() ? sound : mutant.library().get();
      for (Trial trial : reaching) {
        if (!trial.example().faults(trial.example().run(library, Annex.RECOMMENDED)).isEmpty()) {
          trials.removeIf(
              other -> other.nanoseconds() == trial.nanoseconds() && other.equals(trial));
          trials.add(0, trial);
          if (equivalent.contains(mutant.name())) {
            System.err.println("Listed as equivalent, but killed: " + mutant.name());
          }
          return Fate.KILLED;
        }
      }
    } catch (RuntimeException refused) {
      return Fate.UNLOADABLE;
    }
    if (equivalent.contains(mutant.name())) {
      return Fate.EQUIVALENT;
    }
    System.out.printf(
        Locale.ROOT,
        "%s\t%s\treached by %d%n",
        mutant.name(),
        mutant.place().within(),
        reaching.size());
    return Fate.SURVIVED;
  }
}
