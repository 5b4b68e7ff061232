# Slabs sheared both ways or with bent-up bars, and leaning dowels.
source: Model-computed from the formulas of the standard, separately from the rules
examples:
  - name: the direction of a slab's shear is that at d from the support
    annex: EN-2023
    member: {type: slab, concrete: C30/37, steel: B500B, h: 250, d: 210, A_sl: Ø20/100, d_y: 190, A_sl_y: Ø20/125, d_g: 16, V_Ed: 170, V_Ed_red: 130, V_Ed_y: 85}
    expect: {values: {d_shear: 200, rho_l: 0.00852763}, checks: {shear-concrete: 1.04523}}
  - name: steel that leans against the shear gains nothing by a poor anchorage
    annex: EN-2023
    member: {type: interface, concrete: C30/37, steel: B500B, surface: rough, b_i: 300, z: 500, rho: 0.005, V_Ed: 180, alpha: 135, yielding: false}
    expect: {checks: {interface-shear: fail}}
  - name: nor does steel that leans only a little against it
    annex: EN-2023
    member: {type: interface, concrete: C30/37, steel: B500B, surface: smooth, cracked: true, b_i: 300, z: 500, rho: 0.005, V_Ed: 155, alpha: 98, yielding: false}
    expect: {values: {v_Rdi: 0.989104}, checks: {interface-shear: 1.04472}}
  - name: bent-up bars alone make a slab's aggregate immaterial
    annex: EN-2023
    member: {type: slab, concrete: C30/37, steel: B500B, h: 210, d: 175, A_sl: 1750, bent_up: {bars: 4Ø16, s: 170}, V_Ed: 132}
    expect: {verdict: pass}
  - name: so they do in a slab of 170, which is deep enough for them
    annex: EN-2023
    member: {type: slab, concrete: C30/37, steel: B500B, h: 170, d: 135, A_sl: 1400, bent_up: {bars: 4Ø16, s: 130}, V_Ed: 121}
    expect: {verdict: pass}
  - name: in one of 155 they do not count, and the aggregate decides
    annex: EN-2023
    member: {type: slab, concrete: C30/37, steel: B500B, h: 155, d: 120, A_sl: 1400, bent_up: {bars: 4Ø16, s: 115}, V_Ed: 114}
    expect: {verdict: incomplete}
