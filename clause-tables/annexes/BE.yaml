id: BE
title: Belgium
edition: The annex of 2010
source: The open project Hermesprojet/Bapica-Code, which read the annex by machine
provenance: secondary

as_recommended:
  note: The annex allows a quarter more of C_Rd_c, v_min and k_1 in a slab that is supported on its edges, which is not taken.
  parameters: [gamma_c, gamma_s, alpha_ct, nu, C_Rd_c, v_min, k_1, A_s_min, A_s_max, rho_w_min, s_l_max, s_t_max]

parameters:
  alpha_cc: 0.85
  alpha_cc_shear: 1.0
  cot_theta_max: {value: 2.0, note: "With no axial force. The rise to 3 under compression is not taken."}

unknown:
  "6.4": &punching {types: [punching], source: No value for punching was found, provenance: assumed}
  "9.4.3": *punching
