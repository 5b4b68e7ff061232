# Walls, blades, heads with legs, studs and loads near the column.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 300, h: 240, d: 200, rho_l: 0.01, beta: 1.2, V_Ed: 400}
examples:
  - name: a wall's end
    member: {<<: *base, position: edge, wall: true, c_1: 300, c_2: 200, beta: null, braced: true, V_Ed: 200}
    expect: {checks: {punching-concrete: 0.88022}}
  - name: a wall's corner
    member: {<<: *base, position: corner, wall: true, c_1: 300, c_2: 300, beta: null, braced: true, V_Ed: 120}
    expect: {checks: {punching-concrete: 0.786025}}
  - name: a moment at a wall's end counts
    member: {<<: *base, position: edge, wall: true, c_1: 300, c_2: 200, beta: null, V_Ed: 200, M_Ed_1: 500}
    expect: {verdict: fail, checks: {punching-concrete: fail}}
  - name: more of a wall than counts
    member: {<<: *base, position: edge, wall: true, c_1: 900, c_2: 200}
    expect: {refused: [wall]}
  - name: a blade at right angles to the edge
    member: {<<: *base, position: edge, c_1: 1200, c_2: 250, beta: null, braced: true}
    expect: {values: {beta: 1.85444}}
  - name: a long support keeps its whole perimeter
    member: {<<: *base, c_1: 4000, c_2: 250}
    expect: {values: {u_1: 11013.3}, notes: [gathers at the ends]}
  - name: "DE: only a part of it counts"
    annex: DE
    member: {<<: *base, c_1: 1500, c_2: 250}
    expect: {values: {u_idle: 2000}}
  - name: "DE: beta is at least 1.1"
    annex: DE
    member: {<<: *base, beta: 1}
    expect: {values: {beta: 1.1}}
  - name: a load near the column passes
    member: {<<: *base, a_v: 200, V_Ed_near: 100, V_Ed: 456}
    expect: {checks: {punching-near-load: 0.690508}}
  - name: a load near the column at the limit
    member: {<<: *base, a_v: 200, V_Ed_near: 100, V_Ed: 660.383122705}
    expect: {checks: {punching-near-load: 1}}
  - name: a load near the column just past it
    member: {<<: *base, a_v: 200, V_Ed_near: 100, V_Ed: 665.487}
    expect: {checks: {punching-near-load: 1.00773}}
  - name: which does not cross the basic perimeter
    member: {<<: *base, a_v: 200, V_Ed_near: 100}
    expect: {checks: {punching-concrete: 0.616804}}
  - name: a near load does not scale the moment
    member: {<<: *base, beta: null, a_v: 200, V_Ed_near: 350, M_Ed_1: 20}
    expect: {checks: {punching-near-load: 0.562974}}
  - name: a slab with no top steel
    member: {<<: *base, rho_l: 0, V_Ed: 100}
    expect: {verdict: fail, checks: {punching-tension-steel: fail}}
  - name: and one with some
    member: {<<: *base}
    expect: {checks: {punching-tension-steel: pass}}
  - name: studs with an approval
    member: {<<: *base, V_Ed: 700, reinforcement: {phi: 14, legs: 14, s_0: 80, s_r: 140, perimeters: 6, k_max: 1.96, approval: ETA-12/0454}}
    expect: {checks: {punching-limit: 0.734291}, notes: [taken from the approval]}
  - name: two perimeters that lie close
    member: {<<: *base, V_Ed: 550, reinforcement: {phi: 10, legs: 14, s_0: 80, s_r: 60, perimeters: 2}}
    expect: {notes: [credits all the perimeters]}
  - name: lightweight concrete
    member: {<<: *base, density: 1600}
    expect: {values: {v_Rd_c: 0.519755}}
  - name: legs within a head
    member: {<<: *base, V_Ed: 900, head: {c_1: 2000, c_2: 1800, h: 100, legs: {phi: 8, n: 14, s_0: 120, s_r: 200, perimeters: 4}}}
    expect: {checks: {punching-head: 0.897859}}
  - name: too far apart to count
    member: {<<: *base, V_Ed: 900, head: {c_1: 2000, c_2: 1800, h: 100, legs: {phi: 8, n: 14, s_0: 120, s_r: 260, perimeters: 4}}}
    expect: {checks: {punching-head: 1.17687}}
  - name: a head at an edge
    member: {<<: *base, position: edge, head: {c_1: 2000, c_2: 1800, h: 100}}
    expect: {checks: {punching-head: 0.90592}}
  - name: a band is no head
    member: {<<: *base, c_2: 400, h: 260, d: 220, beta: null, braced: true, V_Ed: 1350, head: {c_1: 4000, c_2: 500, h: 250}}
    expect: {verdict: fail}
