# The grades of steel, hoops, bars and proportions of ductile beams.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl_top: 4Ø20, A_sl_bottom: 3Ø20, links: Ø8/125, situation: seismic, V_Ed: 100, V_g: 80, M_Ed: -150, ductility: &ductility {class: DCM, q_0: 3.9, T_1: 0.7, T_C: 0.5, l_cl: 5000}}
examples:
  - name: B400A does not serve in DCM
    member: {<<: *base, steel: B400A}
    expect: {checks: {seismic-steel: fail}}
  - name: B450A does not serve in DCM
    member: {<<: *base, steel: B450A}
    expect: {checks: {seismic-steel: fail}}
  - name: B550A does not serve in DCM
    member: {<<: *base, steel: B550A}
    expect: {checks: {seismic-steel: fail}}
  - name: B600A does not serve in DCM
    member: {<<: *base, steel: B600A}
    expect: {checks: {seismic-steel: fail}}
  - name: hoops of B400B do not serve in DCH
    member: {<<: *base, steel: B500C, steel_w: B400B, ductility: {<<: *ductility, class: DCH}}
    expect: {checks: {seismic-steel: fail}}
  - name: hoops of B550B do not serve in DCH
    member: {<<: *base, steel: B500C, steel_w: B550B, ductility: {<<: *ductility, class: DCH}}
    expect: {checks: {seismic-steel: fail}}
  - name: hoops of B600B do not serve in DCH
    member: {<<: *base, steel: B500C, steel_w: B600B, ductility: {<<: *ductility, class: DCH}}
    expect: {checks: {seismic-steel: fail}}
  - name: hoops of B500A do not serve in DCH
    member: {<<: *base, steel: B500C, steel_w: B500A, ductility: {<<: *ductility, class: DCH}}
    expect: {checks: {seismic-steel: fail}}
  - name: B400C serves in DCH
    member: {<<: *base, steel: B400C, ductility: {<<: *ductility, class: DCH}}
    expect: {checks: {seismic-steel: pass}, values: {mu_phi: 6.8}}
  - name: B450C serves in DCH
    member: {<<: *base, steel: B450C, ductility: {<<: *ductility, class: DCH}}
    expect: {checks: {seismic-steel: pass}, values: {mu_phi: 6.8}}
  - name: B600C serves in DCH
    member: {<<: *base, steel: B600C, ductility: {<<: *ductility, class: DCH}}
    expect: {checks: {seismic-steel: pass}, values: {mu_phi: 6.8}}
  - name: hoops of a deep beam are at most 225 mm apart
    member: {<<: *base, links: Ø10/200, A_sl_top: 3Ø32, A_sl_bottom: 2Ø32, h: 1000, d: 940}
    expect: {values: {s_cr_max: 225}, checks: {seismic-beam-hoops: 0.8888889}}
  - name: in DCH at most 175 mm
    member: {<<: *base, links: Ø10/150, A_sl_top: 3Ø32, A_sl_bottom: 2Ø32, h: 800, d: 740, steel: B500C, ductility: {<<: *ductility, class: DCH}}
    expect: {values: {s_cr_max: 175}, checks: {seismic-beam-hoops: 0.8571429}}
  - name: hoops of Ø6 are at most 24 diameters apart
    member: {<<: *base, links: Ø6/125}
    expect: {values: {s_cr_max: 144}, checks: {seismic-beam-hoops: 1}}
  - name: so they are in DCH
    member: {<<: *base, links: Ø6/125, A_sl_top: 3Ø25, A_sl_bottom: 2Ø25, h: 700, d: 640, steel: B500C, ductility: {<<: *ductility, class: DCH}}
    expect: {values: {s_cr_max: 144}, checks: {seismic-beam-hoops: 1}}
  - name: in DCH a quarter of the depth limits them in a shallow beam
    member: {<<: *base, links: Ø8/100, h: 450, d: 390, steel: B500C, ductility: {<<: *ductility, class: DCH}}
    expect: {values: {s_cr_max: 112.5}, checks: {seismic-beam-hoops: 0.8888889}}
  - name: thinner bars in A_s2 set their spacing
    member: {<<: *base, links: Ø8/125, A_sl_top: null, A_sl_bottom: null, A_sl: 4Ø20, A_s: 4Ø20, A_s2: 4Ø16}
    expect: {values: {s_cr_max: 128}, checks: {seismic-beam-hoops: 0.9765625}}
  - name: so they do beside A_sl alone
    member: {<<: *base, links: Ø8/125, A_sl_top: null, A_sl_bottom: null, A_sl: 4Ø20, A_s2: 4Ø16}
    expect: {values: {s_cr_max: 128}, checks: {seismic-beam-hoops: 0.9765625}}
  - name: and beside an area of thicker bars
    member: {<<: *base, links: Ø8/125, A_sl_top: null, A_sl_bottom: null, A_sl: 1257, A_s: 1257, A_s2: 4Ø16, phi: 20}
    expect: {values: {s_cr_max: 128}, checks: {seismic-beam-hoops: 0.9765625}}
  - name: a web of DCH is just over 3.5 times as deep as wide
    member: {<<: *base, steel: B500C, links: Ø8/100, b_w: 200, h: 720, d: 660, ductility: {<<: *ductility, class: DCH, b_c: 400}}
    expect: {checks: {seismic-beam-width: 1.028571}}
  - name: bars of Ø14 in both faces serve in DCH
    member: {<<: *base, steel: B500C, links: Ø8/100, b_w: 250, h: 450, d: 400, M_Ed: -50, ductility: {<<: *ductility, class: DCH}, A_sl_top: 3Ø14, A_sl_bottom: 3Ø14}
    expect: {checks: {seismic-beam-steel-min: 0.6666667}}
  - name: so they do as A_s and A_s2
    member: {<<: *base, steel: B500C, links: Ø8/100, b_w: 250, h: 450, d: 400, M_Ed: -50, ductility: {<<: *ductility, class: DCH}, A_sl_top: null, A_sl_bottom: null, A_sl: 3Ø14, A_s: 3Ø14, A_s2: 3Ø14}
    expect: {checks: {seismic-beam-steel-min: 0.6666667}}
  - name: in DCH a quarter of the top bars of the heavier end runs through
    member: {<<: *base, steel: B500C, links: Ø8/100, l: 5000, A_sl_top: 2Ø20, A_sl_bottom: 4Ø25, left: {length: 1000, A_sl_top: 4Ø20}, right: {length: 1000, A_sl_top: 6Ø25}, V_Ed: null, M_Ed: null, V_g: null, situation: null, ductility: {<<: *ductility, class: DCH, V_g: 80}, cases: [{id: E, situation: seismic, x: 0, V_Ed: 40, M_Ed: 100}, {id: E, situation: seismic, x: 2500, V_Ed: 40, M_Ed: 0}, {id: E, situation: seismic, x: 5000, V_Ed: 40, M_Ed: -100}]}
    expect: {checks: {seismic-beam-steel-min: 1.171875}}
  - name: the top bars are at least half of the bottom ones
    member: {<<: *base, A_sl_top: 3Ø20, A_sl_bottom: 5Ø20}
    expect: {checks: {seismic-beam-compression-steel: 0.8333333}}
  - name: under a sagging moment what bending needs comes on top of that
    member: {<<: *base, A_sl_top: 6Ø28, A_sl_bottom: 8Ø28, A_s2: 6Ø28, A_s2_counted: true, d_2: 50, M_Ed: 800}
    expect: {checks: {seismic-beam-compression-steel: 0.8238208}}
  - name: bars too thick even for an outer joint fail in any
    member: {<<: *base, ductility: {<<: *ductility, h_c: 300, nu_d: 0.2}}
    expect: {checks: {seismic-bar-in-joint: 1.150252}}
  - name: bars in an inner joint of DCH
    member: {<<: *base, steel: B500C, links: Ø8/100, ductility: {<<: *ductility, class: DCH, h_c: 650, nu_d: 0.2, inner: true}}
    expect: {checks: {seismic-bar-in-joint: 0.8783009}}
