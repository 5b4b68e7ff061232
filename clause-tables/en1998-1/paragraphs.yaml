# What becomes of each paragraph. docs/clauses.md is made from this and from the clauses of the checks.
standard: EN 1998-1:2004
types: []

paragraphs:
  9.5.1(1): {about: Floors and walls are connected, checks: [seismic-floors-tied]}
  9.5.1(2): {about: By steel ties or ring beams, checks: [seismic-floors-tied]}
  9.5.1(3): {about: Diaphragm action, checks: [seismic-diaphragm]}
  9.5.1(4): {about: Walls both ways, checks: [seismic-walls-both-ways]}
  9.5.1(5): {about: Geometry of a shear wall, checks: [seismic-thickness, seismic-slenderness, seismic-length]}
  9.5.1(6): {about: Other walls may count as secondary, is: guidance}
  9.5.4(5): {about: Avoid so much horizontal steel that the units crush first; no figure is given, is: guidance}
