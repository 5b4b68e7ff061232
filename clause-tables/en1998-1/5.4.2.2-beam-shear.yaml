# The shear of a beam whose ends have reached their resistances. End 1 is the start, or a lone section itself.
standard: EN 1998-1:2004
types: [beam]

fields:
  ductility.V_g: {means: "V_g, for all cases", unit: kN, range: [0, 50000], unsigned: true}
  ductility.A_s_slab: {means: Slab bars within the effective width; needed with a flange, clause: 5.4.3.1.1, kind: bars, unit: mm2, range: [20, 100000], or_zero: true}
  ductility.M_Rd_far_hog: {means: "Hogging resistance of the other end, if not this section's", unit: kNm, range: [1, 500000], unsigned: true}
  ductility.M_Rd_far_sag: {means: "Sagging resistance of the other end, if not this section's", unit: kNm, range: [1, 500000], unsigned: true}
  ductility.h_c: {means: Side of the column along the beam, unit: mm, range: [150, 5000]}
  ductility.A_diagonal: {means: "Bars at 45°, in each of the two directions", clause: 5.5.3.1.2, kind: bars, unit: mm2, range: [20, 100000], or_zero: true, default: 0}

actions:
  V_g: {means: "Shear of the simple span at the section, under G + psi_2 Q", unit: kN, range: [0, 50000], unsigned: true, answered_by: &none [seismic-beam-shear], waived: given(ductility.class)}
  V_g_end: {means: "The end whose reaction V_g is part of: 1 for the start, else 2. By default the nearer", kind: whole, range: [1, 2], answered_by: *none, waived: "true"}
  gravity: {means: "The case is G + psi_2 Q, and gives V_g with its other positions", kind: flag, answered_by: *none, waived: "true"}
  at_axes: {means: "The stations start at 0, so they may run between the columns' axes", kind: flag, default: "false", answered_by: *none, waived: "true"}

