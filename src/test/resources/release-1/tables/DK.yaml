id: DK
title: Denmark
edition: DS/EN 1992-1-1 DK NA:2024
extends: EN
source: The open projects KasperLFabricius/Sector and ITEC-GPA/Checker
provenance: secondary

parameters:
  gamma_c:
    by: situation
    values: {persistent: 1.45, accidental: 1.0, seismic: 1.45}
    note: &in_situ Cast in situ, with normal inspection. A seismic case takes the persistent value.
  gamma_ct: {by: situation, values: {persistent: 1.70, accidental: 1.0, seismic: 1.70}, note: *in_situ}
  gamma_s: {by: situation, values: {persistent: 1.20, accidental: 1.0, seismic: 1.20}, note: *in_situ}
  alpha_cc: {value: 1.0}
  v_min: {value: 0.051 / gamma_c * k^1.5 * sqrt(f_ck)}
  nu: {value: "max(0.7 - f_ck / 200, 0.45)"}
  nu_1: {value: nu}
  cot_theta_max:
    note: Links whose class is not stated count as class A.
    rows:
      - {when: curtailed or not links_ductile, value: 2.0}
      - {value: 2.5}
  rho_w_min: {value: 0.063 * sqrt(f_ck) / f_ywk}
