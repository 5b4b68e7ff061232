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
