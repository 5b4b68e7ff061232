standard: EN 1992-1-1:2004
types: [beam, slab]

fields:
  reduced_link_stress: {means: "The links are held to 0.8 f_ywk, for stronger struts", clause: 6.2.3(3), kind: flag, default: "false"}
  ducts: {means: Ducts in the web, kind: group}
  ducts.kind: {means: "Grouted metal ducts, or any other", words: [grouted-metal, other], required: true}
  ducts.phi: {means: Outer diameter of a duct, unit: mm, range: [15, 300], required: true}
  ducts.n: {means: Ducts side by side at the worst level, kind: whole, range: [1, 20], default: 1}

parameters:
  nu_1_reduced: {means: Strength reduction for the struts where the links are held to 0.8 f_ywk, clause: 6.2.3(3), range: [0.1, 1]}

refuse:
  - {field: ducts, when: given(ducts) and 1.2 * ducts.n * ducts.phi >= b_w, because: "leave no concrete in a web of {b_w}"}

symbols:
  b_w_nom: {means: Width of the web that the struts can use, unit: mm}
  nu_strut: {means: Strength reduction in use}
  V_Rd_w: {means: Shear resistance of all the shear reinforcement, unit: kN, unsafe: above}
  f_ywd: {means: Design yield strength of the shear reinforcement, unit: MPa, unsafe: above}
  V_Rd_s: {means: Shear resistance of the links, unit: kN, unsafe: above}
  V_Rd_max: {means: Shear resistance of the struts, unit: kN, unsafe: above}
  A_sw_max: {means: Greatest effective area of one link, unit: mm2}
  s_req: {means: Spacing at which the links just carry the shear, unit: mm, unsafe: above}
  A_sw_per_s_req: {means: Link area per length that just carries the shear, unit: mm2/mm, unsafe: below}
  V_links: {means: Shear force that is left for the links, unit: kN, value: "if(given(bent_up) or given(q_hung), max(V_w - V_Rd_b, 0) + V_hung, V_w)"}
  A_sw_per_s_major: {means: Link area per length for the major-axis shear, unit: mm2/mm, value: V_links / (z * f_ywd * (cot_theta + cot(alpha)) * sin(alpha))}
  A_sw_per_s_V: {means: Link area per length for the shear, unit: mm2/mm, value: "if(sheared_across, A_sw_per_s_both, A_sw_per_s_major)"}
  r_links: {means: Use of the links in shear, value: "if(sheared_across, r_links_both, V_w / max(V_Rd_w, 0.001))"}
  r_struts: {means: Use of the struts in shear, value: "if(sheared_across, r_struts_both, V_Ed_w / max(V_Rd_max, 0.001))"}
  u_share: {means: "Use of the links for their least share, beside bent-up bars", quiet: true, value: "if(given(bent_up) and type == 'beam', beta_3 * V_w / max(V_Rd_s, 0.001), 0)"}
  u_links:
    means: Use of the links by all that loads them
    rows:
      - {when: not twisted, value: r_links}
      - {value: "if(has_outstands, max(u_links_T, u_links_flanges), u_links_T)"}
  u_struts:
    means: Use of the struts by all that loads them
    rows:
      - {when: not twisted, value: r_struts}
      - {value: "if(has_outstands, max(u_struts_T, u_struts_flanges), u_struts_T)"}

checks:
  shear-links: {title: Links in tension, clause: 6.2.3(3), kind: resistance, required: true}
  shear-strut: {title: Struts in compression, clause: 6.2.3(3), kind: resistance, required: true}
