package org.clausecheck.http;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clausecheck.Fixtures;

/** The packaged service in a small heap, with its log and its temporary files in a folder. */
record Served(Process process, Path folder) {
  static Served launch(Path folder, Map<String, String> environment, String... options)
      throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(
                Fixtures.JAVA,
                "-Xmx256m",
                "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")),
                "-jar",
                "target/clausecheck.jar",
                "serve")
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile());
    command.command().addAll(List.of(options));
    command.environment().put("QUARKUS_HTTP_PORT", "0");
    command.environment().putAll(environment);
    return new Served(command.start(), folder);
  }

  static Served start(Path folder, Map<String, String> environment, String... options)
      throws IOException {
    Served served = launch(folder, environment, options);
    await().atMost(Duration.ofMinutes(1)).until(() -> served.port() > 0);
    return served;
  }

  /** Zero until it listens. */
  int port() {
    Matcher address = Pattern.compile("127.0.0.1:(\\d+)\\s").matcher(log());
    return address.find() ? Integer.parseInt(address.group(1)) : 0;
  }

  String log() {
    try {
      return Files.readString(folder.resolve("log"));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
