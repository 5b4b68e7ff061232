standard: EN 1992-1-1:2004
types: [beam, slab]

parameters:
  rho_w_min: {means: Least ratio of shear reinforcement, clause: 9.2.2(5), range: [0, 0.02], unsafe: below}
  s_l_max: {means: Greatest spacing of links along the member, clause: 9.2.2(6), unit: mm, unsafe: above}
  s_t_max: {means: Greatest spacing of link legs across the web, clause: 9.2.2(8), unit: mm, unsafe: above}

symbols:
  rho_w: {means: Ratio of shear reinforcement, unsafe: above}
  s_t_widest: {means: Spacing of even legs under the least cover, unit: mm, value: "(b_w - 2 * if(given(cover), cover, 20) - phi_w) / max(legs - 1, 1)"}
  s_t_closest:
    means: Spacing of even legs under the greatest cover
    unit: mm
    value: max(b_w - 2 * if(given(cover), cover, 75) - phi_w, 0) / max(legs - 1, 1)
    for: {slab: {means: Spacing of even legs in a strip of a wider slab, value: "min(b_w / legs, s_t_widest)"}}
  s_t_believed: {means: The legs can span the web at the s_t that is given, kind: flag, quiet: true, value: given(s_t) and (not given(links) or s_t >= 0.99 * s_t_closest)}
  s_legs:
    means: Spacing of the legs across the web
    unit: mm
    ask: s_t
    rows:
      - {when: s_t_believed or not given(links), value: s_t}
      - {by: bound, values: {worse: s_t_widest, better: s_t_closest}}

checks:
  link-angle: {title: Angle of the links, clause: 9.2.2(1), kind: detailing, required: true}
  link-ratio-min: {title: Least links, clause: 9.2.2(5), kind: detailing, required: true}
  link-spacing: {title: Link spacing, clause: 9.2.2(6), kind: detailing, required: true, for: {slab: {clause: 9.3.2(4)}}}
  link-leg-spacing: {title: Spacing of link legs, clause: 9.2.2(8), kind: detailing, for: {slab: {clause: 9.3.2(5)}}}
