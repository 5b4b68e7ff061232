package org.clausecheck.rulebook;

import java.util.List;
import java.util.function.Supplier;
import org.clausecheck.document.Once;
import org.clausecheck.tables.SourceFile;

/** A rule file, which is scanned only once its rules are wanted. */
record RuleFile(SourceFile source, Supplier<List<RuleText>> rules) {
  static RuleFile of(SourceFile source) {
    return new RuleFile(source, new Once<>(() -> RuleText.scan(source)));
  }

  /** Whether a rule in it could name this member type. */
  boolean mentions(String type) {
    return source.text().contains('"' + type + '"');
  }
}
