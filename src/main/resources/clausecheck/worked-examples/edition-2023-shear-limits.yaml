# The limits of materials, bending and shear in beams and slabs under EN 1992-1-1:2023.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 2500, d_g: 16, links: Ø10/200, cot_theta: 2, V_Ed: 250}
examples:
  - name: "C55/67 has the stress block of every class, and the tensile strength of strong concrete"
    annex: EN-2023
    member: {<<: *base, concrete: C55/67, A_s: 5000, M_Ed: 800}
    expect: {values: {f_ctm: 4.18325, x: 319.376, M_Rd: 906.849}, checks: {bending: 0.882176}}
  - name: a greatest moment that 4 % of steel could not carry fails
    annex: EN-2023
    member: {<<: *base, concrete: C50/60, M_Ed: 100, M_Ed_max: 949}
    expect: {checks: {bending: 1.00819}}
  - name: a tension that cracks the section leaves no cracking moment
    annex: EN-2023
    member: {<<: *base, N_Ed: -600, M_Ed: 50, A_s: 2500, A_s2: 2500}
    expect: {values: {M_cr: 0, A_s_min: 593.939}}
  - name: a slab over an inner support is not a partly fixed end
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, links: null, cot_theta: null, h: 250, d: 210, V_Ed: 50, support: {kind: inner, A_s_span: 2000, A_s_bottom: 600}}
    expect: {checks: {partial-fixity: not-applicable}}
  - name: aggregate of 8 mm is within the edition
    annex: EN-2023
    member: {<<: *base, d_g: 8}
    expect: {verdict: pass, values: {V_Rd_c: 87.9598}, checks: {within-edition: not-applicable}}
  - name: a slab of strong concrete fails just beyond what 32 mm of aggregate would carry
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, links: null, cot_theta: null, concrete: C80/95, h: 250, d: 210, A_sl: 3150, d_g: null, V_Ed: 258}
    expect: {verdict: fail, checks: {shear-concrete: 1.00659}}
  - name: links in a slab of 210 mm make its aggregate immaterial
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, h: 210, d: 175, A_sl: 1750, links: Ø8/100, legs: 5, d_g: null, V_Ed: 132}
    expect: {verdict: pass, checks: {shear-links: 0.383488, slab-depth: 0.952381}}
  - name: links that fall just short leave the aggregate in doubt
    annex: EN-2023
    member: {<<: *base, d_g: null, links: Ø6/200, cot_theta: 1.5, V_Ed: 96}
    expect: {verdict: incomplete, needs: {shear-concrete: [d_g]}}
  - name: weak links fail just beyond what the coarsest aggregate would carry
    annex: EN-2023
    member: {<<: *base, d_g: null, links: Ø6/200, cot_theta: 1.5, V_Ed: 109}
    expect: {verdict: fail, checks: {shear-links: 1.19417}}
  - name: links are needed just beyond the resistance of the concrete
    annex: EN-2023
    member: {<<: *base, links: Ø6/200, cot_theta: 1.5, V_Ed: 101}
    expect: {checks: {shear-links: 1.10652}}
  - name: an inclined chord that hinders adds to the shear on the concrete
    annex: EN-2023
    member: {<<: *base, links: none, cot_theta: null, minor: true, V_Ed: 70, V_ccd: -15}
    expect: {checks: {shear-concrete: 0.877988}}
  - name: the shear span of a control section is at least d
    annex: EN-2023
    member: {<<: *base, links: none, cot_theta: null, minor: true, V_Ed: 80, M_Ed: 20, control_section: true}
    expect: {values: {a_cs: 550, a_v_mech: 275, V_Rd_c: 121.976}}
  - name: "with no shear, a compression counts by its ratio to the moment"
    annex: EN-2023
    member: {<<: *base, links: none, cot_theta: null, minor: true, V_Ed: 0, M_Ed: 100, N_Ed: 200, control_section: true}
    expect: {values: {k_vp: 0.633333, a_v_mech: 550, V_Rd_c: 112.734}}
  - name: prestress lowers k_vp no further than 0.1
    annex: EN-2023
    member: {<<: *base, links: none, cot_theta: null, minor: true, prestressed: true, V_Ed: 150, M_Ed: 120, N_Ed: 900, control_section: true}
    expect: {values: {k_vp: 0.1, V_Rd_c: 246.88}}
  - name: "a tie with no shear keeps the least strength, and a strut of 45°"
    annex: EN-2023
    member: {<<: *base, cot_theta: null, V_Ed: 0, N_Ed: -300, A_s2: 2500}
    expect: {values: {V_Rd_c: 73.9281, cot_theta_max: 1}}
  - name: a shear across a slab of just over half takes the mean depth and both layers
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, links: null, cot_theta: null, h: 250, d: 210, A_sl: Ø20/100, d_y: 190, A_sl_y: Ø20/125, V_Ed: 100, V_Ed_y: 53}
    expect: {values: {d_shear: 200, rho_l: 0.00975416}, checks: {shear-concrete: 0.761616}}
  - name: one of just over twice takes the bars across the strip alone
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, links: null, cot_theta: null, h: 250, d: 210, A_sl: Ø20/100, d_y: 190, A_sl_y: Ø20/125, V_Ed: 50, V_Ed_y: 105}
    expect: {values: {d_shear: 190, rho_l: 0.0132278}, checks: {shear-concrete: 0.76587}}
  - name: the shear at d from the support joins the shear across
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, links: null, cot_theta: null, h: 250, d: 210, A_sl: Ø20/100, d_y: 190, A_sl_y: Ø20/125, V_Ed: 140, V_Ed_red: 120, V_Ed_y: 50}
    expect: {values: {d_shear: 210, rho_l: 0.01496}, checks: {shear-concrete: 0.768667}}
  - name: "side bars carry a minor-axis shear, less so under tension"
    annex: EN-2023
    member: {<<: *base, links: none, cot_theta: null, minor: true, V_Ed: 30, V_Ed_minor: 40, d_minor: 250, A_sl_minor: 2945, N_Ed: -60, A_s2: 2500}
    expect: {values: {V_Rd_c_minor: 109.017}, checks: {minor-axis-shear: 0.734316}}
  - name: compression does not help them
    annex: EN-2023
    member: {<<: *base, links: none, cot_theta: null, minor: true, V_Ed: 30, V_Ed_minor: 40, d_minor: 250, A_sl_minor: 2945, N_Ed: 60, A_s2: 2500}
    expect: {values: {V_Rd_c_minor: 124.793}, checks: {minor-axis-shear: 0.630408}}
  - name: the uses of the struts by two shears add up
    annex: EN-2023
    member: {<<: *base, V_Ed: 150, V_Ed_minor: 60, d_minor: 250, torsion: {closed: true}}
    expect: {values: {V_Rd_max_minor: 459}, checks: {biaxial-shear-strut: 0.427807}}
  - name: "a short span gains most at its supports, and nothing at its middle"
    annex: EN-2023
    member: {<<: *base, type: slab-span, b_w: 1000, h: 350, d: 300, A_sl: 3000, links: null, cot_theta: null, V_Ed: null, spans: 3000, g_k: 70, control_section: true}
    expect: {case: x 1500, values: {a_v_mech: 300, V_Rd_c: 187.57}, checks: {shear-concrete: 0.599814}}
  - name: without control sections a span is checked at its twentieth points
    annex: EN-2023
    member: {<<: *base, type: slab-span, b_w: 1000, h: 350, d: 300, A_sl: 3000, links: null, cot_theta: null, V_Ed: null, spans: 3000, g_k: 70}
    expect: {case: x 150, values: {V: 127.575}, checks: {shear-concrete: 0.755719}}
  - name: a tension forbids the flattest strut as soon as links are needed
    annex: EN-2023
    member: {<<: *base, cot_theta: 2.5, V_Ed: 92, N_Ed: -100, A_s2: 2500}
    expect: {values: {cot_theta_max: 2.3913}, checks: {strut-angle: fail}}
  - name: brittle links under a heavy tension may still take 45°
    annex: EN-2023
    member: {<<: *base, steel: B500A, cot_theta: null, V_Ed: 50, N_Ed: -700, A_s2: 2500}
    expect: {values: {cot_theta_max: 1, V_Rd_s: 169.031}}
  - name: a duct of just under an eighth of the web leaves it whole
    annex: EN-2023
    member: {<<: *base, ducts: {kind: other, phi: 36}}
    expect: {values: {V_Rd_max: 504.9}}
  - name: the greatest moment caps the chord
    annex: EN-2023
    member: {<<: *base, M_Ed: 400, M_Ed_max: 450}
    expect: {checks: {tension-chord: 0.836364}}
  - name: nu from the strains counts none in a compressed chord
    annex: EN-2023
    member: {<<: *base, refined_nu: true, control_section: true, cot_theta: 3, M_Ed: 250, A_s2: 0}
    expect: {values: {eps_x: 0.000880051, nu: 0.33806, cot_theta_max: 5, V_Rd_max: 256.03}}
  - name: nor in a prestressed web whose chords are both compressed
    annex: EN-2023
    member: {<<: *base, refined_nu: true, control_section: true, cot_theta: 3, prestressed: true, A_sl: 0, A_s2: 400, M_Ed: 50, N_Ed: 1500}
    expect: {values: {eps_x: 0, nu: 0.502513}, checks: {shear-strut: 0.656896}}
  - name: a direct strut carries no more than the struts do
    annex: EN-2023
    member: {<<: *base, links: Ø12/175, a_v: 600, a_F: 800, V_Ed_near: 400, V_Ed: 600}
    expect: {checks: {shear-near-support: 1.18835, shear-strut: 1.18835}}
  - name: bars bent up at 60° may stand alone up to a lower stress
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, links: null, cot_theta: null, h: 250, d: 210, A_sl: 2100, V_Ed: 300, bent_up: {bars: 4Ø16, s: 200, alpha: 60}}
    expect: {values: {tau_bent_up: 2.26667}, checks: {link-share: not-applicable}}
  - name: bars flatter than 45° gain nothing
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, links: null, cot_theta: null, h: 250, d: 210, A_sl: 2100, V_Ed: 300, bent_up: {bars: 4Ø16, s: 200, alpha: 40}}
    expect: {values: {tau_bent_up: 2.72}, checks: {bent-up-angle: fail}}
  - name: "beside bent-up bars, a free strut uses the chord and the share of the links alike"
    annex: EN-2023
    member: {<<: *base, links: Ø6/150, cot_theta: null, bent_up: {bars: 2Ø20, s: 400}, V_Ed: 200, M_Ed: 330}
    expect: {values: {cot_theta: 1.61722}, checks: {link-share: 0.762118, tension-chord: 0.762118}}
  - name: legs may stop just short of half the effective depth
    annex: EN-2023
    member: {type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 400, h: 240, d: 200, rho_l: 0.01, d_g: 16, braced: true, V_Ed: 750,
      reinforcement: {phi: 10, legs: 24, s_0: 80, s_r: 140, perimeters: 6, system: closed, c_v: 95}}
    expect: {values: {d_v_out: 105}}
