package org.clausecheck.http;

import static io.restassured.RestAssured.get;
import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.clausecheck.Fixtures;
import org.clausecheck.document.Yaml;
import org.clausecheck.report.catalogue.CatalogueJson;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Holds real replies to the served OpenAPI document, with every object closed so that no field goes
 * undescribed.
 */
@QuarkusTest
class OpenApiTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  private JsonNode document;

  @BeforeEach
  void fetchTheDocument() throws IOException {
    document = JSON.readTree(get("/q/openapi?format=json").asString());
    document
        .findParents("properties")
        .forEach(schema -> ((ObjectNode) schema).put("additionalProperties", false));
  }

  private Set<ValidationMessage> faults(JsonNode schema, String json) throws IOException {
    assertThat(schema.isObject()).as("there is a schema").isTrue();
    ObjectNode root = schema.<ObjectNode>deepCopy().set("components", document.get("components"));
    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
        .getSchema(root)
        .validate(JSON.readTree(json));
  }

  private JsonNode schema(String name) {
    return document.at("/components/schemas/" + name);
  }

  private void conforms(String route, String method, Response reply) throws IOException {
    assertThat(reply.statusCode()).isEqualTo(200);
    assertThat(
            faults(
                document
                    .path("paths")
                    .path(route)
                    .path(method)
                    .at("/responses/200/content/application~1json/schema"),
                reply.asString()))
        .as(route)
        .isEmpty();
  }

  @Test
  void everyTypeHasASchemaAndAnExampleThatFitsItAndVerifies() throws IOException {
    for (String type : Fixtures.PRODUCT.library().catalogue().typeNames()) {
      String example = document.at("/components/examples/" + type + "/value").toString();
      assertThat(schema(type).path("properties").size()).as(type).isGreaterThan(8);
      assertThat(faults(schema("Document"), example)).as(type).isEmpty();
      Response reply = given().body(example.getBytes(UTF_8)).post("/api/v1/verify");
      assertThat(reply.header("Clausecheck-Verdict")).as(type).isNotEqualTo("invalid");
      conforms("/api/v1/verify", "post", reply);
    }
  }

  @Test
  void aMembersSchemaRefusesWhatTheServiceRefuses() throws IOException {
    String example = schema("beam").at("/examples/0").toString();
    assertThat(faults(schema("beam"), example)).isEmpty();
    assertThat(
            List.of(
                example.replace("\"h\":", "\"hh\":"),
                example.replace(":445", ":0.445"),
                example.replace("C25/30", "C26")))
        .allSatisfy(wrong -> assertThat(faults(schema("beam"), wrong)).isNotEmpty());
  }

  @Test
  void everyExampleAndItsFullResultConform() throws IOException {
    for (JsonNode example : JSON.readTree(get("/api/v1/examples").asString())) {
      String input =
          CatalogueJson.tree(Yaml.read(example.path("text").asText(), "example")).toString();
      assertThat(faults(schema("Document"), input.replaceAll(",\"\\w+\":\"\"", ""))).isEmpty();
      String detail = example.path("name").asText().contains("span") ? "checks" : "full";
      conforms(
          "/api/v1/verify",
          "post",
          given()
              .body(example.path("text").asText().getBytes(UTF_8))
              .post(
                  "/api/v1/verify?remedies=true&set=gamma_c=1.6&project=title=A&detail=" + detail));
    }
    conforms(
        "/api/v1/verify",
        "post",
        given().body("annex: EN\nmembers: [{type: beam}, 3]").post("/api/v1/verify"));
  }

  @Test
  void everyOtherReplyConforms() throws IOException {
    conforms(
        "/api/v1/compare",
        "post",
        given()
            .body(Files.readAllBytes(Fixtures.BELGRADE))
            .post("/api/v1/compare?annex=EN&annex=RS"));
    for (String route :
        List.of(
            "annexes",
            "annexes/{id}",
            "annexes/{id}/diff/{other}",
            "checks",
            "types",
            "examples")) {
      conforms(
          "/api/v1/" + route,
          "get",
          get("/api/v1/" + route.replace("{id}", "DE").replace("{other}", "HR")));
    }
    assertThat(faults(schema("Problem"), given().body("{").post("/api/v1/verify").asString()))
        .isEmpty();
    assertThat(
            given()
                .body(Files.readAllBytes(Fixtures.BELGRADE))
                .post("/api/v1/verify?format=ndjson")
                .asString()
                .lines())
        .hasSize(2)
        .allSatisfy(line -> assertThat(faults(schema("ResultLine"), line)).isEmpty());
  }

  @Test
  void everyRouteIsDescribed() {
    assertThat(document.path("paths").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(VerifyResource.class, CatalogueResource.class, PageResource.class)
                .flatMap(resource -> Arrays.stream(resource.getMethods()))
                .filter(method -> method.isAnnotationPresent(Path.class))
                .map(method -> "/api/v1" + method.getAnnotation(Path.class).value())
                .toList());
  }
}
