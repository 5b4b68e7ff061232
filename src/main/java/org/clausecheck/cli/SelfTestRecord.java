package org.clausecheck.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clausecheck.document.Fingerprints;
import org.clausecheck.document.Place;
import org.clausecheck.engine.Library;
import org.clausecheck.report.text.Lines;
import org.clausecheck.run.Example;
import org.clausecheck.tables.Shipped;
import org.clausecheck.tables.SourceFile;

/** What {@code self-test} prints: the outcome, what was tested, and what that does not show. */
record SelfTestRecord(Library library, List<Tried> files) {
  /** One file of examples, with a line for each that differs. */
  record Tried(SourceFile file, List<Example> examples, List<String> faults) {
    long fromOutside() {
      return examples.stream()
          .map(example -> example.content().text("source", "model-computed"))
          .filter(source -> !source.matches("(?is).*(model-computed|recomputed).*"))
          .count();
    }
  }

  private int count() {
    return files.stream().mapToInt(tried -> tried.examples().size()).sum();
  }

  private List<String> faults() {
    return files.stream().flatMap(tried -> tried.faults().stream()).toList();
  }

  boolean passed() {
    return count() > 0 && faults().isEmpty();
  }

  void print(Lines out) {
    out.line(
        "%s: %d of %d worked examples give what they expect."
            .formatted(passed() ? "PASS" : "FAIL", count() - faults().size(), count()));
    faults().forEach(fault -> out.wrapped("", fault));
    out.line("");
    out.wrapped(
        "",
        ("%d of them come from publications or other programs. The rest are model-computed: an AI language model worked them out, separately from the rules. "
                + "A figure agrees within 0.1 %%, unless its example states another tolerance. No rule was compared with a printed standard, and no engineer has reviewed them. "
                + "The manual's page on validation says which clauses have no outside evidence.")
            .formatted(files.stream().mapToLong(Tried::fromOutside).sum()));
    out.line("");
    out.table("", "ll", particulars());
    out.line("");
    out.table(
        "",
        "ll",
        Stream.concat(
                Stream.of(List.of("Annex", "Rules, as a report under that annex names them")),
                library.annexes().ids().stream()
                    .map(
                        id ->
                            List.of(
                                id, library.verifier(id, Map.of(), Place.whole(id)).fingerprint())))
            .toList());
    out.line("");
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("File", "Examples", "From outside", "Differ")));
    files.forEach(
        tried ->
            rows.add(
                Stream.of(
                        tried.file().name(),
                        tried.examples().size(),
                        tried.fromOutside(),
                        tried.faults().size())
                    .map(String::valueOf)
                    .toList()));
    out.table("", "lrrr", rows);
    out.line("");
    out.line("Run by ____________________   Accepted by ____________________   Date __________");
  }

  private List<List<String>> particulars() {
    Path program = Path.of(System.getProperty("java.class.path"));
    return List.of(
        List.of("Program", "Clausecheck " + Shipped.version()),
        List.of(
            "Its file",
            Files.isRegularFile(program)
                ? program.toAbsolutePath().toString()
                : "not a single jar"),
        List.of("Its checksum", Files.isRegularFile(program) ? checksum(program) : "none"),
        List.of("Examples", SourceFile.fingerprint(files.stream().map(Tried::file))),
        List.of("Java", System.getProperty("java.vendor") + " " + Runtime.version()),
        List.of(
            "System",
            "%s %s, %s"
                .formatted(
                    System.getProperty("os.name"),
                    System.getProperty("os.version"),
                    System.getProperty("os.arch"))),
        List.of("User", System.getProperty("user.name")),
        List.of("Time", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString()));
  }

  private static String checksum(Path file) {
    MessageDigest digest = Fingerprints.start();
    try (InputStream bytes = new DigestInputStream(Files.newInputStream(file), digest)) {
      bytes.transferTo(OutputStream.nullOutputStream());
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    return Fingerprints.finish(digest);
  }
}
