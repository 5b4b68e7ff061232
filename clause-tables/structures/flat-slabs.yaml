# A regular flat slab by the equivalent beam, as taught in Belgrade. Its load cases are its kinds of column.
# The member's own column and punching fields are those of the interior columns, with c_1 along x.
standard: Equivalent-beam method
types: [flat-slab]

member_types:
  flat-slab:
    title: Flat slab on a regular grid of columns, from its loads
    as: punching
    analysis: grid
    without: [position, permanent, variable, seismic, D, wall, a_v, base, projection, base_1, base_2, head, openings, beta, setback_1, setback_2, rho_lx, rho_ly, bands_x, bands_y,
              b_s_1, b_s_2, edge_bars, A_s_int]
    example: {concrete: C35/45, steel: B500B, bays_x: 3, bays_y: 3, l_x: 6000, l_y: 5000, g_k: 7.5, q_k: 2, braced: true, h: 280, d_x: 240, d_y: 220,
              c_1: 450, c_2: 450, rho_l: 0.01, edge: {c_1: 400, c_2: 400, rho_l: 0.01}, corner: {c_1: 400, c_2: 400, rho_l: 0.01}}

fields:
  bays_x: {means: Bays along x, kind: whole, range: [2, 20], required: true}
  bays_y: {means: Bays along y, kind: whole, range: [2, 20], required: true}
  l_x: {means: Span along x, unit: mm, range: [2000, 20000], required: true}
  l_y: {means: Span along y, unit: mm, range: [2000, 20000], required: true}
  g_k: {means: "Permanent uniform load, self-weight included", unit: kN/m2, range: [1, 100], required: true}
  q_k: {means: Variable uniform load, unit: kN/m2, range: [0, 100], required: true}
  patterned: {means: The variable load is placed bay by bay, kind: flag, default: "true"}
  storey_below: {means: Height of the columns below the slab, clause: I.1.2(1), unit: mm, range: [1500, 20000], default: 3000}
  storey_above: {means: Height of those above it; 0 for a roof, unit: mm, range: [1500, 20000], or_zero: true, default: 3000}
  strips: {means: "Bars of the strips, as Ø16/150, each named as its moment", kind: group}
  strips.S1_x: &strip {means: Bars for m_S1_x, kind: links}
  strips.S2_x: {<<: *strip, means: Bars for m_S2_x}
  strips.P_x: {<<: *strip, means: Bars for m_P_x}
  strips.span_S_x: {<<: *strip, means: Bars for m_span_S_x}
  strips.span_P_x: {<<: *strip, means: Bars for m_span_P_x}
  strips.S1_y: {<<: *strip, means: Bars for m_S1_y}
  strips.S2_y: {<<: *strip, means: Bars for m_S2_y}
  strips.P_y: {<<: *strip, means: Bars for m_P_y}
  strips.span_S_y: {<<: *strip, means: Bars for m_span_S_y}
  strips.span_P_y: {<<: *strip, means: Bars for m_span_P_y}
  edge: {means: "The edge columns, flush with the edge", kind: group, required: true}
  edge.c_1: &c {means: Side of the column at right angles to the edge, unit: mm, range: [100, 10000], required: true}
  edge.c_2: {<<: *c, means: Side of the column along the edge}
  edge.rho_l: &rho {means: Ratio of bonded top steel at the column, range: [0.0001, 0.08], required: true}
  edge.b_s_1: &b_s {means: Width that holds the bars for the moment into the column, unit: mm, range: [100, 20000]}
  edge.edge_bars: &bars {means: "The free edge has the U-bars and longitudinal bars of 9.3.1.4", kind: flag}
  edge.reinforcement: &legs {means: Radial punching legs at the column, kind: group}
  edge.reinforcement.phi: &phi {means: Diameter of a leg, unit: mm, range: [5, 40], required: true}
  edge.reinforcement.legs: &n {means: Legs on each perimeter, kind: whole, many: true, range: [1, 500], required: true}
  edge.reinforcement.s_0: &s_0 {means: From the face to the first perimeter, unit: mm, range: [20, 3000], required: true}
  edge.reinforcement.s_r: &s_r {means: Radial spacing of the perimeters, unit: mm, range: [40, 3000], required: true}
  edge.reinforcement.perimeters: &perimeters {means: Number of perimeters, kind: whole, range: [1, 50]}
  edge.reinforcement.system: &system {means: "Single legs or open links, closed links, or studs; for the 2023 edition", words: [open, closed, studs]}
  corner: {means: "The corner columns, flush with both edges", kind: group, required: true}
  corner.c_1: {<<: *c, means: Side of the column along x}
  corner.c_2: {<<: *c, means: Side of the column along y}
  corner.rho_l: *rho
  corner.b_s_1: {<<: *b_s, means: Width that holds the bars for the moment along x}
  corner.b_s_2: {<<: *b_s, means: Width that holds the bars for the moment along y}
  corner.edge_bars: *bars
  corner.reinforcement: *legs
  corner.reinforcement.phi: *phi
  corner.reinforcement.legs: *n
  corner.reinforcement.s_0: *s_0
  corner.reinforcement.s_r: *s_r
  corner.reinforcement.perimeters: *perimeters
  corner.reinforcement.system: *system

