package org.clausecheck.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.clausecheck.input.values.BadValue;
import org.clausecheck.input.values.BarNotation;
import org.clausecheck.input.values.Quantities;
import org.clausecheck.input.values.Typed;
import org.clausecheck.tables.Unit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      300          | MM   | 300
      30 cm        | MM   | 300
      5,6m         | MM   | 5600
      4.02 cm²     | MM2  | 402
      1.42 kN/cm2  | MPA  | 14.2
      25 N/mm^2    | MPA  | 25
      0.16 MN      | KN   | 160000
      −163,13      | KN   | -163130
      +1.5e2       | KN   | 150000
      12 KN-m      | KNM  | 12e6
      0.86 %       | NONE | 0.0086
      45°          | DEGREES | 45
      1 250        | MM   | 1250
      1 250,5 mm   | MM   | 1250.5
      1'250.5      | MM   | 1250.5
      1.250,5      | MM   | 1250.5
      1,250.5      | MM   | 1250.5
      1,250,000    | MM2  | 1250000
      1.250        | MM   | 1.25
      0,250        | MM   | 0.25
      1234,567     | MM   | 1234.567
      """)
  void readsQuantities(String text, Unit unit, double expected) {
    assertThat(Quantities.read(Typed.plain(text), unit))
        .isCloseTo(expected, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1,250    | ambiguous
      NaN      | not a number
      Infinity | not a number
      1e999    | not a number
      1e308 m  | not a number
      -        | not a number
      .        | not a number
      12 34    | not a number
      1.2.3    | not a number
      30 kN    | not a unit of this field
      0x10     | not a unit of this field
      """)
  void refusesOtherText(String text, String cause) {
    assertThatThrownBy(() -> Quantities.read(Typed.plain(text), Unit.MM))
        .isInstanceOf(BadValue.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "4Ø20,1256.637",
    "4φ20,1256.637",
    "4fi20,1256.637",
    "4H20,1256.637",
    "4T20,1256.637",
    "4 x ø 20,1256.637",
    "4Ф20,1256.637",
    "6RØ19,1701.172",
    "2Ø20 + 2Ø16,1030.442"
  })
  void readsBars(String text, double area) {
    assertThat(BarNotation.counted(text).area()).isCloseTo(area, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "Ø8/250,250",
    "Ø8@250,250",
    "H8-250,250",
    "URØ8/20,200",
    "Ø8/12.5,125",
    "Ø8/40,400",
    "Ø8/70,70",
    "Ø8/50 mm,50",
    "Ø8 / 50cm,500",
    "T8 @ 200 c/c,200"
  })
  void readsLinks(String text, double spacing) {
    assertThat(BarNotation.spaced(text))
        .extracting(BarNotation.Spaced::diameter, BarNotation.Spaced::spacing)
        .containsExactly(8.0, spacing);
  }

  @ParameterizedTest
  @CsvSource({
    "Ø8/41,millimetres or centimetres",
    "Ø8/69,millimetres or centimetres",
    "Ø80/200,bar diameter",
    "Ø8/2,spacing of 20 mm",
    "4Ø8/200,number of legs",
    "8/200,such as"
  })
  void refusesOtherLinks(String text, String cause) {
    assertThatThrownBy(() -> BarNotation.spaced(text)).hasMessageContaining(cause);
  }
}
