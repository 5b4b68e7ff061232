package org.clausecheck.analysis;

/** A running sum of an axial force, compression positive, and its moments about both axes. */
public final class Forces {
  private double axial;
  private double major;
  private double minor;

  void add(double force, double aboutMajor, double aboutMinor) {
    axial += force;
    major += aboutMajor;
    minor += aboutMinor;
  }

  public double axial() {
    return axial;
  }

  public double major() {
    return major;
  }

  public double minor() {
    return minor;
  }

  /** The moment in a direction, given by its cosine and sine from the major axis's moment. */
  double along(double cos, double sin) {
    return major * cos + minor * sin;
  }

  /** The moment at right angles to that direction. */
  double across(double cos, double sin) {
    return minor * cos - major * sin;
  }
}
