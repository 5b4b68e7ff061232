id: SE
title: Sweden, edition of 2010
edition: SS-EN 1992-1-1:2005/NA:2010. Whether its values outlived EKS, which ceased on 1 July 2026, is not known
source: SCIA's list of the annex's departures, in its help for version 25
provenance: secondary

as_recommended:
  note: Inferred, but for the partial factors and alpha, since the list has no departure there.
  parameters: [gamma_c, gamma_s, alpha_cc, alpha_ct, C_Rd_c, v_min, k_1, nu, nu_1, alpha_cw, cot_theta_min, k_flange, cot_theta_f_min,
               cot_theta_f_max, beta_simplified, C_Rd_c_punching, v_min_punching, k_1_punching, k_out, lambda_lim]

parameters:
  cot_theta_max: if(prestressed, 3, 2.5)
  v_Rd_max: min(0.5 * nu * f_cd_shear, 1.6 * v_Rd_c * u_1 / u_0)

unknown:
  "4.4.1": {types: [beam, slab, column], note: "The annex has a table of its own for the cover, by water-cement ratio and life."}
