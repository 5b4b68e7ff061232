package org.clausecheck.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import org.clausecheck.document.Fingerprints;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The keys that open the routes, if any are configured. */
@Singleton
final class ApiKeys {
  private static final Logger LOG = Logger.getLogger(ApiKeys.class);
  private static final String SCHEME = "Bearer ";

  private final List<byte[]> digests;

  ApiKeys(Settings settings) {
    this.digests =
        settings.apiKeys().orElse(List.of()).stream()
            .filter(key -> !key.isBlank())
            .map(ApiKeys::digest)
            .toList();
  }

  /** Digests are compared, so the time taken tells nothing of a key. */
  boolean admit(@Nullable String authorization) {
    if (digests.isEmpty()) {
      return true;
    }
    if (authorization == null
        || !authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
      return false;
    }
    byte[] offered = digest(authorization.substring(SCHEME.length()));
    return digests.stream().anyMatch(known -> MessageDigest.isEqual(known, offered));
  }

  void warnIfOpen(
      @Observes StartupEvent started, @ConfigProperty(name = "quarkus.http.host") String host) {
    if (digests.isEmpty() && !isLoopback(host)) {
      LOG.warnf(
          "Listening on %s without API keys: anyone who can reach it can use it. Set CLAUSECHECK_API_KEYS.",
          host);
    }
  }

  static boolean isLoopback(String host) {
    try {
      return Arrays.stream(InetAddress.getAllByName(host)).allMatch(InetAddress::isLoopbackAddress);
    } catch (UnknownHostException unknown) {
      return false;
    }
  }

  private static byte[] digest(String key) {
    return Fingerprints.start().digest(key.strip().getBytes(UTF_8));
  }
}
