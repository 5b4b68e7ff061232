package org.clausecheck.http;

import static io.restassured.RestAssured.get;
import static io.restassured.RestAssured.given;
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
import org.clausecheck.Fixtures;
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
        .body("members[0].checks.find { it.id == 'link-leg-spacing' }.needs", hasItems("s_t"))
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
        .body(containsString("Check a file"));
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
}
