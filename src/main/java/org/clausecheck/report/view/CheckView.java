package org.clausecheck.report.view;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.Footing;
import org.clausecheck.result.Status;

/** One check in words and digits. */
public record CheckView(CheckResult check) {
  private static final int DECIMALS = 3;
  private static final int DIGITS = 5;

  public String title() {
    return check.check().title();
  }

  public String clause() {
    return check.citation().clause();
  }

  /** The standard, without its year. */
  public String standard() {
    return Phrases.standard(check.citation());
  }

  public String citation() {
    return Phrases.citation(check.citation());
  }

  /** The clause and the title. */
  public String name() {
    return clause() + " " + title();
  }

  public String loadCase() {
    return check.loadCase();
  }

  public Status status() {
    return check.status();
  }

  /** What a switch is, or else the explanation. */
  public String remark() {
    return check.footing() == Footing.SWITCH
        ? "a switch: cases beyond it go to the other checks"
        : explanation();
  }

  /** Three decimals, or as many more as it takes for a failure to read as more than 1. */
  public String utilisation() {
    if (check.utilisation().isEmpty()) {
      return "";
    }
    BigDecimal exact = BigDecimal.valueOf(check.utilisation().getAsDouble());
    BigDecimal shown = exact.setScale(DECIMALS, RoundingMode.HALF_UP);
    while (check.status() == Status.FAIL
        && shown.compareTo(BigDecimal.ONE) <= 0
        && shown.scale() < exact.scale()) {
      shown = exact.setScale(shown.scale() + 1, RoundingMode.HALF_UP);
    }
    return shown.toPlainString();
  }

  public String demand() {
    CheckResult.Comparison sides = check.comparison();
    return sides == null ? "" : sides.unit().show(sides.demand(), DIGITS);
  }

  public String capacity() {
    CheckResult.Comparison sides = check.comparison();
    return sides == null ? "" : sides.unit().show(sides.capacity(), DIGITS);
  }

  /** The utilisation, or the outcome of a check that has none. */
  public String figure() {
    return utilisation().isEmpty() ? outcome() : utilisation();
  }

  /** Pass or fail, for a check that was made. */
  public String outcome() {
    return check.status() == Status.FAIL
        ? "FAIL"
        : check.footing() == Footing.SWITCH ? "switch" : "pass";
  }

  /** Why a check has its status, if there is anything to say. */
  public String explanation() {
    return check.status() == Status.NOT_CHECKED ? lack() : check.reason();
  }

  String lack() {
    String needs = "needs " + String.join(", ", check.needs());
    return check.needs().isEmpty()
        ? check.reason()
        : check.reason().isEmpty() ? needs : needs + " (" + check.reason() + ")";
  }
}
