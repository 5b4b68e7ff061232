package org.clausecheck.rulebook;

import java.util.Arrays;

/** The methods of {@link Calculation}, as they are found in a rule's text. */
public enum Verb {
  GIVEN("given"),
  MISSING("missing"),
  HOLDS("holds"),
  LET("let"),
  REQUIRE("require"),
  REQUIRE_AS_SWITCH("requireAsSwitch"),
  NOT_APPLICABLE("notApplicable"),
  NOT_CHECKED("notChecked"),
  FIND("find"),
  NOTE("note"),
  NOTE_EACH("noteEach"),
  REFUSE("refuse");

  private final String method;

  Verb(String method) {
    this.method = method;
  }

  String method() {
    return method;
  }

  static Verb of(String method) {
    return Arrays.stream(values())
        .filter(verb -> verb.method.equals(method))
        .findFirst()
        .orElseThrow();
  }
}
