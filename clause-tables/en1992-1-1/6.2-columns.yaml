# Shear and torsion of a column, under the names that an annex's formulas use for a beam. A circle takes the resultant
# shear on an equivalent web, after Orr.
standard: EN 1992-1-1:2004
types: [column]

symbols:
  sigma_N: {means: Mean axial stress, clause: 6.2.2(1), unit: MPa, value: N_Ed / A_c}
  alpha: {means: Angle of the links to the axis, unit: deg, quiet: true, value: 90}
  prestressed: {means: The column is prestressed, kind: flag, quiet: true, value: "false"}
  part: {means: Rectangle of the section, varies: true, quiet: true, value: 0}
  twisted: {means: A torque has to be carried, kind: flag, quiet: true, value: T_Ed > 0}
  sheared_across: {means: A rectangle has shear in the plane of b, kind: flag, quiet: true, value: not round and V_Ed_minor > 0}
  V: {means: Shear force, unit: kN, unsafe: below, varies: true, value: "if(round, sqrt(V_Ed^2 + V_Ed_minor^2), V_Ed)"}
  T: {means: Torque, unit: kNm, quiet: true, value: T_Ed}
  d: {means: Effective depth, unit: mm, varies: true, value: "if(round, D / 2 + 2 * r_h / pi, h - torsion.a)"}
  z: {means: Inner lever arm, unit: mm, unsafe: above, value: "if(round, 0.77 * d, z_approx)"}
  r_w: {means: Radius of the hoops, unit: mm, value: D / 2 - cover - links.phi / 2}
  b_w: {means: Width of the web, unit: mm, value: "if(round, 2 * min(sqrt((d - z) * (D - d + z)), sqrt(r_w^2 - (d - D / 2)^2)), b)"}
  A_sl: {means: Bars in tension, unit: mm2, value: "if(round, A_s / 2, A_s * bars_b / bars.n)"}
  A_leg: {means: Area of one leg, unit: mm2, value: pi * links.phi^2 / 4}
  s: {means: Spacing of the links, unit: mm, value: links.spacing}
  legs_used:
    means: Legs that count
    rows:
      - {when: not round, value: legs}
      - {when: spiral, value: 0.85 * 2 / sqrt(1 + (s / (2 * pi * r_w))^2)}
      - {value: 0.85 * 2}
  f_ywd: {means: Design yield strength of the links, unit: MPa, auxiliary: true}
  cot_theta: {means: Cotangent of the strut angle in use, varies: true, auxiliary: true}
  V_Rd_crush: {means: Shear that crushes a web without links, unit: kN, auxiliary: true}
  V_Rd_s: {means: Shear resistance of the links, unit: kN, unsafe: above}
  V_Rd_max: {means: Shear resistance of the struts, unit: kN, unsafe: above}
  d_minor: {means: Effective depth in the plane of b, unit: mm, value: b - torsion.a}
  z_minor: {means: Lever arm in the plane of b, unit: mm, value: z_minor_approx}
  k_minor: {means: Size factor in the plane of b, auxiliary: true}
  rho_l_minor: {means: Ratio of the bars on a face of depth h, auxiliary: true}
  v_Rd_c_minor: {means: Shear strength in the plane of b with no axial force, unit: MPa, auxiliary: true}
  V_Rd_c_minor: &minor {means: Shear resistance in the plane of b without links, unit: kN, unsafe: above, auxiliary: true}
  V_Rd_crush_minor: {<<: *minor, means: Shear in the plane of b that crushes a web without links}
  V_Rd_s_minor: {<<: *minor, means: Shear resistance of the links in the plane of b}
  V_Rd_max_minor: {<<: *minor, means: Shear resistance of the struts in the plane of b}
  p: {means: Exponent that joins the two shears, quiet: true, value: shear_exponent}
  r_concrete: {means: Use of the concrete in shear, value: "if(sheared_across, ((V / max(V_Rd_c, 0.001))^p + (V_Ed_minor / max(V_Rd_c_minor, 0.001))^p)^(1 / p), V / max(V_Rd_c, 0.001))"}
  r_crush: {means: Use of the limit on crushing, value: "if(sheared_across, ((V / V_Rd_crush)^p + (V_Ed_minor / V_Rd_crush_minor)^p)^(1 / p), V / V_Rd_crush)"}
  r_links: {means: Use of the links in shear, value: "if(sheared_across, ((V / V_Rd_s)^p + (V_Ed_minor / V_Rd_s_minor)^p)^(1 / p), V / V_Rd_s)"}
  r_struts: {means: Use of the struts in shear, value: "if(sheared_across, ((V / max(V_Rd_max, 0.001))^p + (V_Ed_minor / max(V_Rd_max_minor, 0.001))^p)^(1 / p), V / max(V_Rd_max, 0.001))"}

  b_T: {means: Width of the tube, unit: mm, quiet: true, value: side_b}
  h_T: {means: Depth of the tube, unit: mm, quiet: true, value: side_h}
  b_k: {means: Width between the walls' centre lines, unit: mm, value: b_T - t_ef}
  h_k: {means: Depth between the walls' centre lines, unit: mm, value: h_T - t_ef}
  roundness: {means: Area and perimeter over those of the enclosing rectangle, quiet: true, value: "if(round, pi / 4, 1)"}
  A_k: {means: Area within the walls' centre lines, unit: mm2, auxiliary: true, unsafe: above}
  q_T: {means: Shear flow round the tube, unit: kN/m, auxiliary: true}
  f_ctd_shear: {means: Design tensile strength in shear, unit: MPa, auxiliary: true}
  T_cr: {means: Torque that cracks the concrete with no axial force, unit: kNm, auxiliary: true}
  T_Rd_c: &torque {means: Torsional resistance without links, unit: kNm, auxiliary: true, unsafe: above}
  T_Rd_crush: {<<: *torque, means: Torque that crushes struts at 45°}
  T_Rd_max: {<<: *torque, means: Torsional resistance of the struts}
  T_Rd_s: {<<: *torque, means: Torsional resistance of the links}
  M_Rd_T: {means: Bending resistance with the torque's pull, clause: 6.3.2(3), unit: kNm, unsafe: above, value: "M_Rd[N_bend = N_Ed - N_T]"}
  N_T: {means: Longitudinal pull of the torque, unit: kN, auxiliary: true}
  small_torque: {means: The torque is small, kind: flag, quiet: true, value: "not twisted or T_Ed <= 0.1 * max(T_Rd_c, 0.1 * T_cr)"}

  u_concrete: {means: Use of the concrete alone, value: "if(twisted, u_torsion_concrete, r_concrete)"}
  u_crush: {means: Use of struts without links, value: "if(twisted, ((T / T_Rd_crush)^torsion_exponent + r_crush^torsion_exponent)^(1 / torsion_exponent), r_crush)"}
  u_links: {means: Use of the links, value: "if(twisted, T / T_Rd_s + r_links, r_links)"}
  u_struts: {means: Use of the struts, value: "if(twisted, ((T / max(T_Rd_max, 1))^torsion_exponent + r_struts^torsion_exponent)^(1 / torsion_exponent), r_struts)"}
  has_truss: {means: "A column has ties, which may form a truss", kind: flag, quiet: true, auxiliary: true, value: "true"}
  links_needed: {means: The concrete alone does not suffice, kind: flag, value: u_concrete > 1}
  by_truss: {means: Links and struts are checked, kind: flag, value: "links_needed or max(u_links, u_struts) < max(u_concrete, u_crush)"}

checks:
  shear-concrete: {title: Shear without links, clause: 6.2.2(1), kind: resistance, required: true}
  shear-crushing: {title: Crushing without links, clause: 6.2.2(6), kind: resistance, required: true}
  shear-links: {title: Links in tension, clause: 6.2.3(3), kind: resistance, required: true}
  shear-strut: {title: Struts in compression, clause: 6.2.3(3), kind: resistance, required: true}
  torsion-concrete: {title: Torsion and shear without links, clause: 6.3.2(5), kind: resistance, required: true}
  torsion: {title: Struts in torsion and shear, clause: 6.3.2(4), kind: resistance, required: true}
  torsion-shear-links: {title: Links in torsion and shear, clause: 6.3.2(2), kind: resistance, required: true}
  torsion-chord: {title: Bars in torsion and bending, clause: 6.3.2(3), kind: resistance, required: true, unit: kNm}
  torsion-link-spacing: {title: Spacing of torsion links, clause: 9.2.3(3), kind: detailing, required: true}
  torsion-bars: {title: Bars for torsion, clause: 9.2.3(4), kind: detailing, required: true}
