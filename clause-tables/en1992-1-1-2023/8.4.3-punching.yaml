standard: EN 1992-1-1:2023
types: [punching]

parameters:
  C_tau: {means: Coefficient of the resistance without links, clause: (8.27), range: [0.3, 1]}
  C_tau_min: {means: Coefficient of the least resistance, clause: (8.20), range: [5, 15]}
  s_max_main: {clause: Table 12.2}
  C_tau_punching: {means: Coefficient of the punching resistance, clause: (8.94), range: [0.3, 1]}

actions:
  V_Ed_near: {answered_by: [punching-concrete, punching-reinforced]}

symbols:
  rho_l: {clause: (8.95), value: "if(given(rho_l_given) and not given(rho_lx_given), rho_l_given, sqrt(rho_lx * rho_ly))"}
  k_gradient: {means: Share of the control perimeter that its corners add, value: "max(1 - b_0 / b_0_5, 0.01)"}
  k_pb: {means: Factor for the gradient of the shear, clause: (8.96), unsafe: above, value: "min(max(3.6 * sqrt(k_gradient), 1), 2.5)"}
  # Where k_pb has stopped at 1, a smaller share must not go on raising the gain from a compression.
  k_gradient_N: {means: That share as it counts for a normal stress, value: "if(sigma_cp > 0, max(k_gradient, 1 / 3.6^2), k_gradient)"}
  k_N: {means: Effect of the normal stress, clause: (8.101), value: sqrt(1 + 0.47 * abs(sigma_cp) / (k_gradient_N * sqrt(f_ck)))}
  k_pp: {means: Factor for the normal stress, clause: (8.99), unsafe: above, value: "if(sigma_cp >= 0, k_N, 1 / k_N)"}
  a_p_least: {means: Least distance to contraflexure, clause: (8.98), unit: mm, value: d_v, for: {flat-slab: {value: "max(0.22 * sqrt(l_x * l_y), d_v)"}}}
  a_pd: {means: Size that sets the crack's width, clause: (8.97), unit: mm, value: "if(given(a_p), min(sqrt(max(a_p, a_p_least) * d_v / 8), d_v), d_v)"}
  tau_Rdc_min: {means: Least shear strength, clause: (8.20), unit: MPa, unsafe: above}
  tau_Rd_c: {means: Punching strength without legs, clause: (8.94), unit: MPa, unsafe: above}
  tau_concrete: {means: The greater of the two, clause: 8.4.1(2), unit: MPa, value: "max(tau_Rd_c, tau_Rdc_min)"}
  # The least strength presumes bars that do not yield. They take half of a tension, beside a moment of V_Ed / 8.
  bars_yield:
    means: A tension may make the top bars yield
    kind: flag
    quiet: true
    provenance: reading
    value: sigma_cp < 0 and (not given(h) or -sigma_cp * h / 2 + V_Ed / (8 * 0.9 * d) > rho_l * d * f_yd)
  beta_tilt: {means: The greater of the given factors, quiet: true, value: "max(beta_least, if(given(beta_e_given) and beta_e_given > 1.05, beta_e_given, 1))"}
  k_tilt:
    rows:
      - {when: M_base_1 + M_base_2 > 0 or beta_tilt <= 1, value: 1}
      - {by: bound, values: {worse: beta_tilt, better: 1}}
  V_Rd_pad:
    clause: 8.2.2(2)
    value: max(C_tau * cbrt(100 * rho_pad * f_ck * d_dg / d_pad), C_tau_min * sqrt(f_ck * d_dg / (f_yd * d_pad))) / gamma_V * pad_across * 0.9 * d_pad
  ductile:
    clause: 12.2(2)
    provenance: reading
    value: rho_pad * 0.9 * d_pad^2 * f_yk >= f_ctm * h^2 / 6 or M_pad <= f_ctd * pad_across * (0.85 * h)^2 / 6

checks:
  normal-stress: {clause: "8.1"}
  punching-tension-steel: {clause: 8.4.3}
  punching-concrete: {clause: 8.4.3}
  punching-base: {clause: 8.4.2(6)}
  base-shear: {clause: 8.2.2(2)}
  base-bending: {clause: "8.1"}
  punching-face: {clause: "8.4"}
  punching-edge-moment: {clause: 8.4.2}
  strip-steel: {clause: "8.1"}
