# The values that EN 1992-1-1:2023 recommends. Loads and masonry keep those of EN.
# All values are in N, mm and MPa.
id: EN-2023
title: Recommended values of the second generation
edition: EN 1992-1-1:2023 as open programs show it, without the standard; for loads and masonry, as EN
source: Two or more open programs, among them Blueprints, fib structuralcodes and eurocodepy; the standard was not at hand
provenance: secondary

parameters:
  # Materials
  gamma_c:
    note: A seismic case takes the persistent value. The ties of a masonry wall keep the 1.2 of the 2004 edition.
    by: situation
    values: {persistent: 1.5, accidental: "if(type == 'wall', 1.2, 1.15)", seismic: 1.5}
  gamma_s: {by: situation, values: {persistent: 1.15, accidental: 1.0, seismic: 1.15}}
  gamma_V: {by: situation, values: {persistent: 1.4, accidental: 1.15, seismic: 1.4}}
  f_ck_ref: 40
  k_tc: if(late_loading, 1, 0.85)
  k_tt: 0.8

  # Shear and torsion
  C_tau: 0.66
  C_tau_min: 11
  z_approx: 0.9 * d
  z_minor_approx: 0.9 * d_minor
  shear_exponent: {value: 1, source: The uses by two shears add up, provenance: reading}
  nu_plain: 0.5
  cot_theta_plain: {value: 2.5, note: "The rise to 3 under compression is not taken, since it rests on the depth of the neutral axis."}
  nu_torsion: 0.4
  nu_torsion_45: 0.6

  # Flanges and joints
  nu_longitudinal: 0.5
  cot_theta_f_min: 1
  cot_theta_f_max: {by: flange, values: {compression: 3, tension: 1.25}}
  c_v1: {by: surface, values: {very-smooth: 0.01, smooth: 0.08, rough: 0.15, very-rough: 0.19, indented: 0.37}}
  mu_v: {by: surface, values: {very-smooth: 0.5, smooth: 0.6, rough: 0.7, very-rough: 0.9, indented: 0.9}}
  c_v2: {by: surface, values: {very-smooth: 0, smooth: 0, rough: 0.08, very-rough: 0.15, indented: 0}}
  k_v: {by: surface, values: {very-smooth: 0, smooth: 0.5, rough: 0.5, very-rough: 0.5, indented: 0}}
  k_dowel: {by: surface, values: {very-smooth: 1.5, smooth: 1.1, rough: 0.9, very-rough: 0.9, indented: 0}}

  # Punching
  beta_simplified: {by: position, values: {interior: 1.15, edge: 1.4, corner: 1.5}}
  C_tau_punching: 0.6
  eta_sys_links: max(0.5 + 0.63 * (b_0 / d_v)^0.25, 1)
  eta_sys_studs: max(0.7 + 0.63 * (b_0 / d_v)^0.25, 1)

  # Detailing
  A_s_min: max((M_cr + N_Ed * (d - y_c)) / z_cr - N_Ed, 0) / f_yk
  rho_w_min: 0.08 * sqrt(f_ck) / f_ywk * if(link_class == 3, 0.8, if(link_class == 2, 0.9, 1))
  s_l_max: 0.75 * d * (1 + cot(alpha))
  s_t_max: min(0.75 * d, 600)
  s_b_max: 0.6 * d * (1 + cot(bent_up.alpha))
  beta_1: 0.25
  beta_2: 0.25
  beta_3: 0.5
  s_max_main: min(3 * h, 400)
  s_max_secondary: min(3 * h, 400)
