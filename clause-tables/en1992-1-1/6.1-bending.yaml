standard: EN 1992-1-1:2004
types: [beam, slab]

fields:
  A_s2_counted: {means: The compression steel counts in bending, kind: flag, default: "false", only: given(A_s2)}
  d_2: {means: Depth of the compression steel, unit: mm, range: [15, 1000], required: given(A_s2) and A_s2_counted, only: given(A_s2) and A_s2_counted}

symbols:
  eps: {means: Strain at the top of a stress block, varies: true}
  rest: {means: Part of the parabola that this strain has not reached}
  fill: {means: Mean stress of the block over f_cd}
  arm: {means: "Moment of the block about the neutral axis, over f_cd b x^2"}
  alpha_R: {means: Mean stress of the compression zone over f_cd, auxiliary: true}
  k_a: {means: Depth of its resultant over x, auxiliary: true}
  peak_elsewhere:
    means: The greatest moment acts at another section
    kind: flag
    quiet: true
    value: given(M_Ed_max) and M_Ed_max != M_Ed
    for: {span: {value: "false"}}
  M_bend: {means: Moment for the bending check, unit: kNm, varies: true, value: "abs(if(peak_elsewhere, M_Ed_max, M_here))"}
  face_bend: {means: Face that this moment puts in tension, varies: true, value: "if(peak_elsewhere, M_Ed_max / abs(M_Ed_max), face)"}
  A_bend:
    means: Tension steel for this moment
    unit: mm2
    varies: true
    ask: A_s
    rows:
      - {when: given(A_sl_top), value: "if(face_bend < 0, A_sl_top, A_sl_bottom)"}
      - {when: given(A_s) or M_resultant == 0, value: A_s}
      - {when: not peak_elsewhere, value: A_sl}
      - {by: bound, values: {worse: "if(face_bend == face, A_sl, 0)", better: "max(A_s_max, A_sl)"}}
  plain_bending: {means: There is neither an axial force nor a minor-axis moment, kind: flag, quiet: true, value: N_Ed == 0 and not bent_across}
  steel_known: {means: The tension steel for bending is known, kind: flag, value: given(A_s) or given(A_sl_top)}
  b_c: {means: Width of the compressed face, unit: mm, auxiliary: true}
  x: {means: Depth of the neutral axis, unit: mm, varies: true}
  x_over_d: {means: Relative depth of the neutral axis}
  x_web: {means: Depth of the compression zone below the flange, unit: mm}
  F_gap: {means: Force that is lost because the web is narrower than the flange, unit: kN}
  M_gap: {means: Its moment about the tension steel, unit: kNm}
  F_s2: {means: Force in the compression steel, unit: kN}
  F_c: {means: Force in the compression zone, unit: kN}
  sigma_s: {means: Stress in the tension steel, unit: MPa}
  M_x: {means: Moment of the compression zone about the tension steel, unit: kNm}
  M_Rd: {means: Bending resistance, unit: kNm, unsafe: above}
  M_Rd_section: {means: "Bending resistance of the anchored bars, at the section", unit: kNm, unsafe: above}
  x_yield: {means: Deepest neutral axis at which the tension steel yields, unit: mm, auxiliary: true}
  M_yield: {means: Greatest moment at which the tension steel yields, unit: kNm, auxiliary: true}
  M_crush: {means: Moment that no tension steel can raise, unit: kNm}
  x_req: {means: Neutral axis at which the section just carries the moment, unit: mm, auxiliary: true}
  A_s_req: {means: Tension steel that the major-axis moment needs, unit: mm2, unsafe: below}

checks:
  bending: {title: Bending, clause: "6.1", kind: resistance, unit: kNm}

refuse:
  - {field: d_2, when: d_2 >= d, because: "{d_2} is not less than the effective depth d = {d}"}
