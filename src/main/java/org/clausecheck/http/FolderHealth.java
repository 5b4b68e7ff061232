package org.clausecheck.http;

import jakarta.inject.Singleton;
import java.io.File;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** A service that cannot use its temporary folder cannot take a large request. */
@Readiness
@Singleton
final class FolderHealth implements HealthCheck {
  @Override
  public HealthCheckResponse call() {
    File folder = new File(System.getProperty("java.io.tmpdir"));
    return HealthCheckResponse.named("temporary folder")
        .status(folder.isDirectory() && folder.canWrite() && folder.getUsableSpace() > 0)
        .build();
  }
}
