# The hinge of a circular column.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: column, concrete: C30/37, steel: B500B, b: 500, h: 500, bars: 12Ø20, bars_b: 4, bars_h: 4, cover: 30, links: Ø10/100, legs: 4, legs_minor: 4, l: 3000, braced: true, situation: seismic, N_Ed: 1000, N_Ed_least: 500, N_Ed_most: 1400,
  ductility: &ductility {class: DCM, q_0: 3.9, T_1: 0.7, T_C: 0.5}}
examples:
  - name: the greatest resistance of a ring lies at the balance point of its gap
    member: {<<: *base, b: null, h: null, bars_b: null, bars_h: null, legs: null, legs_minor: null, concrete: C25/30, D: 400, bars: 6Ø28, links: Ø8/100, l: 2330, N_Ed: 500, N_Ed_least: 200, N_Ed_most: 900}
    expect: {values: {M_Rc: 216.834, V_CD: 204.736}, checks: {seismic-column-shear: 1.02593}}
