standard: EN 1992-1-1:2004
types: [beam, slab, column, wall]

parameters:
  C_Rd_c: {means: Coefficient of the shear resistance without links, clause: 6.2.2(1), range: [0.01, 0.3], unsafe: above}
  v_min: {means: Least shear strength without links, clause: 6.2.2(1), unit: MPa, range: [0, 2], unsafe: above}
  k_1: {means: Share of the axial stress that adds to the shear strength, clause: 6.2.2(1), range: [0, 0.5]}

symbols:
  k: {means: Size factor, unsafe: above, varies: true}
  rho_l: {means: Ratio of anchored tension steel, unsafe: above}
  sigma_cp: {means: Axial stress that counts, unit: MPa, unsafe: above}
  V_Rd_c: {means: Shear resistance without links, unit: kN, unsafe: above}
