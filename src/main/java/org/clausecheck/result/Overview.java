package org.clausecheck.result;

import java.util.List;
import java.util.Map;
import org.clausecheck.geometry.Point;

/**
 * What is found about a member as a whole, beyond its load cases.
 *
 * @param values such as reactions and the mass of links
 * @param stations shear against resistance along a span; empty for other members
 * @param plots the points of further figures by name, in N and mm
 */
public record Overview(
    Map<String, Value> values,
    List<Station> stations,
    List<Note> notes,
    Map<String, List<Point>> plots) {
  /** An overview with no plots. */
  public Overview(Map<String, Value> values, List<Station> stations, List<Note> notes) {
    this(values, stations, notes, Map.of());
  }

  public static final Overview NONE = new Overview(Map.of(), List.of(), List.of());

  /**
   * The greatest shear at a position, the resistance there, and the part of it that needs no
   * designed links. In N and mm.
   */
  public record Station(double x, double shear, double resistance, double concrete) {}
}
