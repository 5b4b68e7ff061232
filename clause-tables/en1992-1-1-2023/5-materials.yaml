standard: EN 1992-1-1:2023
types: [beam, slab, column, punching, flange, interface]

parameters:
  gamma_c: {clause: Table 4.3}
  gamma_s: {clause: Table 4.3}
  gamma_V: {means: Partial factor for shear without reinforcement, clause: Table 4.3, range: [1, 2]}
  f_ck_ref: {means: Strength above which concrete is more brittle, clause: 5.1.6(1), unit: MPa, range: [20, 100]}
  k_tc: {means: Factor for sustained load in compression, clause: 5.1.6(1), range: [0.7, 1]}
  k_tt: {means: Factor for sustained load in tension, clause: 5.1.6(2), range: [0.5, 1]}

symbols:
  eta_cc: {means: Factor for brittleness, clause: (5.4), value: "min(cbrt(f_ck_ref / f_ck), 1)"}
  f_cd: {clause: (5.3)}
  f_cd_shear: {value: f_cd, quiet: true}
  f_yd: {clause: 5.2.4}
  f_ctm: {clause: Table 5.1, rows: [{when: f_ck <= 50, value: 0.3 * f_ck^(2/3)}, {value: 1.1 * cbrt(f_ck)}]}
  f_ctd: {clause: (5.5), value: k_tt * 0.7 * f_ctm / gamma_c}
  eps_c2: {types: &bent [beam, slab], clause: 8.1.2, value: 0.002}
  eps_cu2: {types: *bent, clause: 8.1.2, value: 0.0035, means: "Ultimate strain of the concrete, in every class", provenance: memory}
  n_c: {types: *bent, clause: 8.1.2, value: 2}
  D_lower:
    types: &rough [beam, slab, punching]
    means: Size of the aggregate
    clause: 8.2.1(4)
    unit: mm
    ask: d_g
    rows:
      - {when: given(d_g), value: d_g}
      - {by: bound, values: {worse: 8, better: 32}}
  d_dg: {types: *rough, means: Roughness of the crack, clause: 8.2.1(4), unit: mm, unsafe: above, value: "min(16 + D_lower * min((60 / f_ck)^2, 1), 40)"}
