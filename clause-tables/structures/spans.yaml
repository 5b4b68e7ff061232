# A whole span is a beam whose load cases are positions along it. Positions are measured from the first support's axis.
standard: Elastic analysis
types: [span, span-pbab87]

member_types:
  span:
    title: Simply supported or continuous concrete beam, from its loads
    as: beam
    analysis: beam
    without: [permanent, variable, seismic, support.A_s_hanger, support.spread, l, left, right, span, a_v, uncracked]
    sweep: [s_req, s_needed, n_links, m_links]
    example: {concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, A_sl: 2Ø20, A_s: 5Ø20, links: Ø8/200, spans: 5000, g_k: 15, q_k: 30}
  slab-span:
    title: One-way concrete slab over one or more spans, from the loads on a strip
    as: slab
    like: span
    analysis: beam
    without: [permanent, variable, seismic, support.A_s_hanger, support.spread, l, left, right, span, a_v, uncracked]
    sweep: [V_Ed, M_Ed]
    example: {concrete: C30/37, steel: B500B, h: 200, d: 165, A_sl: Ø12/150, A_s: Ø12/150, spans: 4000, g_k: 6.5, q_k: 3}
  span-pbab87:
    title: Simply supported or continuous concrete beam to PBAB 87, from its loads
    as: beam-pbab87
    analysis: beam
    without: [permanent, variable, bent_up]
    sweep: [s_req, s_needed, n_links, m_links]
    example: {concrete: MB30, steel: RA400/500, b_w: 250, d: 530, A_s: 6RØ19, links: Ø8/200, spans: 6000, g_k: 40}

fields:
  spans: {means: "Length of each span between the supports' axes, of eight at most", many: true, unit: mm, range: [500, 50000], required: not given(cantilever_right)}
  cantilever_left: &free {means: "Length of a cantilever before the first support; positions then start at its tip", unit: mm, range: [200, 20000]}
  cantilever_right: {<<: *free, means: "Length of one beyond the last support; with no spans, from a fixed end"}
  tied_down: {means: The supports can hold the beam down, kind: flag}
  support_width: {types: [span], means: "Width of the supports, one or each; without it the shear is not reduced", many: true, unit: mm, range: [50, 5000]}
  g_k: {means: "Permanent uniform load, self-weight included", unit: kN/m, range: [0.01, 2000], required: true}
  self_weight: {means: "The self-weight is not in g_k, and is to be added", kind: flag, default: "false"}
  hung_share: {types: [span], means: Share of the uniform load that hangs from the bottom, clause: 6.2.1(9), range: [0, 1]}
  q_k: {means: Variable uniform load, unit: kN/m, range: [0, 2000], default: 0}
  patterned: {means: The variable load is placed span by span, kind: flag, default: "true"}
  loads: {means: Point loads, kind: list}
  loads.x: {means: Position of the load, unit: mm, range: [50, 400000], or_zero: true, required: true}
  loads.G_k: {means: Its permanent part, unit: kN, range: [0, 20000], default: 0}
  loads.Q_k: {means: "Its variable part, which comes and goes with q_k", unit: kN, range: [0, 20000], default: 0}
  link_phi: {means: Diameter for which unknown links are sized, unit: mm, range: [5, 20], default: 8, only: not given(links)}