symbols:
  # The analysis of a strip of unit width fills these in, for x and for y.
  R_inner_x: &R {means: Greatest reaction of a unit strip at an inner support, unit: kN/m, auxiliary: true}
  R_inner_y: *R
  R_end_x: &R_end {means: Greatest reaction of a unit strip at an end support, unit: kN/m, auxiliary: true}
  R_end_y: *R_end
  t_inner_x: &t {means: Distance between the lines of zero shear beside an inner support, unit: mm, auxiliary: true}
  t_inner_y: *t
  t_end_x: &t_end {means: From an end support to the line of zero shear, unit: mm, auxiliary: true}
  t_end_y: *t_end
  m_support_x: &m {means: Greatest mean moment at a support, unit: kNm/m, auxiliary: true}
  m_support_y: *m
  m_span_x: &m_span {means: "Greatest mean moment in a span, which is an end span", unit: kNm/m, auxiliary: true}
  m_span_y: *m_span

  g_total: {means: Permanent uniform load, unit: kN/m2, quiet: true, value: g_k}

  # The equivalent frames of Annex I: along x and y, on an inner line of columns and on the edge's. A stiffness is that of
  # a joint's columns over the slab's EI / L.
  k_storeys: {means: Stiffness of the columns over their EI, value: "4 / storey_below + if(storey_above > 0, 4 / storey_above, 0)"}
  k_end_inner_x: {means: "Stiffness at the end of an inner line along x", value: k_storeys * edge.c_2 * edge.c_1^3 * l_x / (l_y * h^3)}
  k_end_inner_y: {means: "Stiffness at the end of an inner line along y", value: k_storeys * edge.c_2 * edge.c_1^3 * l_y / (l_x * h^3)}
  k_mid_inner_x: {means: "Stiffness within an inner line along x", value: k_storeys * c_2 * c_1^3 * l_x / (l_y * h^3)}
  k_mid_inner_y: {means: "Stiffness within an inner line along y", value: k_storeys * c_1 * c_2^3 * l_y / (l_x * h^3)}
  k_end_outer_x: {means: "Stiffness at the end of an edge along x", value: k_storeys * corner.c_2 * corner.c_1^3 * l_x / ((l_y + edge.c_1) / 2 * h^3)}
  k_end_outer_y: {means: "Stiffness at the end of an edge along y", value: k_storeys * corner.c_1 * corner.c_2^3 * l_y / ((l_x + edge.c_1) / 2 * h^3)}
  k_mid_outer_x: {means: "Stiffness within an edge along x", value: k_storeys * edge.c_1 * edge.c_2^3 * l_x / ((l_y + edge.c_1) / 2 * h^3)}
  k_mid_outer_y: {means: "Stiffness within an edge along y", value: k_storeys * edge.c_1 * edge.c_2^3 * l_y / ((l_x + edge.c_1) / 2 * h^3)}
  w_full: {means: Design load on every bay, unit: kN/m2, value: gamma_G_sup * g_k + gamma_Q * q_k}
  # The frames fill these in. Each is a reaction under the worst pattern over w_full, or under w_full itself.
  b_end_inner_x: &b {means: Length of a frame whose load a column takes, unit: mm, auxiliary: true}
  b_end_inner_y: *b
  b_end_outer_x: *b
  b_end_outer_y: *b
  b_mid_inner_x: *b
  b_mid_inner_y: *b
  b_mid_outer_x: *b
  b_mid_outer_y: *b
  w_end_inner_x: &w {means: The same with every bay loaded, unit: mm, auxiliary: true}
  w_end_inner_y: *w
  w_end_outer_x: *w
  w_end_outer_y: *w
  w_mid_inner_x: *w
  w_mid_inner_y: *w
  w_mid_outer_x: *w
  w_mid_outer_y: *w
  m_end_inner_x: &m_end {means: Moment at the end of a frame, unit: kNm/m, auxiliary: true}
  m_end_inner_y: *m_end
  m_end_outer_x: *m_end
  m_end_outer_y: *m_end
  V_frame_interior: {means: Load on an interior column by the frames, unit: kN, value: "w_full * max(b_mid_inner_x * w_mid_inner_y, b_mid_inner_y * w_mid_inner_x)"}
  V_frame_edge_x:
    means: Load on an edge column at the end of a line along x, by the frames
    unit: kN
    value: w_full * max((b_end_inner_x + edge.c_1 / 2) * w_mid_outer_y, (w_end_inner_x + edge.c_1 / 2) * b_mid_outer_y)
  V_frame_edge_y:
    means: The same along y
    unit: kN
    value: w_full * max((b_end_inner_y + edge.c_1 / 2) * w_mid_outer_x, (w_end_inner_y + edge.c_1 / 2) * b_mid_outer_x)
  V_frame_corner:
    means: Load on a corner column by the frames
    unit: kN
    value: w_full * max((b_end_outer_x + corner.c_1 / 2) * (w_end_outer_y + corner.c_2 / 2), (w_end_outer_x + corner.c_1 / 2) * (b_end_outer_y + corner.c_2 / 2))

  V_interior: {means: Load on an interior column, unit: kN, value: "max(R_inner_x * t_inner_y, R_inner_y * t_inner_x)"}
  V_edge_x: {means: Load on a column at the end of a strip along x, unit: kN, value: "max(R_end_x * t_inner_y, R_inner_y * t_end_x)"}
  V_edge_y: {means: Load on a column at the end of a strip along y, unit: kN, value: "max(R_end_y * t_inner_x, R_inner_x * t_end_y)"}
  V_corner: {means: Load on a corner column, unit: kN, value: "max(R_end_x * t_end_y, R_end_y * t_end_x)"}

  m_S1_x: {means: "Top moment along x, in the 0.2 l_y over the columns", unit: kNm/m, value: 2.1 * m_support_x}
  m_S2_x: {means: "Top moment along x, in the next 0.2 l_y", unit: kNm/m, value: 1.4 * m_support_x}
  m_P_x: {means: "Top moment along x, in the middle 0.6 l_y", unit: kNm/m, value: 0.5 * m_support_x}
  m_span_S_x: {means: "Bottom moment along x, in the 0.4 l_y of the columns", unit: kNm/m, value: 1.25 * m_span_x}
  m_span_P_x: {means: "Bottom moment along x, in the middle 0.6 l_y", unit: kNm/m, value: 0.84 * m_span_x}
  m_S1_y: {means: "Top moment along y, in the 0.2 l_x over the columns", unit: kNm/m, value: 2.1 * m_support_y}
  m_S2_y: {means: "Top moment along y, in the next 0.2 l_x", unit: kNm/m, value: 1.4 * m_support_y}
  m_P_y: {means: "Top moment along y, in the middle 0.6 l_x", unit: kNm/m, value: 0.5 * m_support_y}
  m_span_S_y: {means: "Bottom moment along y, in the 0.4 l_x of the columns", unit: kNm/m, value: 1.25 * m_span_y}
  m_span_P_y: {means: "Bottom moment along y, in the middle 0.6 l_x", unit: kNm/m, value: 0.84 * m_span_y}

  # A beam on knife edges has no end moment, so half the end span's moment stands for the frame's.
  M_edge_x: {means: Moment along x into an edge column, unit: kNm, value: m_span_x * l_y / 2}
  M_edge_y: {means: Moment along y into an edge column, unit: kNm, value: m_span_y * l_x / 2}
  M_corner_x: {means: Moment along x into a corner column, unit: kNm, value: M_edge_x / 2}
  M_corner_y: {means: Moment along y into a corner column, unit: kNm, value: M_edge_y / 2}
  b_edge: {means: Width for the steel at an edge column, standard: "EN 1992-1-1:2004", clause: 9.4.2(1), unit: mm, value: edge.c_2 + edge.c_1}
  b_corner_x: {means: Width for the steel along x at a corner, standard: "EN 1992-1-1:2004", clause: 9.4.2(1), unit: mm, value: corner.c_2 + corner.c_1 / 2}
  b_corner_y: {means: Width for the steel along y at a corner, standard: "EN 1992-1-1:2004", clause: 9.4.2(1), unit: mm, value: corner.c_1 + corner.c_2 / 2}

