standard: PBAB 87
types: [beam-pbab87]

fields:
  A_s: {means: Tension steel, kind: bars, unit: mm2, range: [20, 500000]}

actions:
  M_Ed: {means: Ultimate moment M_u, unit: kNm, range: [-500000, 500000], unsafe: below, answered_by: [pbab-bending]}

symbols:
  f_B: {means: Design strength of the concrete, clause: Art. 82, unit: MPa, by: concrete, points: {15: 10.5, 20: 14, 30: 20.5, 40: 25.5, 50: 30, 60: 33}, unsafe: above}
  M_bend:
    means: Moment for the bending check; along a span it is shifted by a_l
    unit: kNm
    value: abs(M_Ed)
    for: {span-pbab87: {value: "min(abs(M_Ed) + V_Ed * a_l, abs(M_Ed_max))"}}
  x: {means: Depth of the neutral axis, unit: mm, varies: true}
  x_lim: {means: Neutral axis at which the steel's strain falls to 3 per mille, unit: mm}
  eps_b: {means: Strain of the concrete in per mille}
  alpha_b: {means: Mean stress of the compression zone over f_B}
  eta_b: {means: Depth of its resultant over x}
  F_b: {means: Force in the compression zone, unit: kN}
  M_Rd: {means: Bending resistance, unit: kNm, unsafe: above}
  x_req: {means: Neutral axis at which the section just carries the moment, unit: mm}
  A_s_req: {means: Tension steel that the moment needs, unit: mm2, unsafe: below}

checks:
  pbab-bending: {title: Bending, clause: Art. 82-87, kind: resistance}
