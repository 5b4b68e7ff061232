standard: EN 1992-1-1:2004
types: [beam, slab, column, punching, flange, interface, wall]

parameters:
  gamma_c: {means: Partial factor for concrete, clause: 2.4.2.4(1), range: [1, 3], unsafe: below}
  gamma_s: {means: Partial factor for reinforcement, clause: 2.4.2.4(1), range: [1, 2], unsafe: below}
  alpha_cc: {means: Long-term factor on the compressive strength, clause: 3.1.6(1), range: [0.5, 1], unsafe: above}
  alpha_cc_shear: {means: Long-term factor on the compressive strength in shear, clause: 3.1.6(1), range: [0.5, 1]}
  f_ck_shear: {means: Concrete strength that counts in shear, clause: 3.1.2(2), unit: MPa, range: [10, 90]}

symbols:
  f_cd: {means: Design compressive strength, unit: MPa, unsafe: above}
  f_cd_shear: {means: Design compressive strength in shear, unit: MPa, unsafe: above}
