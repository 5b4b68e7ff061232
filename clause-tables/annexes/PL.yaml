id: PL
title: Poland
edition: The annex of 2008. What that of 2018 changed is not known
source: Fine's table of annex values
provenance: secondary

as_recommended:
  parameters: [gamma_s, alpha_cc, alpha_ct, C_Rd_c, v_min, nu, cot_theta_min, A_s_min, A_s_max, A_s_min_column, A_s_max_column]

parameters:
  gamma_c:
    by: situation
    values: {persistent: 1.4, accidental: 1.2, seismic: 1.4}
    source: Fine's table of annex values, and the open project opeeeek/KR-TKI-WSPORNIK
    note: A seismic case takes the persistent value.
  cot_theta_max: 2.0

unknown:
  "6.4": &punching {types: [punching], source: No value for punching was found, provenance: assumed}
  "9.4.3": *punching
