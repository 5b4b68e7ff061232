# Heads and bands: legs within them, their perimeters at edges and corners, and the faces that count.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 300, h: 240, d: 200, rho_l: 0.01, beta: 1.2, V_Ed: 400}
examples:
  - name: two perimeters within a head, where the concrete beyond them governs
    member: {<<: *base, V_Ed: 900, head: {c_1: 3000, c_2: 2800, h: 100, legs: {phi: 10, n: 14, s_0: 95, s_r: 200, perimeters: 2}}}
    expect: {values: {v_Rd_cs_H: 0.695957, a_last_H: 295, s_t_H: 232.396, v_legs_H: 0.518417, v_out_H: 0.695957}, checks: {punching-head: 1.00055}}
  - name: "DE: short legs leave a head as strong as it is without them"
    annex: DE
    member: {<<: *base, V_Ed: 700, head: {c_1: 3000, c_2: 2800, h: 100, legs: {phi: 10, n: 14, s_0: 95, s_r: 200, perimeters: 2}}}
    expect: {values: {v_Rd_cs_H: 0.591688, a_last_H: 295, s_t_H: 232.396, v_legs_H: 0.207367, v_out_H: 0.579964}, checks: {punching-head: 0.91534}}
  - name: legs within a head that reach beyond its control perimeter
    member: {<<: *base, V_Ed: 900, head: {c_1: 3000, c_2: 2800, h: 100, legs: {phi: 10, n: 14, s_0: 120, s_r: 200, perimeters: 4}}}
    expect: {values: {v_Rd_cs_H: 0.887531, a_last_H: 720, s_t_H: 369.279, v_legs_H: 0.518417, v_out_H: 1.00157}, checks: {punching-head: 0.784577}}
  - name: legs within a head that are just thick enough
    member: {<<: *base, V_Ed: 900, head: {c_1: 3000, c_2: 2800, h: 100, legs: {phi: 8, n: 11, s_0: 120, s_r: 200, perimeters: 3}}}
    expect: {values: {v_Rd_cs_H: 0.704456}, checks: {punching-head: 0.988475}}
  - name: legs within a head that are just too thin
    member: {<<: *base, V_Ed: 900, head: {c_1: 3000, c_2: 2800, h: 100, legs: {phi: 8, n: 11, s_0: 120, s_r: 210, perimeters: 3}}}
    expect: {values: {v_Rd_cs_H: 0.591688}, checks: {punching-head: 1.17687}}
  - name: legs within a head that start beyond half its depth
    member: {<<: *base, V_Ed: 900, head: {c_1: 3000, c_2: 2800, h: 100, legs: {phi: 10, n: 14, s_0: 160, s_r: 200, perimeters: 3}}}
    expect: {values: {v_Rd_cs_H: 0.591688}, checks: {punching-head: 1.17687}}
  - name: legs within a head whose perimeters are 0.8 d apart
    member: {<<: *base, V_Ed: 900, head: {c_1: 3000, c_2: 2800, h: 100, legs: {phi: 10, n: 14, s_0: 120, s_r: 240, perimeters: 3}}}
    expect: {values: {v_Rd_cs_H: 0.591688}, checks: {punching-head: 1.17687}}
  - name: legs within a head that are over 1.5 d apart on the control perimeter
    member: {<<: *base, V_Ed: 900, head: {c_1: 3000, c_2: 2800, h: 100, legs: {phi: 10, n: 11, s_0: 120, s_r: 200, perimeters: 4}}}
    expect: {values: {v_Rd_cs_H: 0.591688}, checks: {punching-head: 1.17687}}
  - name: legs within a head that are over 2 d apart on the last perimeter
    member: {<<: *base, V_Ed: 900, head: {c_1: 3000, c_2: 2800, h: 100, legs: {phi: 12, n: 12, s_0: 150, s_r: 200, perimeters: 5}}}
    expect: {values: {v_Rd_cs_H: 0.591688}, checks: {punching-head: 1.17687}}
  - name: legs in a head that projects just over twice its depth
    member: {<<: *base, V_Ed: 500, head: {c_1: 820, c_2: 720, h: 100, legs: {phi: 10, n: 14, s_0: 95, s_r: 100, perimeters: 2}}}
    expect: {checks: {punching-head: 0.619911}}
  - name: a band is deep only where the perimeter crosses it
    member: {<<: *base, V_Ed: 500, head: {c_1: 3000, c_2: 600, h: 100}}
    expect: {values: {in_band: 0.232112, v_Rd_head: 0.519099}, checks: {punching-head: 0.745241}}
  - name: between two voids, all that is left of the perimeter lies in the band
    member: {<<: *base, c_2: 400, V_Ed: 250, head: {c_1: 4000, c_2: 1100, h: 200}, openings: [{x: 0, y: 900, l_1: 2400, l_2: 600}, {x: 0, y: -900, l_1: 2400, l_2: 600}]}
    expect: {values: {u_H: 1925.19, in_band: 1, v_Rd_head: 0.50521}, checks: {punching-head: 0.771107}}
  - name: a head on a deep edge column, of whose sides 3 d counts
    member: {<<: *base, position: edge, c_1: 600, c_2: 300, V_Ed: 250, head: {c_1: 2000, c_2: 1800, h: 100}}
    expect: {values: {u_H: 3384.96, head_side_1: 1300, head_side_2: 1800, u_0: 2400, u_0_H: 1200, v_Ed_0_H: 0.833333}, checks: {punching-head: 0.499292, punching-face: 0.197285}}
  - name: a head so far from the edge that its perimeter closes
    member: {<<: *base, position: edge, c_1: 400, c_2: 300, setback_1: 1500, V_Ed: 250, head: {c_1: 2000, c_2: 1800, h: 100}}
    expect: {values: {u_H: 5169.91, head_side_1: 2000, head_side_2: 1800, u_0: 2400, u_0_H: 1100, v_Ed_0_H: 0.909091}, checks: {punching-head: 0.326907, punching-face: 0.21522}}
  - name: a head at a corner
    member: {<<: *base, position: corner, c_1: 400, c_2: 300, V_Ed: 250, head: {c_1: 2000, c_2: 1800, h: 100}}
    expect: {values: {u_H: 1642.48, head_side_1: 1200, head_side_2: 1050, u_0: 600, u_0_H: 700, v_Ed_0_H: 1.42857}, checks: {punching-head: 1.02898, punching-face: 0.591856}}
  - name: a round head on a large corner column
    member: {<<: *base, position: corner, c_1: 600, c_2: 500, V_Ed: 250, head: {D: 2000, h: 100}}
    expect: {values: {u_H: 2042.48, head_side_1: 1021.02, head_side_2: 981.748, u_0: 600, u_0_H: 900, v_Ed_0_H: 1.11111}, checks: {punching-head: 0.827466, punching-face: 0.591856}}
  - name: a head at a corner that is far from one of its edges
    member: {<<: *base, position: corner, c_1: 400, c_2: 300, setback_1: 1500, V_Ed: 250, head: {c_1: 2000, c_2: 1800, h: 100}}
    expect: {values: {u_H: 2884.96, head_side_1: 2000, head_side_2: 1050, u_0: 600, u_0_H: 700, v_Ed_0_H: 1.42857}, checks: {punching-head: 0.585826, punching-face: 0.591856}}
  - name: the whole of an interior column's face counts within a head
    member: {<<: *base, V_Ed: 700, head: {c_1: 2000, c_2: 1800, h: 100}}
    expect: {values: {u_0_H_most: 1400, u_0_H: 1400}, checks: {punching-face: 0.473485}}
