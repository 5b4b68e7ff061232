package org.clausecheck.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.clausecheck.http.Service;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code serve}: starts the service. */
@Command(name = "serve", description = "Starts the service and its web page.", sortOptions = false)
final class ServeCommand implements Callable<Integer> {
  @Option(names = "--port", paramLabel = "N", description = "Default 8080.")
  private @Nullable Integer port;

  @Option(names = "--host", paramLabel = "H", description = "Default 127.0.0.1.")
  private @Nullable String host;

  @Mixin private LibraryOptions library = new LibraryOptions();

  @Override
  public Integer call() throws IOException {
    configure("quarkus.http.port", port);
    configure("quarkus.http.host", host);
    return Service.run(library.withoutTables(), library.tables());
  }

  private static void configure(String property, @Nullable Object value) {
    if (value != null) {
      System.setProperty(property, value.toString());
    }
  }
}
