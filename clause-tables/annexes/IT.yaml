id: IT
title: Italy
edition: DM 31 July 2012. It is not NTC 2018, whose rules for links differ
source: Fine's table of annex values, and the open project ITEC-GPA/Checker
provenance: secondary

as_recommended:
  parameters: [alpha_ct, C_Rd_c, v_min, k_1, cot_theta_min, cot_theta_max, nu_1, alpha_cw, nu_torsion, A_s_min, A_s_max]

parameters:
  gamma_c: 1.5
  gamma_s: 1.15
  alpha_cc: 0.85
  nu: if(f_ck <= 70, 0.5, 0.6 * (1 - f_ck / 250))
  s_t_max: &one {value: "min(0.75 * d, 300)", source: The open project ITEC-GPA/Checker}
  phi_min_column: {<<: *one, value: 12}
  A_s_min_column: {<<: *one, value: "max(0.1 * N_Ed / f_yd, 0.003 * A_c)", note: "Fine implies 0.002. The greater is taken."}
  s_cl_tmax: {<<: *one, value: "min(12 * bars.phi_min, side_b, side_h, 250)"}

unknown:
  "6.4": &punching {types: [punching], source: No value for punching was found, provenance: assumed}
  "9.4.3": *punching
  "6":
    types: [beam, slab, column, flange, interface]
    when: situation == 'accidental'
    source: No partial factor for an accidental situation was found
    provenance: assumed
