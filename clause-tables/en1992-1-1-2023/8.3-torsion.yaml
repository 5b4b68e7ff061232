standard: EN 1992-1-1:2023
types: [beam, slab]

parameters:
  nu_torsion: {clause: (G.8)}
  nu_torsion_45: {means: Strength reduction for the struts of torsion at 45°, clause: 8.3.4, range: [0.3, 0.7]}

actions:
  T_Ed: {types: [beam], answered_by: [torsion, torsion-shear]}

symbols:
  # The torque has a truss and an angle of its own, so the shared rules for shear see none.
  twisted: {value: "false"}
  torque_in_truss: {value: "false"}
  u_links: {clause: 8.2.3(5), value: r_links}
  u_struts: {clause: 8.2.3(5), value: r_struts}
  u_near_T: {value: 0}
  u_bars_flanges: {value: 0, quiet: true}
  torque_counts: {means: There is a torque to carry, kind: flag, quiet: true, value: type == 'beam' and has_torque and torsion.kind == 'equilibrium' and torsion_audited}
  torque_due: {means: And it needs links, kind: flag, quiet: true, value: torque_counts and not small_torque}
  t_gross: {means: Wall of the uncracked tube, unit: mm, value: "min(max(b_w * h / (2 * (b_w + h)), 2 * torsion.a), min(b_w, h) / 2)"}
  T_cr: {value: 2 * (b_w - t_gross) * (h - t_gross) * t_gross * f_ctd}
  T_Rd_c:
    means: "Cracking torque, of which a tenth needs no truss"
    provenance: reading
    value: if(N_Ed < 0, T_cr * sqrt(max(1 + sigma_N / f_ctd, 0)), T_cr)
  spalled:
    means: Cover that is lost from each face
    clause: 8.3.4(5)
    unit: mm
    value: if(max(b_w, h) < 1.5 * min(b_w, h), max(cover - 0.07 * min(b_w, h), 0), 0)
  b_T: {value: b_w - 2 * spalled}
  h_T: {value: h - 2 * spalled}
  t_eff: {means: Effective thickness of the wall, clause: (8.79), unit: mm, value: "max(b_T * h_T / (2 * (b_T + h_T)), 2 * (torsion.a - spalled))"}
  A_k: {clause: 8.3.2(2), value: (b_T - t_eff) * (h_T - t_eff)}
  u_k: {clause: 8.3.2(2), value: 2 * (b_T + h_T - 2 * t_eff)}
  F_minor: {means: Force in the chord about the minor axis, unit: kN, value: 0, for: {beam: {value: "if(loaded_across, M_shifted_minor / z_minor, 0)"}}}
  F_corners: {means: What the bars of one side leave of it to the corners, unit: kN, value: "max(F_minor - A_side * f_yd / 2, 0)"}
  F_left: {means: Force that bending and shear leave in the tension face, unit: kN, value: "max(F_td_Rd - max(F_td, 0) - F_corners, 0)"}
  F_left_other: {means: "The same in the other face, with its compression", unit: kN, value: "max(F_other_Rd - (F_shift - F_N) - F_corners, 0)"}
  # Each face takes half of the pull, so a reserve in one does not serve the other.
  F_sl_left:
    means: Force that the bars have left for the torque
    unit: kN
    provenance: reading
    value: min(F_left + min(F_left_other, F_other_Rd), 2 * F_left, 2 * F_left_other) + max(A_side * f_yd - 2 * F_minor, 0)
  F_sl: {means: Force of the bars for the torque, unit: kN, value: "if(given(torsion.A_sl), torsion.A_sl * f_yd, F_sl_left)"}
  T_links: {means: Torque of the links at 45°, clause: (8.82), unit: kNm, value: "if(has_links, 2 * A_k * A_leg_per_s * f_ywd * lifted, 0)"}
  T_bars: {means: Torque of the bars at 45°, clause: (8.83), unit: kNm, value: 2 * A_k * F_sl / u_k}
  T_walls: {means: Torque at which the walls would reach f_cd, clause: (8.85), unit: kNm, value: 2 * A_k * solid * t_eff * f_cd}
  cot_T_even: {means: Strut that uses links and bars alike, value: "min(max(sqrt(T_bars / max(T_links, 1)), 1 / cot_theta_class), cot_theta_class)"}
  cot_T_best:
    means: "That strut, or one nearer to 45° if the walls would crush"
    rows:
      - {when: cot_T_even >= 1, value: "min(cot_T_even, sqrt(max(nu_torsion * T_walls / max(T_links, 1) - 1, 1)))"}
      - {value: "max(cot_T_even, sqrt(min(T_bars / max(nu_torsion * T_walls - T_bars, 1), 1)))"}
  cot_T:
    means: Cotangent of the strut angle for the torque
    clause: 8.3.4
    varies: true
    rows:
      - {when: angle_given, value: cot_theta_named}
      - {when: "T_Rd[cot_T = 1] >= T_Rd[cot_T = cot_T_best]", value: 1}
      - {value: cot_T_best}
  T_Rd_sw: {means: Torsional resistance of the links, clause: (8.82), unit: kNm, unsafe: above, value: T_links * cot_T}
  T_Rd_sl: {means: Torsional resistance of the bars, clause: (8.83), unit: kNm, unsafe: above, value: T_bars / cot_T}
  T_Rd_max: {clause: (8.85), value: "if(cot_T == 1, nu_torsion_45, nu_torsion) * T_walls / (cot_T + 1 / cot_T)"}
  T_Rd: {means: Torsional resistance, clause: (8.81), unit: kNm, unsafe: above, value: "min(T_Rd_sw, T_Rd_sl, T_Rd_max)"}
  u_torque:
    means: Use by the torque
    rows:
      - {when: not torque_counts, value: 0}
      - {when: small_torque, value: "T_Ed / max(T_Rd_c, 0.1 * T_cr)"}
      - {value: "T_Ed / max(T_Rd, 1)"}
  u_shear: {means: Use by the shear, value: "if(carrier == 'concrete', r_concrete, max(r_links, r_struts))"}
  A_sw_per_s_T: {}

  # The shear's angle is chosen for the sum, and for the chords, which also set what is left for the torque.
  u_web: {clause: 8.3.6, value: "(max(u_links, u_struts, u_share) + u_torque)[bound = 'better'][carrier = 'truss']"}
  cot_theta_major:
    clause: 8.2.3(4)
    rows:
      - {when: torque_due and not given(torsion.A_sl) and given(M_Ed), value: "peak(cot_theta, cot_theta_low, cot_theta_shear, -max(u_web, u_pull))"}
      - {when: chord_wants_steeper, value: cot_theta_chord}
      - {value: cot_theta_shear}
  s_stir_max: {means: Greatest spacing of links for a torque, clause: Table 12.1, unit: mm, unsafe: above, value: "min((b_w + h) / 4, b_w, h)"}

checks:
  torsion: {title: Torsion, clause: 8.3.4}
  torsion-shear: {types: [beam], title: Torsion with shear, clause: 8.3.6, kind: resistance, required: true}
  torsion-link-spacing: {clause: 12.3.1}
  torsion-bars: {clause: 12.3.3, required: false}
