# The standard has no rule for shear in two directions. Each resistance about the minor axis is that of 6.2 with h as the
# width, and the two uses are joined by an exponent.
standard: EN 1992-1-1:2004
types: [beam, slab]

fields:
  d_minor: {types: [beam], means: Effective depth for shear about the minor axis, unit: mm, range: [20, 20000], default: b_w - torsion.a}
  z_minor: {types: [beam], means: Lever arm for shear about the minor axis, unit: mm, range: [15, 20000], default: z_minor_approx, unsafe: above}
  legs_minor: {types: [beam], means: Legs of each link that run across the web; 2 if the links are closed, kind: whole, range: [0, 100]}
  A_sl_minor: {types: [beam], means: Anchored bars on one side face, kind: bars, unit: mm2, range: [20, 500000], or_zero: true, default: 0}

symbols:
  u_both: {types: [beam], means: Use of the chords about both axes by the method that applies, auxiliary: true}
  sheared_across: {means: There is shear about the minor axis, kind: flag, quiet: true, value: given(V_Ed_minor) and V_Ed_minor > 0, for: {slab: {value: "false"}}}
  loaded_across: {means: There is shear or a moment about the minor axis, kind: flag, quiet: true, value: sheared_across or bent_across}
  r_concrete_both: {means: Use of the concrete by both shears, auxiliary: true}
  r_crush_both: {means: Use of the limit on crushing by both shears, auxiliary: true}
  r_links_both: {means: Use of the links by both shears, auxiliary: true}
  r_struts_both: {means: Use of the struts by both shears, auxiliary: true}
  A_sw_per_s_both: {means: Link area per length for both shears, unit: mm2/mm, auxiliary: true}
  u_biaxial: {means: Use of the chords about both axes, auxiliary: true}

  k_minor: {types: &beam [beam], means: Size factor about the minor axis, auxiliary: true}
  rho_l_minor: {types: *beam, means: Ratio of anchored steel on a side face, auxiliary: true}
  v_Rd_c_minor: {types: *beam, means: Shear strength about the minor axis with no axial force, unit: MPa, auxiliary: true}
  V_Rd_c_minor: {types: *beam, means: Minor-axis shear resistance without links, unit: kN, unsafe: above, auxiliary: true}
  V_Rd_s_minor: {types: *beam, means: Minor-axis shear resistance of the links, unit: kN, unsafe: above, auxiliary: true}
  V_Rd_max_minor: {types: *beam, means: Minor-axis shear resistance of the struts, unit: kN, unsafe: above, auxiliary: true}
  V_Rd_crush_minor: {types: *beam, means: Minor-axis shear that crushes a web without links, clause: 6.2.2(6), unit: kN, value: 0.5 * h * d_minor * nu * f_cd_shear}
  A_sw_per_s_minor:
    types: *beam
    means: Link area per length for the minor-axis shear
    unit: mm2/mm
    value: legs / if(legs_across > 0, legs_across, 2) * V_Ed_minor / (z_minor * f_ywd * cot_theta)
  minor_links_needed: {types: *beam, means: The minor-axis shear alone needs links, kind: flag, quiet: true, value: has_links and not small_minor_shear and V_Ed_minor > V_Rd_c_minor}
  # Tension can take V_Rd_c_minor to zero, and a trace of shear is small all the same.
  small_minor_shear:
    types: *beam
    means: The minor-axis shear is small
    kind: flag
    quiet: true
    value: not sheared_across or V_Ed_minor <= 0.1 * max(V_Rd_c_minor, 0.1 * v_Rd_c_minor * h * d_minor)
  M_cr_minor: {types: *beam, means: Cracking moment about the minor axis, unit: kNm, value: f_ctm * h * b_w^2 / 6}
  small_minor: {types: *beam, means: Both minor-axis actions are small, kind: flag, value: small_minor_shear and (not bent_across or M_Ed_minor <= 0.1 * M_cr_minor)}
  legs_across:
    types: *beam
    means: Legs that count across the web
    rows:
      - {when: not has_links, value: 0}
      - {when: given(legs_minor), value: "if(small_minor_shear, max(legs_minor, 2), legs_minor)"}
      - {value: "if(small_minor_shear or links_closed, 2, 0)"}

  a_l_minor:
    types: *beam
    means: Shift of the minor-axis moment line
    unit: mm
    rows:
      - {when: carrier == 'concrete', value: d_minor}
      - {when: links_needed, value: z_minor * cot_theta_pull / 2}
      - {value: "min(z_minor * cot_theta_pull / 2, d_minor)"}
  M_shifted: {types: *beam, means: Major-axis moment with its shift, unit: kNm, value: "if(given(M_Ed), F_M, dF_td) * z"}
  M_shifted_minor:
    types: *beam
    means: Minor-axis moment with its shift
    unit: kNm
    value: if(bent_across, M_Ed_minor, 0) + if(sheared_across, V_Ed_minor * a_l_minor, 0)
  M_chords: {types: *beam, means: Resultant of the shifted moments, unit: kNm, value: sqrt(M_shifted^2 + M_shifted_minor^2)}
  M_Rd_chords:
    types: *beam
    means: Resistance of the anchored bars in that direction
    unit: kNm
    unsafe: above
    value: M_Rd_N[M_bend = M_shifted][M_bend_minor = M_shifted_minor][face_bend = face][A_bend = A_chord]
  M_Rd_chords_T:
    types: *beam
    means: "The same with the torque's pull, if that is less"
    unit: kNm
    value: if(torque_in_truss, min(M_Rd_chords, M_Rd_chords[N_bend = N_Ed - N_T]), M_Rd_chords)
  M_least_chords:
    types: *beam
    means: Least moment that the section needs in that direction
    unit: kNm
    value: least_moment(M_Rd_chords[N_bend = if(torque_in_truss, N_Ed - N_T, N_Ed)])
  biaxial_audited: {types: *beam, means: The chords about both axes are within the scope, kind: flag, auxiliary: true, quiet: true, audits: [biaxial-chord]}
  u_section: {types: *beam, means: Use of the section by the shifted moments, auxiliary: true}
  u_corner:
    types: *beam
    means: Use of the tension chord with the whole minor-axis pull added
    value: (M_shifted / z + F_N - N_Ed + if(torque_in_truss, F_td_T, 0) + M_shifted_minor / z_minor) / max(F_td_Rd, 0.001)

checks:
  minor-axis-shear: {title: Shear about the minor axis, clause: "6.2", kind: resistance, required: true}
  biaxial-shear-strut: {types: *beam, title: Struts under both shears, clause: "6.2", kind: resistance, required: true}
  biaxial-chord: {types: *beam, title: Chords about both axes, clause: 6.2.3(7), kind: resistance, required: true}
  minor-link-spacing: {types: *beam, title: Link spacing for the minor axis, clause: 9.2.2(6), kind: detailing, required: true}

refuse:
  - {types: *beam, field: d_minor, when: given(d_minor) and d_minor >= b_w, because: "{d_minor} is not less than the width b_w = {b_w}"}
  - {types: *beam, field: z_minor, when: given(z_minor) and z_minor > d_minor, because: "{z_minor} is more than d_minor = {d_minor}"}
