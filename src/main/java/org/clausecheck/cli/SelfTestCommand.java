package org.clausecheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.clausecheck.engine.Library;
import org.clausecheck.run.Example;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.Shipped;
import org.clausecheck.tables.SourceFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code self-test}: shows that an installed copy gives the results that were verified. */
@Command(
    name = "self-test",
    description = "Runs the worked examples in this copy, and prints a record for your files.",
    footer = "%nExit code: 0 every example agrees, 1 some do not.")
final class SelfTestCommand extends TerminalCommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Writes the record to this file.")
  private @Nullable Path output;

  @Override
  public Integer call() throws IOException {
    return run(Library.shipped(), Shipped.files("worked-examples/"));
  }

  int run(Library library, List<SourceFile> files) throws IOException {
    List<SelfTestRecord.Tried> tried = new ArrayList<>();
    for (SourceFile file : files) {
      List<Example> examples = Example.in(file);
      tried.add(
          new SelfTestRecord.Tried(
              file,
              examples,
              examples.parallelStream()
                  .map(example -> fault(example, library))
                  .filter(fault -> !fault.isEmpty())
                  .toList()));
    }
    SelfTestRecord record = new SelfTestRecord(library, tried);
    print(output, record::print);
    return record.passed() ? 0 : 1;
  }

  /** Empty if the example agrees. */
  private static String fault(Example example, Library library) {
    List<String> faults = example.faults(example.run(library, Annex.RECOMMENDED));
    return faults.isEmpty()
        ? ""
        : example.content().place() + ": " + example.name() + ": " + String.join("; ", faults);
  }
}
