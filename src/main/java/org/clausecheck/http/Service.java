package org.clausecheck.http;

import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.clausecheck.Clausecheck;
import org.clausecheck.WatchedTables;
import org.jspecify.annotations.Nullable;

/**
 * Starts Quarkus on what the command line has loaded, so a bad file is a clear error before any
 * port opens.
 */
public final class Service {
  private static @Nullable Clausecheck product;
  private static @Nullable WatchedTables watched;

  private Service() {}

  /** Serves until the process is told to stop, and gives the exit code. */
  public static int run(Clausecheck loaded, Optional<Path> tables) throws IOException {
    product = loaded;
    watched = tables.map(folder -> new WatchedTables(loaded, folder)).orElse(null);
    // Quarkus would refuse a malformed address with an empty reply; Addresses does so with a
    // reason.
    System.setProperty("vertx.disableURIValidation", "true");
    AtomicInteger exitCode = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failed = new AtomicReference<>();
    Quarkus.run(
        null,
        (code, failure) -> {
          exitCode.set(code);
          failed.set(failure);
        });
    Throwable failure = failed.get();
    if (failure != null) {
      throw new IOException("the service cannot start: " + reason(failure), failure);
    }
    return exitCode.get();
  }

  private static String reason(Throwable failure) {
    return ExceptionUtils.getThrowableList(failure).stream()
        .map(Throwable::getMessage)
        .filter(
            message ->
                message != null
                    && !message.matches(
                        "(?s)(?:Failed to|Unable to) start.*|[\\w.$]+(?:Exception|Error):.*"))
        .map(message -> message.replaceAll("\\s+", " ").strip())
        .distinct()
        .reduce((outer, inner) -> outer + ": " + inner)
        .orElseGet(() -> ExceptionUtils.getRootCauseMessage(failure));
  }

  /** What was loaded; the shipped rules and tables where Quarkus was started some other way. */
  static synchronized Clausecheck product() {
    if (product == null) {
      product = Clausecheck.load();
    }
    return product;
  }

  static Optional<WatchedTables> watched() {
    return Optional.ofNullable(watched);
  }
}
