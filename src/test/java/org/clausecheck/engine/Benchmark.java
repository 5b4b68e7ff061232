package org.clausecheck.engine;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Times whole runs of each jar that is named, or of this one. docs/performance.md has the command.
 */
public final class Benchmark {
  private static final int CASES = 100;
  private static final String HEADER = "id,type,concrete,steel,b_w,h,d,A_sl,links,case,V_Ed,M_Ed\n";

  private Benchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Path.of("target/benchmark"));
    Path small = table(folder.resolve("100k.csv"), 1000, false);
    Path large = table(folder.resolve("1m.csv"), 10_000, false);
    Path scattered = table(folder.resolve("1m-by-case.csv"), 10_000, true);

    for (Path file :
        List.of(Path.of("docs/examples/belgrade-beam.yaml"), small, large, scattered)) {
      for (String jar :
          arguments.length == 0 ? List.of("target/clausecheck.jar") : List.of(arguments)) {
        long start = System.nanoTime();
        int exitCode =
            new ProcessBuilder(
                    "java",
                    "-Xmx512m",
                    "-jar",
                    jar,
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
            "%s, %s: %.1f s, exit code %d%n",
            file.getFileName(),
            jar,
            (System.nanoTime() - start) / 1e9,
            exitCode);
      }
    }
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
