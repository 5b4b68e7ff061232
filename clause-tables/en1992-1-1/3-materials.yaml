standard: EN 1992-1-1:2004
types: [beam, slab, punching]

parameters:
  nu: {means: Strength reduction for concrete cracked in shear, clause: 6.2.2(6), range: [0.1, 1]}

symbols:
  f_yd: {means: Design yield strength of the bars, unit: MPa}
  f_ctm: {means: Mean tensile strength of the concrete, clause: Table 3.1, unit: MPa}
