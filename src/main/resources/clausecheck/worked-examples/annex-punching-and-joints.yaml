# National and recommended values for punching, flanges and joints.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: punching, concrete: C30/37, steel: B500B, position: interior, h: 240, d: 200, rho_l: 0.01, braced: true, V_Ed: 500}
examples:
  - name: "DE: a long column counts up to sides of 2 to 1"
    annex: DE
    member: {<<: *base, c_1: 250, c_2: 800}
    expect: {checks: {punching-concrete: 0.918859}}
  - name: "DE: a large column counts up to a perimeter of 12 d"
    annex: DE
    member: {<<: *base, c_1: 800, c_2: 1000}
    expect: {values: {b_counted: 600, a_counted: 600}, checks: {punching-concrete: 0.750545}}
  - name: "DE: a long column at a corner loses its excess once"
    annex: DE
    member: {<<: *base, position: corner, c_1: 250, c_2: 700, V_Ed: 120}
    expect: {checks: {punching-concrete: 0.875604}}
  - name: "DE: a small circular column counts in full"
    annex: DE
    member: {<<: *base, D: 400}
    expect: {values: {u_idle: 0}, checks: {punching-concrete: 0.978175}}
  - name: "DE: a large one keeps 12 d over its perimeter of the resistance"
    annex: DE
    member: {<<: *base, D: 800}
    expect: {values: {u_idle: 226.548}}
  - name: "DE: a wall's end"
    annex: DE
    member: {<<: *base, position: edge, wall: true, c_1: 300, c_2: 200, V_Ed: 200}
    expect: {checks: {punching-concrete: 0.88022}}
  - name: "DE: a wall's corner"
    annex: DE
    member: {<<: *base, position: corner, wall: true, c_1: 300, c_2: 300, V_Ed: 120}
    expect: {checks: {punching-concrete: 0.786025}}
  - name: "a wall has no interior position"
    member: {<<: *base, wall: true, c_1: 300, c_2: 200}
    expect: {refused: [wall]}
  - name: "RO: crushing at the face"
    annex: RO
    member: {<<: *base, c_1: 400, c_2: 400}
    expect: {checks: {punching-face: 0.425397}}
  - name: "SE: at a small column the struts limit the face"
    annex: SE
    member: {<<: *base, c_1: 200, c_2: 200, h: 350, d: 300}
    expect: {checks: {punching-face: 0.453756}}
  - name: "EN-2023: links at a small corner column of a transfer slab leave the limit at tau_Rd_c"
    annex: EN-2023
    member: {<<: *base, position: corner, c_1: 200, c_2: 200, h: 1300, d: 1200, d_g: 16, V_Ed: 1500,
             reinforcement: {system: closed, phi: 16, legs: 6, s_0: 400, s_r: 600, perimeters: 3}}
    expect: {values: {eta_sys: 1}}
  - name: "EN-2023: so do studs at a post on the corner of a massive block"
    annex: EN-2023
    member: {<<: *base, position: corner, c_1: 100, c_2: 100, h: 4400, d: 4200, d_g: 16, V_Ed: 12000,
             reinforcement: {system: studs, phi: 25, legs: 6, s_0: 1300, s_r: 1500, perimeters: 3}}
    expect: {values: {eta_sys: 1}}
  - name: "EN-2023: the strut of a tension flange lies between cot 1 and 1.25"
    annex: EN-2023
    member: {type: flange, concrete: C30/37, steel: B500B, flange: tension, h_f: 150, dx: 1500, A_sf: 113, s_f: 150, dF_d: 300}
    expect: {values: {cot_theta_f_min: 1, cot_theta_f: 1.25}, checks: {flange-steel: 0.488496}}
  - name: "DE: a very smooth joint has its friction alone"
    annex: DE
    member: {type: interface, concrete: C30/37, steel: B500B, surface: very-smooth, b_i: 300, z: 500, rho: 0.01, sigma_n: 2, V_Ed: 100}
    expect: {values: {v_Rdi: 1}}
  - name: "DE: and that up to 0.1 f_cd"
    annex: DE
    member: {type: interface, concrete: C30/37, steel: B500B, surface: very-smooth, b_i: 300, z: 500, rho: 0.01, sigma_n: 5, V_Ed: 100}
    expect: {values: {v_Rdi: 1.7}}
  - name: "DE: so in tension it carries nothing"
    annex: DE
    member: {type: interface, concrete: C30/37, steel: B500B, surface: very-smooth, b_i: 300, z: 500, rho: 0.01, sigma_n: -0.5, V_Ed: 100}
    expect: {values: {v_Rdi: 0}}
  - name: "DE: a smooth joint crushes with nu = 0.2"
    annex: DE
    member: {type: interface, concrete: C30/37, steel: B500B, surface: smooth, b_i: 300, z: 500, rho: 0.01, sigma_n: 0, V_Ed: 100}
    expect: {values: {v_Rdi: 1.7}}
  - name: "DE: a rough joint with nu = 0.5"
    annex: DE
    member: {type: interface, concrete: C30/37, steel: B500B, surface: rough, b_i: 300, z: 500, rho: 0.02, sigma_n: 0, V_Ed: 100}
    expect: {values: {v_Rdi: 4.25}}
  - name: "DE: or with the recommended nu where that is less"
    annex: DE
    member: {type: interface, concrete: C50/60, steel: B500B, surface: rough, b_i: 300, z: 500, rho: 0.03, sigma_n: 0, V_Ed: 100}
    expect: {values: {v_Rdi: 6.8}}
