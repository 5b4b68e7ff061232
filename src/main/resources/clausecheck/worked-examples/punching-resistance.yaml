# Punching, 6.4.3 to 6.4.5: each check at its limit, and each way to beta.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 300, h: 240, d: 200, rho_l: 0.01, beta: 1.2, V_Ed: 400}
examples:
  - name: the face passes
    member: {<<: *base, V_Ed: 400}
    expect: {checks: {punching-face: 0.405844}}
  - name: the face at the limit
    member: {<<: *base, V_Ed: 985.6}
    expect: {checks: {punching-face: 1}}
  - name: the face just past it
    member: {<<: *base, V_Ed: 987.57}
    expect: {checks: {punching-face: 1.002}}
  - name: the concrete passes
    member: {<<: *base, V_Ed: 400}
    expect: {checks: {punching-concrete: 0.822405}, notes: [was given]}
  - name: the concrete at the limit
    member: {<<: *base, V_Ed: 486.378102372}
    expect: {checks: {punching-concrete: 1}, notes: [was given]}
  - name: the concrete just past it
    member: {<<: *base, V_Ed: 487.35}
    expect: {checks: {punching-concrete: 1.002}, notes: [was given]}
  - name: k_max passes
    member: {<<: *base, V_Ed: 600}
    expect: {checks: {punching-limit: 0.822405}}
  - name: k_max at the limit
    member: {<<: *base, V_Ed: 729.567153558}
    expect: {checks: {punching-limit: 1}}
  - name: k_max just past it
    member: {<<: *base, V_Ed: 731.03}
    expect: {checks: {punching-limit: 1.00201}}
  - name: what legs would have to do
    member: {<<: *base, V_Ed: 650}
    expect: {notes: [Legs are needed, not no reinforcement can help, not inner perimeters], values: {a_req: 309.521}}
  - name: no legs can help
    member: {<<: *base, V_Ed: 900}
    expect: {notes: [no reinforcement can help, not Legs are needed]}
  - name: the legs passes
    member: {<<: *base, reinforcement: {phi: 10, legs: [9, 7, 14, 14], s_0: 80, s_r: 140, perimeters: 4, alpha: 60}, V_Ed: 550}
    expect: {checks: {punching-reinforced: 0.887313}}
  - name: the legs at the limit
    member: {<<: *base, reinforcement: {phi: 10, legs: [9, 7, 14, 14], s_0: 80, s_r: 140, perimeters: 4, alpha: 60}, V_Ed: 619.849112374}
    expect: {checks: {punching-reinforced: 1}}
  - name: the legs just past it
    member: {<<: *base, reinforcement: {phi: 10, legs: [9, 7, 14, 14], s_0: 80, s_r: 140, perimeters: 4, alpha: 60}, V_Ed: 621.09}
    expect: {checks: {punching-reinforced: 1.002}}
  - name: inclined legs must be larger
    member: {<<: *base, V_Ed: 650, reinforcement: {phi: 10, legs: 14, s_0: 80, s_r: 140, perimeters: 4, alpha: 60}}
    expect: {values: {A_sw_per_s_r_req: 4.39119}, checks: {punching-leg-area: 0.281682}}
  - name: in a deep slab the legs yield
    member: {<<: *base, d: 900, h: 1000, V_Ed: 7000, steel_w: B400B}
    expect: {values: {f_ywd_ef: 347.826, v_Rd_c: 0.54864}}
  - name: the reach passes
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 80, s_r: 140, perimeters: 4}, V_Ed: 650}
    expect: {checks: {punching-extent: 0.619042}}
  - name: the reach at the limit
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 80, s_r: 140, perimeters: 4}, V_Ed: 798.75118441}
    expect: {checks: {punching-extent: 1}}
  - name: the reach just past it
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 80, s_r: 140, perimeters: 4}, V_Ed: 799.53}
    expect: {checks: {punching-extent: 1.00199}}
  - name: rho_l counts up to 2 %
    member: {<<: *base, rho_l: 0.03}
    expect: {values: {v_Rd_c: 0.939568}}
  - name: also from two directions
    member: {<<: *base, rho_l: null, rho_lx: 0.03, rho_ly: 0.025}
    expect: {values: {rho_l: 0.02}}
  - name: v_min governs
    member: {<<: *base, rho_l: 0.001, d: 300, h: 350}
    expect: {values: {v_Rd_c: 0.469332}}
  - name: tension leaves no resistance
    member: {<<: *base, sigma_cp: "-9"}
    expect: {values: {v_Rd_c: 0}, verdict: fail}
  - name: a braced base still needs beta
    member: {<<: *base, beta: null, braced: true, base: true, soil_pressure: 100}
    expect: {verdict: incomplete, notes: [beta is unknown]}
  - name: no beta
    member: {<<: *base, beta: null}
    expect: {needs: {punching-face: [beta], punching-concrete: [beta]}, notes: [beta is unknown]}
  - name: a braced slab
    member: {<<: *base, beta: null, braced: true}
    expect: {values: {beta: 1.15}, notes: [simplified value, not beta is unknown]}
  - name: moments of zero
    member: {<<: *base, beta: null, M_Ed_1: 0, braced: true}
    expect: {values: {beta: 1}}
  - name: one moment on 300 by 800
    member: {<<: *base, beta: null, c_1: 300, c_2: 800, M_Ed_1: "-80"}
    expect: {values: {beta: 1.21843, W_1: 1941990}}
  - name: one moment on 300 by 400
    member: {<<: *base, beta: null, c_1: 300, c_2: 400, M_Ed_1: "-80"}
    expect: {values: {beta: 1.27357, W_1: 1501990}}
  - name: one moment on 1000 by 400
    member: {<<: *base, beta: null, c_1: 1000, c_2: 400, M_Ed_1: "-80"}
    expect: {values: {beta: 1.25572, W_1: 3116640}}
  - name: one moment on 1400 by 400
    member: {<<: *base, beta: null, c_1: 1400, c_2: 400, M_Ed_1: "-80"}
    expect: {values: {beta: 1.22964, W_1: 4259290}}
  - name: one moment along c_2
    member: {<<: *base, beta: null, M_Ed_2: "-80"}
    expect: {values: {beta: 1.27357, W_1: 1501990}}
  - name: a moment with no force
    member: {<<: *base, beta: null, M_Ed_1: 500, V_Ed: 0}
    expect: {verdict: fail, values: {v_Ed_1: 1.00043}}
  - name: two moments on a circular column
    member: {<<: *base, beta: null, c_1: null, c_2: null, D: 400, M_Ed_1: 30, M_Ed_2: "-40"}
    expect: {values: {beta: 1.19635}}
  - name: an edge column 400 deep with a moment along the edge
    member: {<<: *base, beta: null, position: edge, c_1: 400, M_Ed_2: "-40"}
    expect: {values: {u_1_star: 1956.64, beta: 1.32578}, checks: {punching-edge-moment: not-applicable}}
  - name: an edge column 800 deep with a moment along the edge
    member: {<<: *base, beta: null, position: edge, c_1: 800, M_Ed_2: "-40"}
    expect: {values: {u_1_star: 2156.64, beta: 1.60537}, checks: {punching-edge-moment: not-applicable}}
  - name: an edge column with an outward moment and one along the edge
    member: {<<: *base, beta: null, position: edge, M_Ed_1: "-20", M_Ed_2: 40}
    expect: {values: {beta: 2.14348}}
  - name: a large corner column
    member: {<<: *base, beta: null, position: corner, c_1: 800, c_2: 700, M_Ed_1: 0}
    expect: {values: {u_1_star: 1228.32, u_0: 600}}
  - name: a small corner column
    member: {<<: *base, beta: null, position: corner, c_1: 250, c_2: 200, M_Ed_2: 0}
    expect: {values: {u_1_star: 853.319, u_0: 450}}
  - name: a corner column with moments -20 and 10
    member: {<<: *base, beta: null, position: corner, M_Ed_1: "-20", M_Ed_2: 10}
    expect: {values: {beta: 3.00772}}
  - name: a corner column with moments 20 and -10
    member: {<<: *base, beta: null, position: corner, M_Ed_1: 20, M_Ed_2: "-10"}
    expect: {values: {beta: 2.86553}}
