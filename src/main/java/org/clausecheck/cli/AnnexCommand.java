package org.clausecheck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.clausecheck.authoring.AnnexLint;
import org.clausecheck.document.Node;
import org.clausecheck.document.Place;
import org.clausecheck.engine.Library;
import org.clausecheck.report.catalogue.AnnexSchema;
import org.clausecheck.report.catalogue.AnnexStarter;
import org.clausecheck.report.catalogue.AnnexText;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.AnnexFile;
import org.clausecheck.tables.Annexes;
import org.clausecheck.tables.SourceFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code annex}: for those who maintain annexes. */
@Command(name = "annex", description = "Lists, shows, compares, starts and checks annexes.")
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
      description =
          "Checks an annex file, tries its values on stock members, and runs its examples.",
      footer =
          "%nExit code: 0 sound, 1 an example fails or a value is in doubt, 2 the file is not sound.")
  int lint(@Parameters(paramLabel = "FILE") Path path, @Mixin LibraryOptions options)
      throws IOException {
    SourceFile file = SourceFile.read(path, path.toString());
    Library library = options.load().withAnnexes(List.of(file)).library();
    Annex annex = library.annexes().get(new AnnexFile(file).id(), Place.whole(file.path()));
    List<String> faults = AnnexLint.failedExamples(library, annex);
    AnnexLint lint = new AnnexLint(library, annex);
    print(
        out -> {
          if (!lint.tried().isEmpty()) {
            out.table(
                "",
                "llrr",
                Stream.concat(
                        Stream.of(List.of("Parameter", "Stock member", annex.id(), "Recommended")),
                        lint.tried().stream()
                            .map(
                                one ->
                                    List.of(
                                        one.parameter(),
                                        one.member().isEmpty() ? "none reaches it" : one.member(),
                                        one.value(),
                                        one.recommended())))
                    .toList());
            out.line("");
          }
          lint.doubts().forEach(out::line);
          faults.forEach(out::line);
          out.line(
              "%s: annex %s %s; examples run: %d"
                  .formatted(
                      file.path(),
                      annex.id(),
                      !faults.isEmpty()
                          ? "fails an example"
                          : lint.doubts().isEmpty() ? "is sound" : "is in doubt",
                      annex.examples().size()));
        });
    return faults.isEmpty() && lint.doubts().isEmpty() ? 0 : 1;
  }

  @Command(
      name = "new",
      description = "Prints a starter: every parameter as a comment, in the order of the clauses.")
  int start(
      @Parameters(paramLabel = "ID") String id,
      @Option(
              names = "--extends",
              paramLabel = "ID",
              defaultValue = Annex.RECOMMENDED,
              description = "Default EN.")
          String extended,
      @Mixin LibraryOptions options)
      throws IOException {
    Library library = options.load().library();
    Annex parent = library.annexes().get(extended, Place.whole("--extends"));
    String starter =
        AnnexStarter.of(
            AnnexFile.id(new Node.Scalar(id, Place.whole("ID"))),
            parent,
            library.catalogue().under(parent.lineage()));
    write(null, stream -> stream.write(starter.getBytes(UTF_8)));
    return 0;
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
