package org.example;

import org.clausecheck.Clausecheck;
import org.clausecheck.Request;
import org.clausecheck.input.Source;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.MemberResult;

/** Verifies one beam under two annexes, with Clausecheck as a library. */
public final class VerifyABeam {
  private static final String BEAM =
      """
      members:
        - {id: B1, type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445,
           A_sl: 2Ø20, links: Ø8/250, V_Ed: 163.13}
      """;

  private VerifyABeam() {}

  public static void main(String[] arguments) {
    Clausecheck clausecheck = Clausecheck.load();
    for (String annex : new String[] {"EN", "RS"}) {
      MemberResult beam =
          clausecheck
              .verify(Source.of("beam.yaml", BEAM), Request.USUAL.withAnnex(annex))
              .members()
              .get(0);
      CheckResult governing = beam.governing();
      System.out.println(
          annex
              + ": "
              + beam.verdict()
              + ", "
              + (governing == null ? beam.errors() : governing.check().id()));
    }
  }
}
