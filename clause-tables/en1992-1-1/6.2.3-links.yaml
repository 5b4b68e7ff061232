standard: EN 1992-1-1:2004
types: [beam, slab]

parameters:
  nu_1: {means: Strength reduction for the struts, clause: 6.2.3(3), range: [0.1, 1]}
  alpha_cw: {means: Factor for the stress in the compression chord, clause: 6.2.3(3), range: [0, 1.5]}

symbols:
  f_ywd: {means: Design yield strength of the shear reinforcement, unit: MPa}
  V_Rd_s: {means: Shear resistance of the links, unit: kN}
  V_Rd_max: {means: Shear resistance of the struts, unit: kN}
  A_sw_max: {means: Greatest effective area of one link, unit: mm2}
  s_req: {means: Spacing at which the links just carry the shear, unit: mm}
  A_sw_per_s_req: {means: Link area per length that just carries the shear, unit: mm2/mm}

checks:
  shear-links: {title: Links in tension, clause: 6.2.3(3), kind: resistance, required: true}
  shear-strut: {title: Struts in compression, clause: 6.2.3(3), kind: resistance, required: true}
