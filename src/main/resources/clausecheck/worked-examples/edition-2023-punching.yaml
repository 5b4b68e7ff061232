# Punching under EN 1992-1-1:2023.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 400, h: 240, d: 200, rho_l: 0.01, d_g: 16, braced: true, V_Ed: 400}
examples:
  - name: "the Belgrade slab, interior"
    annex: EN-2023
    member: {<<: *base, concrete: C35/45, d: null, d_x: 200, d_y: 180, rho_l: null, rho_lx: 0.00915, rho_ly: 0.00803, V_Ed: 737.8, reinforcement: {phi: 10, legs: [11, 11, 14, 14], s_0: 90, s_r: 140}}
    expect: {values: {b_0_5: 2196.9, k_pb: 1.877, tau_Rd_c: 1.38}, checks: {punching-limit: 0.936, punching-reinforced: 1.134, punching-extent: 2.103, punching-tangential-spacing: 1.381}}
  - name: at its edge
    annex: EN-2023
    member: {<<: *base, concrete: C35/45, d: null, d_x: 200, d_y: 180, rho_l: null, position: edge, c_1: 300, rho_lx: 0.00857, rho_ly: 0.00775, V_Ed: 268.3, reinforcement: {phi: 8, legs: 8, s_0: 90, s_r: 140, perimeters: 3}}
    expect: {checks: {punching-limit: 0.839, punching-reinforced: 0.898, punching-extent: 2.012, punching-tangential-spacing: 1.125}}
  - name: "at its corner, with no aggregate given"
    annex: EN-2023
    member: {<<: *base, concrete: C35/45, d: null, d_x: 200, d_y: 180, rho_l: null, position: corner, c_1: 300, c_2: 300, rho_lx: 0.00849, rho_ly: 0.00747, V_Ed: 97.6, d_g: null}
    expect: {checks: {punching-concrete: 0.982}}
  - name: no legs passes
    annex: EN-2023
    member: {<<: *base, V_Ed: 482.0136785647}
    expect: {checks: {punching-concrete: 0.9}}
  - name: no legs at the limit
    annex: EN-2023
    member: {<<: *base, V_Ed: 535.5707539608}
    expect: {checks: {punching-concrete: 1}}
  - name: no legs just past it
    annex: EN-2023
    member: {<<: *base, V_Ed: 540.9264615004}
    expect: {checks: {punching-concrete: 1.01}}
  - name: the face has no check
    annex: EN-2023
    member: {<<: *base}
    expect: {verdict: pass, checks: {punching-face: not-applicable, punching-integrity: not-applicable, punching-top-steel: not-checked}}
  - name: the cap is no floor
    annex: EN-2023
    member: {<<: *base, rho_l: 0.04}
    expect: {values: {tau_Rd_c: 1.956152}}
  - name: the least strength helps the concrete alone
    annex: EN-2023
    member: {<<: *base, rho_l: 0.001, V_Ed: 500}
    expect: {checks: {punching-concrete: 1.562829, punching-limit: 1.289712}}
  - name: a long side counts up to 3 d
    annex: EN-2023
    member: {<<: *base, c_1: 1000}
    expect: {values: {b_0: 2000, b_0_5: 2628.319}}
  - name: a circle at an edge
    annex: EN-2023
    member: {<<: *base, position: edge, c_1: null, c_2: null, D: 400, V_Ed: 100}
    expect: {values: {b_0: 1028.319, b_0_5: 1342.478}}
  - name: a corner that is set back is flush
    annex: EN-2023
    member: {<<: *base, position: corner, c_1: 300, setback_1: 200, V_Ed: 100}
    expect: {values: {b_0_5: 857.0796}, notes: [flush]}
  - name: the sides at an edge
    annex: EN-2023
    member: {<<: *base, position: edge, c_1: 300, c_2: 500, V_Ed: 100}
    expect: {values: {b_0: 1100, beta_e: 1.4}}
  - name: an edge moment of 40
    annex: EN-2023
    member: {<<: *base, position: edge, V_Ed: 200, M_Ed_1: 40}
    expect: {values: {x_1: 134, beta_e: 1.066}}
  - name: an edge moment of 0
    annex: EN-2023
    member: {<<: *base, position: edge, V_Ed: 200, M_Ed_1: 0}
    expect: {values: {x_1: 134, beta_e: 1.134}}
  - name: an edge moment of -40
    annex: EN-2023
    member: {<<: *base, position: edge, V_Ed: 200, M_Ed_1: -40}
    expect: {values: {x_1: 134, beta_e: 1.335}}
  - name: a corner with no moment
    annex: EN-2023
    member: {<<: *base, position: corner, V_Ed: 100, M_Ed_1: 0}
    expect: {values: {beta_e: 1.200362}}
  - name: two moments
    annex: EN-2023
    member: {<<: *base, M_Ed_1: 30, M_Ed_2: -40}
    expect: {values: {beta_e: 1.229167}}
  - name: no moment is 1.05
    annex: EN-2023
    member: {<<: *base, M_Ed_1: 0}
    expect: {values: {beta_e: 1.05}}
  - name: a given beta_e
    annex: EN-2023
    member: {<<: *base, beta_e: 1.1}
    expect: {values: {beta_e: 1.1}}
  - name: it does not hide a moment
    annex: EN-2023
    member: {<<: *base, beta_e: 1.1, M_Ed_1: 50}
    expect: {values: {beta_e: 1.229167}}
  - name: the earlier beta can only raise it
    annex: EN-2023
    member: {<<: *base, beta: 1.05}
    expect: {values: {beta_e: 1.15}}
  - name: and is not enough alone
    annex: EN-2023
    member: {<<: *base, beta: 1.15, braced: false}
    expect: {verdict: incomplete}
  - name: a short span
    annex: EN-2023
    member: {<<: *base, a_p: 800}
    expect: {values: {tau_Rd_c: 1.55124, tau_Rdc_min: 0.825561}}
  - name: prestress
    annex: EN-2023
    member: {<<: *base, sigma_cp: 1, V_pd: 50}
    expect: {values: {tau_Rd_c: 1.578338, tau_Ed: 0.9031474}}
  - name: tension
    annex: EN-2023
    member: {<<: *base, sigma_cp: -1}
    expect: {values: {tau_Rd_c: 1.210082}}
  - name: the least strength needs bars that do not yield
    annex: EN-2023
    member: {<<: *base, rho_l: 0.003, V_Ed: 300, sigma_cp: -3}
    expect: {verdict: incomplete, checks: {within-edition: not-checked}}
  - name: and a depth to show it
    annex: EN-2023
    member: {<<: *base, h: null, rho_l: 0.003, V_Ed: 318, sigma_cp: -1}
    expect: {verdict: incomplete, checks: {within-edition: not-checked}}
  - name: tendons with no bars
    annex: EN-2023
    member: {<<: *base, rho_l: 0, V_Ed: 300, sigma_cp: 0.01}
    expect: {verdict: incomplete, checks: {within-edition: not-checked}}
  - name: an opening shades both perimeters
    annex: EN-2023
    member: {<<: *base, openings: [{x: 600, y: 0, l_1: 200, l_2: 200}]}
    expect: {values: {b_0: 1520, b_0_5: 2108.319}}
  - name: an unknown aggregate
    annex: EN-2023
    member: {<<: *base, d_g: null, V_Ed: 535.6}
    expect: {verdict: incomplete, needs: {punching-concrete: [d_g]}}
  - name: the limit of legs passes
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 140, perimeters: 8, system: closed}, V_Ed: 751.7145430369}
    expect: {checks: {punching-limit: 0.9}}
  - name: the limit of legs at the limit
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 140, perimeters: 8, system: closed}, V_Ed: 835.2383811521}
    expect: {checks: {punching-limit: 1}}
  - name: the limit of legs just past it
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 140, perimeters: 8, system: closed}, V_Ed: 843.5907649636}
    expect: {checks: {punching-limit: 1.01}}
  - name: studs carry more
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 140, perimeters: 8, system: studs}, V_Ed: 800}
    expect: {values: {tau_Rd_max: 2.431666}}
  - name: only studs would do
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 140, perimeters: 8, system: null}, V_Ed: 888.8}
    expect: {needs: {punching-limit: [reinforcement.system]}}
  - name: "legs, at s_r_ef passes"
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 12, s_0: 80, s_r: 140, perimeters: 8, system: closed}, V_Ed: 707.1379242104}
    expect: {checks: {punching-reinforced: 0.9}}
  - name: "legs, at s_r_ef at the limit"
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 12, s_0: 80, s_r: 140, perimeters: 8, system: closed}, V_Ed: 758.3274930743}
    expect: {checks: {punching-reinforced: 1}}
  - name: "legs, at s_r_ef just past it"
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 12, s_0: 80, s_r: 140, perimeters: 8, system: closed}, V_Ed: 763.3815092175}
    expect: {checks: {punching-reinforced: 1.01}}
  - name: "their reach, at d_v_out passes"
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 140, perimeters: 6, system: closed}, V_Ed: 732.5272356918}
    expect: {checks: {punching-extent: 0.9}}
  - name: "their reach, at d_v_out at the limit"
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 140, perimeters: 6, system: closed}, V_Ed: 759.5860695979}
    expect: {checks: {punching-extent: 1}}
  - name: "their reach, at d_v_out just past it"
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 140, perimeters: 6, system: closed}, V_Ed: 762.2391237248}
    expect: {checks: {punching-extent: 1.01}}
  - name: a given cover
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 140, perimeters: 6, system: closed, c_v: 20}, V_Ed: 750}
    expect: {checks: {punching-extent: 0.6589391}}
  - name: legs that hold
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 140, perimeters: 8, system: closed}, V_Ed: 700}
    expect: {verdict: pass, checks: {punching-leg-angle: pass, punching-perimeter-count: pass, punching-first-perimeter: pass}}
  - name: legs that hold settle an unknown aggregate
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 140, perimeters: 8, system: closed}, d_g: null, V_Ed: 535.6}
    expect: {verdict: pass}
  - name: legs that do not leave it in doubt
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 140, perimeters: 1, system: closed}, d_g: null, V_Ed: 535.6}
    expect: {verdict: incomplete}
  - name: "one flat perimeter, too far out"
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 24, s_0: 110, s_r: 140, perimeters: 1, system: closed, alpha: 40}, V_Ed: 700}
    expect: {checks: {punching-leg-angle: fail, punching-perimeter-count: fail, punching-first-perimeter: fail}}
  - name: radial spacing passes
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 135, perimeters: 8, system: closed}, V_Ed: 700}
    expect: {checks: {punching-radial-spacing: 0.9}}
  - name: radial spacing at the limit
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 150, perimeters: 8, system: closed}, V_Ed: 700}
    expect: {checks: {punching-radial-spacing: 1}}
  - name: radial spacing just past it
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 151.5, perimeters: 8, system: closed}, V_Ed: 700}
    expect: {checks: {punching-radial-spacing: 1.01}}
  - name: tangential spacing passes
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 40, s_0: 80, s_r: 140, perimeters: 8, system: closed, s_t: 270}, V_Ed: 700}
    expect: {checks: {punching-tangential-spacing: 0.9}}
  - name: tangential spacing at the limit
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 40, s_0: 80, s_r: 140, perimeters: 8, system: closed, s_t: 300}, V_Ed: 700}
    expect: {checks: {punching-tangential-spacing: 1}}
  - name: tangential spacing just past it
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 40, s_0: 80, s_r: 140, perimeters: 8, system: closed, s_t: 303}, V_Ed: 700}
    expect: {checks: {punching-tangential-spacing: 1.01}}
  - name: the first perimeter is closer still
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 12, s_0: 80, s_r: 140, perimeters: 2, system: closed}, V_Ed: 700}
    expect: {checks: {punching-tangential-spacing: 1.168142}}
  - name: the outer ones
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 140, perimeters: 8, system: closed, s_t_out: 600}, V_Ed: 700}
    expect: {checks: {punching-tangential-spacing: 1.25}}
  - name: diameter of the legs passes
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 9.9, legs: 24, s_0: 80, s_r: 140, perimeters: 8, system: closed}, V_Ed: 700}
    expect: {checks: {punching-leg-diameter: 0.9}}
  - name: diameter of the legs at the limit
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 11, legs: 24, s_0: 80, s_r: 140, perimeters: 8, system: closed}, V_Ed: 700}
    expect: {checks: {punching-leg-diameter: 1}}
  - name: diameter of the legs just past it
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 11.11, legs: 24, s_0: 80, s_r: 140, perimeters: 8, system: closed}, V_Ed: 700}
    expect: {checks: {punching-leg-diameter: 1.01}}
  - name: a diameter that only some systems allow
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 12, legs: 24, s_0: 80, s_r: 140, perimeters: 8, system: null}, V_Ed: 700}
    expect: {needs: {punching-leg-diameter: [reinforcement.system]}}
  - name: depth with legs passes
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 140, perimeters: 8, system: closed}, V_Ed: 700, d: 160, h: 222.2222222222}
    expect: {checks: {punching-slab-depth: 0.9}}
  - name: depth with legs at the limit
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 140, perimeters: 8, system: closed}, V_Ed: 700, d: 160, h: 200}
    expect: {checks: {punching-slab-depth: 1}}
  - name: depth with legs just past it
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 140, perimeters: 8, system: closed}, V_Ed: 700, d: 160, h: 198.0198019802}
    expect: {checks: {punching-slab-depth: 1.01}}
  - name: an approval is ignored
    annex: EN-2023
    member: {<<: *base, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 140, perimeters: 8, system: closed, k_max: 1.9, approval: ETA}, V_Ed: 700}
    expect: {values: {tau_Rd_max: 2.155267}, notes: [ignored]}
  - name: integrity passes
    annex: EN-2023
    member: {<<: *base, situation: accidental, A_s_int: 2000, V_Ed: 333}
    expect: {checks: {punching-integrity: 0.9}}
  - name: integrity at the limit
    annex: EN-2023
    member: {<<: *base, situation: accidental, A_s_int: 2000, V_Ed: 370}
    expect: {checks: {punching-integrity: 1}}
  - name: integrity just past it
    annex: EN-2023
    member: {<<: *base, situation: accidental, A_s_int: 2000, V_Ed: 373.7}
    expect: {checks: {punching-integrity: 1.01}}
  - name: with class C and legs
    annex: EN-2023
    member: {<<: *base, situation: accidental, steel: B500C, A_s_int: 1000, reinforcement: {phi: 10, legs: 12, s_0: 80, s_r: 140, perimeters: 8, system: closed}}
    expect: {values: {V_Rd_int: 873.3185}}
  - name: a lone perimeter gives none
    annex: EN-2023
    member: {<<: *base, situation: accidental, A_s_int: 1000, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 140, perimeters: 1, system: closed}}
    expect: {values: {V_Rd_int: 185}}
  - name: class A gives none
    annex: EN-2023
    member: {<<: *base, situation: accidental, steel: B500A, A_s_int: 2000}
    expect: {checks: {punching-integrity: fail}}
  - name: a head is not known
    annex: EN-2023
    member: {<<: *base, head: {c_1: 1200, c_2: 1200, h: 150}}
    expect: {verdict: incomplete, checks: {punching-concrete: not-checked}}
  - name: the moment at an edge
    annex: EN-2023
    member: {<<: *base, position: edge, V_Ed: 200, M_Ed_1: 68}
    expect: {checks: {punching-edge-moment: 0.5}}
  - name: a base passes
    annex: EN-2023
    member: {<<: *base, base: true, braced: null, base_1: 2000, base_2: 2000, h: 460, d: 400, rho_l: 0.004, M_Ed_1: 0, V_Ed: 1241.470013194}
    expect: {checks: {punching-base: 0.9}}
  - name: a base at the limit
    annex: EN-2023
    member: {<<: *base, base: true, braced: null, base_1: 2000, base_2: 2000, h: 460, d: 400, rho_l: 0.004, M_Ed_1: 0, V_Ed: 1379.411125771}
    expect: {checks: {punching-base: 1}}
  - name: a base just past it
    annex: EN-2023
    member: {<<: *base, base: true, braced: null, base_1: 2000, base_2: 2000, h: 460, d: 400, rho_l: 0.004, M_Ed_1: 0, V_Ed: 1393.205237029}
    expect: {checks: {punching-base: 1.01}}
  - name: its shear passes
    annex: EN-2023
    member: {<<: *base, base: true, braced: null, base_1: 2000, base_2: 2000, h: 460, d: 400, rho_l: 0.004, M_Ed_1: 0, V_Ed: 1891.381768951}
    expect: {checks: {base-shear: 0.9}}
  - name: its shear at the limit
    annex: EN-2023
    member: {<<: *base, base: true, braced: null, base_1: 2000, base_2: 2000, h: 460, d: 400, rho_l: 0.004, M_Ed_1: 0, V_Ed: 2101.535298834}
    expect: {checks: {base-shear: 1}}
  - name: its shear just past it
    annex: EN-2023
    member: {<<: *base, base: true, braced: null, base_1: 2000, base_2: 2000, h: 460, d: 400, rho_l: 0.004, M_Ed_1: 0, V_Ed: 2122.550651822}
    expect: {checks: {base-shear: 1.01}}
  - name: its bending passes
    annex: EN-2023
    member: {<<: *base, base: true, braced: null, base_1: 2000, base_2: 2000, h: 460, d: 400, rho_l: 0.004, M_Ed_1: 0, V_Ed: 2954.297787168}
    expect: {checks: {base-bending: 0.9}}
  - name: its bending at the limit
    annex: EN-2023
    member: {<<: *base, base: true, braced: null, base_1: 2000, base_2: 2000, h: 460, d: 400, rho_l: 0.004, M_Ed_1: 0, V_Ed: 3282.553096853}
    expect: {checks: {base-bending: 1}}
  - name: its bending just past it
    annex: EN-2023
    member: {<<: *base, base: true, braced: null, base_1: 2000, base_2: 2000, h: 460, d: 400, rho_l: 0.004, M_Ed_1: 0, V_Ed: 3315.378627822}
    expect: {checks: {base-bending: 1.01}}
  - name: a given beta_e may stand for a tilted pressure
    annex: EN-2023
    member: {<<: *base, base: true, braced: null, base_1: 2000, base_2: 2000, h: 460, d: 400, rho_l: 0.004, M_Ed_1: null, beta_e: 1.3, V_Ed: 2954.3}
    expect: {needs: {base-bending: [M_Ed_1]}}
  - name: "a whole slab keeps the factor of an edge, and its span"
    annex: EN-2023
    member: {<<: *base, type: flat-slab, position: null, V_Ed: null, bays_x: 3, bays_y: 3, l_x: 6000, l_y: 6000, g_k: 7.5, q_k: 2, h: 280, d: null, d_x: 240, d_y: 220, corner: {c_1: 400, c_2: 400, rho_l: 0.01}, beta_e: 1.15, a_p: 300, edge: {c_1: 400, c_2: 400, rho_l: 0.01}}
    expect: {case: corner, values: {beta_e: 1.5, a_pd: 194.8076}}
  - name: studs at the edge of a whole slab
    annex: EN-2023
    member: {<<: *base, type: flat-slab, position: null, V_Ed: null, bays_x: 3, bays_y: 3, l_x: 6000, l_y: 6000, g_k: 7.5, q_k: 12, h: 280, d: null, d_x: 240, d_y: 220, corner: {c_1: 400, c_2: 400, rho_l: 0.01}, edge: {c_1: 250, c_2: 250, rho_l: 0.005, reinforcement: {phi: 14, legs: 8, s_0: 90, s_r: 150, perimeters: 4, system: studs}}, rho_l: 0.02}
    expect: {checks: {punching-leg-diameter: 0.8159417}}
  - name: studs at the corner of a whole slab
    annex: EN-2023
    member: {<<: *base, type: flat-slab, position: null, V_Ed: null, bays_x: 3, bays_y: 3, l_x: 6000, l_y: 6000, g_k: 7.5, q_k: 12, h: 280, d: null, d_x: 240, d_y: 220, corner: {c_1: 250, c_2: 250, rho_l: 0.005, reinforcement: {phi: 14, legs: 8, s_0: 90, s_r: 150, perimeters: 4, system: studs}}, edge: {c_1: 400, c_2: 400, rho_l: 0.01}, rho_l: 0.02}
    expect: {checks: {punching-leg-diameter: 0.8159417}}
  - name: more soil than load
    annex: EN-2023
    member: {<<: *base, base: true, braced: null, base_1: null, base_2: null, h: 460, d: 400, rho_l: 0.004, M_Ed_1: 0, projection: 800, soil_pressure: 500, V_Ed: 1000}
    expect: {refused: [soil_pressure]}
  - name: a whole slab
    annex: EN-2023
    member: {<<: *base, type: flat-slab, position: null, V_Ed: null, concrete: C35/45, bays_x: 3, bays_y: 3, l_x: 6000, l_y: 5000, g_k: 7.5, q_k: 2, h: 280, d: null, d_x: 240, d_y: 220, edge: {c_1: 400, c_2: 400, rho_l: 0.01}, corner: {c_1: 400, c_2: 400, rho_l: 0.01}}
    expect: {case: interior, values: {beta_e: 1.15, b_0_5: 2322.566}, verdict: pass}
