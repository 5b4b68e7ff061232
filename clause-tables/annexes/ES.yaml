id: ES
title: Spain, Código Estructural
edition: Real Decreto 470/2021, Anejo 19, without later corrections. It is not AN/UNE-EN 1992-1-1, which differs
source: BOE-A-2021-13681, Anejo 19, read in a machine transcription without its figures
provenance: official

as_recommended:
  parameters: [C_Rd_c, k_1, nu, z_approx, nu_1, nu_1_reduced, alpha_cw, nu_longitudinal, k_flange, cot_theta_f_min, cot_theta_f_max, c_interface,
               mu_interface, C_Rd_c_punching, v_min_punching, k_1_punching, rho_l_max_punching, k_max, kappa_sw, v_Rd_max, k_out, v_Rd_c_out,
               A_s_max, beta_1, beta_2, beta_3, rho_w_min, s_l_max, s_b_max, s_t_max, t_ef, nu_torsion, torsion_exponent, u_torsion_concrete,
               A_s_max_column, lambda_lim]

parameters:
  gamma_c:
    <<: &projects {source: The open projects Masrhalsp/MarshalSp and martinvitovich/H2, provenance: secondary}
    by: situation
    values: {persistent: 1.5, accidental: 1.3, seismic: 1.5}
    note: The seismic factor is not known, and is taken as the persistent one.
  gamma_s: {<<: *projects, by: situation, values: {persistent: 1.15, accidental: 1.0, seismic: 1.15}}
  alpha_cc: {<<: *projects, value: 1.0, note: "Where permanent load is over 80 % of the whole, set it between 0.85 and 1."}
  alpha_ct: {<<: *projects, value: 1.0}
  v_min: {<<: *projects, value: 0.035 * k^1.5 * sqrt(f_ck_shear)}
  s_clear_min: {<<: *projects, value: "max(phi, d_g + 5, 20)"}
  gamma_G_sup: &loads {value: 1.35, source: The open project Masrhalsp/MarshalSp, provenance: secondary}
  gamma_G_inf: {<<: *loads, value: 1.0}
  gamma_Q: {<<: *loads, value: 1.5}
  cot_theta_min: 0.5
  cot_theta_max: 2.0
  A_s_min:
    value: W_c * max(1.6 - h / 1000, 1) * f_ctm / (0.8 * h * f_yd)
    source: BOE (9.1), with the flexural strength as in the open projects Masrhalsp/MarshalSp and xcfem/xc
    provenance: secondary
  s_max_main: min(3 * h, 300)
  s_max_secondary: min(3 * h, 300)
  phi_min_column: 12
  A_s_min_column: {value: "max(0.1 * N_Ed / min(f_yd, 400), 0)", note: "Half of it on each face, which symmetrical bars give."}
  s_cl_tmax: min(15 * bars.phi_min, side_b, side_h, 300)
