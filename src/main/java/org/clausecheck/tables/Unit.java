package org.clausecheck.tables;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.clausecheck.document.BadDocument;
import org.clausecheck.document.Node;
import org.clausecheck.document.Words;
import org.clausecheck.formula.Numbers;

/** A unit in which values are given and reported. Formulas work in N, mm and MPa. */
public enum Unit {
  NONE("", 1, "%=0.01 ‰=0.001 -=1"),
  MM("mm", 1, "cm=10 m=1e3"),
  MM2("mm2", 1, "cm2=100 m2=1e6"),
  MM3("mm3", 1, "cm3=1e3 m3=1e9"),
  MM4("mm4", 1, "cm4=1e4 m4=1e12"),
  MM2_PER_MM("mm2/mm", 1, "mm2/m=1e-3 cm2/m=0.1"),
  MM2_PER_M("mm2/m", 1e-3, "cm2/m=0.1 mm2/mm=1"),
  KN("kN", 1e3, "N=1 MN=1e6 daN=10 kgf=9.80665 tonf=9806.65 kip=4448.2216152605"),
  KNM(
      "kNm",
      1e6,
      "Nmm=1 Nm=1e3 kNcm=1e4 kNmm=1e3 MNm=1e9 daNm=1e4 kgfm=9806.65 tonfm=9806650 kipft=1355817.9483314 kipin=112984.82902762"),
  KN_PER_M("kN/m", 1, "N/mm=1 N/m=1e-3 MN/m=1e3 kN/cm=100"),
  KNM_PER_M("kNm/m", 1e3, "Nmm/mm=1"),
  KN_PER_M2("kN/m2", 1e-3, "kPa=1e-3 MPa=1 N/mm2=1 N/m2=1e-6 Pa=1e-6 MN/m2=1"),
  MPA("MPa", 1, "kN/cm2=10 N/mm2=1 MN/m2=1 kPa=1e-3 kN/m2=1e-3 GPa=1e3"),
  DEGREES("deg", 1, "°=1 degree=1 degrees=1 rad=57.29577951308232"),
  KG("kg", 1, "t=1e3");

  private final String label;
  private final double size;
  private final String others;

  Unit(String label, double size, String others) {
    this.label = label;
    this.size = size;
    this.others = others;
  }

  /** The unit with this label in a table file. */
  static Unit of(Node.Mapping entry) {
    String label = entry.text("unit", "");
    return Arrays.stream(values())
        .filter(unit -> unit.label.equals(label))
        .findFirst()
        .orElseThrow(
            () ->
                new BadDocument(
                    entry.place(),
                    Words.unknown(
                        "unit", label, Arrays.stream(values()).map(Unit::label).toList())));
  }

  public String label() {
    return label;
  }

  /** One of this unit, in N and mm. */
  public double size() {
    return size;
  }

  /** The units in which the same quantity may be typed, with their sizes in N and mm. */
  public Map<String, Double> alternatives() {
    Map<String, Double> sizes = new LinkedHashMap<>();
    sizes.put(label, size);
    for (String other : others.split(" ", -1)) {
      int equals = other.indexOf('=');
      sizes.put(other.substring(0, equals), Double.valueOf(other.substring(equals + 1)));
    }
    return sizes;
  }

  /** Whether it measures a force or a moment. */
  public boolean isForce() {
    return this == KN || this == KNM;
  }

  /** Zero for a force under 1 N or a moment under 1 Nm, which is the round-off of an analysis. */
  public double withoutRoundOff(double value) {
    return isForce() && Math.abs(value) < size / 1000 ? 0 : value;
  }

  /** A value in N and mm as text in this unit. */
  public String show(double value, int digits) {
    String number = Numbers.significant(value / size, digits);
    return label.isEmpty() ? number : number + (this == DEGREES ? "°" : " " + label);
  }

  /** A value in N and mm as text in this unit, to the usual digits. */
  public String show(double value) {
    return show(value, Numbers.USUAL_DIGITS);
  }
}
