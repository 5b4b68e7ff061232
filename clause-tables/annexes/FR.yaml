id: FR
title: France
edition: The annex of 2007, which was replaced in 2016
source: The open project Hermesprojet/Bapica-Code, which read the annex by machine
provenance: secondary

as_recommended:
  parameters: [gamma_c, gamma_s, alpha_cc, alpha_ct, C_Rd_c, k_1, nu]

parameters:
  v_min:
    value: 0.053 / gamma_c * k^1.5 * sqrt(f_ck)
    note: That of beams. For a slab that can spread its load sideways, set 0.34 / gamma_c * sqrt(f_ck).

unknown:
  "6.4": &punching {types: [punching], source: No value for punching was found, provenance: assumed}
  "9.4.3": *punching
  "6.2.3": &in_tension
    types: [beam, slab, column]
    when: N_Ed < -0.01 * f_ctm * A_c and has_truss
    source: The limits of the strut angle in tension were not found
    provenance: assumed
  "6.3": {<<: *in_tension, when: N_Ed < -0.01 * f_ctm * A_c and twisted}
