package org.clausecheck.http;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URISyntaxException;
import org.clausecheck.document.Limits;

/**
 * Refuses an address that is too long or malformed, before the router would do so with no reason.
 */
@Singleton
final class Addresses {
  private static final String MALFORMED =
      "the request is malformed; a % in the address must be written as %25, and other signs likewise";

  void guard(@Observes Router router) {
    router.route().order(Integer.MIN_VALUE).handler(Addresses::screen);
    // Matching a route can fail on the address before any handler has seen it.
    router.errorHandler(400, exchange -> ProblemDetails.send(exchange, 400, MALFORMED));
  }

  private static void screen(RoutingContext exchange) {
    String address = exchange.request().uri();
    if (address.length() > Limits.ADDRESS_CHARACTERS) {
      ProblemDetails.send(
          exchange,
          414,
          "the address has more than the limit of "
              + Limits.ADDRESS_CHARACTERS
              + " characters; put the options in a job file");
    } else if (!isWellFormed(address)) {
      ProblemDetails.send(exchange, 400, MALFORMED);
    } else {
      exchange.next();
    }
  }

  private static boolean isWellFormed(String address) {
    try {
      return !new URI(address).isOpaque();
    } catch (URISyntaxException malformed) {
      return false;
    }
  }
}
