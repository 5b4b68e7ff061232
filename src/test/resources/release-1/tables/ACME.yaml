id: ACME
title: Acme house rules
extends: RS
parameters:
  alpha_cc: {value: 1.0, source: Design manual 3.2}
  rho_w_min: {value: 0.1 * sqrt(f_ck) / f_yk, source: Design manual 5.1}
  s_l_max:
    source: Design manual table 4
    rows:
      - {when: V_Ed <= 0.3 * V_Rd_max, value: "min(0.75 * d, 250)"}
      - {value: "min(0.5 * d, 200)"}
examples:
  - name: links at 250 mm are too far apart at high shear
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, A_sl: 2Ø20, links: Ø8/250, V_Ed: 163.13}
    expect: {verdict: fail, governing: link-spacing, values: {s_l_max: 200, rho_w_min: 0.001}}
