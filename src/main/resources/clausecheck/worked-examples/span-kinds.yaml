# Cantilevers, one-way slabs, loads that hang or lift, and the steel at supports.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: span, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl_top: 1500, A_sl_bottom: 1500, links: Ø10/200, cot_theta: 2, spans: 6000, g_k: 20, q_k: 22}
examples:
  - name: a lone cantilever
    member: {<<: *base, spans: null, cantilever_right: 2500}
    expect: {verdict: pass, checks: {shear-strut: 0.239134, support-uplift: not-applicable}}
  - name: a point load at its tip
    member: {<<: *base, spans: null, cantilever_right: 2500, loads: [{x: 2500, G_k: 20}]}
    expect: {checks: {shear-strut: 0.282178}}
  - name: an overhang on the left adds to the shear beside it
    member: {<<: *base, cantilever_left: 2000}
    expect: {verdict: pass, checks: {shear-strut: 0.318845}}
  - name: an overhang on the right adds to the shear beside it
    member: {<<: *base, cantilever_right: 2000}
    expect: {verdict: pass, checks: {shear-strut: 0.318845}}
  - name: a long overhang lifts the far support
    member: {<<: *base, spans: 3000, cantilever_right: 2500}
    expect: {verdict: incomplete, needs: {support-uplift: [tied_down]}}
  - name: which is tied down
    member: {<<: *base, spans: 3000, cantilever_right: 2500, tied_down: true}
    expect: {checks: {support-uplift: pass}}
  - name: or is not
    member: {<<: *base, spans: 3000, cantilever_right: 2500, tied_down: false}
    expect: {verdict: fail, checks: {support-uplift: fail}}
  - name: a short end span lifts too
    member: {<<: *base, spans: [7000, 2000], tied_down: false}
    expect: {checks: {support-uplift: fail}}
  - name: so does the mirror image
    member: {<<: *base, spans: 3000, cantilever_left: 2500, tied_down: false}
    expect: {checks: {support-uplift: fail}}
  - name: weight alone lifts it in static equilibrium
    member: {<<: *base, spans: 4000, cantilever_right: 3800, q_k: 0.5, tied_down: false}
    expect: {checks: {support-uplift: fail}}
  - name: a flange weighs too
    member: {<<: *base, self_weight: true, b_eff: 1500, h_f: 200, b_t: 1500}
    expect: {checks: {shear-strut: 0.354755}}
  - name: a left cantilever needs a span
    member: {<<: *base, spans: null, cantilever_left: 1000, cantilever_right: 2000}
    expect: {refused: [cantilever_left]}
  - name: self-weight is added when asked for
    member: {<<: *base, self_weight: true}
    expect: {checks: {shear-strut: 0.316015}}
  - name: and when g_k cannot hold it
    member: {<<: *base, g_k: 0.5}
    expect: {checks: {shear-strut: 0.190111}, notes: [self-weight was added]}
  - name: a hung load uses up links
    member: {<<: *base, hung_share: 0.5}
    expect: {checks: {shear-links: 0.583728}}
  - name: a quarter of the span steel reaches the inner support
    member: {<<: *base, spans: [6000, 6000], A_sl_top: 2000, A_sl_bottom: 400, zones: [{from: 0, to: 4900, A_sl_bottom: 1600}, {from: 7100, to: 12000, A_sl_bottom: 1600}]}
    expect: {checks: {support-steel: 1}}
  - name: less does
    member: {<<: *base, spans: [6000, 6000], A_sl_top: 2000, A_sl_bottom: 320, zones: [{from: 0, to: 4900, A_sl_bottom: 1600}, {from: 7100, to: 12000, A_sl_bottom: 1600}]}
    expect: {verdict: fail, checks: {support-steel: 1.25}}
  - name: none does
    member: {<<: *base, spans: [6000, 6000], A_sl_top: 2000, A_sl_bottom: 0, zones: [{from: 0, to: 4900, A_sl_bottom: 1600}, {from: 7100, to: 12000, A_sl_bottom: 1600}]}
    expect: {verdict: fail, checks: {support-steel: fail}}
  - name: top bars that stop at the contraflexure
    member: {<<: *base, spans: [6000, 6000], patterned: false, zones: [{from: 0, to: 4450, A_sl_top: 100}, {from: 7550, to: 12000, A_sl_top: 100}]}
    expect: {checks: {opposite-chord: 2.72585}}
  - name: "those that reach past the shift, with hangers to the ends"
    member: {<<: *base, spans: [6000, 6000], patterned: false, zones: [{from: 0, to: 3900, A_sl_top: 100}, {from: 8100, to: 12000, A_sl_top: 100}]}
    expect: {verdict: pass}
  - name: a span under three depths is a deep beam
    member: {<<: *base, spans: 1790}
    expect: {verdict: incomplete, checks: {deep-beam: not-checked}}
  - name: one of three depths is not
    member: {<<: *base, spans: 1800}
    expect: {verdict: pass}
  - name: a one-way slab
    member: {<<: *base, type: slab-span, b_w: null, links: null, cot_theta: null, A_sl_top: null, A_sl_bottom: null, h: 200, d: 165, A_sl: Ø12/150, A_s: Ø12/150, spans: 4000, g_k: 6.5, q_k: 3}
    expect: {verdict: pass, checks: {shear-concrete: 0.280137}}
  - name: a slender one needs its deflection calculated
    member: {<<: *base, type: slab-span, b_w: null, links: null, cot_theta: null, A_sl_top: null, A_sl_bottom: null, h: 160, d: 130, A_sl: Ø14/100, A_s: Ø14/100, spans: 8000, g_k: 4, q_k: 0}
    expect: {verdict: incomplete, checks: {deflection: not-checked}}
  - name: a slab entered as a beam keeps the spacing of 9.3
    member: {<<: *base, b_w: 1000, h: 150, d: 120, links: none, cot_theta: null, minor: true, spans: 3000, g_k: 5, q_k: 2, A_sl_top: null, A_sl_bottom: null, A_sl: Ø16/600, A_s: Ø16/600}
    expect: {verdict: fail, checks: {slab-bar-spacing: 2.4}}
