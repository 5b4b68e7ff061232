# Beams and slabs, the rest of 9.2, and 9.3.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: 250, cot_theta: 2}
examples:
  - name: steel at an end support passes
    member: {<<: *base, support: {kind: end, A_s_span: 2000, A_s_bottom: 900}}
    expect: {checks: {support-steel: 0.555556}}
  - name: steel at an end support at the limit
    member: {<<: *base, support: {kind: end, A_s_span: 2000, A_s_bottom: 500}}
    expect: {checks: {support-steel: 1}}
  - name: steel at an end support just past it
    member: {<<: *base, support: {kind: end, A_s_span: 2000, A_s_bottom: 499}}
    expect: {checks: {support-steel: 1.002}}
  - name: steel at an inner support passes
    member: {<<: *base, support: {kind: inner, A_s_span: 2000, A_s_bottom: 900}}
    expect: {checks: {support-steel: 0.555556}}
  - name: steel at an inner support at the limit
    member: {<<: *base, support: {kind: inner, A_s_span: 2000, A_s_bottom: 500}}
    expect: {checks: {support-steel: 1}}
  - name: steel at an inner support just past it
    member: {<<: *base, support: {kind: inner, A_s_span: 2000, A_s_bottom: 499}}
    expect: {checks: {support-steel: 1.002}}
  - name: half of a slab runs to the end support
    member: {<<: *base, type: slab, support: {kind: end, A_s_span: 2000, A_s_bottom: 3Ø20}}
    expect: {checks: {support-steel: 1.06103}}
  - name: a quarter of a slab runs to the inner support
    member: {<<: *base, type: slab, support: {kind: inner, A_s_span: 2000, A_s_bottom: 3Ø20}}
    expect: {checks: {support-steel: 0.530516}}
  - name: anchorage at an end passes
    member: {<<: *base, support: {kind: end, A_s_span: 2000, A_s_bottom: 3Ø20, anchorage: 800}, N_Ed: "-20", V_Ed_red: 200}
    expect: {checks: {support-anchorage: 0.84104}}
  - name: anchorage at an end at the limit
    member: {<<: *base, support: {kind: end, A_s_span: 2000, A_s_bottom: 3Ø20, anchorage: 672.831853957}, N_Ed: "-20", V_Ed_red: 200}
    expect: {checks: {support-anchorage: 1}}
  - name: anchorage at an end just past it
    member: {<<: *base, support: {kind: end, A_s_span: 2000, A_s_bottom: 3Ø20, anchorage: 671.49}, N_Ed: "-20", V_Ed_red: 200}
    expect: {checks: {support-anchorage: 1.002}}
  - name: too few bars for the force
    member: {<<: *base, support: {kind: end, A_s_span: 2000, A_s_bottom: 2Ø12, anchorage: 3000}}
    expect: {checks: {support-anchorage: 2.54206}}
  - name: anchorage at an inner support passes
    member: {<<: *base, support: {kind: inner, A_s_span: 2000, A_s_bottom: 3Ø20, anchorage: 300}}
    expect: {checks: {support-anchorage: 0.666667}}
  - name: anchorage at an inner support at the limit
    member: {<<: *base, support: {kind: inner, A_s_span: 2000, A_s_bottom: 3Ø20, anchorage: 200}}
    expect: {checks: {support-anchorage: 1}}
  - name: anchorage at an inner support just past it
    member: {<<: *base, support: {kind: inner, A_s_span: 2000, A_s_bottom: 3Ø20, anchorage: 199.6}}
    expect: {checks: {support-anchorage: 1.002}}
  - name: partial fixity passes
    member: {<<: *base, support: {kind: end, A_s_span: 2000, A_s_bottom: 3Ø20, A_s_top: 400}}
    expect: {checks: {partial-fixity: 0.75}}
  - name: partial fixity at the limit
    member: {<<: *base, support: {kind: end, A_s_span: 2000, A_s_bottom: 3Ø20, A_s_top: 300}}
    expect: {checks: {partial-fixity: 1}}
  - name: partial fixity just past it
    member: {<<: *base, support: {kind: end, A_s_span: 2000, A_s_bottom: 3Ø20, A_s_top: 299.4}}
    expect: {checks: {partial-fixity: 1.002}}
  - name: an end that is not monolithic
    member: {<<: *base, support: {kind: end, A_s_span: 2000, A_s_bottom: 3Ø20, monolithic: false}}
    expect: {checks: {partial-fixity: not-applicable, indirect-support: not-applicable, flange-spread: not-applicable}}
  - name: support.spread is true
    member: {<<: *base, b_eff: 900, h_f: 150, support: {kind: inner, A_s_span: 2000, A_s_bottom: 3Ø20, spread: true}}
    expect: {checks: {flange-spread: pass}}
  - name: support.spread is false
    member: {<<: *base, b_eff: 900, h_f: 150, support: {kind: inner, A_s_span: 2000, A_s_bottom: 3Ø20, spread: false}}
    expect: {checks: {flange-spread: fail}}
  - name: an indirect support passes
    member: {<<: *base, support: {kind: end, A_s_span: 2000, A_s_bottom: 3Ø20, A_s_hanger: 600}, R_Ed: 200}
    expect: {checks: {indirect-support: 0.766667}}
  - name: an indirect support at the limit
    member: {<<: *base, support: {kind: end, A_s_span: 2000, A_s_bottom: 3Ø20, A_s_hanger: 600}, R_Ed: 260.869565217}
    expect: {checks: {indirect-support: 1}}
  - name: an indirect support just past it
    member: {<<: *base, support: {kind: end, A_s_span: 2000, A_s_bottom: 3Ø20, A_s_hanger: 600}, R_Ed: 261.39}
    expect: {checks: {indirect-support: 1.00199}}
  - name: unbonded tendons passes
    member: {<<: *base, prestressed: true, unbonded: {M_cr: 200, M_Rd: 300}}
    expect: {checks: {unbonded-tendons: 0.766667}}
  - name: unbonded tendons at the limit
    member: {<<: *base, prestressed: true, unbonded: {M_cr: 200, M_Rd: 230}}
    expect: {checks: {unbonded-tendons: 1}}
  - name: unbonded tendons just past it
    member: {<<: *base, prestressed: true, unbonded: {M_cr: 200, M_Rd: 229.54}}
    expect: {checks: {unbonded-tendons: 1.002}}
  - name: compression bars passes
    member: {<<: *base, A_s2: 1Ø20+2Ø16, A_s2_counted: true, d_2: 50, links: null, A_sw: 157, s: 200}
    expect: {checks: {compression-bars-held: 0.833333}}
  - name: compression bars at the limit
    member: {<<: *base, A_s2: 1Ø20+2Ø16, A_s2_counted: true, d_2: 50, links: null, A_sw: 157, s: 240}
    expect: {checks: {compression-bars-held: 1}}
  - name: compression bars just past it
    member: {<<: *base, A_s2: 1Ø20+2Ø16, A_s2_counted: true, d_2: 50, links: null, A_sw: 157, s: 240.48}
    expect: {checks: {compression-bars-held: 1.002}}
  - name: with no links to hold them
    member: {<<: *base, A_s2: 1Ø20+2Ø16, A_s2_counted: true, d_2: 50, links: none}
    expect: {checks: {compression-bars-held: fail}}
  - name: torsion.closed is true
    member: {<<: *base, torsion: {closed: true, corner_bars: true, s_bars: 350}}
    expect: {checks: {torsion-links: pass}}
  - name: torsion.closed is false
    member: {<<: *base, torsion: {closed: false, corner_bars: true, s_bars: 350}}
    expect: {checks: {torsion-links: fail}}
  - name: torsion.corner_bars is true
    member: {<<: *base, torsion: {closed: true, corner_bars: true, s_bars: 350}}
    expect: {checks: {torsion-bars: pass}}
  - name: torsion.corner_bars is false
    member: {<<: *base, torsion: {closed: true, corner_bars: false, s_bars: 350}}
    expect: {checks: {torsion-bars: fail}}
  - name: inclined links and distant bars
    member: {<<: *base, alpha: 80, torsion: {closed: true, corner_bars: true, s_bars: 352}}
    expect: {checks: {torsion-links: fail, torsion-bars: fail}}
  - name: torsion link spacing passes
    member: {<<: *base, torsion: {closed: true, corner_bars: true, s_bars: 350}, links: null, A_sw: 157, s: 200}
    expect: {checks: {torsion-link-spacing: 0.888889}}
  - name: torsion link spacing at the limit
    member: {<<: *base, torsion: {closed: true, corner_bars: true, s_bars: 350}, links: null, A_sw: 157, s: 225}
    expect: {checks: {torsion-link-spacing: 1}}
  - name: torsion link spacing just past it
    member: {<<: *base, torsion: {closed: true, corner_bars: true, s_bars: 350}, links: null, A_sw: 157, s: 225.45}
    expect: {checks: {torsion-link-spacing: 1.002}}
  - name: in a narrow web
    member: {<<: *base, torsion: {closed: true, corner_bars: true, s_bars: 350}, b_w: 150}
    expect: {checks: {torsion-link-spacing: 1.33333}}
  - name: in a flat beam
    member: {<<: *base, torsion: {closed: true, corner_bars: true, s_bars: 350}, b_w: 2000, h: 250, d: 200}
    expect: {checks: {torsion-link-spacing: 0.8}}
  - name: torsion with no details
    member: {<<: *base, T_Ed: 5}
    expect: {needs: {torsion-links: [torsion.closed]}}
  - name: no torsion
    member: {<<: *base, T_Ed: 0}
    expect: {checks: {torsion-links: not-applicable}}
  - name: surface steel passes
    member: {<<: *base, phi: 33, A_ct_ext: 30000, A_s_surf: 400}
    expect: {checks: {surface-steel: 0.75}}
  - name: surface steel at the limit
    member: {<<: *base, phi: 33, A_ct_ext: 30000, A_s_surf: 300}
    expect: {checks: {surface-steel: 1}}
  - name: surface steel just past it
    member: {<<: *base, phi: 33, A_ct_ext: 30000, A_s_surf: 299.4}
    expect: {checks: {surface-steel: 1.002}}
  - name: under a deep cover
    member: {<<: *base, phi: 32, h: 700, cover: 71, A_ct_ext: 30000, A_s_surf: 300}
    expect: {checks: {surface-steel: 0.5}}
  - name: none is needed
    member: {<<: *base, phi: 32, h: 700, cover: 70}
    expect: {checks: {surface-steel: not-applicable}}
  - name: "bars of a 200 slab, peak true, at 0.8 of their limits"
    member: {<<: *base, type: slab, b_w: null, links: null, cot_theta: null, h: 200, d: 170, V_Ed: 50, A_s: Ø12/200, peak_moment: true, A_s_secondary: Ø8/320}
    expect: {checks: {slab-bar-spacing: 0.8, slab-secondary-spacing: 0.8}}
  - name: "bars of a 200 slab, peak true, at 1 of their limits"
    member: {<<: *base, type: slab, b_w: null, links: null, cot_theta: null, h: 200, d: 170, V_Ed: 50, A_s: Ø12/250, peak_moment: true, A_s_secondary: Ø8/400}
    expect: {checks: {slab-bar-spacing: 1, slab-secondary-spacing: 1}}
  - name: "bars of a 200 slab, peak true, at 1.004 of their limits"
    member: {<<: *base, type: slab, b_w: null, links: null, cot_theta: null, h: 200, d: 170, V_Ed: 50, A_s: Ø12/251, peak_moment: true, A_s_secondary: Ø8/401.6}
    expect: {checks: {slab-bar-spacing: 1.004, slab-secondary-spacing: 1.004}}
  - name: "bars of a 110 slab, peak true, at 1 of their limits"
    member: {<<: *base, type: slab, b_w: null, links: null, cot_theta: null, h: 110, d: 80, V_Ed: 50, A_s: Ø12/220, peak_moment: true, A_s_secondary: Ø8/330}
    expect: {checks: {slab-bar-spacing: 1, slab-secondary-spacing: 1}}
  - name: "bars of a 200 slab, peak false, at 1 of their limits"
    member: {<<: *base, type: slab, b_w: null, links: null, cot_theta: null, h: 200, d: 170, V_Ed: 50, A_s: Ø12/400, peak_moment: false, A_s_secondary: Ø8/450}
    expect: {checks: {slab-bar-spacing: 1, slab-secondary-spacing: 1}}
  - name: "bars of a 110 slab, peak false, at 1 of their limits"
    member: {<<: *base, type: slab, b_w: null, links: null, cot_theta: null, h: 110, d: 80, V_Ed: 50, A_s: Ø12/330, peak_moment: false, A_s_secondary: Ø8/385}
    expect: {checks: {slab-bar-spacing: 1, slab-secondary-spacing: 1}}
  - name: counted bars in a strip
    member: {<<: *base, type: slab, b_w: null, links: null, cot_theta: null, h: 200, d: 165, V_Ed: 50, A_s: 5Ø12}
    expect: {checks: {slab-bar-spacing: 0.8}}
  - name: secondary steel passes
    member: {<<: *base, type: slab, b_w: null, links: null, cot_theta: null, h: 200, d: 165, V_Ed: 50, A_s: 500, A_s_secondary: Ø8/250}
    expect: {checks: {slab-secondary-steel: 0.497359}}
  - name: secondary steel at the limit
    member: {<<: *base, type: slab, b_w: null, links: null, cot_theta: null, h: 200, d: 165, V_Ed: 50, A_s: 1005.30964915, A_s_secondary: Ø8/250}
    expect: {checks: {slab-secondary-steel: 1}}
  - name: secondary steel just past it
    member: {<<: *base, type: slab, b_w: null, links: null, cot_theta: null, h: 200, d: 165, V_Ed: 50, A_s: 1007.3, A_s_secondary: Ø8/250}
    expect: {checks: {slab-secondary-steel: 1.00198}}
  - name: none at all
    member: {<<: *base, type: slab, b_w: null, links: null, cot_theta: null, h: 200, d: 165, V_Ed: 50, A_s: Ø12/125, A_s_secondary: none}
    expect: {checks: {slab-secondary-steel: fail}}
  - name: a slab with links passes
    member: {<<: *base, type: slab, b_w: null, links: Ø8/100, cot_theta: null, h: 240, d: 150, V_Ed: 200, A_s: Ø12/125, legs: 6}
    expect: {checks: {slab-depth: 0.833333}}
  - name: a slab with links at the limit
    member: {<<: *base, type: slab, b_w: null, links: Ø8/100, cot_theta: null, h: 200, d: 150, V_Ed: 200, A_s: Ø12/125, legs: 6}
    expect: {checks: {slab-depth: 1}}
  - name: a slab with links just past it
    member: {<<: *base, type: slab, b_w: null, links: Ø8/100, cot_theta: null, h: 199.6, d: 150, V_Ed: 200, A_s: Ø12/125, legs: 6}
    expect: {checks: {slab-depth: 1.002}}
  - name: its legs
    member: {<<: *base, type: slab, b_w: null, links: Ø8/100, cot_theta: null, h: 200, d: 165, V_Ed: 50, A_s: Ø12/125, legs: 6, s_t: 200}
    expect: {checks: {link-leg-spacing: 0.808081, slab-depth: not-applicable}}
