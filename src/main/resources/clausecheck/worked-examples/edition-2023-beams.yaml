# Beams and slabs under EN 1992-1-1:2023.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 2500, d_g: 16, links: Ø10/200, cot_theta: 2, V_Ed: 250}
examples:
  - name: the Belgrade beam
    annex: EN-2023
    member: {<<: *base, concrete: C25/30, h: 500, d: 445, A_sl: 2Ø20, links: Ø8/250, cot_theta: null, d_g: null, V_Ed: 163.13}
    expect: {values: {V_Rd_c: 52.57, V_Rd_s: 175.06, V_Rd_max: 293.47}, verdict: pass, checks: {shear-crushing: not-applicable, cover: not-checked, steel-max: not-applicable, within-edition: not-applicable}}
  - name: with its aggregate
    annex: EN-2023
    member: {<<: *base, concrete: C25/30, h: 500, d: 445, A_sl: 2Ø20, links: Ø8/250, cot_theta: null, V_Ed: 163.13}
    expect: {values: {V_Rd_c: 60.7}}
  - name: with a torque
    annex: EN-2023
    tolerance: 0.002
    member: {<<: *base, concrete: C25/30, h: 500, d: 445, A_sl: 2Ø20, links: Ø8/250, cot_theta: null, V_Ed: 80, T_Ed: 10, cover: 25, torsion: {closed: true, A_sl: 452}}
    expect: {values: {T_Rd: 19.85}, checks: {torsion-shear: 0.961, torsion-link-spacing: 1.25, torsion-bars: not-checked}}
  - name: k_tc is 0.85 unless the load comes late
    annex: EN-2023
    member: {<<: *base}
    expect: {values: {f_cd: 17}}
  - name: a late load
    annex: EN-2023
    member: {<<: *base, late_loading: true}
    expect: {values: {f_cd: 20}}
  - name: "strong concrete is brittle, and its cracks are smooth"
    annex: EN-2023
    member: {<<: *base, concrete: C80/95, d_g: 32}
    expect: {values: {f_cd: 35.98109, d_dg: 34, f_ctm: 4.739756}}
  - name: an accident
    annex: EN-2023
    member: {<<: *base, situation: accidental, d_g: 32}
    expect: {values: {f_cd: 22.17391, d_dg: 40, V_Rd_c: 126.9592}}
  - name: shear without links passes
    annex: EN-2023
    member: {<<: *base, links: none, cot_theta: null, minor: true, V_Ed: 87.13107366527}
    expect: {checks: {shear-concrete: 0.9}}
  - name: shear without links at the limit
    annex: EN-2023
    member: {<<: *base, links: none, cot_theta: null, minor: true, V_Ed: 96.81230407253}
    expect: {checks: {shear-concrete: 1}}
  - name: shear without links just past it
    annex: EN-2023
    member: {<<: *base, links: none, cot_theta: null, minor: true, V_Ed: 97.78042711325}
    expect: {checks: {shear-concrete: 1.01}}
  - name: a moment of 0 at a support gives no gain
    annex: EN-2023
    member: {<<: *base, links: none, cot_theta: null, minor: true, V_Ed: 80, M_Ed: 0}
    expect: {values: {a_v_mech: 550, V_Rd_c: 96.8123}}
  - name: a control section does
    annex: EN-2023
    member: {<<: *base, links: none, cot_theta: null, minor: true, V_Ed: 80, M_Ed: 88, control_section: true}
    expect: {values: {a_cs: 1100, V_Rd_c: 108.6681}}
  - name: tension lowers the resistance
    annex: EN-2023
    member: {<<: *base, links: none, cot_theta: null, minor: true, V_Ed: 80, N_Ed: -120, A_s2: 600}
    expect: {values: {k_vp: 1.5, V_Rd_c: 84.57334}}
  - name: compression raises it at a control section
    annex: EN-2023
    member: {<<: *base, links: none, cot_theta: null, minor: true, V_Ed: 80, N_Ed: 240, M_Ed: 88, control_section: true}
    expect: {values: {k_vp: 0.5, V_Rd_c: 136.9133}}
  - name: and nowhere else
    annex: EN-2023
    member: {<<: *base, links: none, cot_theta: null, minor: true, V_Ed: 80, N_Ed: 240}
    expect: {values: {V_Rd_c: 96.8123}}
  - name: a longer lever arm does not
    annex: EN-2023
    member: {<<: *base, links: none, cot_theta: null, minor: true, V_Ed: 80, z: 540}
    expect: {values: {V_Rd_c: 96.8123}}
  - name: weak links do not raise the least strength
    annex: EN-2023
    member: {<<: *base, A_sl: 300, steel_w: B400B, V_Ed: 30}
    expect: {values: {tau_Rdc_min: 0.497832}, notes: [presumes tension bars]}
  - name: an unknown aggregate leaves a slab in doubt
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 300, links: null, cot_theta: null, d_g: null, V_Ed: 96.8}
    expect: {verdict: incomplete, needs: {shear-concrete: [d_g]}}
  - name: it does not matter where links carry the shear
    annex: EN-2023
    member: {<<: *base, d_g: null, V_Ed: 96.8}
    expect: {verdict: pass}
  - name: nor does it fail weak links
    annex: EN-2023
    member: {<<: *base, d_g: null, links: Ø6/200, cot_theta: 1, V_Ed: 96.8}
    expect: {verdict: incomplete, needs: {shear-concrete: [d_g]}}
  - name: a near load counts at least half
    annex: EN-2023
    member: {<<: *base, links: none, cot_theta: null, minor: true, V_Ed: 150, a_v: 200, V_Ed_near: 140}
    expect: {checks: {shear-concrete: 0.8263412, strut-and-tie: not-checked}}
  - name: further off it counts more
    annex: EN-2023
    member: {<<: *base, links: none, cot_theta: null, minor: true, V_Ed: 100, a_v: 825, V_Ed_near: 80}
    expect: {checks: {shear-concrete: 0.8263412, strut-and-tie: not-applicable}}
  - name: a small shear across a slab
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, h: 250, d: 210, A_sl: 2100, links: null, cot_theta: null, d_y: 190, A_sl_y: 1520, V_Ed: 100, V_Ed_y: 50}
    expect: {checks: {shear-concrete: 0.7342411}, verdict: pass}
  - name: equal shears
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, h: 250, d: 210, A_sl: 2100, links: null, cot_theta: null, d_y: 190, A_sl_y: 1520, V_Ed: 80, V_Ed_y: 80}
    expect: {checks: {shear-concrete: 0.7613481}}
  - name: the shear across it governs
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, h: 250, d: 210, A_sl: 2100, links: null, cot_theta: null, d_y: 190, A_sl_y: 1520, V_Ed: 40, V_Ed_y: 80}
    expect: {checks: {shear-concrete: 0.6175349}}
  - name: its bars are not known
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, h: 250, d: 210, A_sl: 2100, links: null, cot_theta: null, V_Ed: 40, V_Ed_y: 80}
    expect: {verdict: incomplete}
  - name: the earlier edition does not answer it
    annex: EN
    member: {<<: *base, type: slab, b_w: 1000, h: 250, d: 210, A_sl: 2100, links: null, cot_theta: null, d_y: 190, A_sl_y: 1520, V_Ed: 40, V_Ed_y: 20}
    expect: {verdict: incomplete, unanswered: [V_Ed_y]}
  - name: links under two shears
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, h: 250, d: 210, A_sl: 2100, links: Ø10/100, cot_theta: null, d_y: 190, A_sl_y: 1520, legs: 5, V_Ed: 200, V_Ed_y: 50}
    expect: {checks: {within-edition: not-checked}}
  - name: links passes
    annex: EN-2023
    member: {<<: *base, V_Ed: 304.2564189509}
    expect: {checks: {shear-links: 0.9}}
  - name: links at the limit
    annex: EN-2023
    member: {<<: *base, V_Ed: 338.0626877232}
    expect: {checks: {shear-links: 1}}
  - name: links just past it
    annex: EN-2023
    member: {<<: *base, V_Ed: 341.4433146005}
    expect: {checks: {shear-links: 1.01}}
  - name: struts passes
    annex: EN-2023
    member: {<<: *base, links: Ø12/100, V_Ed: 454.41}
    expect: {checks: {shear-strut: 0.9}}
  - name: struts at the limit
    annex: EN-2023
    member: {<<: *base, links: Ø12/100, V_Ed: 504.9}
    expect: {checks: {shear-strut: 1}}
  - name: struts just past it
    annex: EN-2023
    member: {<<: *base, links: Ø12/100, V_Ed: 509.949}
    expect: {checks: {shear-strut: 1.01}}
  - name: links of no class are of class A
    annex: EN-2023
    member: {<<: *base, steel: B500, cot_theta: null}
    expect: {values: {cot_theta_max: 2, V_Rd_s: 338.0627}}
  - name: tension steepens the strut
    annex: EN-2023
    member: {<<: *base, cot_theta: null, N_Ed: -500, A_s2: 2500}
    expect: {values: {cot_theta_max: 2.3}}
  - name: a given strut that tension forbids
    annex: EN-2023
    member: {<<: *base, cot_theta: 2.5, N_Ed: -500, A_s2: 2500}
    expect: {checks: {strut-angle: fail}}
  - name: compression does not flatten it
    annex: EN-2023
    member: {<<: *base, cot_theta: null, N_Ed: 300}
    expect: {values: {cot_theta_max: 2.5}}
  - name: leaning links allow a steeper strut
    annex: EN-2023
    member: {<<: *base, alpha: 45, cot_theta: 1}
    expect: {values: {cot_theta_min: 0.4142136, V_Rd_s: 239.0464, V_Rd_max: 1262.25}}
  - name: ducts count by their sum
    annex: EN-2023
    member: {<<: *base, ducts: {kind: grouted-metal, phi: 30, n: 2}}
    expect: {values: {V_Rd_max: 454.41}}
  - name: other ducts
    annex: EN-2023
    member: {<<: *base, ducts: {kind: other, phi: 50}}
    expect: {values: {V_Rd_max: 403.92}}
  - name: heavy prestress
    annex: EN-2023
    member: {<<: *base, prestressed: true, N_Ed: 2000, V_Ed: 300}
    expect: {checks: {shear-strut: not-checked}}
  - name: tendons and no bars
    annex: EN-2023
    member: {<<: *base, links: none, cot_theta: null, minor: true, prestressed: true, A_sl: 0, N_Ed: 500, V_Ed: 20, reduced_link_stress: true}
    expect: {checks: {within-edition: not-checked}, notes: [ignored]}
  - name: "nu from the strains, with both chords in tension"
    annex: EN-2023
    member: {<<: *base, refined_nu: true, control_section: true, M_Ed: 100, A_s2: 1000, cot_theta: 3}
    expect: {values: {eps_x: 0.00100947, nu: 0.3225373, V_Rd_max: 244.2736, F_cd: -172.9798}, checks: {strut-angle: pass}}
  - name: not without a control section
    annex: EN-2023
    member: {<<: *base, refined_nu: true, M_Ed: 100, A_s2: 1000, cot_theta: 3}
    expect: {checks: {strut-angle: fail}, notes: [refined_nu was not used]}
  - name: a direct strut passes
    annex: EN-2023
    member: {<<: *base, a_v: 600, a_F: 800, V_Ed_near: 300, V_Ed: 363.4078296672}
    expect: {checks: {shear-near-support: 0.9}}
  - name: a direct strut at the limit
    annex: EN-2023
    member: {<<: *base, a_v: 600, a_F: 800, V_Ed_near: 300, V_Ed: 403.786477408}
    expect: {checks: {shear-near-support: 1}}
  - name: a direct strut just past it
    annex: EN-2023
    member: {<<: *base, a_v: 600, a_F: 800, V_Ed_near: 300, V_Ed: 407.8243421821}
    expect: {checks: {shear-near-support: 1.01}}
  - name: its moment goes to the chord
    annex: EN-2023
    member: {<<: *base, a_v: 600, a_F: 800, V_Ed_near: 300, V_Ed: 380, M_Ed: 0}
    expect: {values: {dM_Ed: 16.77492, F_td: 413.8887}, checks: {shear-links: 0.2366425}}
  - name: without a_F the links take the whole shear
    annex: EN-2023
    member: {<<: *base, a_v: 600, V_Ed_near: 300, V_Ed: 380}
    expect: {checks: {shear-links: 1.124052}}
  - name: links beside bent-up bars passes
    annex: EN-2023
    member: {<<: *base, links: Ø6/200, bent_up: {bars: 2Ø20, s: 400}, V_Ed: 219.0646216447}
    expect: {checks: {link-share: 0.9}}
  - name: links beside bent-up bars at the limit
    annex: EN-2023
    member: {<<: *base, links: Ø6/200, bent_up: {bars: 2Ø20, s: 400}, V_Ed: 243.4051351607}
    expect: {checks: {link-share: 1}}
  - name: links beside bent-up bars just past it
    annex: EN-2023
    member: {<<: *base, links: Ø6/200, bent_up: {bars: 2Ø20, s: 400}, V_Ed: 245.8391865123}
    expect: {checks: {link-share: 1.01}}
  - name: a slab with bent-up bars alone
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, h: 250, d: 210, A_sl: 2100, links: null, cot_theta: null, bent_up: {bars: 4Ø16, s: 200}, V_Ed: 300}
    expect: {checks: {link-share: not-applicable, slab-depth: 0.64, bent-up-anchorage: not-checked}}
  - name: a slab with links passes
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, h: 222.2222222222, d: 150, A_sl: 2100, links: Ø8/100, cot_theta: null, legs: 6, V_Ed: 250}
    expect: {checks: {slab-depth: 0.9}}
  - name: a slab with links at the limit
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, h: 200, d: 150, A_sl: 2100, links: Ø8/100, cot_theta: null, legs: 6, V_Ed: 250}
    expect: {checks: {slab-depth: 1}}
  - name: a slab with links just past it
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, h: 198.0198019802, d: 150, A_sl: 2100, links: Ø8/100, cot_theta: null, legs: 6, V_Ed: 250}
    expect: {checks: {slab-depth: 1.01}}
  - name: two shears add up passes
    annex: EN-2023
    member: {<<: *base, links: none, cot_theta: null, minor: true, V_Ed: 48.40615203626, V_Ed_minor: 39.87382876535}
    expect: {checks: {minor-axis-shear: 0.9}}
  - name: two shears add up at the limit
    annex: EN-2023
    member: {<<: *base, links: none, cot_theta: null, minor: true, V_Ed: 48.40615203626, V_Ed_minor: 49.84228595668}
    expect: {checks: {minor-axis-shear: 1}}
  - name: two shears add up just past it
    annex: EN-2023
    member: {<<: *base, links: none, cot_theta: null, minor: true, V_Ed: 48.40615203626, V_Ed_minor: 50.83913167582}
    expect: {checks: {minor-axis-shear: 1.01}}
  - name: least steel carries the cracking moment
    annex: EN-2023
    member: {<<: *base, M_Ed: 50, A_s: 2500}
    expect: {values: {M_cr: 52.13643, A_s_min: 210.6522}}
  - name: under compression
    annex: EN-2023
    member: {<<: *base, M_Ed: 50, A_s: 2500, N_Ed: 180}
    expect: {values: {A_s_min: 105.1977}}
  - name: a deep minor beam needs the least links passes
    annex: EN-2023
    member: {<<: *base, minor: true, V_Ed: 20, links: null, A_sw: 100, s: 380.3628871564}
    expect: {checks: {link-ratio-min: 0.9}}
  - name: a deep minor beam needs the least links at the limit
    annex: EN-2023
    member: {<<: *base, minor: true, V_Ed: 20, links: null, A_sw: 100, s: 422.6254301737}
    expect: {checks: {link-ratio-min: 1}}
  - name: a deep minor beam needs the least links just past it
    annex: EN-2023
    member: {<<: *base, minor: true, V_Ed: 20, links: null, A_sw: 100, s: 426.8516844755}
    expect: {checks: {link-ratio-min: 1.01}}
  - name: links of class C
    annex: EN-2023
    member: {<<: *base, steel: B500C}
    expect: {values: {rho_w_min: 0.0007010849}}
  - name: steel at a support passes
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, h: 250, d: 210, A_sl: 2100, links: null, cot_theta: null, V_Ed: 50, support: {kind: inner, A_s_span: 2000, A_s_bottom: 555.5555555556}}
    expect: {checks: {support-steel: 0.9}}
  - name: steel at a support at the limit
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, h: 250, d: 210, A_sl: 2100, links: null, cot_theta: null, V_Ed: 50, support: {kind: inner, A_s_span: 2000, A_s_bottom: 500}}
    expect: {checks: {support-steel: 1}}
  - name: steel at a support just past it
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, h: 250, d: 210, A_sl: 2100, links: null, cot_theta: null, V_Ed: 50, support: {kind: inner, A_s_span: 2000, A_s_bottom: 495.0495049505}}
    expect: {checks: {support-steel: 1.01}}
  - name: a monolithic end passes
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, h: 250, d: 210, A_sl: 2100, links: null, cot_theta: null, V_Ed: 50, support: {kind: end, A_s_span: 2000, A_s_bottom: 600, A_s_top: 555.5555555556}}
    expect: {checks: {partial-fixity: 0.9}}
  - name: a monolithic end at the limit
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, h: 250, d: 210, A_sl: 2100, links: null, cot_theta: null, V_Ed: 50, support: {kind: end, A_s_span: 2000, A_s_bottom: 600, A_s_top: 500}}
    expect: {checks: {partial-fixity: 1}}
  - name: a monolithic end just past it
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, h: 250, d: 210, A_sl: 2100, links: null, cot_theta: null, V_Ed: 50, support: {kind: end, A_s_span: 2000, A_s_bottom: 600, A_s_top: 495.0495049505}}
    expect: {checks: {partial-fixity: 1.01}}
  - name: what is not known is not checked
    annex: EN-2023
    member: {<<: *base, b_eff: 900, h_f: 150, A_s2: 2Ø16, A_s2_counted: true, d_2: 50, prestressed: true, unbonded: {M_Rd: 400, M_cr: 100}, exposure: XC1, cover: 30, anchorage: 900}
    expect: {verdict: incomplete, checks: {effective-width: not-checked, compression-bars-held: not-checked, unbonded-tendons: not-checked, cover: not-checked, anchorage: not-checked}}
  - name: lightweight concrete
    annex: EN-2023
    member: {<<: *base, density: 1600}
    expect: {verdict: incomplete, checks: {within-edition: not-checked}}
  - name: very fine aggregate
    annex: EN-2023
    member: {<<: *base, d_g: 4}
    expect: {verdict: incomplete}
  - name: a dissipative beam
    annex: EN-2023
    member: {<<: *base, situation: seismic, ductility: {class: DCM}}
    expect: {verdict: incomplete, checks: {within-edition: not-checked}}
  - name: one of DCL
    annex: EN-2023
    member: {<<: *base, situation: seismic, ductility: {class: DCL}}
    expect: {verdict: pass}
  - name: a whole beam
    annex: EN-2023
    member: {<<: *base, type: span, V_Ed: null, spans: 6000, g_k: 20, q_k: 15, links: Ø10/200}
    expect: {verdict: pass, checks: {shear-links: 0.4392676, support-steel: 0.25}}
  - name: no scope leaves out what is not known
    annex: EN-2023
    scope: ["8.2"]
    member: {<<: *base, density: 1400, V_Ed: 100}
    expect: {verdict: incomplete, checks: {within-edition: not-checked}}
  - name: links take the whole shear if the direct strut is not audited
    annex: EN-2023
    scope: ["8.2.3(5)"]
    member: {<<: *base, V_Ed: 420, V_Ed_near: 400, a_v: 900, a_F: 1100}
    expect: {checks: {shear-links: 1.242373}}
  - name: a minor-axis shear keeps the plain strut
    annex: EN-2023
    member: {<<: *base, A_sl: null, A_sl_top: 2500, A_sl_bottom: 2500, M_Ed: 5, V_Ed_minor: 50, torsion: {closed: true}, control_section: true, refined_nu: true}
    expect: {values: {cot_theta_max: 2.5}}
  - name: brittle bent-up bars steepen the strut
    annex: EN-2023
    member: {<<: *base, steel: B500A, steel_w: B500B, bent_up: {bars: 1Ø16, s: 400}}
    expect: {values: {cot_theta_max: 2}}
  - name: links that a thin slab may not rely on leave the aggregate in doubt
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, h: 190, d: 160, A_sl: 1200, links: null, cot_theta: null, A_sw: 500, s: 100, d_g: null, V_Ed: 122}
    expect: {verdict: incomplete}
  - name: the worst section of a span lies where the shear span says
    annex: EN-2023
    member: {<<: *base, type: slab-span, b_w: 1000, h: 350, d: 300, A_sl: 9000, links: null, cot_theta: null, V_Ed: null, spans: 12000, g_k: 42, support_width: 200, control_section: true}
    expect: {checks: {shear-concrete: 1.045701}}
  - name: a column
    annex: EN-2023
    member: {type: column, concrete: C30/37, steel: B500B, h: 500, d_g: 16, links: Ø10/200, V_Ed: 10, b: 400, bars: 8Ø20, bars_b: 3, bars_h: 3, cover: 30, l: 3000, braced: true, N_Ed: 100}
    expect: {verdict: incomplete, checks: {column-slenderness: not-checked}}
