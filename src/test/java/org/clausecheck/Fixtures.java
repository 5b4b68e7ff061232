package org.clausecheck;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Set;
import org.clausecheck.engine.Options;
import org.clausecheck.input.Source;
import org.clausecheck.report.Format;
import org.clausecheck.result.Detail;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Result;
import org.clausecheck.result.Value;

/** What many tests share: one loaded product, and one ordinary beam. */
public final class Fixtures {
  public static final Clausecheck PRODUCT = Clausecheck.load();

  /** The fields of a beam that passes under EN with V_Ed up to 422 kN, for a flow mapping. */
  public static final String BEAM =
      "type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200";

  /** The checks that only ever say that something lies outside the scope. */
  public static final Set<String> NEVER_MADE =
      Set.of(
          "seismic-design",
          "seismic-joints",
          "seismic-overstrength",
          "seismic-hoop-extent",
          "seismic-ductile-wall",
          "beam-slenderness",
          "slab-in-plane-bending",
          "deep-beam",
          "deflection",
          "inputs-agree");

  /**
   * The checks beyond whose limit a member is checked further, or not at all, but does not fail.
   */
  public static final Set<String> NEVER_FAILED =
      Set.of("column-slenderness", "column-shape", "span-depth");

  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  public static final Path BELGRADE = Path.of("docs/examples/belgrade-beam.yaml");

  private Fixtures() {}

  /** Verifies a YAML document with all its working. */
  public static Result verify(String yaml) {
    return PRODUCT.verify(
        Source.of("input.yaml", yaml),
        Request.USUAL.withOptions(Options.USUAL.withDetail(Detail.FULL)));
  }

  /** Verifies one member under EN. */
  public static MemberResult member(String fields) {
    return verify("annex: EN\nmembers: [{" + fields + "}]").members().get(0);
  }

  /** A value of a member's first case, in its own unit. */
  public static double value(MemberResult member, String symbol) {
    assertThat(member.errors()).isEmpty();
    Value value = member.cases().get(0).values().get(symbol);
    return value.value() / value.symbol().unit().size();
  }

  public static byte[] bytes(Result result, Format format) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      format.write(result, bytes);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  public static String text(Result result, Format format) {
    return new String(bytes(result, format), UTF_8);
  }
}
