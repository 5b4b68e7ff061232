# Punching under EN 1992-1-1:2023: long sides, the limits of its factors, and the layout of legs.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 400, h: 240, d: 200, rho_l: 0.01, d_g: 16, braced: true, V_Ed: 400}
examples:
  - name: "an interior blade counts 3 d of each long side, and a long span gains nothing"
    annex: EN-2023
    member: {<<: *base, c_1: 300, c_2: 1200, a_p: 1750}
    expect: {values: {b_idle: 1200, b_0: 1800, b_0_5: 2428.32, a_pd: 200, tau_Rd_c: 1.32386}, checks: {punching-concrete: 0.715449}}
  - name: a large edge column has two long sides inwards and one along the edge
    annex: EN-2023
    member: {<<: *base, position: edge, c_1: 800, c_2: 1100}
    expect: {values: {b_idle: 900, b_0: 1800, b_0_5: 2114.16}, checks: {punching-concrete: 1.3201}}
  - name: a large corner column has one of each
    annex: EN-2023
    member: {<<: *base, position: corner, c_1: 900, c_2: 750, V_Ed: 180}
    expect: {values: {b_idle: 450, b_0: 1200, b_0_5: 1357.08}, checks: {punching-concrete: 1.12348}}
  - name: a corner passes a moment along c_2 through its own width
    annex: EN-2023
    member: {<<: *base, position: corner, c_1: 300, c_2: 450, V_Ed: 120, M_Ed_1: 20, M_Ed_2: 60}
    expect: {values: {beta_e: 1.22046, M_t_max: 102, M_t_max_2: 89.25}, checks: {punching-concrete: 0.745395, punching-edge-moment: 0.672269}}
  - name: the earlier beta raises the factor of a braced slab
    annex: EN-2023
    member: {<<: *base, beta: 1.3}
    expect: {values: {beta_e: 1.3}, checks: {punching-concrete: 0.844284}}
  - name: the earlier beta raises the factor of zero moments
    annex: EN-2023
    member: {<<: *base, beta: 1.25, M_Ed_1: 0}
    expect: {values: {beta_e: 1.25}, checks: {punching-concrete: 0.811812}}
  - name: a moment with no force still stresses the perimeter
    annex: EN-2023
    member: {<<: *base, V_Ed: 0, M_Ed_1: 80}
    expect: {values: {tau_Ed: 0.329097}, checks: {punching-concrete: 0.238131}}
  - name: k_pb is at most 2.5 at a slim column under a thick slab
    annex: EN-2023
    member: {<<: *base, c_1: 250, c_2: 250, h: 500, d: 450, rho_l: 0.006, V_Ed: 1200}
    expect: {values: {k_pb: 2.5, tau_Rd_c: 1.16332}, checks: {punching-concrete: 1.09215}}
  # 1 - b_0 / b_0_5 counts as at least 0.01.
  - name: k_pb is at least 1 where ducts leave less of the control perimeter than of the face
    annex: EN-2023
    member: {<<: *base, c_1: 600, c_2: 200, openings: [{x: 0, y: 200, l_1: 400, l_2: 200}, {x: 0, y: -200, l_1: 400, l_2: 200}], sigma_cp: -0.2, V_Ed: 90}
    expect: {values: {b_0: 800, b_0_5: 770.9, k_pb: 1, k_pp: 0.606763, tau_Rd_c: 0.438655}, checks: {punching-concrete: 0.813107}}
  # A perimeter counts as at least 1 mm, and never as negative.
  - name: slots along both faces of a blade leave it no perimeter
    annex: EN-2023
    member: {<<: *base, c_1: 2000, c_2: 200, openings: [{x: 0, y: 200, l_1: 1800, l_2: 200}, {x: 0, y: -200, l_1: 1800, l_2: 200}], V_Ed: 600}
    expect: {verdict: fail, values: {b_0: 1, b_0_5: 1}, checks: {punching-concrete: fail}}
  - name: the least strength is in doubt once a tension just makes the top bars yield
    annex: EN-2023
    member: {<<: *base, c_1: 600, c_2: 600, sigma_cp: -3, V_Ed: 420, rho_l: 0.0074}
    expect: {verdict: incomplete, checks: {within-edition: not-checked}}
  - name: with a few more bars it holds
    annex: EN-2023
    member: {<<: *base, c_1: 600, c_2: 600, sigma_cp: -3, V_Ed: 420, rho_l: 0.0076}
    expect: {checks: {punching-concrete: 0.965976, within-edition: not-applicable}}
  - name: a thick slab on a close grid has contraflexure no nearer than d
    annex: EN-2023
    member: {<<: *base, type: flat-slab, position: null, V_Ed: null, bays_x: 2, bays_y: 2, l_x: 3000, l_y: 3000, g_k: 60, q_k: 20, h: 800, d: null, d_x: 740, d_y: 720, a_p: 500, edge: {c_1: 400, c_2: 400, rho_l: 0.005}, corner: {c_1: 500, c_2: 300, rho_l: 0.005}}
    expect: {case: corner, values: {a_pd: 258.094}}
  - name: the bars at the corner of a whole slab lie within one side and half the other
    annex: EN-2023
    member: {<<: *base, type: flat-slab, position: null, V_Ed: null, bays_x: 2, bays_y: 2, l_x: 6000, l_y: 5000, g_k: 7, q_k: 5, patterned: false, d: null, d_x: 200, d_y: 180, edge: {c_1: 400, c_2: 400, rho_l: 0.01}, corner: {c_1: 300, c_2: 350, rho_l: 0.01}}
    expect: {values: {A_s_corner_x: 676.984, A_s_corner_y: 632.574}}
  - name: open links in a thick slab work at less than 0.8 of their strength
    annex: EN-2023
    member: {<<: *base, h: 450, d: 400, rho_l: 0.008, V_Ed: 1750, reinforcement: {phi: 12, legs: 16, s_0: 125, s_r: 290, perimeters: 5, system: open}}
    expect: {values: {eta_c: 0.722131, eta_s: 0.706057, s_r_ef: 290, rho_w: 0.00218434, tau_Rd_cs: 1.58899, s_t: 376.853, s_t_out: 604.618}, checks: {punching-reinforced: 1.10841, punching-leg-diameter: 0.848528, punching-first-perimeter: pass}}
  - name: "a tension lowers eta_c, and enters eta_s only through it"
    annex: EN-2023
    member: {<<: *base, h: 450, d: 400, rho_l: 0.008, V_Ed: 1600, sigma_cp: -1, reinforcement: {phi: 12, legs: 16, s_0: 160, s_r: 280, perimeters: 5, system: closed}}
    expect: {values: {k_pp: 0.914753, eta_c: 0.7225, eta_s: 0.705686, tau_Rd_cs: 1.48844}, checks: {punching-reinforced: 1.08186}}
  - name: dense legs carry the stress alone
    annex: EN-2023
    member: {<<: *base, h: 450, d: 400, rho_l: 0.008, V_Ed: 1750, reinforcement: {phi: 20, legs: 24, s_0: 140, s_r: 200, perimeters: 6, system: studs}}
    expect: {values: {rho_w: 0.0109975, tau_Rd_cs: 4.78153}, checks: {punching-reinforced: 0.368344}}
  - name: "a last perimeter just beyond 2 d has the outer spacing, and legs may lean at 45°"
    annex: EN-2023
    member: {<<: *base, V_Ed: 560, reinforcement: {phi: 10, legs: 16, s_0: 90, s_r: 110, perimeters: 4, system: closed, alpha: 45}}
    expect: {values: {rho_w: 0.00275011, s_t_first: 135.343, s_t: 221.737, s_t_out: 264.934}, checks: {punching-tangential-spacing: 0.902286, punching-leg-angle: pass}}
  - name: a given outer spacing counts on a perimeter just beyond 2 d
    annex: EN-2023
    member: {<<: *base, V_Ed: 560, reinforcement: {phi: 10, legs: 16, s_0: 90, s_r: 110, perimeters: 4, system: closed, s_t_out: 500}}
    expect: {values: {s_t_out: 500}, checks: {punching-tangential-spacing: 1.04167}}
  - name: a leg that suits open links suits any system
    annex: EN-2023
    member: {<<: *base, h: 270, d: 230, V_Ed: 800, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 140, perimeters: 8}}
    expect: {checks: {punching-leg-diameter: 0.932505}}
  - name: a leg too thick for studs suits no system
    annex: EN-2023
    member: {<<: *base, h: 330, d: 290, V_Ed: 1150, reinforcement: {phi: 20, legs: 24, s_0: 100, s_r: 140, perimeters: 8}}
    expect: {checks: {punching-leg-diameter: fail}}
  # eta_c counts as at least 0.001 in the outer perimeter, which is sought as far as 1000 d.
  - name: "with no top bars only the legs resist, and no reach is enough"
    annex: EN-2023
    member: {<<: *base, rho_l: 0, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 140, perimeters: 8, system: closed}}
    expect: {verdict: fail, values: {eta_s: 0.8, tau_Rd_cs: 2.45191, b_0_5_out: 3481750000, a_out: 200000}, checks: {punching-reinforced: 0.420965, punching-extent: fail, punching-tension-steel: fail}}
  # The cover to the legs is taken as h - d, and the depth outside them as at least 1 mm.
  - name: bars below mid-depth leave no depth outside the legs
    annex: EN-2023
    member: {<<: *base, h: 420, V_Ed: 700, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 140, perimeters: 8, system: closed}}
    expect: {verdict: fail, values: {d_v_out: 1}, checks: {punching-extent: fail}}
  - name: legs too far apart on the first perimeter do not settle an unknown aggregate
    annex: EN-2023
    member: {<<: *base, d_g: null, V_Ed: 530, reinforcement: {phi: 10, legs: 14, s_0: 90, s_r: 140, perimeters: 4, system: closed}}
    expect: {verdict: incomplete, checks: {punching-concrete: not-checked, punching-reinforced: not-applicable}}
  - name: nor do legs over 1.5 d apart within 2 d
    annex: EN-2023
    member: {<<: *base, d_g: null, V_Ed: 530, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 140, perimeters: 8, system: closed, s_t: 310}}
    expect: {verdict: incomplete, checks: {punching-concrete: not-checked, punching-reinforced: not-applicable}}
  - name: nor do outer legs over three times the outer depth apart
    annex: EN-2023
    member: {<<: *base, d_g: null, V_Ed: 530, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 140, perimeters: 8, system: closed, s_t_out: 500}}
    expect: {verdict: incomplete, checks: {punching-concrete: not-checked, punching-reinforced: not-applicable}}
  - name: nor do legs beyond the limit of their system
    annex: EN-2023
    member: {<<: *base, steel: B400B, c_1: 600, c_2: 600, rho_l: 0.0015, d_g: null, V_Ed: 520, reinforcement: {phi: 10, legs: 36, s_0: 80, s_r: 140, perimeters: 14, system: closed}}
    expect: {verdict: incomplete, checks: {punching-concrete: not-checked, punching-reinforced: not-applicable}}
  - name: two close perimeters at 45° in a slab of 200 mm hang it over their own width
    annex: EN-2023
    member: {<<: *base, situation: accidental, A_s_int: 1200, V_Ed: 300, h: 200, d: 165, reinforcement: {phi: 8, legs: 16, s_0: 50, s_r: 50, perimeters: 2, system: closed, alpha: 45}}
    expect: {values: {V_Rd_int: 790.689}, checks: {punching-integrity: 0.379416}}
  - name: perimeters over 0.75 d apart do not hang the slab
    annex: EN-2023
    member: {<<: *base, situation: accidental, A_s_int: 1200, V_Ed: 300, reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 155, perimeters: 8, system: closed}}
    expect: {values: {V_Rd_int: 222}, checks: {punching-integrity: 1.35135}}
  - name: nor do legs that start beyond 0.5 d
    annex: EN-2023
    member: {<<: *base, situation: accidental, A_s_int: 1200, V_Ed: 300, reinforcement: {phi: 10, legs: 24, s_0: 105, s_r: 140, perimeters: 8, system: closed}}
    expect: {values: {V_Rd_int: 222}, checks: {punching-integrity: 1.35135}}
