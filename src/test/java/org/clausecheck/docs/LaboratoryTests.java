package org.clausecheck.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.clausecheck.Clausecheck;
import org.clausecheck.Request;
import org.clausecheck.engine.Options;
import org.clausecheck.input.Source;
import org.clausecheck.input.cells.Row;
import org.clausecheck.input.workbooks.Workbooks;
import org.clausecheck.report.figures.Svg;
import org.clausecheck.result.Detail;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Verdict;

/**
 * Sets Siburg's punching tests beside what each edition predicts. docs/validation.md has the
 * command.
 */
public final class LaboratoryTests {
  private static final double MOST_DEPTH = 520;
  private static final double MOST_RATIO = 2.5;
  private static final double WEAKEST_STEEL = 400;
  private static final double STRONGEST_STEEL = 600;
  private static final String STYLE =
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"420\" style=\"background:white\" ";
  private static final String RULES =
      "<style>text{font:11px sans-serif}path{fill:none;stroke:#333}.grid{stroke:#ddd}.demand{stroke:#9c1c15}circle{fill:#1f5c99;opacity:.6}</style></svg>";

  private LaboratoryTests() {}

  private record Ratio(double depth, double value, boolean hasAggregate) {}

  /** Takes the workbook, and the folder for the plots. */
  public static void main(String[] arguments) throws IOException {
    System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
    Logger.getLogger("").setLevel(Level.INFO);
    List<Map<String, String>> tests = read(Path.of(arguments[0]));
    System.out.print(
        Generated.header(
            "Edition",
            "Of the " + tests.size() + " tests",
            "Count",
            "Mean",
            "Coefficient of variation",
            "5 % lie below",
            "Least"));
    List<Ratio> first = ratios(tests, "EN", "");
    List<Ratio> second =
        ratios(
            tests.stream().filter(LaboratoryTests::hasAggregate).toList(),
            "EN-2023",
            ", gamma_V: 1, k_tc: 1");
    print("2004", "All that are accepted", first);
    print(
        "2004",
        "Those with a stated aggregate",
        first.stream().filter(Ratio::hasAggregate).toList());
    print("2023", "Those with a stated aggregate", second);
    plot("2004", first, Path.of(arguments[1]));
    plot("2023", second, Path.of(arguments[1]));
  }

  private static List<Map<String, String>> read(Path file) {
    List<Row> rows = new ArrayList<>();
    Workbooks.sheets(Source.of(file)).get(0).read(rows::add);
    return rows.stream()
        .skip(1)
        .filter(row -> !row.text(0).isEmpty())
        .map(
            row -> {
              Map<String, String> test = new HashMap<>();
              IntStream.range(0, rows.get(0).cells().size())
                  .forEach(i -> test.put(rows.get(0).text(i), row.text(i)));
              return test;
            })
        .toList();
  }

  private static boolean hasAggregate(Map<String, String> test) {
    return !test.get("dg").equals("-");
  }

  /**
   * The workbook has the steel in per cent and the load in MN. A column is round (k), square (q) or
   * oblong (r).
   */
  private static String member(Map<String, String> test) {
    String side = test.get("c1");
    String column =
        switch (test.get("Stütze")) {
          case "k" -> "D: " + side;
          case "q" -> "c_1: " + side + ", c_2: " + side;
          default -> "c_1: " + side + ", c_2: " + test.get("c2");
        };
    return "{type: punching, position: interior, beta: 1, beta_e: 1, %s, h: %s, d: %s, f_ck: %s, f_yk: %s, rho_l: %s %%, V_Ed: %s MN%s}"
        .formatted(
            column,
            test.get("h"),
            test.get("d"),
            test.get("fcm,cyl"),
            Math.max(Math.min(Double.parseDouble(test.get("fym")), STRONGEST_STEEL), WEAKEST_STEEL),
            test.get("rho_l"),
            test.get("V_test"),
            hasAggregate(test) ? ", d_g: " + test.get("dg") : "");
  }

  private static List<Ratio> ratios(List<Map<String, String>> tests, String annex, String factors) {
    Clausecheck product = Clausecheck.load();
    List<Ratio> ratios = new ArrayList<>();
    for (Map<String, String> test : tests) {
      String document =
          "parameters: {gamma_c: 1, gamma_s: 1%s}\nmembers: [%s]".formatted(factors, member(test));
      MemberResult result =
          product
              .verify(
                  Source.of("test.yaml", document),
                  Request.USUAL.withAnnex(annex).withOptions(Options.USUAL.withDetail(Detail.FULL)))
              .members()
              .get(0);
      if (result.verdict() == Verdict.INVALID) {
        System.err.println(
            annex
                + " refuses "
                + result.errors().get(0).field()
                + " of test "
                + test.get("Nr")
                + ": "
                + result.errors().get(0).message());
      } else {
        // A test is concentric, but the 2023 edition allows no factor under 1.05.
        double factor =
            result.cases().get(0).values().get(annex.equals("EN") ? "beta" : "beta_e").value();
        result
            .check("punching-concrete")
            .orElseThrow()
            .utilisation()
            .ifPresent(
                use ->
                    ratios.add(
                        new Ratio(
                            Double.parseDouble(test.get("d")), use / factor, hasAggregate(test))));
      }
    }
    return ratios;
  }

  private static void print(String edition, String which, List<Ratio> ratios) {
    double[] values = ratios.stream().mapToDouble(Ratio::value).sorted().toArray();
    double mean = ratios.stream().mapToDouble(Ratio::value).average().orElseThrow();
    double variance =
        ratios.stream().mapToDouble(ratio -> Math.pow(ratio.value() - mean, 2)).sum()
            / (values.length - 1);
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %d | %.3f | %.3f | %.2f | %.2f |%n",
        edition,
        which,
        values.length,
        mean,
        Math.sqrt(variance) / mean,
        values[values.length / 20],
        values[0]);
  }

  private static void plot(String edition, List<Ratio> ratios, Path folder) throws IOException {
    Svg svg =
        new Svg(0, 0, MOST_DEPTH, MOST_RATIO, false)
            .axes("d in mm", "test / " + edition, 0, 0, MOST_DEPTH, MOST_RATIO)
            .line("demand", 0, 1, MOST_DEPTH, 1);
    ratios.forEach(
        ratio -> svg.circle("bar", ratio.depth(), Math.min(ratio.value(), MOST_RATIO), 0));
    String figure = svg.figure("Test over prediction, by effective depth").toString();
    Files.writeString(
        folder.resolve("punching-tests-" + edition + ".svg"),
        STYLE
            + figure.substring(figure.indexOf("viewBox"), figure.indexOf("</svg>"))
            + RULES
            + "\n");
  }
}
