# The values that the standards recommend. Every other annex states only where it differs.
# All values are in N, mm and MPa.
id: EN
title: Recommended values
edition: EN 1992-1-1:2004 with AC:2010 and A1:2014
provenance: standard

parameters:
  # Materials
  gamma_c:
    source: EN 1992-1-1 Table 2.1N; EN 1998-1 5.2.4
    by: situation
    values: {persistent: 1.5, accidental: 1.2, seismic: 1.5}
  gamma_s:
    source: EN 1992-1-1 Table 2.1N; EN 1998-1 5.2.4
    by: situation
    values: {persistent: 1.15, accidental: 1.0, seismic: 1.15}
  alpha_cc: {value: 1.0, source: EN 1992-1-1 3.1.6(1)}
  alpha_cc_shear: {value: alpha_cc, source: EN 1992-1-1 3.1.6(1)}
  f_ck_shear: {value: f_ck, source: EN 1992-1-1 3.1.2(2)}

  # Shear
  C_Rd_c: {value: 0.18 / gamma_c, source: EN 1992-1-1 6.2.2(1)}
  v_min: {value: 0.035 * k^1.5 * sqrt(f_ck_shear), source: EN 1992-1-1 (6.3N)}
  k_1: {value: 0.15, source: EN 1992-1-1 6.2.2(1)}
  nu: {value: 0.6 * (1 - f_ck_shear / 250), source: EN 1992-1-1 (6.6N)}
  z_approx: {value: 0.9 * d, source: EN 1992-1-1 6.2.3(1)}
  cot_theta_min: {value: 1.0, source: EN 1992-1-1 (6.7N)}
  cot_theta_max: {value: 2.5, source: EN 1992-1-1 (6.7N)}
  nu_1: {value: nu, source: EN 1992-1-1 6.2.3(3)}
  alpha_cw:
    source: EN 1992-1-1 (6.11N)
    note: A member that is not prestressed takes no gain from compression, but does take the loss.
    rows:
      - {when: sigma_N <= 0, value: 1}
      - {when: not prestressed, value: "min(max(2.5 * (1 - sigma_N / f_cd_shear), 0), 1)"}
      - {when: sigma_N <= 0.25 * f_cd_shear, value: 1 + sigma_N / f_cd_shear}
      - {when: sigma_N <= 0.5 * f_cd_shear, value: 1.25}
      - {value: "max(2.5 * (1 - sigma_N / f_cd_shear), 0)"}

  # Punching
  beta_simplified:
    source: EN 1992-1-1 Figure 6.21N
    by: position
    values: {interior: 1.15, edge: 1.4, corner: 1.5}
  C_Rd_c_punching: {value: 0.18 / gamma_c, source: EN 1992-1-1 6.4.4(1)}
  v_min_punching: {value: 0.035 * k^1.5 * sqrt(f_ck_shear), source: EN 1992-1-1 (6.3N)}
  k_1_punching: {value: 0.1, source: EN 1992-1-1 6.4.4(1)}
  rho_l_max_punching: {value: 0.02, source: EN 1992-1-1 6.4.4(1)}
  k_max: {value: 1.5, source: EN 1992-1-1 6.4.5(1)}
  kappa_sw: {value: 1, source: EN 1992-1-1 (6.52)}
  v_Rd_max: {value: 0.4 * nu * f_cd_shear, source: EN 1992-1-1 6.4.5(3)}
  k_out: {value: 1.5, source: EN 1992-1-1 6.4.5(4)}
  v_Rd_c_out: {value: v_Rd_c, source: EN 1992-1-1 (6.54)}

  # Detailing of beams
  A_s_min: {value: "max(0.26 * f_ctm / f_yk, 0.0013) * b_t * d", source: EN 1992-1-1 (9.1N)}
  A_s_max: {value: 0.04 * A_c, source: EN 1992-1-1 9.2.1.1(3)}
  rho_w_min: {value: 0.08 * sqrt(f_ck) / f_ywk, source: EN 1992-1-1 (9.5N)}
  s_l_max: {value: 0.75 * d * (1 + cot(alpha)), source: EN 1992-1-1 (9.6N)}
  s_t_max: {value: "min(0.75 * d, 600)", source: EN 1992-1-1 (9.8N)}
