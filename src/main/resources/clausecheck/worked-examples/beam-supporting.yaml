# Beams and slabs, the supporting checks of 4.4.1, 5.3.2, 6.1 and 8. Stress blocks were integrated numerically.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: 250}
examples:
  - name: steel for 63.3 kNm
    source: "University of Belgrade, lecture on shear (J. Dragaš, 2022), recomputed"
    annex: RS
    tolerance: 0.002
    member: {<<: *base, concrete: C25/30, b_w: 600, d: 445, h: 495, M_Ed: 63.3, V_Ed: 50}
    expect: {values: {A_s_req: 334}, notes: [not concrete crushes]}
  - name: steel for 204.02 kNm
    source: "University of Belgrade, lecture on shear (J. Dragaš, 2022), recomputed"
    annex: RS
    tolerance: 0.002
    member: {<<: *base, concrete: C25/30, b_w: 600, d: 445, h: 495, M_Ed: 204.02, V_Ed: 50}
    expect: {values: {A_s_req: 1130}, notes: [not concrete crushes]}
  - name: steel for 153.66 kNm
    source: "University of Belgrade, worked example of a flat slab, recomputed"
    annex: RS
    tolerance: 0.002
    member: {<<: *base, concrete: C35/45, b_w: 1000, d: 200, h: 250, M_Ed: 153.66, V_Ed: 50}
    expect: {values: {A_s_req: 1990}, notes: [not concrete crushes]}
  - name: steel for 146.34 kNm
    source: "University of Belgrade, worked example of a flat slab, recomputed"
    annex: RS
    tolerance: 0.002
    member: {<<: *base, concrete: C35/45, b_w: 700, d: 200, h: 250, M_Ed: 146.34, V_Ed: 50}
    expect: {values: {A_s_req: 2007}, notes: [not concrete crushes]}
  - name: steel for 375.81 kNm
    source: "University of Rijeka, thesis on design for shear (B. Nikpalj, 2019), recomputed"
    annex: HR
    tolerance: 0.002
    member: {<<: *base, concrete: C25/30, b_w: 2640, d: 500, h: 550, M_Ed: 375.81, V_Ed: 50}
    expect: {values: {A_s_req: 1760}, notes: [not concrete crushes]}
  - name: bending passes
    member: {<<: *base, A_s: 1500, M_Ed: 0.5}
    expect: {checks: {bending: 0.00155149}, values: {x_over_d: 0.244129}}
  - name: bending at the limit
    member: {<<: *base, A_s: 1500, M_Ed: 322.270262492}
    expect: {checks: {bending: 1}}
  - name: bending just past it
    member: {<<: *base, A_s: 1500, M_Ed: 322.91}
    expect: {checks: {bending: 1.00199}}
  - name: the greatest moment is the one checked
    member: {<<: *base, A_s: 1500, M_Ed: 0, M_Ed_max: 300}
    expect: {checks: {bending: 0.930896}}
  - name: no moment
    member: {<<: *base, M_Ed: 0}
    expect: {checks: {bending: not-applicable}}
  - name: "no moment, but steel"
    member: {<<: *base, M_Ed: 0, A_s: 1500}
    expect: {checks: {bending: 0}, values: {A_s_req: absent}}
  - name: bending with an axial force
    member: {<<: *base, M_Ed: 100, N_Ed: "-10", A_s: 1500}
    expect: {checks: {bending: pass}}
  - name: high-strength concrete
    member: {<<: *base, M_Ed: 100, concrete: C70/85, A_s: 4000}
    expect: {values: {M_Rd: 832.491, x: 198.179}}
  - name: C50/60
    member: {<<: *base, M_Ed: 100, concrete: C50/60, A_s: 4000}
    expect: {values: {M_Rd: 801.107, x: 214.834}}
  - name: steel that does not yield
    member: {<<: *base, M_Ed: 100, A_s: 6000}
    expect: {values: {M_Rd: 725.207, x: 381.599}}
  - name: a T with the axis in its flange
    member: {<<: *base, M_Ed: 100, A_s: 3000, b_eff: 900, h_f: 150}
    expect: {values: {M_Rd: 668.824, x: 89.5141}}
  - name: a T with the axis in its web
    member: {<<: *base, M_Ed: 100, A_s: 5000, b_eff: 700, h_f: 80}
    expect: {values: {M_Rd: 968.55, x: 315.806}}
  - name: a T just into its web
    member: {<<: *base, M_Ed: 100, A_s: 3000, b_eff: 700, h_f: 90}
    expect: {values: {M_Rd: 655.222, x: 125.402}}
  - name: a hogging T
    member: {<<: *base, M_Ed: "-100", A_s: 3000, b_eff: 900, h_f: 150}
    expect: {values: {M_Rd: 571.69, x: 268.542}}
  - name: compression steel with 4000 mm2
    member: {<<: *base, M_Ed: 100, A_s: 4000, A_s2: 2Ø20, A_s2_counted: true, d_2: 50}
    expect: {values: {M_Rd: 758.822, x: 301.813}}
  - name: compression steel with 1200 mm2
    member: {<<: *base, M_Ed: 100, A_s: 1200, A_s2: 2Ø20, A_s2_counted: true, d_2: 50}
    expect: {values: {M_Rd: 267.641, x: 76.2462}}
  - name: compression steel with 300 mm2
    member: {<<: *base, M_Ed: 100, A_s: 300, A_s2: 2Ø20, A_s2_counted: true, d_2: 150}
    expect: {values: {M_Rd: 98.7651, x: 83.0976}}
  - name: too much moment for the steel to yield
    member: {<<: *base, M_Ed: 675}
    expect: {values: {A_s_req: absent, x_yield: 339.272}, notes: [concrete crushes]}
  - name: a moment that no tension steel can carry
    member: {<<: *base, M_Ed: 0, M_Ed_max: 860}
    expect: {checks: {bending: 1.15779}, values: {M_crush: 858.112}}
  - name: one that some might
    member: {<<: *base, M_Ed: 0, M_Ed_max: 700}
    expect: {checks: {bending: not-checked}}
  - name: no steel at all
    member: {<<: *base, M_Ed: 10, A_s: 0}
    expect: {checks: {bending: fail}}
  - name: compression steel below the tension steel
    member: {<<: *base, A_s2: 500, A_s2_counted: true, d_2: 550}
    expect: {refused: [d_2]}
  - name: "HR: the neutral axis passes"
    annex: HR
    member: {<<: *base, M_Ed: 0.5, A_s: 1500}
    expect: {checks: {neutral-axis-depth: 0.542509}}
  - name: "HR: the neutral axis at the limit"
    annex: HR
    member: {<<: *base, M_Ed: 0.5, A_s: 2764.9285714}
    expect: {checks: {neutral-axis-depth: 1}}
  - name: "HR: the neutral axis just past it"
    annex: HR
    member: {<<: *base, M_Ed: 0.5, A_s: 2770.5}
    expect: {checks: {neutral-axis-depth: 1.00202}}
  - name: "HR: not above C50/60"
    annex: HR
    member: {<<: *base, M_Ed: 100, A_s: 1500, concrete: C55/67}
    expect: {checks: {neutral-axis-depth: not-applicable}}
  - name: effective width passes
    source: "University of Rijeka, thesis on design for shear (B. Nikpalj, 2019), recomputed"
    member: {<<: *base, h_f: 150, span: {l: 7000, b_1: 2350, b_2: 2350}, b_eff: 2000}
    expect: {checks: {effective-width: 0.757576}}
  - name: effective width at the limit
    source: "University of Rijeka, thesis on design for shear (B. Nikpalj, 2019), recomputed"
    member: {<<: *base, h_f: 150, span: {l: 7000, b_1: 2350, b_2: 2350}, b_eff: 2640}
    expect: {checks: {effective-width: 1}}
  - name: effective width just past it
    source: "University of Rijeka, thesis on design for shear (B. Nikpalj, 2019), recomputed"
    member: {<<: *base, h_f: 150, span: {l: 7000, b_1: 2350, b_2: 2350}, b_eff: 2645.3}
    expect: {checks: {effective-width: 1.00201}}
  - name: an end span
    member: {<<: *base, h_f: 150, b_eff: 900, span: {l: 7000, kind: end, b_1: 5000, b_2: 300}}
    expect: {values: {b_eff_max: 1790}}
  - name: an inner span
    member: {<<: *base, h_f: 150, b_eff: 900, span: {l: 7000, kind: inner, b_1: 5000, b_2: 300}}
    expect: {values: {b_eff_max: 1580}}
  - name: a given l_0
    member: {<<: *base, h_f: 150, b_eff: 900, span: {l: 7000, l_0: 2000, b_1: 100, b_2: 5000}}
    expect: {values: {b_eff_max: 800}}
  - name: over a support l_0 must be given
    member: {<<: *base, h_f: 150, b_eff: 900, M_Ed: "-50", span: {l: 7000, b_1: 2350, b_2: 2350}}
    expect: {needs: {effective-width: [span.l_0]}}
  - name: effective span on 300 and 800 passes
    member: {<<: *base, span: {l_n: 6000, t_1: 300, t_2: 800, l: 7000}}
    expect: {checks: {effective-span: 0.921429}}
  - name: effective span on 300 and 800 at the limit
    member: {<<: *base, span: {l_n: 6000, t_1: 300, t_2: 800, l: 6450}}
    expect: {checks: {effective-span: 1}}
  - name: effective span on 300 and 800 just past it
    member: {<<: *base, span: {l_n: 6000, t_1: 300, t_2: 800, l: 6437.1}}
    expect: {checks: {effective-span: 1.002}}
  - name: effective span on 800 and 300 passes
    member: {<<: *base, span: {l_n: 6000, t_1: 800, t_2: 300, l: 7000}}
    expect: {checks: {effective-span: 0.921429}}
  - name: effective span on 800 and 300 at the limit
    member: {<<: *base, span: {l_n: 6000, t_1: 800, t_2: 300, l: 6450}}
    expect: {checks: {effective-span: 1}}
  - name: effective span on 800 and 300 just past it
    member: {<<: *base, span: {l_n: 6000, t_1: 800, t_2: 300, l: 6437.1}}
    expect: {checks: {effective-span: 1.002}}
  - name: cover of an XC1 slab
    source: "University of Belgrade, worked example of a flat slab, recomputed"
    member: {<<: *base, type: slab, links: null, concrete: C35/45, A_sl: 4Ø20, exposure: XC1, V_Ed: 50}
    expect: {values: {c_nom: 30}, needs: {cover: [cover]}}
  - name: cover of an XC2 beam passes
    source: "University of Belgrade, lecture on shear (J. Dragaš, 2022), recomputed"
    member: {<<: *base, concrete: C25/30, links: Ø8/200, A_sl: 4Ø20, exposure: XC2, cover: 40}
    expect: {checks: {cover: 0.875}}
  - name: cover of an XC2 beam at the limit
    source: "University of Belgrade, lecture on shear (J. Dragaš, 2022), recomputed"
    member: {<<: *base, concrete: C25/30, links: Ø8/200, A_sl: 4Ø20, exposure: XC2, cover: 35}
    expect: {checks: {cover: 1}}
  - name: cover of an XC2 beam just past it
    source: "University of Belgrade, lecture on shear (J. Dragaš, 2022), recomputed"
    member: {<<: *base, concrete: C25/30, links: Ø8/200, A_sl: 4Ø20, exposure: XC2, cover: 34.93}
    expect: {checks: {cover: 1.002}}
  - name: X0 for 100 years at f_ck 30
    member: {<<: *base, concrete: null, f_ck: 30, phi: 12, exposure: X0, design_life: 100}
    expect: {values: {c_nom: 25}}
  - name: X0 for 100 years at f_ck 29
    member: {<<: *base, concrete: null, f_ck: 29, phi: 12, exposure: X0, design_life: 100}
    expect: {values: {c_nom: 30}}
  - name: XC1 for 100 years at f_ck 30
    member: {<<: *base, concrete: null, f_ck: 30, phi: 12, exposure: XC1, design_life: 100}
    expect: {values: {c_nom: 30}}
  - name: XC1 for 100 years at f_ck 29
    member: {<<: *base, concrete: null, f_ck: 29, phi: 12, exposure: XC1, design_life: 100}
    expect: {values: {c_nom: 35}}
  - name: XC2 for 100 years at f_ck 35
    member: {<<: *base, concrete: null, f_ck: 35, phi: 12, exposure: XC2, design_life: 100}
    expect: {values: {c_nom: 40}}
  - name: XC2 for 100 years at f_ck 34
    member: {<<: *base, concrete: null, f_ck: 34, phi: 12, exposure: XC2, design_life: 100}
    expect: {values: {c_nom: 45}}
  - name: XC3 for 100 years at f_ck 35
    member: {<<: *base, concrete: null, f_ck: 35, phi: 12, exposure: XC3, design_life: 100}
    expect: {values: {c_nom: 40}}
  - name: XC3 for 100 years at f_ck 34
    member: {<<: *base, concrete: null, f_ck: 34, phi: 12, exposure: XC3, design_life: 100}
    expect: {values: {c_nom: 45}}
  - name: XC4 for 100 years at f_ck 40
    member: {<<: *base, concrete: null, f_ck: 40, phi: 12, exposure: XC4, design_life: 100}
    expect: {values: {c_nom: 45}}
  - name: XC4 for 100 years at f_ck 39
    member: {<<: *base, concrete: null, f_ck: 39, phi: 12, exposure: XC4, design_life: 100}
    expect: {values: {c_nom: 50}}
  - name: XD1 for 100 years at f_ck 40
    member: {<<: *base, concrete: null, f_ck: 40, phi: 12, exposure: XD1, design_life: 100}
    expect: {values: {c_nom: 50}}
  - name: XD1 for 100 years at f_ck 39
    member: {<<: *base, concrete: null, f_ck: 39, phi: 12, exposure: XD1, design_life: 100}
    expect: {values: {c_nom: 55}}
  - name: XD2 for 100 years at f_ck 40
    member: {<<: *base, concrete: null, f_ck: 40, phi: 12, exposure: XD2, design_life: 100}
    expect: {values: {c_nom: 55}}
  - name: XD2 for 100 years at f_ck 39
    member: {<<: *base, concrete: null, f_ck: 39, phi: 12, exposure: XD2, design_life: 100}
    expect: {values: {c_nom: 60}}
  - name: XD3 for 100 years at f_ck 45
    member: {<<: *base, concrete: null, f_ck: 45, phi: 12, exposure: XD3, design_life: 100}
    expect: {values: {c_nom: 60}}
  - name: XD3 for 100 years at f_ck 44
    member: {<<: *base, concrete: null, f_ck: 44, phi: 12, exposure: XD3, design_life: 100}
    expect: {values: {c_nom: 65}}
  - name: XS1 for 100 years at f_ck 40
    member: {<<: *base, concrete: null, f_ck: 40, phi: 12, exposure: XS1, design_life: 100}
    expect: {values: {c_nom: 50}}
  - name: XS1 for 100 years at f_ck 39
    member: {<<: *base, concrete: null, f_ck: 39, phi: 12, exposure: XS1, design_life: 100}
    expect: {values: {c_nom: 55}}
  - name: XS2 for 100 years at f_ck 45
    member: {<<: *base, concrete: null, f_ck: 45, phi: 12, exposure: XS2, design_life: 100}
    expect: {values: {c_nom: 55}}
  - name: XS2 for 100 years at f_ck 44
    member: {<<: *base, concrete: null, f_ck: 44, phi: 12, exposure: XS2, design_life: 100}
    expect: {values: {c_nom: 60}}
  - name: XS3 for 100 years at f_ck 45
    member: {<<: *base, concrete: null, f_ck: 45, phi: 12, exposure: XS3, design_life: 100}
    expect: {values: {c_nom: 60}}
  - name: XS3 for 100 years at f_ck 44
    member: {<<: *base, concrete: null, f_ck: 44, phi: 12, exposure: XS3, design_life: 100}
    expect: {values: {c_nom: 65}}
  - name: a slab under quality control
    member: {<<: *base, type: slab, phi: 12, exposure: XD3, quality_control: true, design_life: 51}
    expect: {values: {c_nom: 55}}
  - name: the least cover
    member: {<<: *base, type: slab, links: null, phi: 8, exposure: X0}
    expect: {values: {c_nom: 20, c_min_dur: 10}}
  - name: large bars and aggregate
    member: {<<: *base, phi: 32, exposure: X0, d_g: 33}
    expect: {values: {c_nom: 37}}
  - name: large links
    member: {<<: *base, links: Ø16/200, phi: 20, exposure: X0, d_g: 32}
    expect: {values: {c_nom: 26}}
  - name: cover deeper than the bars
    member: {<<: *base, cover: 50}
    expect: {refused: [cover]}
  - name: six bars fit
    source: "University of Rijeka, thesis on design for shear (B. Nikpalj, 2019), recomputed"
    member: {<<: *base, links: Ø8/200, cover: 20, d_g: 8, A_s: 6Ø20}
    expect: {values: {n_layer_max: 6}, checks: {bar-spacing: 0.92}}
  - name: bar spacing passes
    member: {<<: *base, links: Ø8/200, cover: 20, d_g: 20, A_sl: 7Ø16, b_w: 400}
    expect: {checks: {bar-spacing: 0.795}}
  - name: bar spacing at the limit
    member: {<<: *base, links: Ø8/200, cover: 20, d_g: 20, A_sl: 7Ø16, b_w: 318}
    expect: {checks: {bar-spacing: 1}}
  - name: bar spacing just past it
    member: {<<: *base, links: Ø8/200, cover: 20, d_g: 20, A_sl: 7Ø16, b_w: 317.37}
    expect: {checks: {bar-spacing: 1.00199}}
  - name: two layers of large bars
    member: {<<: *base, links: Ø8/200, cover: 20, d_g: 8, A_s: 8Ø25, bars_per_layer: 4, b_w: 282}
    expect: {checks: {bar-spacing: 0.819149}, values: {n_layer_max: 5}}
  - name: small bars at a spacing
    member: {<<: *base, type: slab, A_sl: Ø12/100, d_g: 8}
    expect: {checks: {bar-spacing: 0.227273}}
  - name: bar mandrel passes
    member: {<<: *base, phi: 17, bends: {mandrel: 200}}
    expect: {checks: {bar-mandrel: 0.595}}
  - name: bar mandrel at the limit
    member: {<<: *base, phi: 17, bends: {mandrel: 119}}
    expect: {checks: {bar-mandrel: 1}}
  - name: bar mandrel just past it
    member: {<<: *base, phi: 17, bends: {mandrel: 118.76}}
    expect: {checks: {bar-mandrel: 1.00202}}
  - name: the concrete inside a bend at f_ck 30
    annex: RS
    member: {<<: *base, concrete: null, f_ck: 30, phi: 20, bends: {mandrel: 400, a_b: 50}}
    expect: {checks: {bar-mandrel: 0.903911}}
  - name: the concrete inside a bend at f_ck 70
    annex: RS
    member: {<<: *base, concrete: null, f_ck: 70, phi: 20, bends: {mandrel: 400, a_b: 50}}
    expect: {checks: {bar-mandrel: 0.493042}}
  - name: link mandrel passes
    member: {<<: *base, links: Ø16/200, bends: {link_mandrel: 80}}
    expect: {checks: {link-mandrel: 0.8}}
  - name: link mandrel at the limit
    member: {<<: *base, links: Ø16/200, bends: {link_mandrel: 64}}
    expect: {checks: {link-mandrel: 1}}
  - name: link mandrel just past it
    member: {<<: *base, links: Ø16/200, bends: {link_mandrel: 63.872}}
    expect: {checks: {link-mandrel: 1.002}}
  - name: link hooks passes
    member: {<<: *base, links: Ø12/200, bends: {link_hook: 135, link_tail: 80}}
    expect: {checks: {link-hooks: 0.75}}
  - name: link hooks at the limit
    member: {<<: *base, links: Ø12/200, bends: {link_hook: 135, link_tail: 60}}
    expect: {checks: {link-hooks: 1}}
  - name: link hooks just past it
    member: {<<: *base, links: Ø12/200, bends: {link_hook: 135, link_tail: 59.88}}
    expect: {checks: {link-hooks: 1.002}}
  - name: a 135 degree hook on Ø8
    member: {<<: *base, links: Ø8/200, bends: {link_hook: 135, link_tail: 200}}
    expect: {checks: {link-hooks: 0.25}}
  - name: a 134 degree hook on Ø6
    member: {<<: *base, links: Ø6/200, bends: {link_hook: 134, link_tail: 200}}
    expect: {checks: {link-hooks: 0.35}}
  - name: a 90 degree hook on Ø10
    member: {<<: *base, links: Ø10/200, bends: {link_hook: 90, link_tail: 200}}
    expect: {checks: {link-hooks: 0.5}}
  - name: good bond
    source: "University of Rijeka, thesis on design for shear (B. Nikpalj, 2019), recomputed"
    member: {<<: *base, concrete: C25/30, phi: 20, bond: good}
    expect: {values: {f_bd: 2.693, l_b_rqd: 807, l_lap: 1211}}
  - name: poor bond
    source: "University of Rijeka, thesis on design for shear (B. Nikpalj, 2019), recomputed"
    member: {<<: *base, concrete: C25/30, phi: 20, bond: poor}
    expect: {values: {l_b_rqd: 1153}}
  - name: anchorage passes
    member: {<<: *base, concrete: C25/30, phi: 20, anchorage: 1500}
    expect: {checks: {anchorage: 0.768745}}
  - name: anchorage at the limit
    member: {<<: *base, concrete: C25/30, phi: 20, anchorage: 1153.11751482}
    expect: {checks: {anchorage: 1}}
  - name: anchorage just past it
    member: {<<: *base, concrete: C25/30, phi: 20, anchorage: 1150.8}
    expect: {checks: {anchorage: 1.00201}}
  - name: laps passes
    member: {<<: *base, concrete: C25/30, phi: 20, lapped_share: 0.5, lap: 2000}
    expect: {checks: {lap: 0.815377}}
  - name: laps at the limit
    member: {<<: *base, concrete: C25/30, phi: 20, lapped_share: 0.5, lap: 1630.75442847}
    expect: {checks: {lap: 1}}
  - name: laps just past it
    member: {<<: *base, concrete: C25/30, phi: 20, lapped_share: 0.5, lap: 1627.5}
    expect: {checks: {lap: 1.002}}
  - name: curtailment passes
    member: {<<: *base, concrete: C25/30, phi: 20, cot_theta: 2, curtailed_at: 2000}
    expect: {checks: {curtailment: 0.824059}}
  - name: curtailment at the limit
    member: {<<: *base, concrete: C25/30, phi: 20, cot_theta: 2, curtailed_at: 1648.11751482}
    expect: {checks: {curtailment: 1}}
  - name: curtailment just past it
    member: {<<: *base, concrete: C25/30, phi: 20, cot_theta: 2, curtailed_at: 1644.8}
    expect: {checks: {curtailment: 1.00202}}
  - name: "c_d 15, hooked false"
    member: {<<: *base, concrete: C25/30, phi: 20, bond: good, c_d: 15, hooked: false, lapped_share: 0.2}
    expect: {values: {l_bd: 807.182, l_lap: 807.182}}
  - name: "c_d 40, hooked false"
    member: {<<: *base, concrete: C25/30, phi: 20, bond: good, c_d: 40, hooked: false, lapped_share: 0.2}
    expect: {values: {l_bd: 686.105, l_lap: 686.105}}
  - name: "c_d 100, hooked false"
    member: {<<: *base, concrete: C25/30, phi: 20, bond: good, c_d: 100, hooked: false, lapped_share: 0.2}
    expect: {values: {l_bd: 565.028, l_lap: 565.028}}
  - name: "c_d 59, hooked true"
    member: {<<: *base, concrete: C25/30, phi: 20, bond: good, c_d: 59, hooked: true, lapped_share: 0.2}
    expect: {values: {l_bd: 807.182, l_lap: 571.081}}
  - name: "c_d 80, hooked true"
    member: {<<: *base, concrete: C25/30, phi: 20, bond: good, c_d: 80, hooked: true, lapped_share: 0.2}
    expect: {values: {l_bd: 480.273, l_lap: 565.028}}
  - name: least lengths
    member: {<<: *base, concrete: C25/30, phi: 20, bond: good, sigma_sd: 30}
    expect: {values: {l_bd: 200, l_lap: 300}}
  - name: of thin bars
    member: {<<: *base, concrete: C25/30, phi: 8, bond: good, sigma_sd: 30}
    expect: {values: {l_bd: 100, l_lap: 200}}
  - name: large bars in strong concrete
    member: {<<: *base, concrete: C80/95, phi: 40, bond: good}
    expect: {values: {f_bd: 4.20668}}
