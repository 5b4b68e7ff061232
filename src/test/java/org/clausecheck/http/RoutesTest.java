package org.clausecheck.http;

import static io.restassured.RestAssured.get;
import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.Fixtures;
import org.clausecheck.document.Limits;
import org.clausecheck.tables.Shipped;
import org.clausecheck.tables.SourceFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class RoutesTest {
  private static ValidatableResponse verify(String query) throws IOException {
    return given()
        .body(Files.readAllBytes(Fixtures.BELGRADE))
        .post("/api/v1/verify" + query)
        .then();
  }

  @Test
  void aFailingMemberIsStillAGoodRequest() throws IOException {
    verify("")
        .statusCode(200)
        .contentType("application/json")
        .body("verdict", equalTo("fail"))
        .body("members[0].governing.check", equalTo("link-spacing"))
        .body("members[0].checks.find { it.id == 'cover' }.needs", hasItems("exposure"))
        .body("members[0].cases", nullValue());
  }

  @Test
  void theQueryChoosesAnnexDetailAndStrictness() throws IOException {
    verify("?annex=EN&detail=full")
        .body("verdict", equalTo("pass"))
        .body("members[0].cases[0].values.s_l_max.value", equalTo(333.75f));
    verify("?annex=EN&strict=true&detail=summary")
        .body("verdict", equalTo("incomplete"))
        .body("members[0].checks", nullValue());
  }

  @ParameterizedTest
  @CsvSource({
    "?annex=XX,422,unknown annex",
    "?detail=most,422,'summary, checks, full'",
    "?strct=true,400,did you mean",
    "?strict=perhaps,422,neither true nor false"
  })
  void aBadQueryIsAProblem(String query, int status, String cause) throws IOException {
    verify(query)
        .statusCode(status)
        .contentType("application/problem+json")
        .body("status", equalTo(status))
        .body("detail", containsString(cause));
  }

  @Test
  void anUnreadableDocumentIsAProblemThatNamesThePlace() {
    given()
        .contentType("application/json")
        .body("{\"annex\":\n EN}")
        .post("/api/v1/verify")
        .then()
        .statusCode(400)
        .contentType("application/problem+json")
        .body("errors[0].place", containsString("line 2"));
  }

  @Test
  void servesThePageAndTheReportUnderAPolicy() throws IOException {
    get("/")
        .then()
        .header("Content-Security-Policy", containsString("default-src 'self'"))
        .body(containsString("Check a structure"));
    given()
        .body(Files.readAllBytes(Fixtures.BELGRADE))
        .accept("text/html,*/*;q=0.8")
        .post("/api/v1/verify")
        .then()
        .contentType("text/html")
        .header("Content-Security-Policy", containsString("default-src 'none'"))
        .body(containsString("links at 240 mm or closer"));
  }

  @Test
  void takesTablesAndGivesThem() throws IOException {
    byte[] workbook =
        get("/api/v1/templates/beam?format=xlsx").then().statusCode(200).extract().asByteArray();
    given()
        .body(workbook)
        .accept("text/csv")
        .post("/api/v1/verify?annex=EN&detail=summary")
        .then()
        .contentType("text/csv")
        .header("Clausecheck-Verdict", "pass")
        .body(containsString("M1,beam,pass,shear-links"));
    given()
        .multiPart(Path.of("docs/examples/tables/schedule.csv").toFile())
        .multiPart(Path.of("docs/examples/tables/etabs-forces.csv").toFile())
        .post("/api/v1/verify?annex=EN")
        .then()
        .body("members.verdict", equalTo(List.of("pass", "fail")));
  }

  @Test
  void comparesTwoAnnexes() throws IOException {
    given()
        .body(Files.readAllBytes(Fixtures.BELGRADE))
        .post("/api/v1/compare?annex=EN&annex=RS")
        .then()
        .statusCode(200)
        .body("changes[0].after.verdict", equalTo("fail"))
        .body("changes[0].causes.name", equalTo(List.of("s_l_max")));
  }

  @Test
  void showsWhatIsLoaded() {
    get("/api/v1/annexes").then().body("id", hasItems("EN", "HR", "RS"));
    get("/api/v1/annexes/RS")
        .then()
        .body("parameters.alpha_cc.value", equalTo("0.85"))
        .body("parameters.A_s_max.provenance", equalTo("assumed"));
    get("/api/v1/annexes/XX").then().statusCode(404).contentType("application/problem+json");
    get("/api/v1/checks")
        .then()
        .body("find { it.id == 'shear-links' }.types", hasItems("beam", "slab"));
    get("/api/v1/types")
        .then()
        .body("find { it.id == 'beam' }.fields.find { it.key == 'b_w' }.least", equalTo(50));
  }

  @Test
  void hasTheUsualQuarkusRoutes() {
    get("/q/health").then().body("status", equalTo("UP"));
    get("/q/openapi").then().body(containsString("/api/v1/verify"));
    get("/q/metrics").then().body(containsString("jvm_memory_used_bytes"));
  }

  private static String lines(String body) {
    return given()
        .contentType("application/x-ndjson")
        .body(body.getBytes(UTF_8))
        .post("/api/v1/verify?annex=EN&detail=summary")
        .asString();
  }

  @Test
  void aBadLineCostsNoOtherAndTheLastLineGivesTheVerdict() {
    String beam =
        "{\"type\": \"slab\", \"concrete\": \"C30/37\", \"steel\": \"B500B\", \"h\": 200, \"d\": 165, \"A_sl\": 750, \"V_Ed\": 50}";
    assertThat(
            lines(
                    "\uFEFF"
                        + beam
                        + "\r\n\n{\"h\": 1, \"h\": 2}\n"
                        + "[".repeat(Limits.LINE_BYTES + 1)
                        + "\n"
                        + beam)
                .lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("\"id\":\"1\"", "\"verdict\":\"pass\""),
            line -> assertThat(line).contains("\"verdict\":\"invalid\"", "line 3"),
            line -> assertThat(line).contains("\"verdict\":\"invalid\"", "bytes in a line"),
            line -> assertThat(line).contains("\"id\":\"5\"", "\"verdict\":\"pass\""),
            line ->
                assertThat(line)
                    .startsWith(
                        "{\"verdict\":\"invalid\",\"summary\":{\"members\":4,\"invalid\":2,"));
  }

  @Test
  void anEmptyBatchIsNoPassAndABatchNeedsItsAnnex() {
    assertThat(lines("\n")).startsWith("{\"verdict\":\"invalid\"");
    given()
        .contentType("application/x-ndjson")
        .body(new byte[] {'{', '}'})
        .post("/api/v1/verify")
        .then()
        .statusCode(422);
  }

  @Test
  void requestsAtOnceGiveTheBytesThatTheyGiveInTurn() throws IOException {
    byte[] beam = Files.readAllBytes(Fixtures.BELGRADE);
    List<String> annexes = List.of("EN", "RS", "HR", "UK", "DK", "NL", "EN&set=gamma_c=1.3");
    Function<Integer, String> reply =
        i ->
            given()
                .body(beam)
                .post("/api/v1/verify?detail=full&annex=" + annexes.get(i % annexes.size()))
                .asString();
    List<String> inTurn = IntStream.range(0, annexes.size()).boxed().map(reply).toList();
    assertThat(inTurn).doesNotHaveDuplicates();
    ExecutorService clients = Executors.newFixedThreadPool(12);
    List<CompletableFuture<Boolean>> same =
        IntStream.range(0, 210)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> reply.apply(i).equals(inTurn.get(i % annexes.size())), clients))
            .toList();
    clients.shutdown();
    assertThat(same).allMatch(CompletableFuture::join);
  }

  @Test
  void membersAreCountedAndTimedByVerdict() throws IOException {
    verify("").statusCode(200);
    assertThat(given().accept("text/plain").get("/q/metrics").asString())
        .containsPattern("clausecheck_members_total\\{verdict=\"fail\",?} [1-9]")
        .containsPattern("clausecheck_verification_seconds_count\\{verdict=\"fail\",?} [1-9]");
  }

  @Test
  void itIsNotReadyUnderAnAnnexWithWhichTheKnownBeamCannotFail() {
    SourceFile shipped =
        Shipped.files("clause-tables/").stream()
            .filter(file -> file.name().equals("annexes/EN.yaml"))
            .findFirst()
            .orElseThrow();
    SourceFile lax =
        new SourceFile(
            "EN.yaml",
            "EN.yaml",
            shipped.text() + "\nchecks:\n  shear-links: {off: a test, source: a test}\n");
    assertThat(KnownBeamHealth.verifies(Fixtures.PRODUCT)).isTrue();
    assertThat(KnownBeamHealth.verifies(Fixtures.PRODUCT.withAnnexes(List.of(lax)))).isFalse();
  }

  @Test
  void onlyLoopbackNeedsNoWarning() {
    assertThat(Stream.of("127.0.0.1", "::1", "0.0.0.0", "::").map(ApiKeys::isLoopback))
        .containsExactly(true, true, false, false);
  }

  @Test
  void aScopeTravelsWithTheVerdict() throws IOException {
    verify("?scope=6.2")
        .statusCode(200)
        .header("Clausecheck-Scope", "6.2")
        .body("verdict", equalTo("pass"))
        .body("scope", hasItems("6.2"));
    verify("?scope=99").statusCode(422);
  }

  @Test
  void aJobComesWithItsTablesAndAnExportGivesASchedule() {
    Path frame = Path.of("docs/examples/frame");
    var request = given();
    for (String name :
        List.of("job.yaml", "beams.csv", "columns.csv", "beam-forces.csv", "column-forces.csv")) {
      request = request.multiPart(frame.resolve(name).toFile());
    }
    request
        .post("/api/v1/verify?default=exposure=XC1&cases=ULS3*=accidental")
        .then()
        .body("summary.members", equalTo(6))
        .body("notices", hasItems("Taken as accidental: ULS3 wind."));
    given().body(frame.resolve("job.yaml").toFile()).post("/api/v1/verify").then().statusCode(422);
    given()
        .multiPart(frame.resolve("column-forces.csv").toFile())
        .post("/api/v1/templates")
        .then()
        .statusCode(200)
        .body(containsString("L2/C2,column"));
  }

  @Test
  void theSmallPrintOfHttpHolds() {
    String table =
        "id;type;f_ck;f_yk;b_w;h;d;A_sl;V_Ed\n\"B1;=1+1\";beam;30;500;300;600;550;900;20\nTotal;;;;;;;;20";
    given().get("/api/v1/verify").then().statusCode(405).header("Allow", "POST");
    given().post("/api/v1/checks").then().statusCode(405).header("Allow", "GET, HEAD");
    given()
        .header("Accept", "text/html;q=0")
        .body(table)
        .post("/api/v1/verify?annex=EN")
        .then()
        .contentType(containsString("application/json"));
    given()
        .urlEncodingEnabled(false)
        .body(table)
        .post("/api/v1/verify?annex=EN;detail=summary&project=title=a;b")
        .then()
        .body("project.title", equalTo("a;b"));
    given()
        .body(table)
        .post("/api/v1/verify?annex=EN&format=csv")
        .then()
        .header("Clausecheck-Notices", "request, row 3 was skipped as a remark or a total.")
        .body(containsString("\"B1;=1+1\""));
  }
}
