package org.clausecheck.report.view;

import java.util.Locale;
import org.clausecheck.result.Claim;

/** A designer's figure beside ours. */
public record ClaimView(Claim claim) {
  public String claimed() {
    return claim.symbol().show(claim.claimed());
  }

  public String computed() {
    return claim.symbol().show(claim.computed());
  }

  public boolean unsafe() {
    return claim.unsafe().orElse(false);
  }

  public String text() {
    return "%s = %s against our %s in case %s: %s"
        .formatted(claim.symbol(), claimed(), computed(), claim.loadCase(), finding());
  }

  /** Whether a claim agrees and, if not, by how much and on which side it differs. */
  public String finding() {
    if (claim.status() != Claim.Agreement.DIFFERS) {
      return Phrases.words(claim.status());
    }
    return "differs"
        + (Double.isNaN(claim.difference())
            ? ""
            : String.format(Locale.ROOT, " by %+.1f %%", 100 * claim.difference()))
        + claim
            .unsafe()
            .map(unsafe -> unsafe ? ", on the unsafe side" : ", on the safe side")
            .orElse("");
  }
}
