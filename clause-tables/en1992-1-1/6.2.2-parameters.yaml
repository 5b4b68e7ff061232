# The national choices for shear without links, which bases and the ties of walls take too.
standard: EN 1992-1-1:2004
types: [beam, slab, column, punching, wall]

parameters:
  C_Rd_c: {means: Coefficient of the shear resistance without links, clause: 6.2.2(1), range: [0.01, 0.3], unsafe: above}
  v_min: {means: Least shear strength without links, clause: 6.2.2(1), unit: MPa, range: [0, 2], unsafe: above}
  k_1: {means: Share of the axial stress that adds to the shear strength, clause: 6.2.2(1), range: [0, 0.5]}
