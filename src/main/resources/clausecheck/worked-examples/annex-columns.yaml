# National and recommended values for columns, and for the ties of a wall.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: column, concrete: C30/37, steel: B500B, b: 500, h: 500, bars: 8Ø28, bars_b: 3, bars_h: 3, cover: 30, links: Ø10/140, l: 3000, braced: true, N_Ed: 2000, V_Ed: 50}
examples:
  - name: "links round thick bars are at most 400 mm apart"
    member: {<<: *base, N_Ed: 2500}
    expect: {values: {s_cl_tmax: 400}, checks: {column-link-spacing: 0.583333}}
  - name: "DE: a stocky column just above n = 0.41"
    annex: DE
    member: {<<: *base, N_Ed: 1830}
    expect: {values: {lambda_lim: 25, s_cl_tmax: 300, z: 376, A_s_min_column: 631.35}, checks: {column-link-spacing: 0.777778}}
  - name: "DE: the lever arm of a deep column is 0.9 d"
    annex: DE
    member: {<<: *base, h: 900}
    expect: {values: {z: 761.4}}
  - name: "DE: a column too thin in the plane of h, with a thin cover"
    annex: DE
    member: {<<: *base, b: 300, h: 190, bars: 4Ø16, bars_b: 2, bars_h: 2, cover: 20, links: Ø6/100, N_Ed: 300, V_Ed: 10}
    expect: {values: {z: 104}, checks: {column-size-min: 1.05263}}
  - name: "DE: a circular column needs six bars"
    annex: DE
    member: {<<: *base, b: null, h: null, bars_b: null, bars_h: null, D: 400, bars: 6Ø20, N_Ed: 1000}
    expect: {checks: {column-bar-count: 1}}
  - name: "DE: the least steel for compression asks nothing of a hanger"
    annex: DE
    member: {<<: *base, N_Ed: -300}
    expect: {values: {A_s_min_column: 0}}
  - name: "ES: a hanger with thick bars"
    annex: ES
    member: {<<: *base, N_Ed: -300}
    expect: {values: {A_s_min_column: 0, s_cl_tmax: 300}, checks: {column-link-spacing: 0.777778}}
  - name: "IT: a heavily loaded column with thick bars"
    annex: IT
    member: {<<: *base, N_Ed: 4000}
    expect: {values: {A_s_min_column: 920, s_cl_tmax: 250}, checks: {column-bar-size: 0.428571, column-link-spacing: 0.933333}}
  - name: "EN-2023: the ties of a wall keep the factor of 1.2 in an accident"
    annex: EN-2023
    member: {type: wall, construction: confined, l: 4000, t: 300, h: 2800, f_b: 12, unit: clay, mortar: M10, perpends: filled, gamma_M: 2, situation: accidental,
             ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, V_Ed: 100, N_Ed: 300, M_Ed: 0}
    expect: {values: {C_Rd_c: 0.15}}
