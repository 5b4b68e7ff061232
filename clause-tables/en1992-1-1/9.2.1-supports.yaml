standard: EN 1992-1-1:2004
types: [beam, slab]

fields:
  support: {means: The support next to the section, kind: group}
  support.kind: {means: At the member's end or within it, words: [end, inner], required: true}
  support.A_s_span: {means: Bottom steel in the span, kind: bars, unit: mm2, range: [20, 500000], required: true}
  support.A_s_bottom: {means: Bottom steel that runs into the support, kind: bars, unit: mm2, range: [20, 500000], or_zero: true, required: true}
  support.anchorage: {means: Length of that steel beyond the support's face, unit: mm, range: [30, 10000]}
  support.monolithic: {means: The member is cast with its end support, kind: flag, only: support.kind == 'end'}
  support.A_s_top: {means: Top steel at the end support, kind: bars, unit: mm2, range: [20, 500000], or_zero: true, only: support.kind == 'end'}
  support.spread: {means: The top steel is spread over the flange's effective width, kind: flag, only: support.kind == 'inner' and given(b_eff)}
  support.A_s_hanger: {means: "Links that hang the member from a supporting beam, beyond those for shear", kind: bars, unit: mm2, range: [20, 100000], or_zero: true}

actions:
  R_Ed: {means: Reaction on a supporting beam, clause: 9.2.5(1), unit: kN, range: [0, 50000], unsigned: true, required: given(support.A_s_hanger), only: given(support.A_s_hanger), answered_by: [indirect-support]}

parameters:
  beta_1: {means: Least share of the span's moment at a monolithic end, clause: 9.2.1.2(1), range: [0, 1]}
  beta_2: {means: Least share of the span's steel at a support, clause: 9.2.1.4(1), range: [0, 1]}

symbols:
  A_span_most: {means: "At a support of a whole beam, the greatest bottom steel in the span; else 0", unit: mm2, quiet: true, value: 0}
  simple_end: {means: 1 at a support over which the beam does not go on, quiet: true, value: 0}
  A_bottom: {means: Bottom bars that run into the support, unit: mm2, value: "if(given(A_sl_top), A_sl_bottom, A_sl)"}
  A_sagging: {means: Bottom bars in the span, unit: mm2, value: "if(given(A_sl_top) or not given(A_s), A_bottom, A_s)"}
  F_E: {means: Force to be anchored at the end support, unit: kN, unsafe: below}
  l_bd_end: {means: Anchorage length for that force, unit: mm, unsafe: below}
  at_end_support: {means: The section lies at the end support, kind: flag, quiet: true, value: "true", for: {span: {value: at_end == 1}}}
  continuous: {means: The member is a whole beam with inner supports, kind: flag, quiet: true, value: "false", for: {span: {value: parts > 1}}}
  support_audited: {means: The anchorage at the support is within the scope, kind: flag, auxiliary: true, quiet: true, audits: [support-anchorage]}
  u_end_bars: {means: Use of the bars that run into the support, value: "F_E / max(support.A_s_bottom * f_yd, 0.001)"}
  u_support:
    means: Use of the anchorage at an end support
    rows:
      - {when: not (given(support) and support.kind == 'end' and at_end_support and support_audited), value: 0}
      - {when: given(support.anchorage) and given(support.A_s_bottom.phi), value: "max(u_end_bars, l_bd_end / support.anchorage)"}
      - {value: u_end_bars}

checks:
  partial-fixity: {title: Top steel at a monolithic end, clause: 9.2.1.2(1), kind: detailing}
  flange-spread: {title: Top steel spread over the flange, clause: 9.2.1.2(2), kind: detailing}
  support-steel: {title: Bottom steel at the support, clause: 9.2.1.4(1) or 9.2.1.5(1), kind: detailing, for: {slab: {clause: 9.3.1.2(1)}}}
  support-anchorage: {title: Anchorage at the support, clause: 9.2.1.4(2) or 9.2.1.5(2), kind: detailing}
  indirect-support: {title: Links at an indirect support, clause: 9.2.5(1), kind: resistance}
