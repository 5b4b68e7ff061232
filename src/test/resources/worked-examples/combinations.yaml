# Characteristic actions, EN 1990 (6.10) and (6.12b).
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, cot_theta: 2}
examples:
  - name: one variable action
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: {V_Ed: 75}}
    expect: {case: G + Q, values: {V_Ed: 193.5, M_Ed: 54}, checks: {shear-links: 0.572379}}
  - name: an opposing action is worst with little permanent load
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: {V_Ed: "-200"}}
    expect: {checks: {shear-links: 0.709928}}
  - name: each leads in turn
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: [{category: B, V_Ed: 50}, {category: wind, V_Ed: 80}]}
    expect: {checks: {shear-links: 0.749861}}
  - name: psi_0 of category A
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: [{category: H, V_Ed: 50}, {category: A, V_Ed: 40}]}
    expect: {case: G inf + Q1 + psi Q2, values: {V_Ed: 177}}
  - name: psi_2 of category A
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: {category: A, V_Ed: 40}, seismic: {V_Ed: 30}}
    expect: {case: G + psi Q - E, values: {V_Ed: 42, situation: seismic}}
  - name: psi_0 of category B
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: [{category: H, V_Ed: 50}, {category: B, V_Ed: 40}]}
    expect: {case: G inf + Q1 + psi Q2, values: {V_Ed: 177}}
  - name: psi_2 of category B
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: {category: B, V_Ed: 40}, seismic: {V_Ed: 30}}
    expect: {case: G + psi Q - E, values: {V_Ed: 42, situation: seismic}}
  - name: psi_0 of category C
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: [{category: H, V_Ed: 50}, {category: C, V_Ed: 40}]}
    expect: {case: G inf + Q1 + psi Q2, values: {V_Ed: 177}}
  - name: psi_2 of category C
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: {category: C, V_Ed: 40}, seismic: {V_Ed: 30}}
    expect: {case: G + psi Q - E, values: {V_Ed: 54, situation: seismic}}
  - name: psi_0 of category D
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: [{category: H, V_Ed: 50}, {category: D, V_Ed: 40}]}
    expect: {case: G inf + Q1 + psi Q2, values: {V_Ed: 177}}
  - name: psi_2 of category D
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: {category: D, V_Ed: 40}, seismic: {V_Ed: 30}}
    expect: {case: G + psi Q - E, values: {V_Ed: 54, situation: seismic}}
  - name: psi_0 of category E
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: [{category: H, V_Ed: 50}, {category: E, V_Ed: 40}]}
    expect: {case: G inf + Q1 + psi Q2, values: {V_Ed: 195}}
  - name: psi_2 of category E
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: {category: E, V_Ed: 40}, seismic: {V_Ed: 30}}
    expect: {case: G + psi Q - E, values: {V_Ed: 62, situation: seismic}}
  - name: psi_0 of category F
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: [{category: H, V_Ed: 50}, {category: F, V_Ed: 40}]}
    expect: {case: G inf + Q1 + psi Q2, values: {V_Ed: 177}}
  - name: psi_2 of category F
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: {category: F, V_Ed: 40}, seismic: {V_Ed: 30}}
    expect: {case: G + psi Q - E, values: {V_Ed: 54, situation: seismic}}
  - name: psi_0 of category G
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: [{category: H, V_Ed: 50}, {category: G, V_Ed: 40}]}
    expect: {case: G inf + Q1 + psi Q2, values: {V_Ed: 177}}
  - name: psi_2 of category G
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: {category: G, V_Ed: 40}, seismic: {V_Ed: 30}}
    expect: {case: G + psi Q - E, values: {V_Ed: 42, situation: seismic}}
  - name: psi_0 of category H
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: [{category: H, V_Ed: 50}, {category: H, V_Ed: 40}]}
    expect: {case: G inf + Q1 + psi Q2, values: {V_Ed: 135}}
  - name: psi_2 of category H
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: {category: H, V_Ed: 40}, seismic: {V_Ed: 30}}
    expect: {case: G + psi Q - E, values: {V_Ed: 30, situation: seismic}}
  - name: psi_0 of category snow
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: [{category: H, V_Ed: 50}, {category: snow, V_Ed: 40}]}
    expect: {case: G inf + Q1 + psi Q2, values: {V_Ed: 165}}
  - name: psi_2 of category snow
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: {category: snow, V_Ed: 40}, seismic: {V_Ed: 30}}
    expect: {case: G + psi Q - E, values: {V_Ed: 30, situation: seismic}}
  - name: psi_0 of category snow-high
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: [{category: H, V_Ed: 50}, {category: snow-high, V_Ed: 40}]}
    expect: {case: G inf + Q1 + psi Q2, values: {V_Ed: 177}}
  - name: psi_2 of category snow-high
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: {category: snow-high, V_Ed: 40}, seismic: {V_Ed: 30}}
    expect: {case: G + psi Q - E, values: {V_Ed: 38, situation: seismic}}
  - name: psi_0 of category wind
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: [{category: H, V_Ed: 50}, {category: wind, V_Ed: 40}]}
    expect: {case: G inf + Q1 + psi Q2, values: {V_Ed: 171}}
  - name: psi_2 of category wind
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: {category: wind, V_Ed: 40}, seismic: {V_Ed: 30}}
    expect: {case: G + psi Q - E, values: {V_Ed: 30, situation: seismic}}
  - name: psi_0 of category temperature
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: [{category: H, V_Ed: 50}, {category: temperature, V_Ed: 40}]}
    expect: {case: G inf + Q1 + psi Q2, values: {V_Ed: 171}}
  - name: psi_2 of category temperature
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: {category: temperature, V_Ed: 40}, seismic: {V_Ed: 30}}
    expect: {case: G + psi Q - E, values: {V_Ed: 30, situation: seismic}}
  - name: an accompanying action needs its category
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: [{V_Ed: 50}, {V_Ed: 40}]}
    expect: {verdict: incomplete, needs: {shear-links: [variable.category]}}
  - name: a wall is worst with its load favourable
    member: {type: wall, construction: unreinforced, l: 4000, t: 300, f_b: 12, f_vk0: 0.3, perpends: filled, gamma_M: 2, permanent: {N_Ed: 300}, variable: {V_Ed: 80, M_Ed: 0}}
    expect: {checks: {wall-shear: 0.5}}
  - name: a wall in an earthquake
    member: {type: wall, construction: unreinforced, l: 4000, t: 300, f_b: 12, f_vk0: 0.3, perpends: filled, gamma_M: 2, permanent: {N_Ed: 300, M_Ed: 0}, seismic: {V_Ed: 160, N_Ed: 100}}
    expect: {checks: {wall-shear: 0.545455}, case: G + E, values: {N_Ed: 400}}
  - name: PBAB 87
    member: {type: beam-pbab87, concrete: MB30, steel: RA400/500, b_w: 250, d: 530, links: Ø8/200, permanent: {V_Ed: 50}, variable: [{V_Ed: 40}, {V_Ed: 10}]}
    expect: {case: G + Q1 + psi Q2, values: {V_Ed: 170}}
  - name: PBAB 87 with a favourable load
    member: {type: beam-pbab87, concrete: MB30, steel: RA400/500, b_w: 250, d: 530, links: Ø8/200, permanent: {V_Ed: 50}, variable: [{V_Ed: 40}, {V_Ed: 10}]}
    expect: {case: G inf, values: {V_Ed: 50}}
  - name: design actions as well
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, V_Ed: 100}
    expect: {refused: [cases]}
  - name: no permanent action
    member: {<<: *base, variable: {V_Ed: 5}}
    expect: {refused: [permanent]}
  - name: no shear force in any
    member: {<<: *base, permanent: {M_Ed: 5}}
    expect: {refused: [V_Ed]}
  - name: five variable actions
    member: {<<: *base, permanent: {V_Ed: 60, M_Ed: 40}, variable: [{V_Ed: 1}, {V_Ed: 1}, {V_Ed: 1}, {V_Ed: 1}, {V_Ed: 1}]}
    expect: {refused: [variable]}
