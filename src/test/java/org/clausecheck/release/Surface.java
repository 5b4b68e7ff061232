package org.clausecheck.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.clausecheck.Clausecheck;
import org.clausecheck.Request;
import org.clausecheck.document.Node;
import org.clausecheck.document.Yaml;
import org.clausecheck.engine.Options;
import org.clausecheck.input.Source;
import org.clausecheck.report.Format;
import org.clausecheck.result.Result;
import org.clausecheck.tables.Shipped;
import org.clausecheck.tables.SourceFile;
import picocli.CommandLine;

/** All that a program can be written against, one name on each line. */
final class Surface {
  static final Path RELEASE = Path.of("src/test/resources/release-1");

  private Surface() {}

  /** The routes with their query parameters. */
  static Stream<String> routes() {
    Node.Mapping api = Yaml.read(Shipped.text("META-INF/openapi.yaml"), "openapi.yaml").mapping();
    List<String> lines = new ArrayList<>();
    api.section("paths")
        .forEach(
            (path, methods) ->
                methods
                    .mapping()
                    .entries()
                    .forEach(
                        (method, operation) -> {
                          lines.add("route " + method + " " + path);
                          for (Node parameter : operation.mapping().list("parameters")) {
                            String reference = parameter.mapping().text("$ref", "");
                            lines.add(
                                "route "
                                    + method
                                    + " "
                                    + path
                                    + " "
                                    + parameter
                                        .mapping()
                                        .text(
                                            "name",
                                            reference.substring(reference.lastIndexOf('/') + 1)));
                          }
                        }));
    return lines.stream();
  }

  /** A command's flags, and those of its subcommands. */
  static Stream<String> flags(CommandLine command) {
    CommandLine.Model.CommandSpec spec = command.getCommandSpec();
    return Stream.concat(
        spec.options().stream()
            .flatMap(option -> Arrays.stream(option.names()))
            .map(flag -> "flag " + spec.qualifiedName() + " " + flag),
        command.getSubcommands().values().stream().flatMap(Surface::flags));
  }

  /** Each member type's fields, their words, and its checks. */
  static Stream<String> catalogue(Clausecheck product) {
    return Stream.concat(
        product.library().catalogue().parameterNames().stream().map(name -> "parameter " + name),
        product.library().catalogue().types().stream()
            .flatMap(
                type ->
                    Stream.of(
                            type.offered().stream()
                                .map(field -> "field " + type + " " + field.key()),
                            type.offered().stream()
                                .flatMap(
                                    field ->
                                        field.symbol().words().stream()
                                            .map(word -> "word " + field.key() + " " + word)),
                            type.symbols().all().stream()
                                .map(symbol -> "symbol " + type.verifiedAs() + " " + symbol.name()),
                            type.checks().stream().map(check -> "check " + type + " " + check.id()))
                        .flatMap(lines -> lines)));
  }

  /** The keys and columns in the results of the release's examples. */
  static Stream<String> results(Clausecheck product) throws IOException {
    Set<String> lines = new TreeSet<>();
    for (SourceFile file : SourceFile.below(RELEASE.resolve("examples"), ".yaml")) {
      Options options = Options.USUAL.withWorking(Options.Worked.GOVERNING).withRemedies(true);
      Result result =
          product.verify(Source.of(file.name(), file.text()), Request.USUAL.withOptions(options));
      keys("key ", new ObjectMapper().readTree(written(result, Format.JSON)), lines);
      List<String> columns =
          List.of(written(result, Format.CSV).lines().findFirst().orElseThrow().split("\\W+"));
      columns.forEach(column -> lines.add("column " + columns.indexOf(column) + " " + column));
    }
    return lines.stream();
  }

  private static String written(Result result, Format format) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    format.write(result, bytes);
    return bytes.toString(UTF_8);
  }

  /**
   * Each value's own keys count once, whatever its symbol. Which defaults are relied on may change.
   */
  private static void keys(String path, JsonNode node, Set<String> lines) {
    if (node.isArray()) {
      node.forEach(item -> keys(path, item, lines));
    } else if (!path.endsWith(".defaults")) {
      node.properties()
          .forEach(
              entry -> {
                lines.add(path + "." + entry.getKey());
                keys(
                    path + "." + (path.endsWith(".values") ? "*" : entry.getKey()),
                    entry.getValue(),
                    lines);
              });
    }
  }

  /** The public members of a class, as the linker knows them. */
  static Stream<String> members(String className) {
    try {
      Class<?> type = Class.forName(className);
      return !Modifier.isPublic(type.getModifiers())
          ? Stream.empty()
          : Stream.<Object[]>of(type.getConstructors(), type.getMethods(), type.getFields())
              .flatMap(Arrays::stream)
              .filter(member -> ((java.lang.reflect.Member) member).getDeclaringClass() == type)
              .map(
                  member ->
                      "java "
                          + className
                          + " "
                          + member
                              .toString()
                              .replaceAll("public |final | throws .*|java\\.(lang|util)\\.", "")
                              .replace(className + ".", ""));
    } catch (ClassNotFoundException gone) {
      return Stream.empty();
    }
  }
}
