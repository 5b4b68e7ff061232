package org.clausecheck.http;

import jakarta.inject.Singleton;
import java.util.List;
import org.clausecheck.Clausecheck;
import org.clausecheck.Request;
import org.clausecheck.input.Source;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Status;
import org.clausecheck.tables.Shipped;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/**
 * Ready means that the links of a known beam pass under a light load and fail under a heavy one.
 */
@Readiness
@Singleton
final class KnownBeamHealth implements HealthCheck {
  private static final Source BEAMS = Source.of("known-beam.yaml", Shipped.text("known-beam.yaml"));

  private final Loaded loaded;

  KnownBeamHealth(Loaded loaded) {
    this.loaded = loaded;
  }

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("known beam").status(verifies(loaded.current())).build();
  }

  static boolean verifies(Clausecheck product) {
    return product.verify(BEAMS, Request.USUAL).members().stream()
        .map(
            member ->
                member.check("shear-links").map(CheckResult::status).orElse(Status.NOT_CHECKED))
        .toList()
        .equals(List.of(Status.PASS, Status.FAIL));
  }
}
