# A column of constant, symmetrical section. M_Ed and V_Ed act in the plane of h.
standard: EN 1992-1-1:2004
types: [column]

member_types:
  column:
    title: Concrete column, rectangular or circular
    sweep: [M_Rd, lambda, lambda_lim]
    schedule: [concrete, steel, b, h, D, bars, bars_b, bars_h, cover, links, legs, legs_minor, l, braced, l_0, l_0_minor]
    example: {concrete: C30/37, steel: B500B, b: 400, h: 400, bars: 8Ø20, bars_b: 3, bars_h: 3, cover: 30, links: Ø8/200, legs: 3, legs_minor: 3,
              l: 3000, braced: true, N_Ed: 1800, V_Ed: 40, M_Ed_top: 70, M_Ed_bottom: -50}

fields:
  b: {means: Width, unit: mm, range: [100, 5000], required: not given(D), only: not given(D)}
  h: {means: "Depth, in the plane of M_Ed", unit: mm, range: [100, 5000], required: not given(D), only: not given(D)}
  D: {means: Diameter of a circular column, unit: mm, range: [150, 5000]}
  bars: {means: "All the longitudinal bars, as 8Ø20", kind: bars, unit: mm2, range: [50, 500000], required: true}
  bars_b: &along
    means: "Bars along each face of width b, with its corners"
    kind: whole
    range: [2, 50]
    default: 2
    required: not given(D) and bars.n > 4
    only: not given(D)
  bars_h: {<<: *along, means: "Bars along each face of depth h, with its corners"}
  links: {means: "Closed links or hoops, as Ø8/200", kind: links, required: true}
  legs: &legs {means: Legs of each link in the plane of h, kind: whole, range: [2, 50], default: 2, only: not given(D)}
  legs_minor: {<<: *legs, means: Legs of each link in the plane of b}
  spiral: {means: The hoops are a spiral, kind: flag, default: "false", only: given(D)}
  c_vl: {means: Cover to the longitudinal bars, unit: mm, range: [10, 200], default: cover + links.phi}

actions:
  N_Ed: {means: "Design axial force, compression positive", unit: kN, range: [-200000, 500000], required: true, varies: true, answered_by: [axial-force]}
  V_Ed: &V
    means: Design shear force in the plane of h
    unit: kN
    range: [0, 50000]
    unsigned: true
    default: 0
    unsafe: below
    answered_by: [shear-concrete, shear-links]
  V_Ed_minor: {<<: *V, means: Design shear force in the plane of b}
  T_Ed: {<<: *V, means: Design torsional moment, unit: kNm, answered_by: [torsion-concrete, torsion-shear-links, torsion]}
  M_Ed: &M
    means: Design moment in the plane of h at this section; it stands for both ends unless they are given
    unit: kNm
    range: [-500000, 500000]
    default: 0
    answered_by: [column-bending]
  M_Ed_top: {<<: *M, means: That moment at the top; end moments of one sign stretch the same face, default: M_Ed, required: given(M_Ed_bottom)}
  M_Ed_bottom: {<<: *M, means: That moment at the bottom, default: M_Ed, required: given(M_Ed_top)}
  M_Ed_span: {<<: *M, means: "Its greatest value between the ends, if a load acts along the column"}
  M_Ed_minor: {<<: *M, means: Design moment in the plane of b at this section}
  M_Ed_top_minor: {<<: *M, means: That moment at the top, default: M_Ed_minor, required: given(M_Ed_bottom_minor)}
  M_Ed_bottom_minor: {<<: *M, means: That moment at the bottom, default: M_Ed_minor, required: given(M_Ed_top_minor)}
  M_Ed_span_minor: {<<: *M, means: "Its greatest value between the ends, if a load acts along the column"}
  second_order: {means: The analysis holds the column's own imperfection and second-order effects, kind: flag, default: "false"}

symbols:
  round: {means: The column is circular, kind: flag, quiet: true, value: given(D)}
  A_c: {means: Area of the concrete section, unit: mm2, value: "if(round, pi * D^2 / 4, b * h)"}
  A_s: {means: Area of the bars, unit: mm2, value: bars}
  side_b: {means: Size in the plane of b, unit: mm, quiet: true, value: "if(round, D, b)"}
  side_h: {means: Size in the plane of h, unit: mm, quiet: true, value: "if(round, D, h)"}
  phi: {means: Largest diameter of the bars, unit: mm, value: bars.phi}
  phi_most: {means: The same, unit: mm, quiet: true, value: bars.phi}
  phi_w: {means: Diameter of the links, unit: mm, value: links.phi}
  torsion.a: {means: From the surface to the centre of the bars, unit: mm, value: cover + links.phi + bars.phi / 2}
  r_h: {means: From the centre to the outer bars in the plane of h, unit: mm, value: side_h / 2 - torsion.a}
  r_b: {means: From the centre to the outer bars in the plane of b, unit: mm, value: side_b / 2 - torsion.a}
  pitch_b: {means: Spacing of the bars along b, unit: mm, value: "if(round, 2 * r_b * sin(180 / bars.n), 2 * r_b / (bars_b - 1))"}
  pitch_h: {means: Spacing of the bars along h, unit: mm, value: "if(round, pitch_b, 2 * r_h / (bars_h - 1))"}

refuse:
  - {field: bars, when: given(bars) and bars > 0 and not given(bars.n), because: "must be a number of bars and their diameter, as 8Ø20"}
  - {field: bars, when: not round and bars.n < 4, because: "are too few: a rectangle has one in each corner"}
  - {field: bars, when: round and bars.n < 3, because: are too few to form a ring}
  - field: bars_b
    when: not round and bars.n >= 4 and (bars.n == 4 or given(bars_b) and given(bars_h)) and 2 * (bars_b + bars_h) - 4 != bars.n
    because: "{bars_b} along b and {bars_h} along h, with the corners counted in both, are not the {bars.n} bars given"
  - {field: links, when: links == 'none', because: "cannot be none: a column's bars must be held"}
  - {field: cover, when: "min(r_b, r_h) <= phi / 2", because: "{cover} leaves no room for the bars"}
