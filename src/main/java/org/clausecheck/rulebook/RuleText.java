package org.clausecheck.rulebook;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Node;
import org.clausecheck.document.Place;
import org.clausecheck.tables.Origin;
import org.clausecheck.tables.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * One rule as it is written. Drools sees a formula only as a string; reading the text as well lets
 * every formula be parsed and checked before any member is.
 *
 * @param table the name of the clause table that goes with its file
 * @param types those that its condition names; if none, it serves all the types of its table
 * @param awaits the findings that its condition names
 * @param origin how well it is known, if it says
 */
public record RuleText(
    String name,
    Place place,
    String table,
    List<String> types,
    List<String> awaits,
    List<Call> calls,
    @Nullable Origin origin) {
  private static final String STRING = "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"";
  private static final Pattern LITERAL = Pattern.compile(STRING);
  private static final Pattern COMMENT =
      Pattern.compile("(" + STRING + ")|//[^\\n]*|/\\*.*?\\*/", Pattern.DOTALL);
  private static final Pattern RULE =
      Pattern.compile(
          "^\\s*+rule\\s+(" + STRING + ")(.*?)^\\s*+end\\b", Pattern.DOTALL | Pattern.MULTILINE);
  private static final Pattern TYPES =
      Pattern.compile("\\btype\\s*(?:in\\s*\\([^)]*\\)|==\\s*" + STRING + ")");
  private static final Pattern AWAITS =
      Pattern.compile("\\bthat\\s*(?:in\\s*\\([^)]*\\)|==\\s*" + STRING + ")");
  private static final Pattern CALL =
      Pattern.compile(
          STRING
              + "|(!\\s*)?\\b("
              + Arrays.stream(Verb.values()).map(Verb::method).collect(joining("|"))
              + ")\\s*\\(((?:\\s*+"
              + STRING
              + "\\s*+[+,]?)++\\))?");
  private static final Pattern PROVENANCE = Pattern.compile("@provenance\\(\\s*(" + STRING + ")");
  private static final Pattern PIECE = Pattern.compile("(" + STRING + ")\\s*+([+,)])");
  private static final Pattern CLAUSE = Pattern.compile("(?:\\d|[A-Z]\\.\\d)\\S*");

  /** One call of a {@link Calculation} method. Arguments that it does not take are empty. */
  public record Call(Verb verb, String first, String second, String third, Place place) {
    /**
     * The compiled rules pass literals, which are interned, so a long text is then compared by its
     * address.
     */
    public Call {
      first = first.intern();
      second = second.intern();
      third = third.intern();
    }
  }

  /** The clause with which the rule's name starts; empty if it starts with none. */
  String clause() {
    Matcher clause = CLAUSE.matcher(name);
    return clause.lookingAt() ? clause.group() : "";
  }

  public static List<RuleText> scan(SourceFile file) {
    String text =
        COMMENT
            .matcher(file.text())
            .replaceAll(
                match -> match.group(1) != null ? "$1" : match.group().replaceAll("[^\\n]", ""));
    return RULE.matcher(text)
        .results()
        .map(
            rule ->
                new RuleText(
                    unquote(rule.group(1)),
                    place(file, text, rule.start(1)),
                    file.stem(),
                    named(TYPES, rule.group(2)),
                    named(AWAITS, rule.group(2)),
                    calls(file, text, rule),
                    origin(file, text, rule)))
        .toList();
  }

  private static @Nullable Origin origin(SourceFile file, String text, MatchResult rule) {
    Matcher said = PROVENANCE.matcher(rule.group(2));
    return said.find()
        ? Origin.ofRule(
            unquote(rule.group(1)),
            new Node.Scalar(
                unquote(said.group(1)), place(file, text, rule.start(2) + said.start())))
        : null;
  }

  private static List<Call> calls(SourceFile file, String text, MatchResult rule) {
    List<Call> calls = new ArrayList<>();
    Matcher call = CALL.matcher(text).region(rule.start(2), rule.end(2));
    while (call.find()) {
      if (call.group(2) != null) {
        Place place = place(file, text, call.start());
        if (call.group(1) != null) {
          throw new BadDocument(
              place, "write the opposite condition, not '!': an unknown value would satisfy it");
        }
        if (call.group(3) == null) {
          throw new BadDocument(
              place, "the arguments of " + call.group(2) + " must be text in quotes");
        }
        List<String> arguments = arguments(call.group(3));
        calls.add(
            new Call(
                Verb.of(call.group(2)),
                arguments.get(0),
                arguments.get(1),
                arguments.get(2),
                place));
      }
    }
    return calls;
  }

  /** Interned, as the literals of the compiled rule are, so that matching them is quick. */
  private static List<String> arguments(String list) {
    List<String> arguments = new ArrayList<>();
    StringBuilder argument = new StringBuilder();
    for (MatchResult piece : PIECE.matcher(list).results().toList()) {
      argument.append(unquote(piece.group(1)));
      if (!piece.group(2).equals("+")) {
        arguments.add(argument.toString().intern());
        argument.setLength(0);
      }
    }
    arguments.addAll(List.of("", "", ""));
    return arguments;
  }

  private static List<String> named(Pattern constraint, String body) {
    return constraint
        .matcher(body)
        .results()
        .flatMap(match -> LITERAL.matcher(match.group()).results())
        .map(literal -> unquote(literal.group()))
        .toList();
  }

  private static String unquote(String literal) {
    return literal.substring(1, literal.length() - 1).translateEscapes();
  }

  private static Place place(SourceFile file, String text, int offset) {
    int line = 1;
    for (int at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) {
      line++;
    }
    return Place.line(file.path(), line);
  }
}
