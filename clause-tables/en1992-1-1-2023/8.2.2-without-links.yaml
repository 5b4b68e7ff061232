standard: EN 1992-1-1:2023
types: [beam, slab]

parameters:
  C_tau: {means: Coefficient of the resistance without links, clause: (8.27), range: [0.3, 1]}
  C_tau_min: {means: Coefficient of the least resistance, clause: (8.20), range: [5, 15]}

actions:
  V_Ed_y: {types: [slab], answered_by: [shear-concrete, shear-links]}
  sigma_ct: {waived: "true"}

symbols:
  V_y: {means: Shear across the strip, unit: kN, quiet: true, value: 0, for: {slab: {value: "if(given(V_Ed_y), V_Ed_y, 0)"}}}
  V_x: {types: [slab], means: Shear along the strip at the section, unit: kN, quiet: true, value: "if(given(V_Ed_red), V_Ed_red, V_Ed)"}
  V_design: {clause: 8.2.1(5), value: "if(V_y > 0, sqrt(V_Ed^2 + V_y^2), V_Ed)"}
  V_section: {clause: 8.2.1, rows: [{when: not given(V_Ed_red), value: V_design}, {value: "if(V_y > 0, sqrt(V_Ed_red^2 + V_y^2), V_Ed_red)"}]}
  V_reduced: {types: [span], clause: 8.2.1, value: abs(V_line) - w_d * to_d}
  # Where the resistance follows the shear span, the worst section lies anywhere.
  divisions: {types: [span], value: "if(control_section, 200, 20)"}
  beta_v: {means: Share of a near load that the concrete carries, clause: 8.2.2(9), value: "max(a_v, d) / (2 * d)", provenance: memory}
  V_loads: {clause: 8.2.2(9), value: "if(load_near, V_section - (1 - beta_v) * V_Ed_near, V_section)"}
  V_w: {clause: 8.2.1, value: "if(given(V_ccd) or given(V_td), abs(V_section - V_ccd - V_td), V_section)"}
  V: {clause: 8.2.1, value: "if(given(V_ccd) or given(V_td), max(V_loads, abs(V_loads - V_ccd - V_td)), V_loads)"}
  d_shear:
    means: Depth that resists the shear
    clause: 8.2.1(5)
    unit: mm
    value: d
    for:
      slab:
        value: null
        rows:
          - {when: V_y <= 0.5 * V_x, value: d}
          - {when: V_y >= 2 * V_x, value: d_y}
          - {value: (d + d_y) / 2}
  rho_l:
    clause: (8.28)
    value: A_sl / (b_w * d)
    for:
      slab:
        value: null
        rows:
          - {when: V_y <= 0.5 * V_x, value: A_sl / (b_w * d)}
          - {when: V_y >= 2 * V_x, value: A_sl_y / (b_w * d_y)}
          - {value: (A_sl / d * V_x^4 + A_sl_y / d_y * V_y^4) / (b_w * V_section^4)}
  at_control: {means: The shear span is known, kind: flag, quiet: true, value: control_section and given(M_Ed) and V_y == 0}
  a_cs: {means: Effective shear span, clause: (8.30), unit: mm, value: "max(abs(M_Ed) / max(V_section, 1), d)"}
  a_cs_most:
    means: Greatest shear span up to the next section that is checked
    clause: (8.30)
    unit: mm
    value: a_cs
    for: {span: {value: "max((abs(M_Ed) + V_Ed * L / divisions) / max(V_section - w_d * L / divisions, 1), d)"}}
  a_v_mech: {means: Mechanical shear span, clause: (8.29), unit: mm, unsafe: below, value: "if(at_control, min(sqrt(a_cs_most * d / 4), d), d_shear)"}
  k_tension: {means: "Factor for an axial tension, at the shortest shear span", value: "1 - N_Ed / (3 * max(V_section, 1))", provenance: reading}
  k_vp:
    means: Factor for the axial force
    clause: (8.31)
    unsafe: below
    rows:
      - {when: at_control, value: "max(1 - N_Ed / max(V_section, 1) * d / (3 * a_cs), 0.1)"}
      - {when: N_Ed < 0, value: k_tension}
      - {value: 1}
  tau_Rdc_min: {means: Least shear strength, clause: (8.20), unit: MPa, unsafe: above}
  tau_Rd_c: {means: Shear strength without links, clause: (8.27), unit: MPa, unsafe: above}
  V_Rd_c: {clause: 8.2.2(2)}
  r_crush: {value: 0, quiet: true}

  # What is checked must not hang on an aggregate that is not known, so it is chosen at the worse bound.
  u_concrete: {clause: 8.2.1, value: "r_concrete[bound = 'worse']"}
  links_fit:
    means: The rules that a slab's links must meet only if they are relied on
    kind: flag
    quiet: true
    value: type == 'beam' or not has_links and h >= 160 or has_links and h >= 200 and s <= s_l_max and rho_w >= rho_w_min
  links_hold:
    means: There are links that carry the shear
    kind: flag
    quiet: true
    value: link_state != 'none' and link_state != 'unknown' and links_fit and u_truss[cot_theta = if(angle_given, cot_theta_named, cot_theta_shear)] <= 1
  aggregate_decides:
    means: Only a coarser aggregate would carry the shear
    kind: flag
    quiet: true
    value: not given(d_g) and not torque_due and u_concrete > 1 and r_concrete[bound = 'better'] <= 1 and not links_hold
  links_needed: {clause: 8.2.1, value: link_state != 'none' and (torque_due or u_concrete > 1 and not aggregate_decides)}
  carrier:
    clause: 8.2.1
    rows:
      - {when: link_state == 'none' or aggregate_decides, value: concrete}
      - {when: links_needed or links_count and (links_stronger or truss_holds_better), value: truss}
      - {value: concrete}

  v_Rd_c_minor:
    types: &beam [beam]
    means: Shear strength about the minor axis, over the whole effective depth
    clause: 8.2.2(2)
    provenance: reading
    value: >-
      (0.9 * max(C_tau * cbrt(100 * A_sl_minor / (h * d_minor) * f_ck * d_dg / (max(1 - N_Ed / (3 * max(V_Ed_minor, 1)), 1) * d_minor)),
      C_tau_min * sqrt(f_ck * d_dg / (f_yd * d_minor))) / gamma_V)[bound = 'worse']
  V_Rd_c_minor: {types: *beam, clause: 8.2.2(2), value: v_Rd_c_minor * h * d_minor}
  k_minor: {types: *beam}
  rho_l_minor: {types: *beam}
  r_crush_both: {}

checks:
  shear-concrete: {clause: 8.2.2(2)}
  shear-crushing: {clause: 8.2.2}
  uncracked-section: {clause: 8.2.2}
  strut-and-tie: {title: Direct strut to the support, clause: "8.5", kind: resistance}
  minor-axis-shear: {clause: "8.2"}
