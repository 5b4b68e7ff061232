# Near loads, walls, blades, set-back columns, openings, lightweight concrete and bases, each at a limit of its rule.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 300, h: 240, d: 200, rho_l: 0.01, beta: 1.2, V_Ed: 400}
examples:
  - name: a load just beyond 2d is no near load
    member: {<<: *base, a_v: 410, V_Ed_near: 100}
    expect: {refused: [a_v]}
  - name: a load nearer than half the depth gains no more than four times
    member: {<<: *base, a_v: 60, V_Ed_near: 100}
    expect: {checks: {punching-near-load: 0.452773}}
  - name: a wall's end counts up to 3 d across
    member: {<<: *base, position: edge, wall: true, c_1: 300, c_2: 600, beta: null, braced: true, V_Ed: 200}
    expect: {checks: {punching-concrete: 0.736899}}
  - name: a wall's end just over 3 d across
    member: {<<: *base, position: edge, wall: true, c_1: 300, c_2: 620}
    expect: {refused: [wall]}
  - name: a wall's end just over 1.5 d long
    member: {<<: *base, position: edge, wall: true, c_1: 320, c_2: 200}
    expect: {refused: [wall]}
  - name: a wall's corner just over 1.5 d along its second face
    member: {<<: *base, position: corner, wall: true, c_1: 300, c_2: 320}
    expect: {refused: [wall]}
  - name: a support just over twice as long as it is wide, along axis 2
    member: {<<: *base, c_1: 400, c_2: 850}
    expect: {values: {u_1: 5013.27}, notes: [gathers at the ends]}
  - name: a blade at a corner, just over three to one
    member: {<<: *base, position: corner, c_1: 300, c_2: 960, beta: null, braced: true, V_Ed: 120}
    expect: {values: {beta: 1.75117}}
  - name: a short blade at an edge, where the simplified factor is set low
    parameters: {beta_simplified: 1.15}
    member: {<<: *base, position: edge, c_1: 500, c_2: 150, beta: null, braced: true, V_Ed: 200}
    expect: {values: {beta: 1.26224}}
  - name: a moment along c_2 of just over a thousandth of the other calls for (6.43)
    member: {<<: *base, beta: null, M_Ed_1: 100, M_Ed_2: 0.105}
    expect: {values: {beta: 1.40909}}
  - name: a moment along c_1 of just over a thousandth of the other calls for (6.43)
    member: {<<: *base, beta: null, M_Ed_1: 0.105, M_Ed_2: 100}
    expect: {values: {beta: 1.375}}
  - name: "DE: a small moment leaves beta at 1.1"
    annex: DE
    member: {<<: *base, beta: null, M_Ed_1: 5}
    expect: {values: {beta: 1.1}}
  - name: a given beta outweighs a small moment beside a near load
    member: {<<: *base, M_Ed_1: 10, a_v: 200, V_Ed_near: 100}
    expect: {values: {beta_whole: 1.2}, checks: {punching-near-load: 0.605709, punching-face: 0.405844}}
  - name: a given beta outweighs a small moment beside tendons
    member: {<<: *base, M_Ed_1: 10, V_pd: 100}
    expect: {checks: {punching-concrete: 0.616804, punching-face: 0.405844}}
  - name: a moment with no force, where the tendons carry none
    member: {<<: *base, beta: null, V_Ed: 0, V_pd: 0, M_Ed_1: 50}
    expect: {checks: {punching-concrete: 0.134153, punching-face: 0.0662025}}
  - name: a column set back by more than 2d takes its own beta in full
    member: {<<: *base, position: edge, setback_1: 600, beta: null, V_Ed: 300, M_Ed_1: 120}
    expect: {values: {u_1: 3556.64, beta_centroid: 1.56711, beta: 1.56711}}
  - name: a column whose perimeter only just runs to the edge keeps the flush column's beta
    member: {<<: *base, position: edge, setback_1: 750, beta: null, V_Ed: 300, M_Ed_1: 10}
    expect: {values: {u_1: 3856.64, beta_centroid: 1.08946, beta: 1.20443}}
  - name: an opening close to the column on axis 2
    member: {<<: *base, openings: [{x: 0, y: 550, l_1: 400, l_2: 300}]}
    expect: {values: {u_1: 3369.01}}
  - name: "DE: the idle part of a long support carries no shear"
    annex: DE
    member: {<<: *base, c_1: 1500, c_2: 250}
    expect: {values: {v_Ed_1: 0.598015}}
  - name: "DE: openings take all that counts of a long support"
    annex: DE
    member: {<<: *base, c_1: 4000, c_2: 250, openings: [{x: 0, y: 600, l_1: 3000, l_2: 600}, {x: 0, y: -600, l_1: 3000, l_2: 600}]}
    expect: {verdict: fail, values: {u_1: 1999.55, u_idle: 7000}, checks: {punching-concrete: fail}}
  - name: lightweight concrete with little steel, under compression
    member: {<<: *base, density: 1600, rho_l: 0.002, sigma_cp: 2}
    expect: {values: {v_Rd_c: 0.522793}}
  - name: lightweight concrete in so much tension that it resists nothing
    member: {<<: *base, density: 1600, sigma_cp: -6, reinforcement: {phi: 10, legs: 14, s_0: 80, s_r: 150, perimeters: 3}}
    expect: {verdict: fail, values: {v_Rd_c: 0}, checks: {punching-limit: fail, punching-extent: fail}, notes: [not no finite value]}
  - name: a projection 5 % more than the plan size leaves
    member: {<<: *base, base: true, c_2: 400, h: 500, d: 440, V_Ed: 1000, base_1: 2000, base_2: 2000, projection: 840}
    expect: {refused: [projection]}
  - name: a soil pressure 5 % more than the column's force
    member: {<<: *base, base: true, c_2: 400, h: 500, d: 440, V_Ed: 1000, base_1: 2000, base_2: 2000, soil_pressure: 262.5}
    expect: {refused: [soil_pressure]}
  - name: a raft of unknown size is searched out to 2d
    member: {<<: *base, base: true, c_2: 400, h: 300, d: 250, V_Ed: 1000, soil_pressure: 60}
    expect: {values: {projection: 500, a_crit: 500}, checks: {punching-base: 1.28304}}
