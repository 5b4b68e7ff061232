standard: EN 1992-1-1:2004
types: [beam, slab]

parameters:
  A_s_min: {means: Least tension steel, clause: 9.2.1.1(1), unit: mm2, unsafe: below}
  A_s_max: {means: Most tension or compression steel, clause: 9.2.1.1(3), unit: mm2, unsafe: above}

symbols:
  b_t: {means: Mean width of the tension zone, unit: mm}

checks:
  tension-steel-min: {title: Least tension steel, clause: 9.2.1.1(1), kind: detailing}
  steel-max: {title: Most longitudinal steel, clause: 9.2.1.1(3), kind: detailing}
