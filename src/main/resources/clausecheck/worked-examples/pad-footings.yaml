# One-way shear and bending of a base.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: punching, concrete: C30/37, steel: B500B, position: interior, base: true, c_1: 400, c_2: 400, h: 500, d: 440, rho_l: 0.004, beta: 1, base_1: 3600, base_2: 1500, V_Ed: 500}
examples:
  - name: one-way shear passes
    member: {<<: *base, V_Ed: 605}
    expect: {checks: {base-shear: 0.642172}}
  - name: one-way shear at the limit
    member: {<<: *base, V_Ed: 942.115343918}
    expect: {checks: {base-shear: 1}}
  - name: one-way shear just past it
    member: {<<: *base, V_Ed: 950.536}
    expect: {checks: {base-shear: 1.00894}}
  - name: bending passes
    member: {<<: *base, V_Ed: 852}
    expect: {checks: {base-bending: 0.629944}}
  - name: bending at the limit
    member: {<<: *base, V_Ed: 1352.50094518}
    expect: {checks: {base-bending: 1}}
  - name: bending just past it
    member: {<<: *base, V_Ed: 1365.03}
    expect: {checks: {base-bending: 1.00926}}
  - name: the same pad turned
    member: {<<: *base, base_1: 1500, base_2: 3600}
    expect: {checks: {base-shear: 0.530721}}
  - name: a moment loads one end
    member: {<<: *base, beta: null, M_Ed_1: 150}
    expect: {checks: {base-shear: 0.710576}}
  - name: a pad that overturns
    member: {<<: *base, beta: null, V_Ed: 100, M_Ed_2: 80}
    expect: {verdict: fail, checks: {base-bending: fail}}
  - name: too little steel to count
    member: {<<: *base, rho_l: 0.0012, V_Ed: 400}
    expect: {verdict: fail, checks: {base-bending: fail}}
  - name: bands count over their own width
    member: {<<: *base, rho_l: null, bands_x: [{bars: Ø16/100, width: 1000}, {bars: Ø10/200}], bands_y: [{bars: Ø16/100, width: 1000}, {bars: Ø10/200}]}
    expect: {checks: {base-bending: 0.438608}}
  - name: a column off the middle
    member: {<<: *base, projection: 300}
    expect: {verdict: incomplete, checks: {base-bending: not-checked}}
  - name: more soil than the column loads
    member: {<<: *base, soil_pressure: 200}
    expect: {refused: [soil_pressure]}
  - name: a given beta may tilt the pressure
    member: {<<: *base, beta: 1.3, V_Ed: 800}
    expect: {verdict: incomplete, checks: {base-shear: not-checked}}
  - name: a pad that may be oblong
    member: {<<: *base, base_1: null, base_2: null, soil_pressure: 150, V_Ed: 900}
    expect: {verdict: incomplete, needs: {base-shear: [base_1]}}
