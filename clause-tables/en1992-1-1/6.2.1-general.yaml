standard: EN 1992-1-1:2004
types: [beam, slab]

actions:
  V_ccd: {means: "Shear component of an inclined compression chord, positive where it helps", clause: 6.2.1(2), unit: kN, range: [-50000, 50000], default: 0, answered_by: [shear-concrete, shear-links]}
  V_td: {means: "Shear component of an inclined tension chord, positive where it helps", clause: 6.2.1(2), unit: kN, range: [-50000, 50000], default: 0, answered_by: [shear-concrete, shear-links]}

symbols:
  by_capacity: {types: [slab], means: Capacity design gives the shear, kind: flag, quiet: true, value: "false"}
  V_design:
    means: "Design shear: that of the analysis, or that of capacity design if it is greater"
    unit: kN
    auxiliary: true
    value: V_Ed
    for: {beam: {value: "if(by_capacity, max(V_Ed, V_CD), V_Ed)"}}
  V_section: {means: Shear force at the section, unit: kN}
  V_loads: {means: Shear force with loads near the support reduced, clause: 6.2.2(6), unit: kN}
  V_w: {means: Shear force on the shear reinforcement, clause: 6.2.1(2), unit: kN, unsafe: below}
  V_Ed_w: {means: Shear force on the struts, clause: 6.2.1(6), unit: kN, unsafe: below}
  V: {means: Shear force that the concrete or the links must carry, unit: kN, unsafe: below}
  sigma_N: {means: Mean axial stress, clause: 6.2.2(1), unit: MPa}
  r_concrete: {means: Use of the concrete in shear, value: "if(sheared_across, r_concrete_both, V / max(V_Rd_c, 0.001))"}
  V_Rd_crush: {means: Shear that crushes a web without links, clause: 6.2.2(6), unit: kN, value: 0.5 * b_w_nom * d * nu * f_cd_shear}
  r_crush: {means: Use of that limit, value: "if(sheared_across, r_crush_both, max(V_Ed, V_Ed_w) / V_Rd_crush)"}
  u_concrete: {means: "Use of the concrete alone, by all that shears it", value: "if(twisted, u_concrete_T, r_concrete)"}
  has_truss: {means: There may be links that form a truss, kind: flag, quiet: true, auxiliary: true, value: link_state != 'none'}
  links_needed: {means: "The concrete alone does not suffice, and there may be links", kind: flag, value: link_state != 'none' and u_concrete > 1}
  links_count:
    means: There are links that may be relied on
    kind: flag
    quiet: true
    rows:
      - {when: link_state == 'unknown', value: "false"}
      - {when: type == 'beam' and not minor, value: V_Rd_w > 0}
      - {value: V_Rd_w > 0 and rho_w >= rho_w_min and (type == 'beam' or h >= 200)}
  u_truss: {means: "Use of links and struts, where only what is known counts", value: "max(u_links, u_struts, u_near, u_near_T)[bound = 'worse']"}
  links_stronger:
    means: The links carry more than the concrete
    kind: flag
    value: if(angle_given, u_truss, u_truss[cot_theta = cot_theta_shear]) <= max(u_concrete, r_crush)
  truss_holds_better:
    means: The truss's shorter shift is worth its weaker links
    kind: flag
    value: max(u_truss, u_pull) < max(u_concrete, r_crush, u_chords[carrier = 'concrete'][bound = 'better'])
  carrier:
    means: What is checked for the shear
    words: [concrete, truss]
    varies: true
    rows:
      - {when: link_state == 'none', value: concrete}
      - {when: links_needed, value: truss}
      - {when: links_count and (links_stronger or truss_holds_better), value: truss}
      - {value: concrete}

checks:
  shear-concrete: {title: Shear without links, clause: 6.2.2(1), kind: resistance, required: true}
  shear-crushing: {title: Crushing without links, clause: 6.2.2(6), kind: resistance, required: true, unit: kN}
