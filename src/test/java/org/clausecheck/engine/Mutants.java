package org.clausecheck.engine;

import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clausecheck.document.Limits;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * Small faults in a formula: a number a tenth larger, a comparison turned round, a cap or floor
 * dropped.
 */
final class Mutants {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<![\\w.'/-])\\d+(\\.\\d+)?(e-?\\d+)?(?![\\w.'])|(?<=[ (]-|^-)\\d+(\\.\\d+)?");
  private static final Pattern COMPARISON = Pattern.compile("<=|>=|==|!=|<|>");
  private static final Pattern CAP = Pattern.compile("\\b(min|max)\\(");
  private static final Map<String, String> TURNED =
      Map.of("<=", ">", ">=", "<", "<", ">=", ">", "<=", "==", "!=", "!=", "==");

  /**
   * What is not a provision: prose, citations, examples, plausible ranges, and what remedies try.
   */
  private static final Set<String> PASSED_OVER =
      Set.of(
          "means",
          "title",
          "because",
          "source",
          "note",
          "clause",
          "standard",
          "edition",
          "unit",
          "off",
          "words",
          "example",
          "examples",
          "range",
          "remedies",
          "paragraphs",
          "format");

  private Mutants() {}

  /**
   * A stretch of a text, and what takes its place.
   *
   * @param symbol the only one whose formula it changes; empty if that is not known
   */
  record Edit(int start, int end, String replacement, String symbol) {
    Edit(int start, int end, String replacement) {
      this(start, end, replacement, "");
    }

    String applyTo(String text) {
      return text.substring(0, start) + replacement + text.substring(end);
    }

    String show(String text) {
      return (text.substring(Math.max(text.lastIndexOf('\n', start) + 1, start - 60), start)
              + "«"
              + text.substring(start, end)
              + " → "
              + replacement
              + "»"
              + text.substring(end, Math.min(text.length(), end + 30))
                  .lines()
                  .findFirst()
                  .orElse(""))
          .strip()
          .replaceAll("\\s+", " ");
    }
  }

  static List<Edit> ofFormula(String formula) {
    List<Edit> edits = new ArrayList<>();
    NUMBER
        .matcher(formula)
        .results()
        .filter(number -> Double.parseDouble(number.group()) != 0)
        .forEach(
            number ->
                edits.add(
                    new Edit(
                        number.start(),
                        number.end(),
                        new BigDecimal(number.group())
                            .multiply(new BigDecimal("1.1"))
                            .toPlainString())));
    COMPARISON
        .matcher(formula)
        .results()
        .forEach(sign -> edits.add(new Edit(sign.start(), sign.end(), TURNED.get(sign.group()))));
    for (Matcher cap = CAP.matcher(formula); cap.find(); ) {
      edits.add(withoutLastArgument(formula, cap.start(), cap.end()));
    }
    return edits;
  }

  private static Edit withoutLastArgument(String formula, int start, int open) {
    List<Integer> commas = new ArrayList<>();
    int at = open;
    for (int depth = 1; depth > 0; at++) {
      char c = formula.charAt(at);
      depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
      if (c == ',' && depth == 1) {
        commas.add(at);
      }
    }
    return new Edit(
        start,
        at,
        formula.substring(commas.size() > 1 ? start : open - 1, commas.get(commas.size() - 1))
            + ")");
  }

  static List<Edit> ofTable(String yaml) {
    List<Edit> edits = new ArrayList<>();
    LoaderOptions options = new LoaderOptions();
    options.setMaxAliasesForCollections(Limits.ALIASES);
    walk(
        new Yaml(options).compose(new StringReader(yaml)),
        yaml,
        Collections.newSetFromMap(new IdentityHashMap<>()),
        List.of(),
        edits);
    return edits;
  }

  private static void walk(
      Node node, String yaml, Set<Object> seen, List<String> above, List<Edit> edits) {
    if (!seen.add(node)) {
      return;
    }
    // What has an anchor may stand in other places too.
    List<String> keys = node.getAnchor() == null ? above : List.of("");
    if (node instanceof MappingNode mapping) {
      mapping.getValue().stream()
          .filter(entry -> !PASSED_OVER.contains(((ScalarNode) entry.getKeyNode()).getValue()))
          .forEach(
              entry ->
                  walk(
                      entry.getValueNode(),
                      yaml,
                      seen,
                      Stream.concat(
                              keys.stream(),
                              Stream.of(((ScalarNode) entry.getKeyNode()).getValue()))
                          .toList(),
                      edits));
    } else if (node instanceof SequenceNode list) {
      list.getValue().forEach(item -> walk(item, yaml, seen, keys, edits));
    } else {
      String symbol =
          keys.size() > 1 && Set.of("symbols", "parameters").contains(keys.get(0))
              ? keys.get(1)
              : "";
      int start = node.getStartMark().getIndex();
      start += yaml.startsWith(">-", start) ? 2 : 0;
      for (Edit edit : ofFormula(yaml.substring(start, node.getEndMark().getIndex()))) {
        edits.add(new Edit(start + edit.start(), start + edit.end(), edit.replacement(), symbol));
      }
    }
  }
}
