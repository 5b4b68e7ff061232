# Punching: the Belgrade flat slab, and variations on one column.
examples:
  - name: interior column misses k_max by 0.1 %
    source: "University of Belgrade, worked example of a flat slab, recomputed"
    annex: RS
    member: {type: punching, concrete: C35/45, steel: B500B, h: 240, d_x: 200, d_y: 180, braced: true, position: interior, c_1: 400, c_2: 400, V_Ed: 737.8, rho_lx: 0.00915, rho_ly: 0.00803, reinforcement: {phi: 10, legs: [11, 11, 14, 14], s_0: 90, s_r: 140, perimeters: 4}}
    expect:
      verdict: fail
      governing: punching-limit
      values: {d: 190, u_0: 1600, u_1: 3987.61, beta: 1.15, rho_l: 0.00857173, v_Ed_0: 2.79102, v_Rd_max: 5.117, v_Ed_1: 1.11988, v_Rd_c: 0.745744, f_ywd_ef: 297.5, A_sw_per_s_r_req: 5.00914, u_out: 5988.15, a_out: 698.396, v_Rd_cs: 1.2499}
      checks: {punching-face: 0.545441, punching-concrete: not-applicable, punching-limit: 1.00113, punching-slab-depth: 0.833333, punching-reinforced: 0.895974, punching-extent: 0.810581, punching-radial-spacing: 0.982456, punching-first-perimeter: pass, punching-perimeter-count: pass, punching-tangential-spacing: 0.983654, punching-leg-area: 0.386024}
  - name: the same column with k_max overridden
    source: "Model-computed, separately from the rules"
    annex: RS
    parameters: {k_max: 1.6}
    member: {type: punching, concrete: C35/45, steel: B500B, h: 240, d_x: 200, d_y: 180, braced: true, position: interior, c_1: 400, c_2: 400, V_Ed: 737.8, rho_lx: 0.00915, rho_ly: 0.00803, reinforcement: {phi: 10, legs: [11, 11, 14, 14], s_0: 90, s_r: 140, perimeters: 4}}
    expect:
      verdict: pass
      governing: punching-limit
      values: {d: 190, u_0: 1600, u_1: 3987.61, beta: 1.15, rho_l: 0.00857173, v_Ed_0: 2.79102, v_Rd_max: 5.117, v_Ed_1: 1.11988, v_Rd_c: 0.745744, f_ywd_ef: 297.5, A_sw_per_s_r_req: 5.00914, u_out: 5988.15, a_out: 698.396, v_Rd_cs: 1.2499}
      checks: {punching-face: 0.545441, punching-concrete: not-applicable, punching-limit: 0.938556, punching-slab-depth: 0.833333, punching-reinforced: 0.895974, punching-extent: 0.810581, punching-radial-spacing: 0.982456, punching-first-perimeter: pass, punching-perimeter-count: pass, punching-tangential-spacing: 0.983654, punching-leg-area: 0.386024}
  - name: "edge column without legs: fails, and says what is required"
    source: "University of Belgrade, worked example of a flat slab, recomputed"
    annex: RS
    member: {type: punching, concrete: C35/45, steel: B500B, h: 240, d_x: 200, d_y: 180, braced: true, position: edge, c_1: 300, c_2: 400, V_Ed: 268.3, rho_lx: 0.00857, rho_ly: 0.00775}
    expect:
      verdict: fail
      governing: punching-concrete
      values: {d: 190, u_0: 970, u_1: 2193.81, beta: 1.4, rho_l: 0.00814969, v_Ed_0: 2.03809, v_Rd_max: 5.117, v_Ed_1: 0.90115, v_Rd_c: 0.733299, f_ywd_ef: 297.5, A_sw_per_s_r_req: 1.72641, u_out: 2695.96, a_out: 539.842}
      checks: {punching-face: 0.398298, punching-concrete: 1.2289, punching-limit: 0.819266}
  - name: edge column with legs
    source: "Model-computed, separately from the rules"
    annex: RS
    member: {type: punching, concrete: C35/45, steel: B500B, h: 240, d_x: 200, d_y: 180, braced: true, position: edge, c_1: 300, c_2: 400, V_Ed: 268.3, rho_lx: 0.00857, rho_ly: 0.00775, reinforcement: {phi: 8, legs: 8, s_0: 90, s_r: 140, perimeters: 3}}
    expect:
      verdict: pass
      governing: punching-limit
      values: {d: 190, u_0: 970, u_1: 2193.81, beta: 1.4, rho_l: 0.00814969, v_Ed_0: 2.03809, v_Rd_max: 5.117, v_Ed_1: 0.90115, v_Rd_c: 0.733299, f_ywd_ef: 297.5, A_sw_per_s_r_req: 1.72641, u_out: 2695.96, a_out: 539.842, v_Rd_cs: 1.13424}
      checks: {punching-face: 0.398298, punching-concrete: not-applicable, punching-limit: 0.819266, punching-slab-depth: 0.833333, punching-reinforced: 0.794495, punching-extent: 0.688762, punching-radial-spacing: 0.982456, punching-first-perimeter: pass, punching-perimeter-count: pass, punching-tangential-spacing: 0.948416, punching-leg-area: 0.475078}
  - name: too few legs to keep their spacing
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: punching, concrete: C35/45, steel: B500B, h: 240, d_x: 200, d_y: 180, braced: true, position: interior, c_1: 400, c_2: 400, V_Ed: 700, rho_lx: 0.00915, rho_ly: 0.00803, reinforcement: {phi: 10, legs: 11, s_0: 90, s_r: 140, perimeters: 4, s_t: 277}}
    expect:
      verdict: fail
      governing: punching-tangential-spacing
      values: {d: 190, u_0: 1600, u_1: 3987.61, beta: 1.15, rho_l: 0.00857173, v_Ed_0: 2.64803, v_Rd_max: 4.816, v_Ed_1: 1.0625, v_Rd_c: 0.745744, f_ywd_ef: 297.5, A_sw_per_s_r_req: 4.49644, u_out: 5681.36, a_out: 649.568, v_Rd_cs: 1.2499}
      checks: {punching-face: 0.549839, punching-concrete: not-applicable, punching-limit: 0.949835, punching-slab-depth: 0.833333, punching-reinforced: 0.850071, punching-extent: 0.71484, punching-radial-spacing: 0.982456, punching-first-perimeter: pass, punching-perimeter-count: pass, punching-tangential-spacing: 1.25192, punching-leg-area: 0.491303}
  - name: corner column needs no legs
    source: "University of Belgrade, worked example of a flat slab, recomputed"
    annex: RS
    member: {type: punching, concrete: C35/45, steel: B500B, h: 240, d_x: 200, d_y: 180, braced: true, position: corner, c_1: 300, c_2: 300, V_Ed: 97.6, rho_lx: 0.00849, rho_ly: 0.00747}
    expect:
      verdict: pass
      governing: punching-concrete
      values: {d: 190, u_0: 570, u_1: 1196.9, beta: 1.5, rho_l: 0.00796369, v_Ed_0: 1.3518, v_Rd_max: 5.117, v_Ed_1: 0.643767, v_Rd_c: 0.727677}
      checks: {punching-face: 0.264178, punching-concrete: 0.884688}
  - name: too few perimeters stop short of u_out
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: punching, concrete: C35/45, steel: B500B, h: 240, d_x: 200, d_y: 180, braced: true, position: interior, c_1: 400, c_2: 400, V_Ed: 700, rho_lx: 0.00915, rho_ly: 0.00803, reinforcement: {phi: 10, legs: 11, s_0: 90, s_r: 140, perimeters: 2}}
    expect:
      verdict: fail
      governing: punching-extent
      values: {d: 190, u_0: 1600, u_1: 3987.61, beta: 1.15, rho_l: 0.00857173, v_Ed_0: 2.64803, v_Rd_max: 4.816, v_Ed_1: 1.0625, v_Rd_c: 0.745744, f_ywd_ef: 297.5, A_sw_per_s_r_req: 4.49644, u_out: 5681.36, a_out: 649.568, v_Rd_cs: 1.2499}
      checks: {punching-face: 0.549839, punching-concrete: not-applicable, punching-limit: 0.949835, punching-slab-depth: 0.833333, punching-reinforced: 0.850071, punching-extent: 1.58508, punching-radial-spacing: 0.982456, punching-first-perimeter: pass, punching-perimeter-count: pass, punching-tangential-spacing: 0.971334, punching-leg-area: 0.311397}
  - name: first perimeter too far out
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: punching, concrete: C35/45, steel: B500B, h: 240, d_x: 200, d_y: 180, braced: true, position: interior, c_1: 400, c_2: 400, V_Ed: 700, rho_lx: 0.00915, rho_ly: 0.00803, reinforcement: {phi: 10, legs: [11, 11, 14, 14], s_0: 120, s_r: 140, perimeters: 4}}
    expect:
      verdict: fail
      values: {d: 190, u_0: 1600, u_1: 3987.61, beta: 1.15, rho_l: 0.00857173, v_Ed_0: 2.64803, v_Rd_max: 4.816, v_Ed_1: 1.0625, v_Rd_c: 0.745744, f_ywd_ef: 297.5, A_sw_per_s_r_req: 4.49644, u_out: 5681.36, a_out: 649.568, v_Rd_cs: 1.2499}
      checks: {punching-face: 0.549839, punching-concrete: not-applicable, punching-limit: 0.949835, punching-slab-depth: 0.833333, punching-reinforced: 0.850071, punching-extent: 0.675127, punching-radial-spacing: 0.982456, punching-first-perimeter: fail, punching-perimeter-count: pass, punching-tangential-spacing: 1.03146, punching-leg-area: 0.401169}
  - name: beta from a moment
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 250, d: 220, rho_l: 0.009, V_Ed: 480, M_Ed_1: 60}
    expect:
      verdict: pass
      governing: punching-concrete
      values: {d: 220, u_0: 1300, u_1: 4064.6, W_1: 1727320, beta: 1.19413, rho_l: 0.009, v_Ed_0: 2.00414, v_Rd_max: 4.224, v_Ed_1: 0.640993, v_Rd_c: 0.703247}
      checks: {punching-face: 0.474465, punching-concrete: 0.911477}
  - name: beta from two moments
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 250, d: 220, rho_l: 0.009, V_Ed: 480, M_Ed_1: 60, M_Ed_2: "-25"}
    expect:
      verdict: pass
      governing: punching-concrete
      values: {d: 220, u_0: 1300, u_1: 4064.6, beta: 1.21216, rho_l: 0.009, v_Ed_0: 2.03439, v_Rd_max: 4.224, v_Ed_1: 0.650669, v_Rd_c: 0.703247}
      checks: {punching-face: 0.481627, punching-concrete: 0.925236}
  - name: circular column with a moment
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: punching, concrete: C30/37, steel: B500B, position: interior, d: 220, rho_l: 0.009, V_Ed: 480, D: 400, M_Ed_1: 40}
    expect:
      verdict: pass
      governing: punching-concrete
      values: {d: 220, u_0: 1256.64, u_1: 4021.24, beta: 1.12272, rho_l: 0.009, v_Ed_0: 1.9493, v_Rd_max: 4.224, v_Ed_1: 0.609157, v_Rd_c: 0.703247}
      checks: {punching-face: 0.461483, punching-concrete: 0.866208}
  - name: edge column with moments
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: punching, concrete: C30/37, steel: B500B, position: edge, c_1: 400, c_2: 250, d: 220, rho_l: 0.009, V_Ed: 220, M_Ed_1: 30, M_Ed_2: 12}
    expect:
      verdict: pass
      governing: punching-concrete
      values: {d: 220, u_0: 910, u_1: 2432.3, u_1_star: 2032.3, beta: 1.26654, rho_l: 0.009, v_Ed_0: 1.3918, v_Rd_max: 4.224, v_Ed_1: 0.520716, v_Rd_c: 0.703247}
      checks: {punching-face: 0.329498, punching-edge-moment: 0.186979, punching-concrete: 0.740446}
  - name: edge column with an outward moment
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: punching, concrete: C30/37, steel: B500B, position: edge, c_1: 400, c_2: 250, d: 220, rho_l: 0.009, V_Ed: 220, M_Ed_1: "-30"}
    expect:
      verdict: fail
      governing: punching-concrete
      values: {d: 220, u_0: 910, u_1: 2432.3, beta: 2.31338, rho_l: 0.009, v_Ed_0: 2.54217, v_Rd_max: 4.224, v_Ed_1: 0.951107, v_Rd_c: 0.703247, f_ywd_ef: 305, A_sw_per_s_r_req: 2.25245, u_out: 3289.57, a_out: 712.877}
      checks: {punching-face: 0.60184, punching-concrete: 1.35245, punching-limit: 0.901634}
  - name: more moment than an edge can transfer
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: punching, concrete: C30/37, steel: B500B, position: edge, c_1: 400, c_2: 250, d: 220, rho_l: 0.009, V_Ed: 220, M_Ed_1: 500}
    expect:
      verdict: fail
      governing: punching-edge-moment
      values: {d: 220, u_0: 910, u_1: 2432.3, u_1_star: 2032.3, beta: 1.19682, rho_l: 0.009, v_Ed_0: 1.31519, v_Rd_max: 4.224, v_Ed_1: 0.492053, v_Rd_c: 0.703247}
      checks: {punching-face: 0.311361, punching-edge-moment: 3.11631, punching-concrete: 0.699688}
  - name: a percentage typed as a fraction
    source: The input format
    annex: EN
    member: {type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 250, d: 220, rho_l: 0.86, V_Ed: 480, beta: 1.15}
    expect:
      verdict: invalid
      refused: [rho_l]
  - name: corner column with a moment
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: punching, concrete: C30/37, steel: B500B, position: corner, c_1: 400, c_2: 250, d: 220, rho_l: 0.009, V_Ed: 110, M_Ed_1: 15}
    expect:
      verdict: pass
      governing: punching-concrete
      values: {d: 220, u_0: 650, u_1: 1341.15, u_1_star: 1016.15, beta: 1.31983, rho_l: 0.009, v_Ed_0: 1.01526, v_Rd_max: 4.224, v_Ed_1: 0.492053, v_Rd_c: 0.703247}
      checks: {punching-face: 0.240354, punching-edge-moment: 0.13504, punching-concrete: 0.699688}
  - name: normal stress counts once
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 250, d: 220, rho_l: 0.009, V_Ed: 480, beta: 1.15, sigma_cp: 2}
    expect:
      verdict: pass
      governing: punching-concrete
      values: {d: 220, u_0: 1300, u_1: 4064.6, beta: 1.15, rho_l: 0.009, v_Ed_0: 1.93007, v_Rd_max: 4.224, v_Ed_1: 0.617303, v_Rd_c: 0.903247}
      checks: {punching-face: 0.456929, punching-concrete: 0.683427}
  - name: a small column crushes at its face
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 150, c_2: 150, d: 300, rho_l: 0.009, V_Ed: 700, beta: 1.15}
    expect:
      verdict: fail
      governing: punching-face
      values: {d: 300, u_0: 600, u_1: 4369.91, beta: 1.15, rho_l: 0.009, v_Ed_0: 4.47222, v_Rd_max: 4.224, v_Ed_1: 0.614048, v_Rd_c: 0.653939}
      checks: {punching-face: 1.05876, punching-concrete: 0.938999}
  - name: "no beta, no moment, not declared braced"
    source: The input format
    annex: EN
    member: {type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 250, d: 220, rho_l: 0.009, V_Ed: 480}
    expect:
      verdict: incomplete
  - name: column B2
    source: "JRC worked examples to Eurocode 2, as quoted in Anhbq1298/mCalcPlatform"
    annex: EN
    tolerance: 0.01
    member: {type: punching, concrete: C25/30, steel: B500B, position: interior, c_1: 500, c_2: 500, d: 164, rho_l: 0.0083, V_Ed: 705, beta: 1.15}
    expect:
      values: {u_0: 2000, v_Ed_0: 2.47, v_Rd_max: 3.6, u_1: 4061, v_Ed_1: 1.22, v_Rd_c: 0.66, f_ywd_ef: 291, u_out: 7490}
