package org.clausecheck.http;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.nullValue;

import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.clausecheck.document.Limits;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The packaged service as it is deployed: with keys, a small heap and few places. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ServiceIT {
  private static final String VERIFY = "/api/v1/verify?annex=EN";
  private static final String KEY = "Authorization: Bearer second";
  private static final String CHUNKED = "Transfer-Encoding: chunked";
  private static final String LINES = "Content-Type: application/x-ndjson";
  private static final String SECRET = "Confidential tower";
  private static final String LINE =
      "{\"id\": \""
          + SECRET
          + "\", \"type\": \"beam\", \"concrete\": \"C30/37\", \"steel\": \"B500B\","
          + " \"b_w\": 300, \"h\": 600, \"d\": 550, \"A_sl\": 1500, \"links\": \"Ø10/200\", \"V_Ed\": 200}\n";
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  @TempDir static Path folder;
  private static Served service;
  private static int port;

  @BeforeAll
  static void start() throws IOException {
    service =
        Served.start(
            folder,
            Map.of("CLAUSECHECK_API_KEYS", "first, second", "CLAUSECHECK_MAX_REQUESTS", "3"));
    port = service.port();
  }

  @AfterAll
  static void stop() {
    service.process().destroyForcibly();
  }

  private static RequestSpecification stranger() {
    return given().port(port);
  }

  private static RequestSpecification client() {
    return stranger().header("Authorization", "Bearer first");
  }

  /** A batch that has had one answer, and whose body is still open. */
  private static Wire openBatch() throws IOException {
    Wire wire = new Wire(port, VERIFY, KEY, CHUNKED, LINES).chunk(LINE);
    assertThat(wire.lineWith("\"verdict\"")).contains(SECRET);
    return wire;
  }

  @Test
  void theRoutesNeedAKeyButHealthAndTheDocsDoNot() {
    stranger()
        .get("/api/v1/checks")
        .then()
        .statusCode(401)
        .header("WWW-Authenticate", "Bearer")
        .body("status", equalTo(401));
    stranger()
        .header("Authorization", "Bearer firs")
        .body(LINE)
        .post(VERIFY)
        .then()
        .statusCode(401);
    client()
        .header("Origin", "http://localhost:1")
        .get("/api/v1/checks")
        .then()
        .statusCode(200)
        .header("Access-Control-Allow-Origin", nullValue());
    stranger().get("/q/health/ready").then().statusCode(200).body(containsString("known beam"));
    stranger().get("/q/swagger-ui/").then().statusCode(200).body(containsString("swagger"));
  }

  @Test
  void whenFullItSaysSoWhileHealthAnswersAndClientsThatLeaveMakeRoom() throws IOException {
    List<Wire> holding = List.of(openBatch(), openBatch(), openBatch());
    client().get("/api/v1/checks").then().statusCode(503).header("Retry-After", "2");
    stranger().get("/q/health").then().statusCode(200);
    for (Wire wire : holding) {
      wire.close();
    }
    await().atMost(PATIENCE).until(() -> client().get("/api/v1/checks").statusCode() == 200);
  }

  @Test
  void aClientMaySendAWholeBatchBeforeItReadsAnything() throws IOException {
    try (Wire wire = new Wire(port, VERIFY, KEY, CHUNKED, LINES)) {
      wire.chunk((" ".repeat(10_000) + LINE).repeat(3000)).chunk("");
      assertThat(wire.lineWith("\"summary\"")).contains("\"members\":3000", "\"pass\":3000");
    }
  }

  @Test
  void aDeclaredSizePastTheLimitIsRefusedBeforeTheBody() throws IOException {
    try (Wire wire = new Wire(port, VERIFY, KEY, "Content-Length: " + (Limits.REQUEST_BYTES + 1))) {
      assertThat(wire.lineWith("HTTP/1.1")).contains("413");
    }
  }

  @Test
  void theMostMembersFitInTheHeapAndOneMoreIsRefused() {
    String members =
        "{\"members\": ["
            + (LINE.replace("\"id\": \"" + SECRET + "\",", "") + ",")
                .repeat(Limits.MEMBERS_IN_A_REQUEST);
    client()
        .body((members + "]}").getBytes(UTF_8))
        .post(VERIFY + "&format=csv&detail=summary")
        .then()
        .statusCode(200)
        .header("Clausecheck-Verdict", "pass");
    client().body((members + LINE + "]}").getBytes(UTF_8)).post(VERIFY).then().statusCode(413);
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void sigtermLetsARequestFinishAndTheLogHoldsNoDesign() throws IOException, InterruptedException {
    try (Wire wire = openBatch()) {
      service.process().destroy();
      await().atMost(PATIENCE).until(() -> service.log().contains("Waiting for HTTP requests"));
      assertThat(wire.chunk(LINE).chunk("").lineWith("\"summary\"")).contains("\"pass\":2");
    }
    service.process().waitFor();
    assertThat(service.log()).contains("stopped").doesNotContain(SECRET, "ERROR", "WARN", "\tat ");
  }
}
