# A solid section as a thin-walled tube. The web takes the whole torque, unless outstands with links of their own are given.
standard: EN 1992-1-1:2004
types: [beam, slab]

fields:
  torsion: {means: Details of the torsion reinforcement, kind: group}
  torsion.kind:
    means: "Whether equilibrium needs the torque, or it arises only from compatibility and may be left to crack"
    clause: 6.3.1(2)
    words: [equilibrium, compatibility]
    default: equilibrium
  torsion.a: {means: From the surface to the centre of the corner bars, unit: mm, range: [15, 500], default: a_corner}
  torsion.A_s_side: {means: "Anchored bars on one side face, between the corners", kind: bars, unit: mm2, range: [20, 100000], or_zero: true, default: 0}
  torsion.flanges: {means: Outstands with closed links of their own, clause: 6.3.1(3), kind: list}
  torsion.flanges.b: {means: Width of the outstand, unit: mm, range: [50, 10000], required: true}
  torsion.flanges.h: {means: Its thickness, unit: mm, range: [50, 2000], required: true}
  torsion.flanges.links: {means: Its closed links, kind: links, required: true}
  torsion.flanges.A_s: {means: Its longitudinal bars that nothing else uses, kind: bars, unit: mm2, range: [20, 100000], required: true}

symbols:
  a_corner:
    means: From the surface to the centre of the corner bars
    unit: mm
    rows:
      - {when: given(cover) and phi_known and (given(links.phi) or not has_links), value: "min(cover + phi_w + phi_most / 2, h - d, (min(b_w, h) - phi_most) / 2)"}
      - {value: "min(h - d, min(b_w, h) / 3)"}
  has_torque: {means: A torque is given, kind: flag, quiet: true, value: given(T_Ed) and T_Ed > 0}
  torsion_audited:
    means: Torsion is within the scope
    kind: flag
    quiet: true
    auxiliary: true
    audits: [torsion, torsion-concrete, torsion-shear-links, torsion-chord]
    for: {slab: {audits: [torsion]}}
  twisted:
    means: A torque has to be carried
    kind: flag
    quiet: true
    value: has_torque and torsion.kind == 'equilibrium' and torsion_audited
    for: {slab: {value: "false"}}
  # Tension can take T_Rd_c to zero, and a trace of torque is small all the same.
  small_torque: {means: The torque is small, kind: flag, value: "(T_Ed <= 0.1 * max(T_Rd_c, 0.1 * T_cr))[part = 0]"}
  torque_in_truss: {means: Links and chords have to carry a torque, kind: flag, quiet: true, value: twisted and links_needed}

  part: {means: "Rectangle of the section: 0 for the web, else the number of an outstand", varies: true, quiet: true, value: 0}
  outstand: {means: Number of an outstand, varies: true}
  b_T: {means: Width of the rectangle, unit: mm, value: "if(part == 0, b_w, torsion.flanges.b(part))"}
  h_T: {means: Depth of the rectangle, unit: mm, value: "if(part == 0, h, torsion.flanges.h(part))"}
  squatness: {means: Its lesser side over its greater, value: "min(b_T, h_T) / max(b_T, h_T)"}
  J: {means: Its uncracked torsional stiffness, clause: 6.3.1(4), unit: mm4, value: "min(b_T, h_T)^3 * max(b_T, h_T) * (1/3 - 0.21 * squatness * (1 - squatness^4 / 12))"}
  J_all: {means: That of all the rectangles, unit: mm4, value: "sum_of(outstand, count(torsion.flanges) + 1, J[part = outstand - 1])"}
  T: {means: Torque on the rectangle, clause: 6.3.1(4), unit: kNm, unsafe: below, value: "if(count(torsion.flanges) > 0, T_Ed * J / J_all, T_Ed)"}

  links_closed:
    means: The links are closed
    kind: flag
    ask: torsion.closed
    rows:
      - {when: given(links.phi) and legs < 2, value: "false"}
      - {when: given(torsion.closed), value: torsion.closed}
      - {by: bound, values: {worse: "false", better: "true"}}
  A_leg:
    means: Area of one outer leg
    unit: mm2
    ask: links
    rows:
      - {when: given(links) or not given(A_sw), value: pi * links.phi^2 / 4}
      - {when: given(A_sw.phi_min), value: pi * A_sw.phi_min^2 / 4}
      - {when: (not has_torque or small_torque) and small_across, value: A_sw / 2}
      - {by: bound, values: {worse: "min(pi * 6^2 / 4, A_sw / 2)", better: A_sw / 2}}
  small_across: {means: Any minor-axis shear is small, kind: flag, quiet: true, value: small_minor_shear, for: {slab: {value: "true"}}}
  A_leg_per_s:
    means: Area per length of the legs that close round the rectangle
    unit: mm2/mm
    rows:
      - {when: part > 0, value: pi * torsion.flanges.links.phi(part)^2 / 4 / torsion.flanges.links.spacing(part)}
      - {when: has_links and (small_torque or alpha == 90 and links_closed), value: A_leg / s}
      - {value: 0}
  lifted: {means: Share of the links that a hung load leaves, value: "if(given(q_hung) and part == 0, max(1 - V_hung / max(V_Rd_s, 0.001), 0), 1)"}

  solid: {means: Share of the web that ducts leave to the struts, clause: 6.2.3(6), quiet: true, value: "if(part == 0, b_w_nom / b_w, 1)"}
  b_k: {means: Width between the walls' centre lines, unit: mm, auxiliary: true}
  h_k: {means: Depth between the walls' centre lines, unit: mm, auxiliary: true}
  A_k: {means: Area within the walls' centre lines, unit: mm2, auxiliary: true, unsafe: above}
  u_k: {means: Perimeter of that area, unit: mm, auxiliary: true}
  q_T: {means: Shear flow round the tube, unit: kN/m, auxiliary: true, unsafe: below}
  f_ctd_shear: {means: Design tensile strength in shear, unit: MPa, auxiliary: true}
  T_cr: {means: Torque that cracks the concrete with no axial force, unit: kNm, auxiliary: true}
  T_Rd_c: {means: Torsional resistance without links, unit: kNm, auxiliary: true, unsafe: above}
  T_Rd_max: {means: Torsional resistance of the struts, unit: kNm, auxiliary: true, unsafe: above}
  T_Rd_s: {means: Torsional resistance of the links, unit: kNm, auxiliary: true, unsafe: above}
  N_T: {means: Longitudinal pull of the torque, unit: kN, auxiliary: true, unsafe: below}
  A_slT_req: {types: [beam], means: Longitudinal steel that the torque needs, unit: mm2, unsafe: below}
  F_td_T: {means: Share of that pull on each chord, unit: kN, auxiliary: true, unsafe: below}
  A_sw_per_s_T: {means: "Link area per length for the torque, with every leg as thick as the outer ones", unit: mm2/mm, auxiliary: true}

  u_concrete_T: {means: Use of the concrete by torsion and shear, auxiliary: true}
  u_links_T: {means: Use of the outer leg by torsion and shear, auxiliary: true}
  u_near_T: {means: The same between a load and the support, quiet: true, value: "if(twisted and load_near, u_links_T - r_links + u_near, 0)"}
  u_struts_T: {means: Use of the struts by torsion and shear, auxiliary: true}
  u_struts_plain: {means: Use of struts at 45° by torsion and shear, auxiliary: true}
  has_outstands: {means: Outstands share the torque, kind: flag, quiet: true, value: count(torsion.flanges) > 0}
  u_concrete_flanges:
    means: Greatest use of an outstand's concrete
    value: max_of(outstand, count(torsion.flanges), (T / max(T_Rd_c, 1))[part = outstand])
  u_links_flanges:
    means: Greatest use of an outstand's links
    value: max_of(outstand, count(torsion.flanges), (T / T_Rd_s)[part = outstand])
  u_struts_flanges:
    means: Greatest use of an outstand's struts
    value: max_of(outstand, count(torsion.flanges), (T / max(T_Rd_max, 1))[part = outstand])
  u_bars_flanges:
    means: Greatest use of an outstand's bars
    value: if(has_outstands and torque_in_truss, max_of(outstand, count(torsion.flanges), N_T[part = outstand] / (torsion.flanges.A_s(outstand) * f_yd)), 0)

checks:
  torsion-concrete: {types: [beam], title: Torsion and shear without links, clause: 6.3.2(5), kind: resistance, required: true}
  torsion: {title: Struts in torsion and shear, clause: 6.3.2(4), kind: resistance, required: true}
  torsion-shear-links: {types: [beam], title: Links in torsion and shear, clause: 6.3.2(2), kind: resistance, required: true}
  torsion-chord: {types: [beam], title: Other face in torsion, clause: 6.3.2(3), kind: resistance, required: true}

refuse:
  - {field: torsion.a, when: "given(torsion.a) and torsion.a >= min(b_w, h) / 2", because: "{torsion.a} is half the section or more"}
  - {field: torsion.a, when: given(torsion.a) and torsion.a <= cover, because: "{torsion.a} is not more than the cover of {cover}"}
  - field: torsion.a
    when: given(torsion.a) and torsion.a > cover and torsion.a < cover + if(given(links.phi), links.phi, 0) + 4
    because: "{torsion.a} is less than the cover, the link and half the least bar"
  - {field: torsion.flanges, when: has_outstands and not given(b_eff), because: "are given, but the section has no flange: give b_eff and h_f"}
  - {field: torsion.flanges, when: "max_of(outstand, count(torsion.flanges), torsion.flanges.h(outstand)) > h_f", because: "one is thicker than the flange, h_f = {h_f}"}
  - field: torsion.flanges
    when: has_outstands and sum_of(outstand, count(torsion.flanges), torsion.flanges.b(outstand)) > b_eff - b_w
    because: "are wider together than the flange beside the web; give each one's width from the web's face"
