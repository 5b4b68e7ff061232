id: RO
title: Romania
edition: SR EN 1992-1-1:2004/NB:2008
source: SCIA's page on the annex, in its help for version 25
provenance: secondary

as_recommended:
  parameters: [alpha_cc, alpha_ct, C_Rd_c, v_min, k_1, nu, cot_theta_min, cot_theta_max, nu_1, alpha_cw, k_flange, cot_theta_f_min, cot_theta_f_max,
               beta_simplified, C_Rd_c_punching, v_min_punching, k_1_punching, structural_class, f_ck_durable, c_min_dur_S4, c_min_dur, dc_dev, lambda_lim]

parameters:
  gamma_c: {value: 1.5, note: &same The vendor prints the same factor for an accidental situation.}
  gamma_s: {value: 1.15, note: *same}
  v_Rd_max: {value: 0.4 * nu * f_cd_shear, note: "Stated as recommended, which in 2008 may have meant 0.5. The lesser is taken."}

checks:
  steel-strength-max:
    title: Greatest strength of the steel
    types: [beam, slab, column, punching, flange, interface]
    clause: 3.2.2(3)
    kind: detailing
    require: f_yk_most <= 500
