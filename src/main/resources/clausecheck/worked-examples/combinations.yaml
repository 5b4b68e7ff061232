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
    expect: {refused: [variable.category]}
  - name: a moment that reverses needs both faces
    member: {<<: *base, permanent: {V_Ed: 30, M_Ed: 40}, variable: {V_Ed: -60, M_Ed: -27}}
    expect: {refused: [A_sl_top]}
  - name: a moment that falls to zero does not
    member: {<<: *base, permanent: {V_Ed: 30, M_Ed: 45}, variable: {V_Ed: -60, M_Ed: -30}}
    expect: {verdict: pass}
  # (130 * 1.5 - 40 + 60 * 0.55) / 0.495 = 379.8 kN, on 226 mm2 at 434.78 MPa
  - name: the reversed moment falls on the top bars
    member: {<<: *base, A_sl: null, A_sl_top: 226, A_sl_bottom: 1500, permanent: {V_Ed: 30, M_Ed: 40}, variable: {V_Ed: -60, M_Ed: -130}}
    expect: {verdict: fail, checks: {tension-chord: 3.79735}}
  - name: a reversing moment under PBAB 87
    member: {type: beam-pbab87, concrete: MB30, steel: RA400/500, b_w: 250, d: 530, A_s: 900, permanent: {V_Ed: 50, M_Ed: 20}, variable: {M_Ed: -30}}
    expect: {refused: [A_s]}
  - name: a column that pulls
    member: {type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 400, d: 220, rho_l: 0.009, braced: true, permanent: {V_Ed: 100}, variable: {V_Ed: -100}}
    expect: {refused: [permanent]}
  - name: seismic effects take their signs apart
    member: {<<: *base, permanent: {V_Ed: 30, N_Ed: 100}, seismic: {V_Ed: 50, N_Ed: 300}}
    expect: {case: "G + E, N_Ed reversed", values: {V_Ed: 80, N_Ed: -200}}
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
  - name: a column's moments
    member: {type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 400, d: 220, rho_l: 0.009,
             permanent: {V_Ed: 200, M_Ed_1: 10, M_Ed_2: 20}, variable: {category: B, V_Ed: 100, M_Ed_1: 30, M_Ed_2: 10}, seismic: {M_Ed_1: 40, M_Ed_2: 50}}
    expect: {case: "G + psi Q + E, M_Ed_2 reversed", values: {V_Ed: 230, M_Ed_1: 59, M_Ed_2: -27}}
  - name: the pressure under a base
    member: {type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 400, d: 400, rho_l: 0.004, base: true, beta: 1,
             permanent: {V_Ed: 800, soil_pressure: 200}, variable: {category: B, V_Ed: 200, soil_pressure: 50}, seismic: {soil_pressure: 10}}
    expect: {case: G + Q, values: {V_Ed: 1380, soil_pressure: 345}}
  - name: a flange's change of force
    member: {type: flange, concrete: C30/37, steel: B500B, flange: compression, h_f: 150, dx: 1500, A_sf: 1Ø12, s_f: 200,
             permanent: {dF_d: 200}, variable: {category: B, dF_d: 100}, seismic: {dF_d: 300}}
    expect: {case: G + psi Q + E, values: {dF_d: 530}}
  - name: the stress across a joint
    member: {type: interface, concrete: C30/37, steel: B500B, surface: rough, b_i: 300, z: 500, rho: 0.005,
             permanent: {V_Ed: 80, sigma_n: 0.5}, variable: {category: B, V_Ed: 40, sigma_n: -0.2}, seismic: {sigma_n: 0.3}}
    expect: {case: G inf + Q, values: {V_Ed: 140, sigma_n: 0.2}}
