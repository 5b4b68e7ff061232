id: RS
title: Serbia
edition: SRPS EN 1992-1-1/NA, as taught in Belgrade in 2022
extends: EN
source: University of Belgrade, Faculty of Civil Engineering, lecture on shear (J. Dragaš, 2022) and flat-slab example
provenance: quoted

as_recommended:
  parameters: [gamma_G_sup, gamma_Q, gamma_c, gamma_s, alpha_cc_shear, C_Rd_c, v_min, k_1, nu, nu_1, z_approx, cot_theta_min, cot_theta_max, rho_w_min, A_s_min,
               beta_simplified, C_Rd_c_punching, rho_l_max_punching, kappa_sw, k_out, v_Rd_c_out]

symbols:
  V_Rd_max_bands:
    means: Strut resistance that sets the spacing bands
    unit: kN
    value: V_Rd_max[cot_theta = 1.2]

parameters:
  alpha_cc: {value: 0.85}
  v_Rd_max: {value: 0.5 * nu * f_cd_shear}
  k_max: {value: 1.5}
  s_l_max:
    rows:
      - when: V_design <= 0.3 * V_Rd_max_bands
        rows:
          - {when: f_ck > 50, value: "min(0.75 * d, 200)"}
          - {when: h < 200 and V_design <= V_Rd_c, value: "max(0.75 * d, 150)"}
          - {value: "min(0.75 * d, 300)"}
      - when: V_design <= 0.6 * V_Rd_max_bands
        rows:
          - {when: f_ck > 50, value: "min(0.55 * d, 200)"}
          - {value: "min(0.55 * d, 300)"}
      - {value: "min(0.3 * d, 200)"}
  s_t_max:
    rows:
      - {when: V_design > 0.6 * V_Rd_max_bands, value: "min(0.3 * d, 300)"}
      - {when: f_ck > 50, value: "min(0.75 * d, 400)"}
      - {value: "min(0.75 * d, 600)"}