symbols:
  # The program sets these four from the zones.
  A_top_start: &zoned {means: Top bars at the start, unit: mm2, value: A_upper}
  A_top_finish: {<<: *zoned, means: Top bars at the far end}
  A_bottom_start: {<<: *zoned, means: Bottom bars at the start, value: A_lower}
  A_bottom_finish: {<<: *zoned, means: Bottom bars at the far end, value: A_lower}
  faces_known: {means: All the bars of both faces are known, kind: flag, quiet: true, value: given(A_top_start) and given(A_top_finish) or not zoned and (given(A_sl_top) or given(A_s) and given(A_s2))}
  A_one: {means: Bars of the tension face, unit: mm2, quiet: true, value: "if(given(A_s), if(given(A_sl), max(A_s, A_sl), A_s), A_sl)"}
  A_two: {means: Bars of the other face, unit: mm2, quiet: true, ask: A_s2, value: A_other}
  top_is_one: {means: The tension face is the top, kind: flag, quiet: true, value: M_here == 0 and A_one >= A_two or M_here != 0 and face < 0}
  A_upper: {means: Top bars, unit: mm2, value: "if(given(A_sl_top), A_sl_top, if(top_is_one, A_one, A_two))"}
  A_lower: {means: Bottom bars, unit: mm2, value: "if(given(A_sl_top), A_sl_bottom, if(top_is_one, A_two, A_one))"}
  A_slab: {means: Slab bars that count, unit: mm2, value: "if(given(b_eff) or given(ductility.A_s_slab), ductility.A_s_slab, 0)"}
  A_pushed: {means: Bars of the compressed face, unit: mm2, varies: true, quiet: true}
  b_pushed: {means: Width of the compressed face, unit: mm, quiet: true, value: "if(given(b_eff) and face_bend > 0, b_eff, b_w)"}
  h_pushed: {means: Depth of that width, unit: mm, quiet: true, value: "if(given(b_eff), h_f, h / 2)"}
  hinge_parts: {means: The section of a hinge, unit: mm2, auxiliary: true, quiet: true}
  M_Rb: {means: Resistance of a hinge with all its bars, unit: kNm, auxiliary: true, quiet: true}
  M_far_hog: {means: Hogging resistance that is given for the other end, unit: kNm, quiet: true, value: "if(given(ductility.M_Rd_far_hog), ductility.M_Rd_far_hog, 0)"}
  M_far_sag: {means: Sagging resistance that is given for the other end, unit: kNm, quiet: true, value: "if(given(ductility.M_Rd_far_sag), ductility.M_Rd_far_sag, 0)"}
  # Along a member either end is the other one, so a resistance that is given can only raise what the bars give.
  M_Rb_hog_1: &hinge
    means: Hogging resistance of end 1
    clause: 5.4.2.2(2)
    unit: kNm
    unsafe: below
    value: max(M_Rb[face_bend = -1][A_bend = A_top_start + A_slab][A_pushed = A_bottom_start], if(placed, M_far_hog, 0))
  M_Rb_sag_1: {<<: *hinge, means: Sagging resistance of end 1, value: "max(M_Rb[face_bend = 1][A_bend = A_bottom_start][A_pushed = A_top_start], if(placed, M_far_sag, 0))"}
  M_Rb_hog_2:
    <<: *hinge
    means: Hogging resistance of end 2
    value: if(M_far_hog > 0 and not placed, M_far_hog, max(M_Rb[face_bend = -1][A_bend = A_top_finish + A_slab][A_pushed = A_bottom_finish], M_far_hog))
  M_Rb_sag_2:
    <<: *hinge
    means: Sagging resistance of end 2
    value: if(M_far_sag > 0 and not placed, M_far_sag, max(M_Rb[face_bend = 1][A_bend = A_bottom_finish][A_pushed = A_top_finish], M_far_sag))
  length_known: {means: A length is known, kind: flag, quiet: true, value: given(ductility.l_cl) or given(span.l_n) or given(l_stations) or given(l)}
  clear_in_doubt:
    means: The length may include the columns
    kind: flag
    quiet: true
    value: at_axes and not (given(ductility.l_cl) or given(span.l_n) or given(ductility.h_c))
  l_named: {means: Clear length that is given, unit: mm, quiet: true, value: "if(given(ductility.l_cl), ductility.l_cl, span.l_n)"}
  l_cl:
    means: Clear length
    unit: mm
    unsafe: above
    rows:
      - {when: (given(ductility.l_cl) or given(span.l_n)) and (given(l) or given(l_stations)), value: "min(l_named, l_run)"}
      - {when: given(ductility.l_cl) or given(span.l_n), value: l_named}
      - {when: at_axes and given(ductility.h_c) and l_run > ductility.h_c, value: l_run - ductility.h_c}
      - {value: l_run}
  l_joint: {means: From an end to the column's face, unit: mm, value: "max(l_run - l_cl, 0) / 2"}
  gamma_Rd: {means: Factor for overstrength, clause: 5.4.2.2(2), value: "if(high, 1.2, 1)"}
  V_sway_1: {means: "Shear of the hinges, hogging at end 1", clause: 5.4.2.2(2), unit: kN, value: gamma_Rd * (joint_1 * M_Rb_hog_1 + joint_2 * M_Rb_sag_2) / l_cl}
  V_sway_2: {means: "Shear of the hinges, hogging at end 2", clause: 5.4.2.2(2), unit: kN, value: gamma_Rd * (joint_1 * M_Rb_sag_1 + joint_2 * M_Rb_hog_2) / l_cl}
  gravity_known: {means: V_g is known, kind: flag, quiet: true, value: given(V_g) or given(ductility.V_g)}
  V_gravity: {means: Shear of the simple span, unit: kN, value: "max(if(given(V_g), V_g, 0), if(given(ductility.V_g), ductility.V_g, 0))"}
  towards_start:
    means: The gravity shear is part of the reaction at end 1
    kind: flag
    quiet: true
    rows:
      - {when: given(V_g_end), value: V_g_end == 1}
      - {when: given(x_along) and given(l), value: x_along <= l / 2}
      - {when: given(x_along), value: V_sway_1 >= V_sway_2}
      - {value: "true"}
  V_max: {means: Greatest shear of capacity design, clause: 5.4.2.2(2), unit: kN, unsafe: below, value: "V_gravity + if(towards_start, V_sway_1, V_sway_2)"}
  V_min: {means: Least shear of capacity design, clause: 5.4.2.2(2), unit: kN, value: "V_gravity - if(towards_start, V_sway_2, V_sway_1)"}
  V_CD: {means: Shear of capacity design, clause: 5.4.2.2(1), unit: kN, unsafe: below, value: "max(V_max, -V_min)"}
  joints_may_count:
    means: Only l gives the length, and it may include a column of known side
    kind: flag
    quiet: true
    value: given(l) and given(ductility.h_c) and not (given(ductility.l_cl) or given(span.l_n) or given(l_stations))
  dV_joints: {means: What the hinges would add if it did, unit: kN, value: "max(V_sway_1, V_sway_2) * ductility.h_c / max(l - ductility.h_c, 1)"}
  hinges_known: {means: The hinges' shear can be worked out, kind: flag, quiet: true, value: faces_known and length_known and (given(ductility.A_s_slab) or not given(b_eff))}
  by_capacity: {means: Capacity design gives the shear, kind: flag, quiet: true, value: dissipative and quake and hinges_known}
  V_Rd_truss: {means: Resistance of links and struts, unit: kN, value: "min(V_Rd_w, V_Rd_max)"}
  V_Rd_CD:
    means: Resistance to the shear of capacity design
    unit: kN
    unsafe: above
    rows:
      - {when: high and critical and has_links, value: "V_Rd_truss[cot_theta = 1]"}
      - {when: carrier == 'concrete', value: V_Rd_c}
      - {value: V_Rd_truss}
  V_Rd_back_truss:
    means: "Resistance of the links to a reversed shear, in which bars that lean for gravity lean the wrong way"
    unit: kN
    value: min(A_sw / s * z * f_ywd * sin(alpha), V_Rd_max / (cot_theta + cot(alpha))) * max(cot_theta - cot(alpha), 0)
  V_Rd_back:
    means: Resistance to a reversed shear
    unit: kN
    unsafe: above
    rows:
      - {when: not has_links, value: V_Rd_c}
      - {when: high and critical, value: "V_Rd_back_truss[cot_theta = 1]"}
      - {value: "max(V_Rd_back_truss, V_Rd_c)"}
  zeta: {means: Ratio of the least to the greatest shear, clause: 5.5.3.1.2(3), value: "min(V_max, -V_min) / -V_CD"}
  V_reversal: {means: Shear that may reverse with no diagonal bars, clause: 5.5.3.1.2(3), unit: kN, value: (2 + zeta) * f_ctd * b_w * d}

checks:
  seismic-beam-shear: {title: Capacity shear of a beam, clause: 5.4.2.2, kind: resistance, required: true}
  seismic-beam-reversal: {title: Reversal of shear, clause: 5.5.3.1.2(3), kind: resistance, required: true, unit: kN}
