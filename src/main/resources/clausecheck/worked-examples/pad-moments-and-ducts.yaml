# Pads under large moments, and ducts beside a prestressed column.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: punching, concrete: C30/37, steel: B500B, position: interior, d_g: 16}
examples:
  - name: wider ducts beside a prestressed blade do not make it stronger
    annex: EN-2023
    member: {<<: *base, c_1: 600, c_2: 200, h: 240, d: 200, rho_l: 0.01, braced: true, sigma_cp: 1, V_Ed: 330, openings: [{x: 0, y: 200, l_1: 310, l_2: 200}, {x: 0, y: -200, l_1: 310, l_2: 200}]}
    expect: {verdict: fail}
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
