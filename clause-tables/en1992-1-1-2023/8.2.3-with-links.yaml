standard: EN 1992-1-1:2023
types: [beam, slab]

parameters:
  z_approx: {clause: 8.2.1(3)}
  z_minor_approx: {types: [beam], clause: 8.2.1(3)}
  shear_exponent: {clause: "8.2"}
  nu_plain: {means: "Strength reduction for the struts, with no regard to strains", clause: 8.2.3(6), range: [0.3, 0.7]}
  cot_theta_plain: {means: Flattest strut with no axial force and ductile links, clause: 8.2.3(4), range: [1, 3]}
  beta_3: {clause: Table 12.1}
  s_b_max: {clause: Table 12.1}

symbols:
  k_duct: {means: Share of the ducts that is lost, clause: 8.2.3(10), by: ducts.kind, values: {grouted-metal: 0.5, other: 1.2}}
  b_w_nom: {clause: (8.54), value: "if(given(ducts) and ducts.n * ducts.phi > b_w / 8, b_w - k_duct * ducts.n * ducts.phi, b_w)"}
  f_ywd: {clause: 8.2.3(5), value: f_ywk / gamma_s}
  k_brittle: {means: "Factor for links of class A, or of no stated class", clause: 8.2.3(4), value: 0.8}
  # A given angle is not failed for a tension where the concrete alone carries the shear.
  cot_theta_tension:
    means: Flattest strut under the axial force
    clause: (8.41)
    rows:
      - {when: N_Ed >= 0 or angle_given and u_concrete <= 1 and not torque_due, value: cot_theta_plain}
      - {value: "max(cot_theta_plain + 0.1 * N_Ed / max(V_section, 1), 1)"}
  cot_theta_class: {means: Flattest strut for these links, clause: 8.2.3(4), value: "if(links_ductile, cot_theta_tension, max(k_brittle * cot_theta_tension, 1))"}
  refined:
    means: nu is taken from the strains
    kind: flag
    quiet: true
    value: refined_nu and at_control and other_face_given and links_ductile and steel_class > 1 and not torque_due and not loaded_across
  cot_theta_refined: {means: Flattest strut where nu comes from the strains, clause: 8.2.3(7), value: 5, provenance: reading}
  cot_theta_max: {clause: 8.2.3(4), value: "if(refined, cot_theta_refined, cot_theta_class)"}
  cot_theta_min: {clause: (8.58), value: tan(alpha / 2)}
  N_Vd: {means: Axial pull of the truss, clause: (8.50), unit: kN, value: V_section * (cot_theta - cot(alpha))}
  F_cd: {means: Force in the compression chord, clause: (8.52), unit: kN}
  eps_xt: {means: Strain of the tension chord, clause: (8.47), value: "(abs(M_Ed) / z + (N_Vd - N_Ed) / 2) / (200000 * max(A_sl, 1))"}
  eps_xc: {means: "Strain of the other chord, if it is in tension", clause: (8.49), value: "max(-F_cd, 0) / (200000 * max(A_other, 1))"}
  eps_x: {means: Mean strain of the chords, clause: (8.46), value: "max((eps_xt + eps_xc) / 2, 0)"}
  nu: {clause: 8.2.3(6), value: "if(refined, 1 / (1 + 110 * (eps_x + (eps_x + 0.001) * cot_theta^2)), nu_plain)"}
  nu_strut: {}
  A_sw_max: {}
  V_Rd_max: {clause: (8.44)}
  V_Rd_max_minor: {types: [beam], clause: (8.44), value: h * z_minor * nu_plain * f_cd * cot_theta / (1 + cot_theta^2)}
  V_Rd_b: {clause: (8.59), value: "if(given(bent_up), bent_up.bars / bent_up.s * z * f_yd * (cot_theta + cot(bent_up.alpha)) * sin(bent_up.alpha), 0)"}

  u_near: {value: 0, quiet: true}
  near_audited: {means: The direct strut is audited, kind: flag, auxiliary: true, audits: [shear-near-support]}
  near_used:
    means: A load goes partly straight to the support
    kind: flag
    quiet: true
    value: given(a_F) and near_audited and link_state == 'present' and not has_torque and not sheared_across and links_needed and a_v / z < cot_theta and V_w > V_Rd_w
  cot_beta: {means: Slope of the direct strut, clause: 8.2.3(12), value: a_v / z}
  V_Rd_near:
    clause: (8.55)
    value: min(b_w_nom * z * nu * f_cd * (cot_theta - cot_beta) / (1 + cot_theta^2) + A_sw / s * z * f_ywd * (cot_beta + cot(alpha)) * sin(alpha) - V_hung, V_Rd_max)
  dM_Ed: {means: Further moment of the direct strut, clause: (8.57), unit: kNm, unsafe: below, value: "if(near_used, (V_w - V_Rd_w) * a_F / 2, 0)"}
  F_M: {clause: (8.51), value: "if(capped, min(M_chord / z + dF_td, abs(M_cap) / z), M_chord / z + dF_td) + dM_Ed / z"}
  u_anchorage: {value: 0, quiet: true}
  tau_bent_up:
    means: Stress up to which a slab may have bent-up bars alone
    clause: 12.4.2(5)
    unit: MPa
    value: (0.16 - 0.08 * max(bent_up.alpha - 45, 0) / 45) * f_cd
  bent_up_alone: {means: It may, kind: flag, quiet: true, value: type == 'slab' and V_design <= tau_bent_up * b_w * z}

checks:
  hung-load: {clause: 8.2.1}
  shear-links: {clause: 8.2.3(5)}
  shear-strut: {clause: 8.2.3(5)}
  strut-angle: {clause: 8.2.3(4)}
  shear-near-support: {clause: 8.2.3(12)}
  tension-chord: {clause: 8.2.3(8)}
  opposite-chord: {clause: 8.2.3(8)}
  biaxial-shear-strut: {types: &beam [beam], clause: "8.2"}
  biaxial-chord: {types: *beam, clause: 8.2.3(8)}
  bent-up-angle: {clause: 8.2.3(13)}
  link-share: {clause: 12.3.1}
  bent-up-spacing: {clause: 12.3.1}
