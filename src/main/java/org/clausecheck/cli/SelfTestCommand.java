package org.clausecheck.cli;

import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.clausecheck.engine.Library;
import org.clausecheck.report.text.Lines;
import org.clausecheck.run.Example;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.Shipped;
import org.clausecheck.tables.SourceFile;
import picocli.CommandLine.Command;

/** {@code self-test}: shows that an installed copy gives the results that were verified. */
@Command(
    name = "self-test",
    description = "Runs the worked examples in this copy, and prints a record for your files.",
    footer = "%nExit code: 0 every example agrees, 1 some do not.")
final class SelfTestCommand extends TerminalCommand {
  @Override
  public Integer call() throws IOException {
    return run(Library.shipped(), Shipped.files("worked-examples/"));
  }

  int run(Library library, List<SourceFile> files) throws IOException {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("File", "Examples", "Differ")));
    List<String> faults = new ArrayList<>();
    int count = 0;
    for (SourceFile file : files) {
      List<Example> examples = Example.in(file);
      List<String> found =
          examples.parallelStream()
              .map(example -> fault(example, library))
              .filter(fault -> !fault.isEmpty())
              .toList();
      rows.add(List.of(file.name(), String.valueOf(examples.size()), String.valueOf(found.size())));
      faults.addAll(found);
      count += examples.size();
    }
    boolean passed = count > 0 && faults.isEmpty();
    String verdict =
        "%s: %d of %d worked examples give what they expect."
            .formatted(passed ? "PASS" : "FAIL", count - faults.size(), count);
    print(
        out -> {
          out.line(verdict);
          out.line("");
          particulars(files, out);
          out.line("");
          out.table("", "lrr", rows);
          out.line("");
          faults.forEach(fault -> out.wrapped("", fault));
          out.wrapped(
              "",
              "Most expected values are model-computed; those from publications and other programs name their source. The page on validation in the manual says what they do not show.");
        });
    return passed ? 0 : 1;
  }

  /** Empty if the example agrees. */
  private static String fault(Example example, Library library) {
    List<String> faults = example.faults(example.run(library, Annex.RECOMMENDED));
    return faults.isEmpty()
        ? ""
        : example.content().place() + ": " + example.name() + ": " + String.join("; ", faults);
  }

  private static void particulars(List<SourceFile> examples, Lines out) {
    out.table(
        "",
        "ll",
        List.of(
            List.of("Program", "Clausecheck " + Shipped.version()),
            List.of(
                "Rules and tables",
                SourceFile.fingerprint(
                    Stream.of("rules/", "clause-tables/")
                        .map(Shipped::files)
                        .flatMap(List::stream))),
            List.of("Examples", SourceFile.fingerprint(examples.stream())),
            List.of("Java", System.getProperty("java.vendor") + " " + Runtime.version()),
            List.of(
                "System",
                System.getProperty("os.name")
                    + " "
                    + System.getProperty("os.version")
                    + ", "
                    + System.getProperty("os.arch")),
            List.of("Time", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString())));
  }
}
