standard: EN 1992-1-1:2004
types: [flange]

member_types:
  flange:
    title: Shear between a web and one outstand of its flange
    example: {concrete: C30/37, steel: B500B, flange: compression, h_f: 150, dx: 1500, A_sf: 1Ø12, s_f: 200, dF_d: 500}

fields:
  flange: {means: What the flange carries, words: [compression, tension], required: true}
  h_f: {means: Thickness of the flange at the web, unit: mm, range: [30, 2000], required: true}
  dx: {means: "Length over which the force changes: at most half the way from zero to greatest moment, and no more than between point loads", unit: mm, range: [100, 50000], required: true}
  A_sf: {means: Transverse steel at each spacing, kind: bars, unit: mm2, range: [10, 20000], or_zero: true, required: true}
  s_f: {means: Spacing of the transverse steel, unit: mm, range: [45, 2000], required: true}
  cot_theta_f: {means: Cotangent of the strut angle; chosen if left out, as: cot_theta_f_given, range: [0.087, 11.5]}
  A_s_bending: {means: Transverse steel that bending of the flange needs, clause: 6.2.4(5), unit: mm2/m, range: [20, 50000], or_zero: true}
  anchored: {means: The flange's tension bars are anchored beyond the strut that leads back to the web, kind: flag, only: flange == 'tension'}

actions:
  dF_d: {means: Change of the force in the outstand over dx, unit: kN, range: [0, 100000], unsigned: true, required: true, answered_by: [flange-strut, flange-steel]}

parameters:
  k_flange: {means: Share of f_ctd up to which a flange needs no added steel, clause: 6.2.4(6), range: [0, 1]}
  cot_theta_f_min: {means: Steepest strut in a flange, clause: 6.2.4(4), range: [0.3, 3]}
  cot_theta_f_max: {means: Flattest strut in a flange, clause: 6.2.4(4), range: [0.3, 5]}

symbols:
  v_Ed: {means: Longitudinal shear stress, clause: 6.2.4(3), unit: MPa, unsafe: below}
  cot_theta_f: {means: Cotangent of the strut angle in use, varies: true}
  v_Rd_max_f: {means: Shear stress that crushes the struts, unit: MPa, unsafe: above}
  A_sf_per_s_req: {means: Transverse steel per length that the shear needs, clause: 6.2.4(4), unit: mm2/mm, unsafe: below}

checks:
  flange-steel: {title: Transverse steel, clause: 6.2.4(4), kind: resistance, required: true}
  flange-strut: {title: Struts in the flange, clause: 6.2.4(4), kind: resistance, required: true}
  flange-angle: {title: Strut angle, clause: 6.2.4(4), kind: detailing, required: true}
  flange-bending: {title: Shear with transverse bending, clause: 6.2.4(5), kind: resistance, unit: mm2/mm}
  flange-anchorage: {title: Anchorage of the flange's bars, clause: 6.2.4(7), kind: detailing}
