package org.clausecheck.http;

import io.quarkus.runtime.annotations.StaticInitSafe;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The service's own configuration. docs/deploy.md explains it. */
@StaticInitSafe
@ConfigMapping(prefix = "clausecheck")
public interface Settings {
  /** With none, the routes are open to all. */
  Optional<List<String>> apiKeys();

  /** Below Quarkus's 200 worker threads, so that a health check always finds one. */
  @WithDefault("128")
  int maxRequests();

  /** By default as many as the heap holds. */
  OptionalInt maxLargeRequests();

  /** How long a large request waits for its turn. */
  @WithDefault("10s")
  Duration largeRequestWait();

  /** How long a request may take; in a batch, how long one line may. */
  @WithDefault("5m")
  Duration deadline();

  /** How long a client may leave its reply unread. */
  @WithDefault("30s")
  Duration stallTimeout();
}
