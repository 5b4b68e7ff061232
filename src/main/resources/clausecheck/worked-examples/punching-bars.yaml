# When legs that are not needed count, the notes on legs, and the spacing of a flat slab's bars.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 300, h: 240, d: 200, rho_l: 0.01, beta: 1.2, V_Ed: 400}
examples:
  - name: spare bent-down bars at 30 degrees count
    member: {<<: *base, V_Ed: 350, reinforcement: {layout: bent-down, phi: 16, legs: 8, s_0: 50, alpha: 30}}
    expect: {checks: {punching-reinforced: 0.617446, punching-limit: 0.479737}}
  - name: spare bent-down bars that start beyond a quarter of the depth do not count
    member: {<<: *base, V_Ed: 350, reinforcement: {layout: bent-down, phi: 16, legs: 8, s_0: 53, alpha: 30}}
    expect: {checks: {punching-concrete: 0.719605, punching-reinforced: not-applicable}}
  - name: two spare perimeters at 45 degrees count in a slab of 200 mm
    member: {<<: *base, h: 200, d: 170, V_Ed: 280, reinforcement: {phi: 10, legs: 12, s_0: 53, s_r: 120, perimeters: 2, alpha: 45}}
    expect: {checks: {punching-reinforced: 0.447723, punching-limit: 0.499651}}
  - name: spare legs just over 1.5 d apart do not count
    member: {<<: *base, V_Ed: 350, reinforcement: {phi: 12, legs: 9, s_0: 80, s_r: 150, perimeters: 2}}
    expect: {checks: {punching-concrete: 0.719605, punching-reinforced: not-applicable}}
  - name: spare legs just over 2 d apart beyond the basic perimeter do not count
    member: {<<: *base, V_Ed: 350, reinforcement: {phi: 10, legs: 14, s_0: 100, s_r: 150, perimeters: 5}}
    expect: {checks: {punching-concrete: 0.719605, punching-reinforced: not-applicable}}
  - name: spare legs do not count where k_max allows them no gain
    parameters: {k_max: 1}
    member: {<<: *base, V_Ed: 350, reinforcement: {phi: 10, legs: 14, s_0: 80, s_r: 150, perimeters: 3}}
    expect: {checks: {punching-concrete: 0.719605, punching-reinforced: not-applicable}}
  - name: two perimeters at 0.75 d are all that (6.52) credits
    member: {<<: *base, V_Ed: 520, reinforcement: {phi: 10, legs: 14, s_0: 100, s_r: 150, perimeters: 2}}
    expect: {checks: {punching-reinforced: 0.568578}, notes: [not credits all the perimeters]}
  - name: the note on the legs needed tells of any factor on the inner perimeters
    parameters: {kappa_sw: 1.05}
    member: {<<: *base, V_Ed: 600}
    expect: {values: {A_sw_per_s_r_req: 3.13622}, notes: [see kappa_sw]}
  - name: the gap between the arms of a cross is its tangential spacing
    member: {<<: *base, V_Ed: 550, reinforcement: {layout: cruciform, arm: 300, phi: 12, legs: 12, s_0: 80, s_r: 150, perimeters: 2}}
    expect: {values: {s_t: 362.353}, checks: {punching-tangential-spacing: 1.20784, punching-leg-area: 0.280776}}
  - name: a middle strip's bars just over 400 mm apart
    member: {type: flat-slab, concrete: C30/37, steel: B500B, bays_x: 2, bays_y: 2, l_x: 5000, l_y: 5000, g_k: 7.5, q_k: 2, patterned: false, braced: true, h: 260, d_x: 225, d_y: 210, c_1: 400, c_2: 400, rho_l: 0.008,
             edge: {c_1: 400, c_2: 400, rho_l: 0.008}, corner: {c_1: 400, c_2: 400, rho_l: 0.008},
             strips: {S1_x: Ø16/100, S2_x: Ø16/100, P_x: Ø16/100, span_S_x: Ø16/100, span_P_x: Ø16/100, S1_y: Ø16/100, S2_y: Ø16/100, P_y: Ø16/100, span_S_y: Ø16/100, span_P_y: Ø20/420}}
    expect: {checks: {strip-steel: fail}, notes: [too far for a slab]}
  - name: a thin slab's bars just over three times its depth apart
    member: {type: flat-slab, concrete: C30/37, steel: B500B, bays_x: 2, bays_y: 2, l_x: 3000, l_y: 3000, g_k: 3.5, q_k: 2, patterned: false, braced: true, h: 120, d_x: 95, d_y: 85, c_1: 300, c_2: 300, rho_l: 0.008,
             edge: {c_1: 300, c_2: 300, rho_l: 0.008}, corner: {c_1: 300, c_2: 300, rho_l: 0.008},
             strips: {S1_x: Ø10/100, S2_x: Ø10/100, P_x: Ø10/100, span_S_x: Ø10/100, span_P_x: Ø10/100, S1_y: Ø10/100, S2_y: Ø10/100, P_y: Ø10/100, span_S_y: Ø10/100, span_P_y: Ø12/380}}
    expect: {checks: {strip-steel: fail}, notes: [too far for a slab]}
  - name: one weak strip fails a slab whose other strips are not given
    member: {type: flat-slab, concrete: C30/37, steel: B500B, bays_x: 2, bays_y: 2, l_x: 5000, l_y: 5000, g_k: 7.5, q_k: 2, patterned: false, braced: true, h: 260, d_x: 225, d_y: 210, c_1: 400, c_2: 400, rho_l: 0.008,
             edge: {c_1: 400, c_2: 400, rho_l: 0.008}, corner: {c_1: 400, c_2: 400, rho_l: 0.008},
             strips: {P_x: Ø6/250}}
    expect: {checks: {strip-steel: fail}}
