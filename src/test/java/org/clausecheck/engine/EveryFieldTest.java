package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clausecheck.Fixtures;
import org.clausecheck.document.Json;
import org.clausecheck.formula.Numbers;
import org.clausecheck.report.catalogue.CatalogueJson;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Value;
import org.clausecheck.run.Example;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.Field;
import org.clausecheck.tables.MemberType;
import org.clausecheck.tables.Range;
import org.clausecheck.tables.Symbol;
import org.junit.jupiter.api.Test;

/**
 * No field is accepted and then ignored: some other value of it changes the result of some worked
 * example.
 */
class EveryFieldTest {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final Library LIBRARY = Fixtures.PRODUCT.library();
  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");

  private record Subject(Example example, ObjectNode member) {}

  private record Trial(Subject subject, Field field) {}

  @Test
  void everyFieldCanChangeSomeResult() {
    List<Subject> subjects =
        WorkedExamples.all().stream()
            .filter(example -> !example.content().get("expect").mapping().has("refused"))
            .map(
                example ->
                    new Subject(
                        example, (ObjectNode) CatalogueJson.tree(example.content().get("member"))))
            .toList();
    // A field is declared once, for all the types that share it.
    Map<String, List<Trial>> trials = new TreeMap<>();
    for (MemberType type : LIBRARY.catalogue().types()) {
      for (Field field :
          type.offered().stream()
              .filter(field -> !field.holdsFields() && field.kind() != Field.Kind.TEXT)
              .toList()) {
        List<Trial> some =
            trials.computeIfAbsent(
                field.key() + " (" + field.entry().place() + ")", key -> new ArrayList<>());
        subjects.stream()
            .filter(subject -> subject.member().path("type").asText().equals(type.name()))
            .forEach(subject -> some.add(new Trial(subject, field)));
      }
    }
    assertThat(trials).hasSizeGreaterThan(200);
    assertThat(
            trials.entrySet().stream()
                .filter(field -> !changesOne(field.getValue()))
                .map(Map.Entry::getKey))
        .isEmpty();
  }

  private static boolean changesOne(List<Trial> trials) {
    return trials.stream()
        .sorted(
            Comparator.comparing(
                trial -> !holder(trial.subject().member(), trial.field()).has(name(trial.field()))))
        .anyMatch(EveryFieldTest::changes);
  }

  private static boolean changes(Trial trial) {
    ObjectNode member = trial.subject().member().deepCopy();
    if (!(holder(member, trial.field()) instanceof ObjectNode holder)) {
      return false;
    }
    String name = name(trial.field());
    List<Object> before = outcome(trial.subject().example(), member);
    return others(trial.field(), holder.path(name))
        .anyMatch(
            other -> {
              holder.set(name, other);
              List<Object> after = outcome(trial.subject().example(), member);
              // A choice such as the kind of masonry cannot change alone: it calls for other
              // fields. Nor can the bars along a face, which must add up.
              return after.isEmpty()
                  ? isChoice(trial.field()) || trial.field().key().startsWith("bars_")
                  : !after.equals(before);
            });
  }

  private static boolean isChoice(Field field) {
    return field.kind() == Field.Kind.FLAG || field.kind() == Field.Kind.WORD;
  }

  private static String name(Field field) {
    return field.key().substring(field.key().lastIndexOf('.') + 1);
  }

  private static JsonNode holder(JsonNode member, Field field) {
    JsonNode holder = member;
    for (String group :
        Pattern.compile("\\.")
            .splitAsStream(field.group())
            .filter(part -> !part.isEmpty())
            .toList()) {
      holder = holder.path(group).isArray() ? holder.path(group).path(0) : holder.path(group);
    }
    return holder;
  }

  private static Stream<JsonNode> others(Field field, JsonNode present) {
    if (present.isArray() && present.size() > 1) {
      return others(field, present.get(0))
          .map(
              first -> {
                ArrayNode items = present.deepCopy();
                items.set(0, first);
                return items;
              });
    } else if (isChoice(field)) {
      return (field.kind() == Field.Kind.FLAG
              ? Stream.of("true", "false")
              : field.symbol().words().stream())
          .map(NODES::textNode);
    }
    String text = (present.isArray() ? present.path(0) : present).asText();
    Matcher number = NUMBER.matcher(text);
    if (number.find()) {
      double value = Double.parseDouble(number.group());
      return Stream.of(value * 0.5, value * 0.9, value + 1, value * 2)
          .map(other -> NODES.textNode(NUMBER.matcher(text).replaceFirst(Numbers.plain(other))));
    }
    Range range = field.symbol().meaning().range();
    double size = field.symbol().unit().size();
    return Stream.of(
            range.least(), Math.sqrt(Math.max(range.least(), size) * range.most()), range.most())
        .map(
            value ->
                NODES.numberNode(
                    field.kind() == Field.Kind.WHOLE ? Math.rint(value) : value / size));
  }

  /** The checks and what the rules computed. Echoed input does not count. Empty for a refusal. */
  private static List<Object> outcome(Example example, JsonNode member) {
    MemberResult result =
        new Example(
                example.name(),
                example.content().with(Map.of("member", Json.read(member.toString(), "member", 1))))
            .run(LIBRARY, Annex.RECOMMENDED);
    return Stream.<Stream<?>>of(
            result.checks().stream().map(check -> List.of(check.status(), check.utilisation())),
            result.overview().values().values().stream().map(Value::value),
            result.cases().stream()
                .limit(16)
                .flatMap(loadCase -> loadCase.values().values().stream())
                .filter(value -> value.symbol().role() == Symbol.Role.COMPUTED)
                .map(Value::value))
        .<Object>flatMap(parts -> parts)
        .toList();
  }
}
