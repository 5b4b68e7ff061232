# Large supports, covers and thin bars under national annexes.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: punching, concrete: C30/37, steel: B500B, position: interior, h: 240, d: 200, rho_l: 0.01, braced: true}
examples:
  - name: "DE: the idle length comes off the perimeter inside a near load too"
    annex: DE
    member: {<<: *base, c_1: 300, c_2: 1500, V_Ed: 1200, a_v: 200, V_Ed_near: 800}
    expect: {checks: {punching-near-load: 1.4477}}
  - name: "DE: a steep head is the loaded area, and counts up to 12 d"
    annex: DE
    member: {<<: *base, c_1: 400, c_2: 400, head: {c_1: 1200, c_2: 1200, h: 400}, V_Ed: 900}
    expect: {verdict: fail}
  - name: "DE: the cover to a column's bars is not less than that to its links"
    annex: DE
    member: {type: column, concrete: C30/37, steel: B500B, b: 300, h: 250, bars: 4Ø20, cover: 30, links: Ø8/100, l: 2000, braced: true, N_Ed: 300, V_Ed: 135, c_vl: 10}
    expect: {verdict: fail, values: {z: 134}}
  - name: "NL: a thin bar counts where the other face has none"
    annex: NL
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl_top: 0, A_sl_bottom: 3Ø20+1Ø5, links: Ø10/200, V_Ed: 100, M_Ed: 100}
    expect: {checks: {bar-diameter-min: 1.2}}
  - name: "DE: a round column of 1000 keeps five sixths of its resistance"
    annex: DE
    member: {<<: *base, D: 1000, V_Ed: 600}
    expect: {values: {u_idle: 942.478}, checks: {punching-concrete: 0.939048}}
  - name: "DE: one of 1300 counts up to a perimeter of 12 d"
    annex: DE
    member: {<<: *base, D: 1300, V_Ed: 600}
    expect: {values: {u_idle: 1684.07}, checks: {punching-concrete: 0.900654}}
  - name: "DE: a large round column leaves a length idle within a square head"
    annex: DE
    member: {<<: *base, D: 1400, head: {c_1: 3000, c_2: 3000, h: 100}, V_Ed: 650}
    expect: {checks: {punching-head: 0.591766}}
  - name: "DE: shafts along a long support leave nothing that counts inside a near load"
    annex: DE
    member: {<<: *base, c_1: 300, c_2: 3000, V_Ed: 300, a_v: 200, V_Ed_near: 100, openings: [{x: 300, y: 0, l_1: 200, l_2: 2000}, {x: -300, y: 0, l_1: 200, l_2: 2000}]}
    expect: {checks: {punching-near-load: fail}}
  - name: "DE: nor do they within a head"
    annex: DE
    member: {<<: *base, c_1: 300, c_2: 3000, V_Ed: 300, head: {c_1: 1500, c_2: 4200, h: 100}, openings: [{x: 900, y: 0, l_1: 200, l_2: 3600}, {x: -900, y: 0, l_1: 200, l_2: 3600}]}
    expect: {checks: {punching-head: fail}}
  - name: "DE: legs cannot mend that, and count up to 1.4 times the concrete"
    annex: DE
    member: {<<: *base, c_1: 300, c_2: 3000, V_Ed: 300, head: {c_1: 1500, c_2: 4200, h: 100, legs: {phi: 14, n: 30, s_0: 150, s_r: 200, perimeters: 3}},
             openings: [{x: 900, y: 0, l_1: 200, l_2: 3000}, {x: -900, y: 0, l_1: 200, l_2: 3000}]}
    expect: {values: {v_Rd_cs_H: 0.828363}, checks: {punching-head: fail}}
  - name: "DE: the cover to a slab's bars is not less than the nominal cover"
    annex: DE
    member: {type: slab, concrete: C30/37, steel: B500B, h: 220, d: 180, A_sl: Ø16/150, cover: 30, c_vl: 15, V_Ed: 60, M_Ed: 40}
    expect: {values: {z: 120}}
  - name: "DE: a cover that leaves a thin slab no lever arm fails its chord"
    annex: DE
    member: {type: slab, concrete: C30/37, steel: B500B, h: 140, d: 80, A_sl: Ø10/150, cover: 55, c_vl: 30, V_Ed: 20, M_Ed: 5}
    expect: {values: {z: 1}, checks: {tension-chord: fail}}
  - name: "DE: one that leaves a thin column none fails its links"
    annex: DE
    member: {type: column, concrete: C30/37, steel: B500B, b: 300, h: 150, bars: 4Ø12, cover: 50, links: Ø8/100, l: 1000, braced: true, N_Ed: 100, V_Ed: 40}
    expect: {values: {z: 1}, checks: {shear-links: fail}}
