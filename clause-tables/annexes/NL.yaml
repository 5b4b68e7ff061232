id: NL
title: Netherlands
edition: NEN-EN 1992-1-1/NB:2016
extends: EN
source: The open project OpenAEC-Foundation/open-fem2d-studio
provenance: secondary

as_recommended:
  parameters: [gamma_c, gamma_ct, gamma_s, alpha_cc, alpha_cc_shear, alpha_ct, f_ck_shear, C_Rd_c, v_min, k_1, nu, nu_longitudinal, nu_1,
               nu_1_reduced, z_approx, cot_theta_min, cot_theta_max, alpha_cw]

symbols:
  A_s_crack:
    means: Steel for the cracking moment
    unit: mm2
    value: f_ctm * W_c / (0.9 * d * f_yd)
    note: The lever arm of 0.9 d and the design strength of the steel are this product's reading.
  phi_least:
    means: Least diameter of the main bars
    unit: mm
    rows:
      - {when: given(A_s.phi_min) or given(A_sl.phi_min) or given(A_sl_top.phi_min) or given(A_sl_bottom.phi_min), value: phi_drawn}
      - {value: phi}

parameters:
  s_l_max:
    rows:
      - {when: V > V_Rd_c, value: "min(0.75 * d * (1 + cot(alpha)), 300)"}
      - {value: 300}
  s_t_max:
    rows:
      - {when: V_design <= 0.5 * V_Rd_max, value: 500}
      - {value: "min(0.75 * d, 500)"}
  A_s_min:
    rows:
      - {when: "given(M_Ed) and N_Ed == 0 and M_bend > 0 and M_bend <= M_yield", value: "min(A_s_crack, 1.25 * A_s_req)"}
      - {value: A_s_crack}

checks:
  link-diameter-min: {title: Least link diameter, types: [beam], clause: 9.2.2, kind: detailing, required: false, when: has_links, require: links.phi >= 5}
  bar-diameter-min:
    title: Least bar diameter
    types: [beam]
    clause: 9.2.1.1
    kind: detailing
    required: false
    unit: mm
    require: phi_least >= 6
  beam-width-min: {title: Least width of a beam, types: [beam], clause: "9.2", kind: detailing, require: b_w >= 100}
