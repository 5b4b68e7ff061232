standard: EN 1996-1-1:2005
types: [wall]

parameters:
  l_c_confined: {means: Length of confined masonry that resists shear, clause: 6.9.2(1), unit: mm}
  A_sl_tie: {means: Bars of a tie that count in its shear resistance, clause: 6.9.2(1), unit: mm2}

symbols:
  l_c: {means: Compressed length, unit: mm, unsafe: above}
  V_Rd_1: {means: Shear resistance of the masonry, unit: kN, unsafe: above}
  V_Rd_2: {means: Shear resistance of the horizontal steel, unit: kN, unsafe: above}
  V_Rd: {means: Shear resistance of the wall, unit: kN, unsafe: above}
  b_w: {means: Width of a tie as a concrete section, unit: mm}
  d: {means: Effective depth of a tie, unit: mm}
  A_sl: {means: Tension bars of a tie, unit: mm2}
  sigma_N: {means: Mean axial stress in a tie, unit: MPa}
  z: {means: Lever arm against overturning, unit: mm, unsafe: above}
  F_t: {means: Tension at the wall's end, unit: kN, unsafe: below}

checks:
  wall-shear: {title: Shear, clause: 6.2 or 6.7.2 or 6.9.2, kind: resistance, required: true}
  wall-overturning: {title: Tension at the wall's end, clause: 6.6.2 or 6.9.1, kind: resistance, required: true}
  wall-bed-steel: {title: Least horizontal steel, clause: 8.2.3, kind: detailing, unit: mm2}
