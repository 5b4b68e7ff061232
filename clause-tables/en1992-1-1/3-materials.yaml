standard: EN 1992-1-1:2004
types: [beam, slab, column, punching, flange, interface]

parameters:
  alpha_ct: {means: Long-term factor on the tensile strength, clause: 3.1.6(2), range: [0.5, 1]}
  gamma_ct: {means: Partial factor for concrete in tension, clause: 2.4.2.4(1), range: [1, 3]}
  nu: {means: Strength reduction for concrete cracked in shear, clause: 6.2.2(6), range: [0.1, 1], unsafe: above}
  nu_longitudinal: {types: [flange, interface], means: Strength reduction in flanges and joints, clause: 6.2.2(6), range: [0, 1]}

symbols:
  f_yd: {means: Design yield strength of the bars, unit: MPa, unsafe: above}
  f_ctm: {means: Mean tensile strength of the concrete, clause: Table 3.1, unit: MPa, unsafe: above}
  f_ctd: {means: Design tensile strength of the concrete, clause: 3.1.6(2), unit: MPa, unsafe: above, auxiliary: true}
  eps_c2: {types: [beam, slab, column], means: Strain at the peak stress, clause: Table 3.1, auxiliary: true}
  eps_cu2: {types: [beam, slab, column], means: Ultimate strain of the concrete, clause: Table 3.1, auxiliary: true}
  n_c: {types: [beam, slab, column], means: Exponent of the parabola, clause: Table 3.1, auxiliary: true}
  k_ctm: {means: Coefficient of the tensile strength, clause: Table 3.1, value: "if(light, 0.3 * eta_1, 0.3)"}
  eps_cu2_low: {means: Ultimate strain up to C50/60, clause: Table 3.1, value: "if(light, 0.0035 * eta_1, 0.0035)"}
