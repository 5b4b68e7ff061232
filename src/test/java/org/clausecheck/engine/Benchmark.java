package org.clausecheck.engine;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.clausecheck.document.Place;
import org.clausecheck.input.Source;
import org.clausecheck.input.TableOptions;
import org.clausecheck.member.MemberAndCases;
import org.clausecheck.result.Detail;
import org.clausecheck.rulebook.RuleCompiler;
import org.clausecheck.run.Inputs;
import org.clausecheck.run.MemberRuns;
import org.clausecheck.tables.Shipped;
import org.clausecheck.tables.SourceFile;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionsPool;

/**
 * Measures beams against the floor that Drools sets, and whole files. docs/performance.md has the
 * command.
 */
public final class Benchmark {
  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final int CASES = 100;
  private static final String HEADER = "id,type,concrete,steel,b_w,h,d,A_sl,links,case,V_Ed,M_Ed\n";

  private Benchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
    Logger.getLogger("").setLevel(Level.INFO);
    Path folder = Files.createDirectories(Path.of("target/benchmark"));
    Path small = table(folder.resolve("100k.csv"), 1000, false);
    Path large = table(folder.resolve("1m.csv"), 10_000, false);
    Path scattered = table(folder.resolve("1m-by-case.csv"), 10_000, true);

    AtomicLong firings = new AtomicLong();
    Library counting =
        Library.of(
            Shipped.files("clause-tables/"),
            Shipped.files("rules/"),
            CompletableFuture.completedFuture(
                new RuleBase(RuleBase.shipped(), rule -> firings.incrementAndGet())),
            UnaryOperator.identity());
    List<MemberAndCases> beams =
        Inputs.read(List.of(Source.of(small)), counting, TableOptions.USUAL, () -> {}).all();
    verify(beams, counting);
    int perRow = (int) Math.round((double) firings.get() / (beams.size() * CASES));

    Library library = Library.shipped();
    List<MemberAndCases> same =
        Inputs.read(List.of(Source.of(small)), library, TableOptions.USUAL, () -> {}).all();
    KieSessionsPool pool =
        RuleCompiler.compile(
                new SourceFile(
                    "floor",
                    "floor",
                    IntStream.range(0, perRow)
                        .mapToObj(
                            i ->
                                "rule \"%d\" when String( this == \"%s\" ) then end%n"
                                    .formatted(i, i % 2 == 0 ? "case" : "finding"))
                        .collect(joining())))
            .newKieSessionsPool(CORES);
    double[] floor = new double[9];
    double[] product = new double[floor.length];
    for (int run = 0; run < floor.length; run++) {
      floor[run] =
          rate(
              same.size() * CASES,
              () ->
                  IntStream.range(0, same.size() * CASES)
                      .parallel()
                      .forEach(row -> fire(pool, perRow)));
      product[run] = rate(same.size() * CASES, () -> verify(same, library));
    }
    System.out.printf(
        Locale.ROOT,
        "%d cores, %d firings a row%nfloor   %,.0f rows/s%nproduct %,.0f rows/s, %.0f %% of the floor%n",
        CORES,
        perRow,
        median(floor),
        median(product),
        100 * median(product) / median(floor));
    for (Path file :
        List.of(Path.of("docs/examples/belgrade-beam.yaml"), small, large, scattered)) {
      long start = System.nanoTime();
      int exitCode =
          new ProcessBuilder(
                  "java",
                  "-Xmx512m",
                  "-jar",
                  "target/clausecheck.jar",
                  "check",
                  file.toString(),
                  "--annex",
                  "RS",
                  "--detail",
                  "summary",
                  "-o",
                  folder.resolve("summary.csv").toString())
              .inheritIO()
              .start()
              .waitFor();
      System.out.printf(
          Locale.ROOT,
          "%s: %.1f s, exit code %d%n",
          file.getFileName(),
          (System.nanoTime() - start) / 1e9,
          exitCode);
    }
  }

  private static void verify(List<MemberAndCases> beams, Library library) {
    Verifier verifier = library.verifier("RS", Map.of(), Place.whole("benchmark"));
    if (beams.parallelStream()
            .filter(
                beam ->
                    new MemberRuns(verifier, Options.USUAL.withDetail(Detail.SUMMARY))
                            .verify(beam)
                            .governing()
                        != null)
            .count()
        != beams.size()) {
      throw new IllegalStateException("a beam was not verified");
    }
  }

  private static void fire(KieSessionsPool pool, int expected) {
    KieSession session = pool.newKieSession();
    session.insert("case");
    session.insert("finding");
    if (session.fireAllRules() != expected) {
      throw new IllegalStateException("the floor fired another number of rules");
    }
    session.dispose();
  }

  private static double rate(int rows, Runnable work) {
    long start = System.nanoTime();
    work.run();
    return rows * 1e9 / (System.nanoTime() - start);
  }

  /** The first runs warm the JVM up, and do not count. */
  private static double median(double[] runs) {
    return Arrays.stream(runs).skip(runs.length - 5L).sorted().toArray()[2];
  }

  /**
   * Beams of many sizes, with and without need of links, of which some fail. Every row repeats its
   * member's fields.
   */
  private static Path table(Path file, int beams, boolean byCase) throws IOException {
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(HEADER);
      for (int row = 0; row < beams * CASES; row++) {
        int beam = byCase ? row % beams : row / CASES;
        int depth = 450 + 50 * (beam % 7);
        out.write(
            String.format(
                Locale.ROOT,
                "B%d,beam,C30/37,B500B,%d,%d,%d,%dØ20,Ø10/%d,ULS%d,%.2f,%.2f\n",
                beam,
                250 + 50 * (beam % 4),
                depth + 50,
                depth,
                4 + beam % 3,
                125 + 25 * (beam % 5),
                byCase ? row / beams : row % CASES,
                random.nextDouble() * 300,
                random.nextDouble() * 300 - 150));
      }
    }
    return file;
  }
}