refuse:
  - {field: l_x, when: l_x < 0.75 * l_y or l_x > 1.33 * l_y, because: "{l_x} by {l_y} is outside the method's span ratio of 0.75 to 1.33"}
  - {field: braced, when: not braced, because: "must be true: the method does not hold where stability rests on frame action"}
  - {field: d_x, when: not given(d_x), because: "is missing: the strips' steel needs the depth in each direction"}
  # Even with d as its lever arm, this steel could not carry the lesser of the two moments that it spans.
  - field: rho_l
    when: position == 'interior' and sqrt(m_S2_x * m_S2_y) > rho_l_given * f_yk / gamma_s * d_x * d_y
    because: "is too little for the top moments beside the columns, {m_S2_x} and {m_S2_y}"
  - {field: h, when: not given(h), because: is missing}
  - {field: g_k, when: g_k < 20e-6 * h, because: "{g_k} is less than the slab's own weight"}
  - field: rho_l
    when: >-
      position == 'interior' and given(strips.S1_x) and given(strips.S1_y) and
      rho_l_given > 1.05 * pi / 4 * strips.S1_x.phi * strips.S1_y.phi / sqrt(strips.S1_x.spacing * strips.S1_y.spacing * d_x * d_y)
    because: is more than the bars of strips S1 give
