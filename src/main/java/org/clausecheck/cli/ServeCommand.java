package org.clausecheck.cli;

import io.quarkus.runtime.Quarkus;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code serve}: starts the service. */
@Command(name = "serve", description = "Starts the service and its web page.", sortOptions = false)
final class ServeCommand implements Callable<Integer> {
  @Option(names = "--port", paramLabel = "N", description = "Default 8080.")
  private @Nullable Integer port;

  @Option(names = "--host", paramLabel = "H", description = "Default 127.0.0.1.")
  private @Nullable String host;

  @Override
  public Integer call() {
    configure("quarkus.http.port", port);
    configure("quarkus.http.host", host);
    AtomicInteger exitCode = new AtomicInteger();
    Quarkus.run(null, (code, failure) -> exitCode.set(code));
    return exitCode.get();
  }

  private static void configure(String property, @Nullable Object value) {
    if (value != null) {
      System.setProperty(property, value.toString());
    }
  }
}