symbols:
  gamma_G_stb: {means: Factor on permanent load that holds a support down, standard: "EN 1990:2002", clause: Table A1.2(A), value: 0.9}
  gamma_G_dst: {means: Factor on permanent load that lifts it, standard: "EN 1990:2002", clause: Table A1.2(A), value: 1.1}
  length: {means: Whole length, unit: mm, value: "sum_of(item, count(spans), spans(item)) + if(given(cantilever_left), cantilever_left, 0) + if(given(cantilever_right), cantilever_right, 0)"}
  parts: {means: Spans and cantilevers, quiet: true, value: "count(spans) + if(given(cantilever_left), 1, 0) + if(given(cantilever_right), 1, 0)"}
  divisions: {means: Equal parts at whose ends a span is checked, quiet: true, value: 20}
  hogged: {means: The beam has hogging moments, kind: flag, quiet: true, value: parts > 1 or given(cantilever_right)}
  g_own:
    means: Self-weight of the section
    unit: kN/m
    value: if(light, (density + 200) * 1e-8, 25e-6) * (b_w * h + A_f)
    for: {span-pbab87: {value: 25e-6 * b_w * d}}
  g_total: {means: Permanent uniform load that counts, unit: kN/m, value: "if(self_weight or g_k < 0.8 * g_own, g_k + g_own, g_k)"}
  # Auxiliary symbols with no value are filled in by the analysis.
  w_d: {means: Design uniform load on this span, unit: kN/m, auxiliary: true}
  L: {means: Length of this span, unit: mm, auxiliary: true}
  x_span: {means: Position from this span's first support, unit: mm, auxiliary: true}
  M_left: {means: Moment at this span's first support, unit: kNm, auxiliary: true}
  M_right: {means: Moment at this span's second support, unit: kNm, auxiliary: true}
  V_P: {means: Shear force of the point loads on a simple span, unit: kN, auxiliary: true}
  M_P: {means: Moment of the point loads on a simple span, unit: kNm, auxiliary: true}
  to_d: {means: From here to the section at d from the support's face, unit: mm, auxiliary: true}
  at_support: {means: 1 if the section is at a support, auxiliary: true}
  at_end: {means: 1 if the section is at an end support, auxiliary: true}
  M_Ed_max: {types: [span-pbab87], means: Greatest moment of this sign in the span, unit: kNm, auxiliary: true}
  V_line: {means: Shear force, unit: kN, value: w_d * (L / 2 - x_span) + (M_right - M_left) / L + V_P}
  M_line: {means: Moment, unit: kNm, value: w_d * x_span * (L - x_span) / 2 + M_left * (1 - x_span / L) + M_right * x_span / L + M_P}
  V_reduced: {means: Shear force at d from the support's face, standard: "EN 1992-1-1:2004", clause: 6.2.1(8), unit: kN, value: abs(V_line) - w_d * to_d}
  d_clear: {means: "From a support's face to where its shear is taken; no point load may be nearer than twice this", unit: mm, value: d}

  V_concrete: {means: Shear that needs no designed links, unit: kN, value: V_Rd_c, for: {span-pbab87: {value: tau_r * b_w * z}}}
  V_resisted:
    means: Shear resistance at the section
    unit: kN
    value: if(link_state == 'none' or link_state == 'unknown', V_Rd_c, max(V_Rd_c, min(V_Rd_w, V_Rd_max)))
    for: {span-pbab87: {value: "b_w * z * if(given(links), min(max(min(tau_r + tau_u / 1.5, 3 * tau_r), tau_u), 5 * tau_r), tau_r)"}}
  phi_link: {means: Diameter of the links, unit: mm, value: "if(given(links), links.phi, link_phi)"}
  A_link: {means: Area of all legs of one link, unit: mm2, value: pi * phi_link^2 / 4 * legs}
  s_shear: {means: Spacing at which those links just carry the shear, unit: mm, value: A_link / A_sw_per_s_req}
  s_allowed:
    means: Widest spacing that the shear and the detailing rules allow
    unit: mm
    value: min(if(V > V_Rd_c, s_shear, s_l_max), s_l_max, A_link / (rho_w_min * b_w * sin(alpha)))
    for: {span-pbab87: {value: "if(tau_n > tau_r, min(s_shear, s_l_max, A_link / (0.002 * b_w)), s_l_max)"}}
  s_link: {means: "Spacing of the links, as given or else as allowed", unit: mm, value: "if(given(links), links.spacing, s_allowed)"}
  c_link: {means: Cover taken for the mass of a link, unit: mm, value: "if(given(cover), cover, 30)", for: {span-pbab87: {value: 25}}}
  h_link: {means: Height of a link, unit: mm, value: h - 2 * c_link, for: {span-pbab87: {value: d}}}
  m_link:
    means: Mass of one link with two hooks
    unit: kg
    value: 7.85e-6 * pi * phi_link^2 / 4 * (2 * (b_w - 2 * c_link) + legs * h_link / sin(alpha) + 2 * max(10 * phi_link, 70))

refuse:
  - {field: spans, when: count(spans) > 8 or given(spans) and count(spans) == 0 and not given(cantilever_right), because: must be one to eight lengths}
  - {field: spans, when: "min_of(item, count(spans), spans(item)) < 3 * d", because: "one is shorter than 3 d, which makes it a deep beam"}
  - {field: loads, when: "max_of(item, count(loads), loads.x(item)) >= length + if(given(cantilever_right), 1, 0)", because: "one lies at or beyond the last support, at {length}"}
  - {field: cantilever_left, when: given(cantilever_left) and count(spans) == 0, because: "needs a span; give a lone cantilever as cantilever_right"}
  - {field: zones, when: "max_of(item, count(zones), zones.to(item)) > length", because: "one ends beyond the last support, at {length}"}
  - {types: [span], field: support_width, when: count(support_width) > 1 and count(support_width) != count(spans) + 1, because: "must be one width, or one for each support"}
  - {types: [span], field: support_width, when: "2 * max_of(item, count(support_width), support_width(item)) > min_of(item, count(spans), spans(item))", because: one is more than half a span}
  - types: [span]
    field: b_eff
    when: count(spans) > 0 and b_eff > b_w + 0.4 * if(count(spans) == 1, 1, 0.85) * min_of(item, count(spans), spans(item))
    because: "{b_eff} is wider than 5.3.2.1(3) allows on the shortest span, however far apart the webs are"
  - {types: [span], field: A_sl_top, when: hogged and not given(A_sl_top), because: "is missing: a continuous beam needs top and bottom bars"}
  - {types: [span-pbab87], field: A_s, when: parts > 1 and (given(A_s) or given(zones.A_s)), because: "cannot be checked on a continuous beam, whose faces differ"}
  - {types: [span], field: support.kind, when: support.kind == 'inner', because: "must be end: on a whole beam, support describes the end supports"}
