# Pads under large moments, and ducts beside a prestressed column.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: punching, concrete: C30/37, steel: B500B, position: interior, d_g: 16}
examples:
  - name: wider ducts beside a prestressed blade do not make it stronger
    annex: EN-2023
    member: {<<: *base, c_1: 600, c_2: 200, h: 240, d: 200, rho_l: 0.01, braced: true, sigma_cp: 1, V_Ed: 330, openings: [{x: 0, y: 200, l_1: 310, l_2: 200}, {x: 0, y: -200, l_1: 310, l_2: 200}]}
    expect: {verdict: fail, values: {k_N: 1.45331}}
  - name: with a projection and no plan, the moment may act across the narrow side
    member: {<<: *base, base: true, c_1: 400, c_2: 400, h: 460, d: 400, rho_l: 0.005, soil_pressure: 70, projection: 500, V_Ed: 200, M_Ed_1: 150}
    expect: {verdict: incomplete}
  - name: so it may with neither
    member: {<<: *base, base: true, c_1: 400, c_2: 400, h: 460, d: 400, rho_l: 0.005, soil_pressure: 70, V_Ed: 200, M_Ed_1: 150}
    expect: {verdict: incomplete}
  - name: soil that has lifted gives no relief
    annex: EN-2023
    member: {<<: *base, base: true, c_1: 300, c_2: 300, h: 500, d: 440, rho_l: 0.008, base_1: 2400, base_2: 2400, V_Ed: 700, M_Ed_1: 560}
    expect: {verdict: fail}
  - name: a pad without a plan that carries a small moment either way round
    member: {<<: *base, base: true, c_1: 400, c_2: 400, h: 560, d: 500, rho_l: 0.005, soil_pressure: 160, projection: 800, V_Ed: 1000, M_Ed_1: 50}
    expect: {checks: {base-shear: 0.610996, base-bending: 0.310429}}
  - name: a band of bars that is less than the least steel over the long side, should the moment turn that way
    member: {<<: *base, base: true, c_1: 400, c_2: 400, h: 460, d: 400, rho_lx: 0.004, bands_y: [{bars: Ø16/200, width: 1800}, {bars: Ø8/300}], soil_pressure: 62.5, projection: 800, V_Ed: 500, M_Ed_2: 150}
    expect: {verdict: incomplete, checks: {base-bending: not-checked}}
  - name: the shear of the upper layer is taken at its own depth from the face
    member: {<<: *base, base: true, c_1: 400, c_2: 400, h: 520, d_x: 460, d_y: 420, rho_l: 0.005, base_1: 2400, base_2: 2400, V_Ed: 1200}
    expect: {checks: {base-shear: 0.5752}}
  - name: above C60/75 the bars of a pad count up to a mechanical ratio of 0.31
    member: {<<: *base, concrete: null, f_ck: 65, base: true, c_1: 400, c_2: 400, h: 360, d: 300, rho_l: 0.036, base_1: 2000, base_2: 2000, V_Ed: 1500}
    expect: {values: {M_Rd_pad: 1960.76}}
  - name: a pad that lifts over a quarter of its length is relieved by the pressure at its middle
    member: {<<: *base, base: true, c_1: 300, c_2: 300, h: 500, d: 440, rho_l: 0.008, base_1: 2400, base_2: 2400, V_Ed: 700, M_Ed_1: 420}
    expect: {values: {q_relief: 108.025}}
  - name: one that overturns is not relieved at all
    member: {<<: *base, base: true, c_1: 300, c_2: 300, h: 500, d: 440, rho_l: 0.008, base_1: 2400, base_2: 2400, V_Ed: 200, M_Ed_1: 260}
    expect: {values: {q_relief: 0}, checks: {base-bending: fail}}
  - name: on a plinth little wider than its column the soil relieves no more than the whole force
    member: {<<: *base, base: true, c_1: 600, c_2: 600, h: 460, d: 400, rho_l: 0.005, soil_pressure: 1000, V_Ed: 600, M_Ed_1: 75}
    expect: {values: {V_Ed_red: 0}, checks: {punching-base: 0.0462041}}
