package org.clausecheck.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.Arrays;
import org.clausecheck.document.BadDocument;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns whatever is thrown into an RFC 9457 problem document. No reply holds a stack trace. */
public final class ProblemDetails {
  static final String MEDIA_TYPE = "application/problem+json";

  private static final Logger LOG = Logger.getLogger(ProblemDetails.class);

  @ServerExceptionMapper
  public Response badDocument(BadDocument bad) {
    int status =
        switch (bad.kind()) {
          case UNREADABLE -> 400;
          case TOO_LARGE -> 413;
          case UNUSABLE -> 422;
        };
    ObjectNode problem = problem(status, String.valueOf(bad.getMessage()));
    bad.problems()
        .forEach(
            one ->
                problem
                    .withArrayProperty("errors")
                    .addObject()
                    .put("place", one.place().toString())
                    .put("message", one.message()));
    return reply(problem);
  }

  @ServerExceptionMapper
  public Response refused(WebApplicationException refused) {
    return reply(problem(refused.getResponse().getStatus(), String.valueOf(refused.getMessage())));
  }

  @ServerExceptionMapper
  public Response unexpected(Exception thrown) {
    if (thrown instanceof IOException) {
      return reply(problem(400, "the request's body could not be read to its end"));
    }
    // The message may quote the design, so only the kind and the place are logged.
    LOG.errorf(
        "%s at %s",
        thrown.getClass().getName(), Arrays.stream(thrown.getStackTrace()).limit(5).toList());
    return reply(problem(500, "the service failed; its log says where"));
  }

  static ObjectNode problem(int status, String detail) {
    String title = io.netty.handler.codec.http.HttpResponseStatus.valueOf(status).reasonPhrase();
    return JsonNodeFactory.instance
        .objectNode()
        .put("type", "about:blank")
        .put("title", title)
        .put("status", status)
        .put("detail", detail);
  }

  private static Response reply(ObjectNode problem) {
    return Response.status(problem.path("status").asInt())
        .type(MEDIA_TYPE)
        .entity(problem.toString().getBytes(UTF_8))
        .build();
  }
}
