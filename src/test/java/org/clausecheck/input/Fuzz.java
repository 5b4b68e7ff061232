package org.clausecheck.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.commons.lang3.StringUtils;
import org.clausecheck.Fixtures;
import org.clausecheck.Request;
import org.clausecheck.Zips;
import org.clausecheck.document.BadDocument;
import org.clausecheck.formula.Expr;
import org.clausecheck.formula.FormulaException;
import org.clausecheck.formula.Parser;
import org.clausecheck.formula.Printer;
import org.clausecheck.input.values.BadValue;
import org.clausecheck.input.values.BarNotation;
import org.clausecheck.input.values.Quantities;
import org.clausecheck.input.values.Typed;
import org.clausecheck.report.Format;
import org.clausecheck.result.MemberResult;
import org.clausecheck.result.Result;
import org.clausecheck.run.Inputs;
import org.clausecheck.tables.Symbols;
import org.clausecheck.tables.Unit;

/**
 * What Jazzer feeds. Whatever the bytes, a parser gives a sound value or its own refusal.
 * docs/validation.md gives the command.
 */
public final class Fuzz {
  private static final List<Unit> UNITS = List.of(Unit.values());

  /** Every table is read. Verifying one takes far longer, so only some are. */
  private static final int VERIFY_ONE_IN = 32;

  static {
    Logger.getLogger("").setLevel(Level.INFO);
  }

  private Fuzz() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    String parser = System.getProperty("parser");
    if (!parser.equals("tables") || Arrays.hashCode(bytes) % VERIFY_ONE_IN == 0) {
      feed(parser, bytes);
      return;
    }
    try {
      assertThat(
              Inputs.read(
                      List.of(Source.of("fuzz.csv", bytes)),
                      Fixtures.PRODUCT.library(),
                      TableOptions.USUAL,
                      () -> {})
                  .all())
          .allMatch(member -> !member.id().isEmpty());
    } catch (BadDocument refused) {
      assertThat(refused.getMessage()).isNotBlank();
    }
  }

  /** Whether the parser accepted the bytes. */
  static boolean feed(String parser, byte[] bytes) {
    String text = new String(bytes, UTF_8);
    try {
      switch (parser) {
        case "expressions" -> expression(text);
        case "quantities" ->
            assertThat(Quantities.read(Typed.plain(text), UNITS.get(bytes.length % UNITS.size())))
                .isFinite();
        case "bars" -> bars(text);
        case "tables" -> table(bytes);
        case "sheets" -> table(packed(text));
        default ->
            throw new IllegalArgumentException(
                "parser is one of expressions, quantities, bars, tables, sheets");
      }
      return true;
    } catch (FormulaException | BadValue | BadDocument refused) {
      return false;
    }
  }

  /**
   * What is printed reads back to the same print, unless its spaces and brackets take it past a
   * limit.
   */
  private static void expression(String text) {
    Symbols symbols = Fixtures.PRODUCT.library().catalogue().type("beam").symbols();
    Expr parsed = Parser.number(text, symbols);
    String printed = Printer.text(parsed);
    try {
      assertThat(Printer.text(Parser.number(printed, symbols))).isEqualTo(printed);
    } catch (FormulaException refused) {
      assertThat(refused).hasMessageContaining("at most");
    }
  }

  private static void bars(String text) {
    if (BarNotation.isSpaced(text)) {
      assertThat(BarNotation.spaced(text).spacing()).isPositive().isFinite();
    } else {
      assertThat(BarNotation.counted(text).area()).isNotNegative().isFinite();
    }
  }

  /**
   * A workbook of the parts that a text lists, so that the fuzzer reaches the XML behind the
   * checksums.
   */
  private static byte[] packed(String text) {
    Map<String, String> parts = new LinkedHashMap<>();
    for (String part : text.split("\n=== ", -1)) {
      parts.put(
          StringUtils.left(StringUtils.substringBefore(part, "\n"), 99),
          StringUtils.substringAfter(part, "\n"));
    }
    return Zips.of(parts);
  }

  private static void table(byte[] bytes) {
    Result result =
        Fixtures.PRODUCT.verify(Source.of("fuzz.csv", bytes), Request.USUAL.withAnnex("EN"));
    assertThat(result.members())
        .isNotEmpty()
        .flatMap(MemberResult::errors)
        .noneMatch(error -> error.message().startsWith("a fault in the rules"));
    assertThat(Fixtures.bytes(result, Format.JSON)).isNotEmpty();
  }
}
