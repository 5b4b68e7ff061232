# The annexes UK and DE on one beam and two columns.
examples:
  - name: "UK: f_ck counts only up to 50"
    source: "Model-computed, separately from the rules"
    annex: UK
    member: {type: beam, concrete: C60/75, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: 250, cot_theta: 2.5}
    expect:
      verdict: pass
      governing: shear-links
      values: {k: 1.60302, rho_l: 0.00909091, v_min: 0.502299, V_Rd_c: 113.274, z: 495, cot_theta: 2.5, V_Rd_s: 422.578, V_Rd_max: 819.31, s_req: 338.063, dF_td: 312.5, dA_s: 718.75, rho_w: 0.00261799, rho_w_min: 0.00123935, s_l_max: 412.5}
      checks: {shear-concrete: not-applicable, shear-links: 0.591606, shear-strut: 0.305135, strut-angle: pass, link-ratio-min: 0.473399, link-spacing: 0.484848}
  - name: "UK: tension steepens the strut"
    source: "Model-computed, separately from the rules"
    annex: UK
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: 250, N_Ed: "-100"}
    expect:
      verdict: fail
      governing: shear-links
      values: {k: 1.60302, rho_l: 0.00909091, v_min: 0.389079, V_Rd_c: 81.7891, z: 495, cot_theta: 1.25, V_Rd_s: 211.289, V_Rd_max: 764.956, s_req: 169.031, dF_td: 156.25, dA_s: 359.375, rho_w: 0.00261799, rho_w_min: 0.000876356, s_l_max: 412.5}
      checks: {axial-force: 0.153333, shear-concrete: not-applicable, shear-links: 1.18321, shear-strut: 0.326816, link-ratio-min: 0.334743, link-spacing: 0.484848}
  - name: "UK: k_max is 2"
    source: "Model-computed, separately from the rules"
    annex: UK
    member: {type: punching, concrete: C35/45, steel: B500B, h: 240, d_x: 200, d_y: 180, braced: true, position: interior, c_1: 400, c_2: 400, V_Ed: 760, rho_lx: 0.00915, rho_ly: 0.00803, reinforcement: {phi: 10, legs: [11, 11, 14, 14], s_0: 90, s_r: 140, perimeters: 4}}
    expect:
      verdict: pass
      governing: punching-reinforced
      values: {d: 190, u_0: 1600, u_1: 3987.61, beta: 1.15, rho_l: 0.00857173, v_Ed_0: 2.875, v_Rd_max: 6.02, v_Ed_1: 1.15357, v_Rd_c: 0.745744, f_ywd_ef: 297.5, A_sw_per_s_r_req: 5.31024, u_out: 6168.33, a_out: 727.073, v_Rd_cs: 1.2499}
      checks: {punching-face: 0.477575, punching-concrete: not-applicable, punching-limit: 0.773437, punching-slab-depth: 0.833333, punching-reinforced: 0.922934, punching-extent: 0.866809, punching-radial-spacing: 0.982456, punching-first-perimeter: pass, punching-perimeter-count: pass, punching-tangential-spacing: 0.983654, punching-leg-area: 0.386024}
  - name: "DE: the angle depends on the shear"
    source: "Model-computed, separately from the rules"
    annex: DE
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1257, V_Ed: 250, c_vl: 35}
    expect:
      verdict: incomplete
      values: {f_cd: 17, k: 1.60302, rho_l: 0.00761818, v_min: 0.389079, V_Rd_c: 75.061, cot_theta: 2.12021, A_sw_per_s_req: 0.559174}
      checks: {shear-concrete: not-applicable, shear-links: not-checked, shear-strut: 0.349284}
  - name: "DE: low shear allows cot theta 3"
    source: "Model-computed, separately from the rules"
    annex: DE
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: 100, cot_theta: 3, c_vl: 35}
    expect:
      verdict: pass
      governing: shear-links
      values: {f_cd: 17, k: 1.60302, rho_l: 0.00909091, v_min: 0.389079, V_Rd_c: 79.6159, z: 485, cot_theta_max: 3, cot_theta: 3, V_Rd_s: 496.85, V_Rd_max: 556.538, s_req: 993.699, dF_td: 150, dA_s: 345, rho_w: 0.00261799, rho_w_min: 0.00092687}
      checks: {shear-concrete: not-applicable, shear-links: 0.201268, shear-strut: 0.179682, link-ratio-min: 0.354038}
  - name: "DE: v_min between 600 and 800 mm"
    source: "Model-computed, separately from the rules"
    annex: DE
    member: {type: slab, concrete: C30/37, steel: B500B, h: 750, d: 700, A_sl: 1200, c_vl: 40, V_Ed: 200}
    expect:
      verdict: pass
      governing: shear-concrete
      values: {f_cd: 17, k: 1.53452, rho_l: 0.00171429, v_min: 0.31235, V_Rd_c: 218.645}
      checks: {shear-concrete: 0.914724, shear-crushing: 0.0497977}
  - name: column C1
    source: The Concrete Centre's worked examples to Eurocode 2
    annex: UK
    tolerance: 0.01
    member: {type: punching, concrete: C30/37, steel: B500B, position: edge, c_1: 400, c_2: 400, d: 250, rho_lx: 0.008, rho_ly: 0.0069, V_Ed: 609.5, beta: 1.4}
    expect:
      values: {u_0: 1150, v_Ed_0: 2.97, v_Rd_max: 5.28, u_1: 2771, v_Ed_1: 1.23, v_Rd_c: 0.64}
