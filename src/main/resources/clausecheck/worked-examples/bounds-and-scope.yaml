# Missing inputs at their bounds, actions that need an answer, and the scope.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 3Ø20, links: Ø10/200, cot_theta: 2, V_Ed: 100}
examples:
  - name: the moment at the section is held to A_sl
    member: {<<: *base, M_Ed: 220}
    expect: {checks: {bending: 1.04268}}
  - name: the greatest moment passes if A_sl would do
    member: {<<: *base, M_Ed: 0, M_Ed_max: 150}
    expect: {verdict: pass, checks: {bending: 0.710918}, notes: [holds even with A_bend = 942.5 mm2]}
  - name: is in doubt if more steel would
    member: {<<: *base, M_Ed: 0, M_Ed_max: 300}
    expect: {verdict: incomplete, unanswered: [M_Ed_max], needs: {bending: [A_s]}}
  - name: and fails if the most steel would not
    member: {<<: *base, M_Ed: 0, M_Ed_max: 750}
    expect: {checks: {bending: 1.0097}, values: {M_Rd: 742.792}, notes: [fails even with A_bend = 7200 mm2]}
  - name: A_sl says nothing of the other face
    member: {<<: *base, M_Ed: 20, M_Ed_max: -30}
    expect: {verdict: incomplete, needs: {bending: [A_s]}}
  - name: the moment at the section can fail where the greatest is in doubt
    member: {<<: *base, M_Ed: 220, M_Ed_max: 300}
    expect: {checks: {bending: 1.04268}}
  - name: too little A_sl under a moment leaves the least steel in doubt
    member: {<<: *base, A_sl: 2Ø10, V_Ed: 20, M_Ed: 10}
    expect: {verdict: incomplete, needs: {tension-steel-min: [A_s]}}
  - name: but not with no moment
    member: {<<: *base, A_sl: 2Ø10, V_Ed: 20, M_Ed: 0}
    expect: {verdict: pass, checks: {tension-steel-min: not-checked}}
  - name: A_sl alone can be too much steel
    member: {<<: *base, A_sl: 7300}
    expect: {checks: {steel-max: 1.01389}}
  - name: so can the other face
    member: {<<: *base, A_sl: null, A_sl_top: 7300, A_sl_bottom: 1000, M_Ed: 10}
    expect: {checks: {steel-max: 1.01389}}
  - name: with no moment the chord can still fail
    member: {<<: *base, A_sl: 2Ø10}
    expect: {verdict: fail, checks: {tension-chord: 1.46422}, notes: [fails even with M_chord = 0]}
  - name: with unknown links it fails only if the steepest strut would
    member: {<<: *base, A_sl: 2Ø12, links: null, cot_theta: null, V_Ed: 150, M_Ed: 0}
    expect: {verdict: incomplete, needs: {tension-chord: [links]}}
  - name: as here
    member: {<<: *base, A_sl: 2Ø12, links: null, cot_theta: null, V_Ed: 220, M_Ed: 0}
    expect: {checks: {tension-chord: 1.1185}}
  - name: legs that hold under the least cover
    member: {<<: *base, b_w: 450}
    expect: {checks: {link-leg-spacing: 0.969697}}
  - name: legs that hold only under more
    member: {<<: *base, b_w: 500}
    expect: {verdict: incomplete, needs: {link-leg-spacing: [s_t]}}
  - name: legs that fail under the greatest
    member: {<<: *base, b_w: 600}
    expect: {checks: {link-leg-spacing: 1.06667}}
  - name: a cover settles it
    member: {<<: *base, b_w: 500, cover: 40}
    expect: {verdict: pass, checks: {link-leg-spacing: 0.993939}}
  - name: so does a third leg
    member: {<<: *base, b_w: 600, legs: 3}
    expect: {checks: {link-leg-spacing: 0.666667}}
  - name: an area of links has no bound
    member: {<<: *base, b_w: 900, links: null, A_sw: 200, s: 200}
    expect: {verdict: pass, needs: {link-leg-spacing: [s_t]}}
  - name: and its s_t stands
    member: {<<: *base, b_w: 900, links: null, A_sw: 200, s: 200, s_t: 100}
    expect: {checks: {link-leg-spacing: 0.242424}}
  - name: the cover takes the thicker face
    member: {<<: *base, A_sl: null, A_sl_top: 2Ø32, A_sl_bottom: 4Ø16, M_Ed: 50, cover: 30, exposure: XC1}
    expect: {checks: {cover: 1.06667}}
  - name: a face given as an area leaves the other to fail it
    member: {<<: *base, A_sl: null, A_sl_top: 2Ø32, A_sl_bottom: 800, M_Ed: 50, cover: 30, exposure: XC1}
    expect: {checks: {cover: 1.06667}}
  - name: bars are spaced face by face
    member: {<<: *base, A_sl: null, A_sl_top: 2Ø32, A_sl_bottom: 4Ø16, M_Ed: 50, cover: 30, d_g: 16}
    expect: {checks: {bar-spacing: 0.69}}
  - name: also in hogging
    member: {<<: *base, A_sl: null, A_sl_top: 2Ø32, A_sl_bottom: 4Ø16, M_Ed: -50, cover: 30, d_g: 16}
    expect: {checks: {bar-spacing: 0.586667}}
  - name: an anchorage that holds for either face
    member: {<<: *base, A_sl: null, A_sl_top: 2Ø32, A_sl_bottom: 4Ø16, M_Ed: 50, cover: 30, anchorage: 1700}
    expect: {checks: {anchorage: 0.961074}}
  - name: one that holds for the thinner only
    member: {<<: *base, A_sl: null, A_sl_top: 2Ø32, A_sl_bottom: 4Ø16, M_Ed: 50, cover: 30, anchorage: 1000}
    expect: {verdict: incomplete, needs: {anchorage: [phi]}}
  - name: and one that holds for neither
    member: {<<: *base, A_sl: null, A_sl_top: 2Ø32, A_sl_bottom: 4Ø16, M_Ed: 50, cover: 30, anchorage: 700}
    expect: {checks: {anchorage: 1.16702}}
  - name: NL takes the thinnest bar of either face
    annex: NL
    member: {<<: *base, A_sl: null, A_sl_top: 4Ø5, A_sl_bottom: 4Ø16, M_Ed: 50, cover: 30}
    expect: {checks: {bar-diameter-min: 1.2}}
  - name: a slab's anchored bars that are close enough
    member: {<<: *base, type: slab, b_w: null, h: 200, d: 165, links: null, cot_theta: null, V_Ed: 20, A_sl: Ø12/200, M_Ed: 10}
    expect: {checks: {slab-bar-spacing: 0.8}}
  - name: wider ones are a doubt under a moment
    member: {<<: *base, type: slab, b_w: null, h: 200, d: 165, links: null, cot_theta: null, V_Ed: 20, A_sl: Ø16/400, M_Ed: 10}
    expect: {verdict: incomplete, needs: {slab-bar-spacing: [A_s]}}
  - name: and only there
    member: {<<: *base, type: slab, b_w: null, h: 200, d: 165, links: null, cot_theta: null, V_Ed: 20, A_sl: Ø16/400}
    expect: {verdict: pass}
  - name: the bottom face of a slab
    member: {<<: *base, type: slab, b_w: null, h: 200, d: 165, links: null, cot_theta: null, V_Ed: 20, A_sl: null, A_sl_top: Ø16/300, A_sl_bottom: Ø12/200, M_Ed: 10}
    expect: {checks: {slab-bar-spacing: 0.8}}
  - name: and its top face
    member: {<<: *base, type: slab, b_w: null, h: 200, d: 165, links: null, cot_theta: null, V_Ed: 20, A_sl: null, A_sl_top: Ø16/300, A_sl_bottom: Ø12/200, M_Ed: -10}
    expect: {checks: {slab-bar-spacing: 1.2}}
  - name: DE needs no c_vl to bound the chord of a slab
    annex: DE
    member: {<<: *base, type: slab, b_w: null, h: 200, d: 165, links: null, cot_theta: null, V_Ed: 20, A_sl: Ø12/200, N_Ed: -5, A_s2: 300}
    expect: {verdict: pass}
  - name: bars that run through are not curtailed
    member: {<<: *base, curtailed: false}
    expect: {checks: {curtailment: not-applicable}}
  - name: shear alone
    scope: [6.2, 9.2.2]
    member: {<<: *base, V_Ed: 300, M_Ed: 0, M_Ed_max: 2000, T_Ed: 500, M_Ed_minor: 0}
    expect: {verdict: pass, governing: shear-links, checks: {bending: not-applicable, torsion: not-applicable}, notes: ["outside the scope 6.2, 9.2.2"]}
  - name: an action within the scope still needs its answer
    scope: [6.2]
    member: {<<: *base, links: null, V_Ed: 200, cot_theta: null}
    expect: {verdict: incomplete, unanswered: [V_Ed]}
  - name: as it does where the clause that is asked for does not apply
    scope: [6.2.2]
    member: {<<: *base, V_Ed: 200}
    expect: {verdict: incomplete, unanswered: [V_Ed]}
  - name: a chord outside the scope has no say in the angle
    scope: [6.2.3(3)]
    member: {<<: *base, M_Ed: 400, V_Ed: 300, cot_theta: null}
    expect: {verdict: pass, values: {cot_theta: 2.5}}
  - name: detailing alone can pass
    scope: [9.2.2]
    member: {<<: *base, V_Ed: 900}
    expect: {verdict: pass, governing: none}
  - name: a scope that the member has no part in cannot
    scope: [6.4]
    member: {<<: *base}
    expect: {verdict: incomplete}
  - name: a moment on a PBAB 87 beam needs its steel
    member: {type: beam-pbab87, concrete: MB30, steel: RA400/500, b_w: 300, d: 550, links: Ø10/200, V_Ed: 100, M_Ed: 50}
    expect: {verdict: incomplete, unanswered: [M_Ed]}
  - name: its concrete is a switch beside sound links
    member: {type: beam-pbab87, concrete: MB30, steel: RA400/500, b_w: 300, d: 550, links: Ø10/200, V_Ed: 100}
    expect: {governing: pbab-limit, checks: {pbab-concrete: 0.612182, pbab-reinforcement: 0}}
