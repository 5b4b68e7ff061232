package org.clausecheck.http;

import jakarta.inject.Singleton;
import org.clausecheck.WatchedTables;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/**
 * Shows a refused edit of the annex files. The service stays up: it still has the last good ones.
 */
@Readiness
@Singleton
final class TablesHealth implements HealthCheck {
  private final Loaded loaded;

  TablesHealth(Loaded loaded) {
    this.loaded = loaded;
  }

  @Override
  public HealthCheckResponse call() {
    WatchedTables.State state = loaded.state();
    var response =
        HealthCheckResponse.named("tables")
            .up()
            .withData("annexes", String.join(", ", state.serving().library().annexes().ids()))
            .withData("current", state.problem().isEmpty());
    return (state.problem().isEmpty() ? response : response.withData("error", state.problem()))
        .build();
  }
}
