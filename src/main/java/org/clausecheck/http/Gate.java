package org.clausecheck.http;

import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import org.clausecheck.document.Limits;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Turns a request away before it takes a thread: for its key, its declared size, or because the
 * service is full.
 */
@Singleton
public final class Gate {
  private static final long HEAP_FOR_A_LARGE_REQUEST = 256L << 20;
  private static final long WATCH_MILLISECONDS = 250;

  private final ApiKeys keys;
  private final Settings settings;
  private final Semaphore places;
  private final Semaphore largePlaces;

  private final Set<AdmittedRequest> inHand = ConcurrentHashMap.newKeySet();

  Gate(ApiKeys keys, Settings settings) {
    this.keys = keys;
    this.settings = settings;
    this.places = new Semaphore(settings.maxRequests());
    Runtime machine = Runtime.getRuntime();
    int fitting =
        (int)
            Math.min(machine.availableProcessors(), machine.maxMemory() / HEAP_FOR_A_LARGE_REQUEST);
    this.largePlaces =
        new Semaphore(settings.maxLargeRequests().orElse(Math.max(1, fitting)), true);
  }

  void keepWatch(@Observes StartupEvent started, Vertx vertx) {
    vertx.setPeriodic(WATCH_MILLISECONDS, timer -> inHand.forEach(AdmittedRequest::watch));
  }

  @ServerRequestFilter(preMatching = true)
  public Optional<Response> admit(RoutingContext exchange) {
    if (!keys.admit(exchange.request().getHeader(HttpHeaders.AUTHORIZATION))) {
      return Optional.of(ProblemDetails.unauthorized());
    }
    String length = exchange.request().getHeader(HttpHeaders.CONTENT_LENGTH);
    if (length != null && Long.parseLong(length) > Limits.REQUEST_BYTES) {
      throw Upload.tooLarge();
    }
    if (!places.tryAcquire()) {
      return Optional.of(ProblemDetails.busy());
    }
    AdmittedRequest admitted = new AdmittedRequest(exchange, largePlaces, settings);
    inHand.add(admitted);
    admitted.attach(
        () -> {
          inHand.remove(admitted);
          places.release();
        });
    return Optional.empty();
  }
}
