# Shear about the minor axis, lightweight concrete, and a twisted slab.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 4Ø20, V_Ed: 5}
examples:
  - name: v_min about the minor axis takes k of d_minor
    member: {<<: *base, links: none, minor: true, V_Ed_minor: 79}
    expect: {values: {V_Rd_c_minor: 74.9785}, checks: {minor-axis-shear: 1.0551}}
  - name: lightweight concrete needs half as much mandrel again
    member: {<<: *base, links: Ø10/150, density: 1600, bends: {mandrel: 150}}
    expect: {checks: {bar-mandrel: 1.4}}
  - name: alpha_cw of lightweight concrete takes f_lcd
    member: {<<: *base, links: Ø12/75, density: 1600, prestressed: true, N_Ed: 360, cot_theta: 2, V_Ed: 450}
    expect: {values: {alpha_cw: 1.11765}, checks: {shear-strut: 1.08349}}
  - name: one leg across needs twice the links of two
    member: {<<: *base, links: Ø10/150, cot_theta: 2, legs_minor: 1, A_sl_minor: 2Ø20, V_Ed_minor: 130}
    expect: {values: {s_req: 118.199}, checks: {minor-axis-shear: fail}}
  - name: a slab with a torque is incomplete
    member: {type: slab, concrete: C30/37, steel: B500B, h: 200, d: 165, A_sl: Ø12/150, V_Ed: 50, T_Ed: 5}
    expect: {verdict: incomplete, checks: {torsion: not-checked, torsion-links: not-applicable, torsion-bars: not-applicable}}
