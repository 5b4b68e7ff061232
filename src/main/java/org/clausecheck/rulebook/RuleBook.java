package org.clausecheck.rulebook;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Place;
import org.clausecheck.document.Problems;
import org.clausecheck.document.Words;
import org.clausecheck.tables.Catalogue;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.SourceFile;

/** The rules as they are written. */
public final class RuleBook {
  private final Catalogue catalogue;
  private final List<RuleFile> files;

  private final UnaryOperator<RuleText.Call> reading;
  private final String fingerprint;
  private final Map<MemberType, ParsedRules> parsed = new ConcurrentHashMap<>();

  public RuleBook(
      Catalogue catalogue,
      List<SourceFile> tables,
      List<SourceFile> rules,
      UnaryOperator<RuleText.Call> reading) {
    this.catalogue = catalogue;
    this.files = rules.stream().map(RuleFile::of).toList();

    this.reading = reading;
    this.fingerprint = SourceFile.fingerprint(Stream.concat(rules.stream(), tables.stream()));
  }

  public List<RuleText> texts() {
    return files.stream().flatMap(file -> file.rules().get().stream()).toList();
  }

  public String fingerprint() {
    return fingerprint;
  }

  public ParsedRules parsedRules(MemberType type) {
    return parsed.computeIfAbsent(type, key -> new ParsedRules(type, catalogue, files, reading));
  }

  /** Checks that there are rules, that each was compiled, and that each can be reached. */
  public void audit(Set<String> compiled) {
    List<RuleText> texts = texts();
    if (texts.isEmpty()) {
      throw new BadDocument(Place.whole("rules"), "the rule base is empty");
    }
    Problems problems = new Problems();
    Set<String> unclaimed = new HashSet<>(compiled);
    Set<String> found =
        texts.stream()
            .flatMap(rule -> rule.calls().stream())
            .filter(call -> call.verb() == Verb.FIND)
            .map(RuleText.Call::first)
            .collect(Collectors.toSet());
    Set<String> awaited =
        texts.stream().flatMap(rule -> rule.awaits().stream()).collect(Collectors.toSet());
    for (RuleText rule : texts) {
      if (!unclaimed.remove(rule.name())) {
        problems.add(
            rule.place(),
            "the rule '" + rule.name() + "' was not compiled, or shares its name with another");
      }
      rule.awaits().stream()
          .filter(that -> !found.contains(that))
          .forEach(that -> problems.add(rule.place(), Words.unknown("finding", that, found)));
      rule.calls().stream()
          .filter(call -> call.verb() == Verb.FIND && !awaited.contains(call.first()))
          .forEach(
              call ->
                  problems.add(call.place(), "no rule acts on the finding '" + call.first() + "'"));
      rule.types().stream()
          .filter(type -> !catalogue.typeNames().contains(type))
          .forEach(
              type ->
                  problems.add(
                      rule.place(), Words.unknown("member type", type, catalogue.typeNames())));
    }
    unclaimed.forEach(
        name ->
            problems.add(
                Place.whole("rules"),
                "the rule '"
                    + name
                    + "' must have its name in quotes, and 'rule' and 'end' each at the start of a line"));
    problems.raise();
  }
}
