package org.clausecheck.report.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.clausecheck.document.Words;
import org.clausecheck.report.view.ComparisonView;
import org.clausecheck.report.view.Phrases;
import org.clausecheck.result.AnnexComparison;
import org.clausecheck.result.CheckResult;
import org.clausecheck.result.MemberResult;
import org.clausecheck.tables.Annex;
import org.clausecheck.tables.AnnexDifference;
import org.jspecify.annotations.Nullable;

/** A comparison of two annexes as JSON. */
public final class ComparisonJson {
  private ComparisonJson() {}

  public static ObjectNode of(AnnexComparison comparison) {
    ObjectNode root = JsonNodeFactory.instance.objectNode();
    root.putArray("annexes").add(comparison.first().id()).add(comparison.second().id());
    if (!comparison.scope().isEmpty()) {
      comparison.scope().forEach(root.putArray("scope")::add);
    }
    root.put("members", comparison.members());
    comparison.invalid().forEach(root.putArray("invalid")::add);
    ComparisonView view = new ComparisonView(comparison);
    ArrayNode overview = root.putArray("overview");
    for (ComparisonView.Group group : view.groups()) {
      ObjectNode node =
          overview
              .addObject()
              .put("change", Words.spelling(group.shift()))
              .put("cause", group.cause());
      group.members().forEach(node.putArray("members")::add);
    }
    ArrayNode dots = root.putArray("utilisations");
    view.dots()
        .forEach(
            dot ->
                dots.addObject()
                    .put("id", dot.id())
                    .put("before", Phrases.number(dot.before()))
                    .put("after", Phrases.number(dot.after())));
    ArrayNode changes = root.putArray("changes");
    for (AnnexComparison.Change change : comparison.changes()) {
      ObjectNode node = changes.addObject().put("id", change.before().id());
      outcome(node.putObject("before"), change.before());
      outcome(node.putObject("after"), change.after());
      node.set("causes", differences(change.causes()));
      change.check().ifPresent(check -> node.put("check", check.id()));
      change
          .moved()
          .forEach(
              value ->
                  node.withArrayProperty("moved")
                      .addObject()
                      .put("name", value.name())
                      .put("before", value.before())
                      .put("after", value.after()));
    }
    return root;
  }

  public static ArrayNode differences(List<AnnexDifference> differences) {
    ArrayNode nodes = JsonNodeFactory.instance.arrayNode();
    differences.forEach(
        difference ->
            nodes
                .addObject()
                .put("name", difference.name())
                .put("section", Words.spelling(difference.section()))
                .put("before", statement(difference.first()))
                .put("after", statement(difference.second())));
    return nodes;
  }

  private static @Nullable String statement(Annex.@Nullable Entry entry) {
    return entry == null ? null : entry.statement();
  }

  private static void outcome(ObjectNode node, MemberResult member) {
    node.put("verdict", Words.spelling(member.verdict()));
    CheckResult check = member.governing();
    if (check != null) {
      node.putObject("governing")
          .put("check", check.check().id())
          .put("clause", check.citation().clause())
          .put("case", check.loadCase())
          .put(
              "utilisation",
              check.utilisation().isPresent()
                  ? Phrases.number(check.utilisation().getAsDouble())
                  : null);
    }
  }
}
