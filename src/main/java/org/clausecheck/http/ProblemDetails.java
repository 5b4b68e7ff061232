package org.clausecheck.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.ServiceUnavailableException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.clausecheck.document.BadDocument;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns every refusal into an RFC 9457 problem document. None holds a stack trace. */
public final class ProblemDetails {

  private static final String MEDIA_TYPE = "application/problem+json";
  private static final Logger LOG = Logger.getLogger(ProblemDetails.class);
  private static final int RETRY_SECONDS = 2;

  @ServerExceptionMapper
  public Response thrown(Throwable thrown) {
    return reply(of(thrown)).build();
  }

  /** Named apart, or Quarkus would answer these itself, without a body. */
  @ServerExceptionMapper
  public Response refused(WebApplicationException refused, RoutingContext exchange) {
    Response.ResponseBuilder reply = reply(of(refused));
    if (refused.getResponse().getStatus() == 405) {
      // No route takes both.
      reply.header(
          HttpHeaders.ALLOW,
          VerifyResource.ROUTE.matcher(exchange.normalizedPath()).matches() ? "POST" : "GET, HEAD");
    }
    return reply.build();
  }

  static void send(RoutingContext exchange, int status, String detail) {
    exchange
        .response()
        .setStatusCode(status)
        .putHeader(HttpHeaders.CONTENT_TYPE, MEDIA_TYPE)
        .end(problem(status, detail).toString());
  }

  static Response unauthorized() {
    return reply(problem(401, "send a valid API key as 'Authorization: Bearer KEY'"))
        .header(HttpHeaders.WWW_AUTHENTICATE, "Bearer")
        .build();
  }

  static Response busy() {
    return reply(full()).build();
  }

  static ObjectNode of(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof BadDocument bad) {
        return badDocument(bad);
      } else if (cause instanceof BrokenOff) {
        return problem(400, String.valueOf(cause.getMessage()));
      } else if (cause instanceof AdmittedRequest.Overdue) {
        LOG.warn("A request passed its deadline");
        return problem(503, String.valueOf(cause.getMessage()));
      } else if (cause instanceof OutOfMemoryError) {
        LOG.warn("A request ran out of memory; give Java more with -Xmx");
        return problem(
            413,
            "the result does not fit in the service's memory: ask for less detail, or send NDJSON");
      }
    }
    if (thrown instanceof ServiceUnavailableException) {
      return full();
    } else if (thrown instanceof WebApplicationException refused) {
      return problem(refused.getResponse().getStatus(), String.valueOf(refused.getMessage()));
    } else if (thrown instanceof IOException || thrown instanceof UncheckedIOException) {
      // Only the temporary folder is read and written, and its messages hold no design.
      LOG.error(
          "A temporary file could not be used: " + ExceptionUtils.getRootCauseMessage(thrown));
      return problem(500, "the service could not use its temporary folder; its log says why");
    }
    // The message may quote the design, so only the kind and the place are logged.
    LOG.errorf(
        "%s at %s",
        thrown.getClass().getName(), Arrays.stream(thrown.getStackTrace()).limit(5).toList());
    return problem(500, "the service failed; its log says where");
  }

  private static ObjectNode full() {
    return problem(503, "the service is busy; try again");
  }

  private static ObjectNode badDocument(BadDocument bad) {
    int status =
        switch (bad.kind()) {
          case UNREADABLE -> 400;
          case TOO_LARGE -> 413;
          case UNUSABLE -> 422;
        };
    ObjectNode problem = problem(status, String.valueOf(bad.getMessage()));
    for (BadDocument.Problem one : bad.problems()) {
      problem
          .withArrayProperty("errors")
          .addObject()
          .put("place", one.place().toString())
          .put("message", one.message());
    }
    return problem;
  }

  private static ObjectNode problem(int status, String detail) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("type", "about:blank")
        .put("title", HttpResponseStatus.valueOf(status).reasonPhrase())
        .put("status", status)
        .put("detail", detail);
  }

  private static Response.ResponseBuilder reply(ObjectNode problem) {
    int status = problem.path("status").asInt();
    Response.ResponseBuilder reply =
        Response.status(status).type(MEDIA_TYPE).entity(problem.toString().getBytes(UTF_8));
    return status == 503 ? reply.header(HttpHeaders.RETRY_AFTER, RETRY_SECONDS) : reply;
  }
}
