package org.clausecheck.rulebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clausecheck.document.Place;
import org.clausecheck.document.Problems;
import org.clausecheck.tables.SourceFile;
import org.drools.model.codegen.ExecutableModelProject;
import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;
import org.kie.api.builder.ReleaseId;

/** Compiles a firm's own rule files. Rules are code, so they come only from the local disk. */
public final class RuleCompiler {
  private static final Pattern CULPRIT =
      Pattern.compile("(?:(?:method|variable|class|for|of|field) |')[\\w$]+");

  private RuleCompiler() {}

  /** Compiles one file by itself, so that every error is known to be that file's. */
  public static KieBase compile(SourceFile file) {
    KieServices services = KieServices.get();
    ReleaseId release =
        services.newReleaseId("org.clausecheck", "own-rules-" + UUID.randomUUID(), "1");
    KieFileSystem files =
        services
            .newKieFileSystem()
            .generateAndWritePomXML(release)
            .write("src/main/resources/own.drl", file.text().getBytes(UTF_8));
    KieBuilder builder = services.newKieBuilder(files, RuleCompiler.class.getClassLoader());
    Problems problems = new Problems();
    try {
      builder
          .buildAll(ExecutableModelProject.class)
          .getResults()
          .getMessages(Message.Level.ERROR)
          .forEach(
              error ->
                  problems.add(
                      place(
                          file,
                          error.getText(),
                          String.valueOf(error.getPath()).endsWith(".drl") ? error.getLine() : 0),
                      tidy(error.getText())));
    } catch (RuntimeException failed) {
      problems.add(
          place(file, String.valueOf(failed.getMessage()), 0),
          tidy(String.valueOf(failed.getMessage())));
    }
    problems.raise();
    return services.newKieContainer(release, RuleCompiler.class.getClassLoader()).getKieBase();
  }

  private static String tidy(String message) {
    return "does not compile: " + message.replaceAll("\\s+", " ").strip();
  }

  /**
   * An error in generated Java has no line in the rule file, so the word that it quotes is looked
   * up there.
   */
  private static Place place(SourceFile file, String message, int line) {
    if (line > 0) {
      return Place.line(file.path(), line);
    }
    List<String> lines = file.text().lines().toList();
    return CULPRIT
        .matcher(message)
        .results()
        .map(MatchResult::group)
        .map(quoted -> quoted.replaceFirst("^.*[ ']", ""))
        .flatMap(
            word ->
                IntStream.range(0, lines.size())
                    .filter(
                        i ->
                            Pattern.compile("(?<![\\w\"])" + Pattern.quote(word) + "\\b")
                                .matcher(lines.get(i))
                                .find())
                    .boxed())
        .findFirst()
        .map(index -> Place.line(file.path(), index + 1))
        .orElseGet(
            () ->
                RuleText.scan(file).stream()
                    .map(RuleText::place)
                    .findFirst()
                    .orElse(Place.whole(file.path())));
  }
}
