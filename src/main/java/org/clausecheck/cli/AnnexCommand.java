package org.clausecheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.clausecheck.document.Node;
import org.clausecheck.document.Place;
import org.clausecheck.engine.Library;
import org.clausecheck.report.catalogue.AnnexSchema;
import org.clausecheck.report.catalogue.AnnexText;
import org.clausecheck.run.Example;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.AnnexFile;
import org.clausecheck.tables.Annexes;
import org.clausecheck.tables.SourceFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code annex}: for those who maintain annexes. */
@Command(name = "annex", description = "Lists, shows, compares and checks annexes.")
final class AnnexCommand extends TerminalCommand {
  @Override
  public Integer call() throws IOException {
    return list(new LibraryOptions());
  }

  @Command(description = "Lists the annexes, with how well each is sourced.")
  int list(@Mixin LibraryOptions options) throws IOException {
    Library library = options.load().library();
    print(out -> AnnexText.list(library, out));
    return 0;
  }

  @Command(description = "Shows an annex's resolved values, and where each came from.")
  int show(@Parameters(paramLabel = "ID") String id, @Mixin LibraryOptions options)
      throws IOException {
    Annex annex = options.load().library().annexes().get(id, Place.whole("annex"));
    print(out -> AnnexText.show(annex, out));
    return 0;
  }

  @Command(description = "Shows what two annexes state differently.")
  int diff(
      @Parameters(paramLabel = "A") String first,
      @Parameters(paramLabel = "B") String second,
      @Mixin LibraryOptions options)
      throws IOException {
    Annexes annexes = options.load().library().annexes();
    print(
        out ->
            AnnexText.diff(
                annexes.get(first, Place.whole("annex")),
                annexes.get(second, Place.whole("annex")),
                out));
    return 0;
  }

  @Command(
      description = "Checks an annex file and runs its examples.",
      footer = "%nExit code: 0 sound, 1 an example fails, 2 the file is not sound.")
  int lint(@Parameters(paramLabel = "FILE") Path path, @Mixin LibraryOptions options)
      throws IOException {
    SourceFile file = SourceFile.read(path, path.toString());
    Library library = options.load().withAnnexes(List.of(file)).library();
    Annex annex = library.annexes().get(new AnnexFile(file).id(), Place.whole(file.path()));
    List<String> faults = new ArrayList<>();
    for (Node node : annex.examples()) {
      Example example = Example.of(node);
      example
          .faults(example.run(library, annex.id()))
          .forEach(fault -> faults.add(node.place() + ": " + example.name() + ": " + fault));
    }
    print(
        out -> {
          faults.forEach(out::line);
          out.line(
              "%s: annex %s %s; examples run: %d"
                  .formatted(
                      file.path(),
                      annex.id(),
                      faults.isEmpty() ? "is sound" : "fails an example",
                      annex.examples().size()));
        });
    return faults.isEmpty() ? 0 : 1;
  }

  @Command(description = "Prints the JSON Schema of an annex file, for editors.")
  int schema(@Mixin LibraryOptions options) throws IOException {
    write(
        null,
        stream ->
            stream.write(AnnexSchema.of(options.load().library().catalogue()).getBytes(UTF_8)));
    return 0;
  }
}
