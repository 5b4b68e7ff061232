package org.clausecheck.http;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import org.clausecheck.Clausecheck;

/** The rules and tables that the service answers with. */
@Startup
@Singleton
final class Loaded {
  private final Clausecheck clausecheck = Clausecheck.load();

  /** One version, which a request keeps to its end. */
  Clausecheck current() {
    return clausecheck;
  }
}
