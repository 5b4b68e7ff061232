package org.clausecheck.http;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.ServiceUnavailableException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.clausecheck.input.Members;

/**
 * One request's place in the service. It is given back when the reply ends or the client goes away.
 */
final class AdmittedRequest implements Members.Progress {
  private static final String KEY = AdmittedRequest.class.getName();
  private static final int MANY_MEMBERS = 500;

  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final Semaphore largePlaces;
  private final Duration patience;
  private boolean large;
  private volatile boolean turnedAway;

  private AdmittedRequest(Semaphore largePlaces, Duration patience) {
    this.largePlaces = largePlaces;
    this.patience = patience;
  }

  /** Takes charge of a place that was just acquired. */
  static void issue(
      RoutingContext exchange, Semaphore places, Semaphore largePlaces, Duration patience) {
    AdmittedRequest admitted = new AdmittedRequest(largePlaces, patience);
    admitted.atEnd(places::release);
    exchange.put(KEY, admitted).addEndHandler(outcome -> admitted.ended.complete(true));
  }

  static AdmittedRequest of(RoutingContext exchange) {
    return exchange.get(KEY);
  }

  /** Waits for one of the few places for requests that need much memory. */
  synchronized void needMuchMemory() {
    try {
      if (!large && !turnedAway) {
        large = largePlaces.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS);
        if (large) {
          atEnd(largePlaces::release);
        }
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    }
    turnedAway = !large;
    if (turnedAway) {
      throw new ServiceUnavailableException();
    }
  }

  /**
   * Stops the work once nobody waits for it. A small body can still hold many members, through
   * aliases.
   */
  @Override
  public void reached(long done, long total) {
    if (ended.isDone()) {
      throw new UncheckedIOException(new IOException("the client went away"));
    }
    if (total > MANY_MEMBERS) {
      needMuchMemory();
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Releasing a place cannot fail.
  private void atEnd(Runnable release) {
    ended.thenRun(release);
  }
}
