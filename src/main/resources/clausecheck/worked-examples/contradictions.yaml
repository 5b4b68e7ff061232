# Inputs that contradict each other or leave a doubt: the less favourable reading, a refusal, or an incomplete member.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, cover: 30, A_sl_top: 3Ø16, A_sl_bottom: 4Ø20, links: Ø10/150, cot_theta: 2, torsion: {closed: true, corner_bars: true, s_bars: 300}, V_Ed: 150, M_Ed: 60}
examples:
  - name: the flange is not relied on for a minor-axis moment
    member: {<<: *base, b_eff: 1500, h_f: 150, M_Ed: 0, M_Ed_minor: 80}
    expect: {checks: {bending: 0.85481}}
  - name: a scope of torsion alone still holds the tension face to its pull
    scope: [6.3]
    member: {<<: *base, A_sl_top: 5Ø25, A_sl_bottom: 2Ø12, T_Ed: 55}
    expect: {verdict: fail, checks: {torsion-chord: 6.67252}}
  - name: an outstand thicker than the flange
    member: {<<: *base, b_eff: 1500, h_f: 150, T_Ed: 30, torsion: {closed: true, corner_bars: true, s_bars: 300, flanges: [{b: 600, h: 151, links: Ø6/150, A_s: 4Ø8}]}}
    expect: {refused: [torsion.flanges]}
  - name: outstands wider than the flange
    member: {<<: *base, b_eff: 1500, h_f: 150, T_Ed: 30, torsion: {closed: true, corner_bars: true, s_bars: 300, flanges: [{b: 600, h: 150, links: Ø6/150, A_s: 4Ø8}, {b: 601, h: 150, links: Ø6/150, A_s: 4Ø8}]}}
    expect: {refused: [torsion.flanges]}
  - name: corner bars within the links
    member: {<<: *base, T_Ed: 30, torsion: {closed: true, corner_bars: true, s_bars: 300, a: 41}}
    expect: {refused: [torsion.a]}
  - name: moments of both signs on unequal faces that are not named
    member: {<<: *base, A_sl: 4Ø20, A_sl_top: null, A_sl_bottom: null, V_Ed: null, M_Ed: null, cases: [{V_Ed: 50, M_Ed: 100}, {V_Ed: 50, M_Ed: -100}], A_s2: 2Ø12}
    expect: {verdict: incomplete, needs: {bending: [A_sl_top, A_sl_bottom]}}
  - name: equal faces need no names
    member: {<<: *base, A_sl: 4Ø20, A_sl_top: null, A_sl_bottom: null, V_Ed: null, M_Ed: null, cases: [{V_Ed: 50, M_Ed: 100}, {V_Ed: 50, M_Ed: -100}], A_s2: 4Ø20}
    expect: {verdict: pass}
  - name: compression steel is no more than the bars of its face
    member: {<<: *base, A_sl_top: 2Ø12, A_sl_bottom: 6Ø32, A_s2: 4Ø25, A_s2_counted: true, d_2: 50}
    expect: {values: {M_Rd: 744.98}, notes: [more than the bars of the compressed face]}
  - name: one leg cannot close
    member: {<<: *base, T_Ed: 20, legs: 1}
    expect: {values: {T_Rd_s: 0}, verdict: fail}
  - name: ducts weaken the struts in torsion
    member: {<<: *base, T_Ed: 20, ducts: {kind: other, n: 1, phi: 100}}
    expect: {values: {T_Rd_max: 50.688}}
  - name: bent-up bars do not lift a hung load for the links in torsion
    member: {<<: *base, T_Ed: 35, V_Ed: 0, q_hung: 330, bent_up: {bars: 4Ø25, s: 300, alpha: 45, anchorage: 2000}}
    expect: {checks: {torsion-shear-links: 1.39661}}
  - name: open links are no fault where the concrete carries a minor-axis shear
    member: {<<: *base, V_Ed: 30, V_Ed_minor: 30, torsion: {closed: false}}
    expect: {checks: {torsion-links: not-applicable}}
  - name: the free angle allows for a torque near the support
    member: {<<: *base, cot_theta: null, links: Ø10/125, A_sl_top: 4Ø20, V_Ed: 300, a_v: 800, V_Ed_near: 200, T_Ed: 25, M_Ed: 0}
    expect: {checks: {torsion-shear-links: pass}}
