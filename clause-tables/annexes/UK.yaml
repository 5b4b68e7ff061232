id: UK
title: United Kingdom
edition: NA to BS EN 1992-1-1:2004, as amended in 2009
extends: EN
source: The open projects jsb2505/section_design_checks and swiftugandan/structural-workbench
provenance: secondary

as_recommended:
  parameters: [gamma_c, gamma_ct, gamma_s, alpha_ct, C_Rd_c, v_min, k_1, nu, nu_longitudinal, beta_simplified, A_s_min, A_s_max, beta_3, rho_w_min, s_l_max, s_t_max,
               t_ef, nu_torsion, torsion_exponent, u_torsion_concrete, theta_0, lambda_lim, A_s_min_column, A_s_max_column]

parameters:
  alpha_cc: {value: 0.85}
  alpha_cc_shear: {value: 1.0}
  f_ck_shear: {value: "min(f_ck, 50)"}
  cot_theta_min: {value: 1.0}
  cot_theta_max:
    rows:
      - {when: N_Ed < 0, value: 1.25}
      - {value: 2.5}
  nu_1: {value: nu * (1 - 0.5 * cos(alpha))}
  nu_1_reduced: {value: 0.54 * (1 - 0.5 * cos(alpha)), source: jsb2505/section_design_checks and swiftugandan/structural-workbench}
  c_min_dur:
    value: max(c_min_dur_S4 + 5 * (structural_class - 4), 10)
    source: EN 1992-1-1 Table 4.4N
    provenance: assumed
    note: The annex refers to BS 8500-1 in its place, which is not known here. Check the cover against that.
  v_Rd_max: {value: 0.5 * nu * f_cd_shear}
  k_max: {value: 2.0}
  phi_min_column: {value: 12, source: swiftugandan/structural-workbench}
  beta_1: {value: 0.25}
  K_masonry:
    value: 0
    source: The annex has a table of its own, which is not known here
    note: So f_k has to be given. The recommended table could be unsafe.

checks:
  shear-width-limit:
    title: Shear against the web's width
    types: [beam]
    clause: 6.2.3(3)
    kind: resistance
    require: V_Ed <= 200 * b_w^2
    source: swiftugandan/structural-workbench alone
