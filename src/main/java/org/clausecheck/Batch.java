package org.clausecheck;

import java.io.IOException;
import java.io.InputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Optional;
import java.util.function.Function;
import org.clausecheck.document.Fingerprints;
import org.clausecheck.input.documents.MemberLines;
import org.clausecheck.member.MemberAndCases;
import org.clausecheck.report.NdjsonReport;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Result;
import org.clausecheck.result.Totals;
import org.clausecheck.tables.Catalogue;

/**
 * Members that are read, verified and written one at a time, so any number takes the same memory.
 */
public final class Batch {
  private final Catalogue catalogue;
  private final Function<MemberAndCases, MemberResult> verification;
  private final Function<String, Result> heading;

  /** The heading is made from the input's fingerprint, which is known only at the end. */
  Batch(
      Catalogue catalogue,
      Function<MemberAndCases, MemberResult> verification,
      Function<String, Result> heading) {
    this.catalogue = catalogue;
    this.verification = verification;
    this.heading = heading;
  }

  /** Verifies NDJSON lines into a report. No line is read before the one before it is written. */
  public Totals run(InputStream lines, NdjsonReport report) throws IOException {
    MessageDigest digest = Fingerprints.start();
    MemberLines members = new MemberLines(new DigestInputStream(lines, digest), catalogue);
    for (Optional<MemberAndCases> next = members.next(); next.isPresent(); next = members.next()) {
      report.add(verification.apply(next.get()));
    }
    return report.finish(heading.apply(Fingerprints.finish(digest)));
  }
}
