package org.clausecheck.http;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.clausecheck.document.Words;
import org.clausecheck.result.Totals;
import org.clausecheck.result.Verdict;

/** Counts members and times verifications, by verdict. Nothing of a design becomes a label. */
@Startup
@Singleton
final class Meters {
  private final Map<Verdict, Meter> meters = new EnumMap<>(Verdict.class);

  private record Meter(Counter members, Timer duration) {}

  Meters(MeterRegistry registry) {
    Duration[] buckets =
        LongStream.of(1, 5, 20, 100, 1000, 10_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);
    for (Verdict verdict : Verdict.values()) {
      String label = Words.spelling(verdict);
      meters.put(
          verdict,
          new Meter(
              Counter.builder("clausecheck.members")
                  .description("Members verified")
                  .tag("verdict", label)
                  .register(registry),
              Timer.builder("clausecheck.verification")
                  .description("Time to read and verify a request")
                  .tag("verdict", label)
                  .serviceLevelObjectives(buckets)
                  .register(registry)));
    }
  }

  void record(Totals totals, long startedNanos) {
    meters.forEach(
        (verdict, meter) -> {
          meter.members().increment((double) totals.count(verdict));
          if (verdict == totals.verdict()) {
            meter.duration().record(System.nanoTime() - startedNanos, TimeUnit.NANOSECONDS);
          }
        });
  }
}
