package org.clausecheck.http;

import io.quarkus.runtime.Startup;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.clausecheck.Clausecheck;
import org.clausecheck.WatchedTables;
import org.jboss.logging.Logger;

/**
 * The rules and tables that the service answers with. It looks for changed annex files twice a
 * second.
 */
@Startup
@Singleton
final class Loaded {
  private static final Logger LOG = Logger.getLogger(Loaded.class);
  private static final long LOOK_MILLISECONDS = 500;

  private final WatchedTables.State fixed = new WatchedTables.State(Service.product(), "");
  private final Optional<WatchedTables> watched = Service.watched();
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

  @SuppressWarnings("FutureReturnValueIgnored") // look lets nothing escape, so the task never ends.
  Loaded() {
    watched.ifPresent(
        tables ->
            timer.scheduleWithFixedDelay(
                () -> look(tables), LOOK_MILLISECONDS, LOOK_MILLISECONDS, TimeUnit.MILLISECONDS));
  }

  /** One version, which a request keeps to its end. */
  Clausecheck current() {
    return state().serving();
  }

  WatchedTables.State state() {
    return watched.map(WatchedTables::state).orElse(fixed);
  }

  @PreDestroy
  void stop() {
    timer.shutdownNow();
  }

  private static void look(WatchedTables tables) {
    try {
      if (!tables.look()) {
        return;
      }
      String problem = tables.state().problem();
      if (problem.isEmpty()) {
        LOG.info("The changed annex files are now being served");
      } else {
        LOG.error(
            "The changed annex files were refused; the last good ones are still being served:\n"
                + problem);
      }
    } catch (RuntimeException unexpected) {
      LOG.error("The annex files could not be looked at", unexpected);
    }
  }
}
