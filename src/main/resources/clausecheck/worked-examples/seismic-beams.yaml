# Beams of DCL, DCM and DCH. The resistances of the hinges are from a separate integration in 3,000 fibres.
source: Model-computed from the formulas of the standard, separately from the rules
base: &beam {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl_top: 4Ø20, A_sl_bottom: 3Ø20, links: Ø8/125,
  situation: seismic, V_Ed: 100, V_g: 80, M_Ed: -150, M_Ed_max: -150, ductility: &beam_d {class: DCM, q_0: 3.9, T_1: 0.7, T_C: 0.5, l_cl: 5000}}
examples:
  - name: a DCM beam passes
    member: {<<: *beam}
    expect: {values: {mu_phi: 10.2, l_cr: 600, M_Rb_hog_1: 280.2146, M_Rb_sag_2: 212.1785, V_max: 178.4786, V_min: -18.47861, V_w: 178.4786}, verdict: pass, checks: {seismic-beam-shear: 0.4124573, shear-links: 0.4124573, seismic-beam-hoops: 0.8333333, seismic-joints: not-checked}}
  - name: C12/15 with class A steel fails
    member: {<<: *beam, concrete: C12/15, steel: B500A}
    expect: {checks: {seismic-concrete: 1.333333, seismic-steel: fail}, verdict: fail}
  - name: concrete for DCM passes
    member: {<<: *beam, concrete: null, f_ck: 17.77777777778}
    expect: {checks: {seismic-concrete: 0.9}}
  - name: concrete for DCM at the limit
    member: {<<: *beam, concrete: null, f_ck: 16}
    expect: {checks: {seismic-concrete: 1}}
  - name: concrete for DCM just past it
    member: {<<: *beam, concrete: null, f_ck: 15.84158415842}
    expect: {checks: {seismic-concrete: 1.01}}
  - name: with no class a seismic case is incomplete
    member: {<<: *beam, ductility: null}
    expect: {verdict: incomplete, needs: {seismic-design: [ductility.class]}, checks: {seismic-steel: pass}}
  - name: and fails if even DCL would
    member: {<<: *beam, ductility: null, steel: B500A}
    expect: {verdict: fail}
  - name: a grade with no class is not taken for B
    member: {<<: *beam, steel: B500}
    expect: {verdict: incomplete, needs: {seismic-steel: [steel]}}
  - name: links of class A fail
    member: {<<: *beam, steel_w: B500A}
    expect: {checks: {seismic-steel: fail}}
  - name: DCL asks for nothing but the steel
    member: {<<: *beam, links: Ø8/250, ductility: {class: DCL}}
    expect: {verdict: pass, checks: {seismic-beam-hoops: not-applicable}}
  - name: a secondary beam may have class A
    member: {<<: *beam, steel: B500A, ductility: {class: secondary}}
    expect: {verdict: pass}
  - name: a class with no seismic case is incomplete
    member: {<<: *beam, situation: persistent}
    expect: {verdict: incomplete, needs: {seismic-design: [a seismic case]}}
  - name: class C and a short period
    member: {<<: *beam, steel: B500C, ductility: {<<: *beam_d, T_1: 0.25}}
    expect: {values: {mu_phi: 12.6}}
  - name: a given ductility factor
    member: {<<: *beam, ductility: {class: DCM, mu_phi: 8, l_cl: 5000}}
    expect: {values: {mu_phi: 8}}
  - name: it never lowers the one that follows from q_0
    member: {<<: *beam, ductility: {<<: *beam_d, mu_phi: 8}}
    expect: {values: {mu_phi: 10.2}}
  - name: capacity shear alone fails the links
    member: {<<: *beam, V_g: 380}
    expect: {checks: {seismic-beam-shear: 1.105746}, notes: [shear of capacity design]}
  - name: weak columns and a given far end
    member: {<<: *beam, ductility: {<<: *beam_d, joint: 0.5, joint_far: 0.8, M_Rd_far_sag: 100, M_Rd_far_hog: 400}}
    expect: {values: {V_max: 124.0215, V_min: -5.217845}}
  - name: with no gravity shear it is incomplete
    member: {<<: *beam, V_g: null}
    expect: {verdict: incomplete, needs: {seismic-beam-shear: [V_g]}}
  - name: the gravity shear as a field
    member: {<<: *beam, V_g: null, ductility: {<<: *beam_d, V_g: 90}}
    expect: {values: {V_max: 188.4786}}
  - name: with one face it is incomplete
    member: {<<: *beam, A_sl_top: null, A_sl_bottom: null, A_sl: 4Ø20}
    expect: {checks: {seismic-beam-shear: not-checked}, verdict: incomplete}
  - name: A_s and A_s2 are the two faces
    member: {<<: *beam, A_sl_top: null, A_sl_bottom: null, A_sl: 4Ø20, A_s: 4Ø20, A_s2: 3Ø20}
    expect: {values: {V_max: 178.4786}}
  - name: a flange needs its slab bars
    member: {<<: *beam, b_eff: 1000, h_f: 150}
    expect: {needs: {seismic-beam-shear: [ductility.A_s_slab]}}
  - name: slab bars and the flange raise the hinges
    member: {<<: *beam, b_eff: 1000, h_f: 150, ductility: {<<: *beam_d, A_s_slab: 400}}
    expect: {values: {M_Rb_hog_1: 365.7634, M_Rb_sag_1: 226.3803}, checks: {seismic-beam-compression-steel: 0.8788733}}
  - name: compression raises them too
    member: {<<: *beam, N_Ed: 200}
    expect: {values: {M_Rb_hog_1: 328.4487}}
  - name: axial force passes
    member: {<<: *beam, N_Ed: 324}
    expect: {checks: {seismic-beam-axial: 0.9}}
  - name: axial force at the limit
    member: {<<: *beam, N_Ed: 360}
    expect: {checks: {seismic-beam-axial: 1}}
  - name: axial force just past it
    member: {<<: *beam, N_Ed: 363.6}
    expect: {checks: {seismic-beam-axial: 1.01}}
  - name: width passes
    member: {<<: *beam, b_w: 360, ductility: {<<: *beam_d, b_c: 200}}
    expect: {checks: {seismic-beam-width: 0.9}}
  - name: width at the limit
    member: {<<: *beam, b_w: 400, ductility: {<<: *beam_d, b_c: 200}}
    expect: {checks: {seismic-beam-width: 1}}
  - name: width just past it
    member: {<<: *beam, b_w: 404, ductility: {<<: *beam_d, b_c: 200}}
    expect: {checks: {seismic-beam-width: 1.01}}
  - name: offset passes
    member: {<<: *beam, ductility: {<<: *beam_d, b_c: 400, e: 90}}
    expect: {checks: {seismic-beam-offset: 0.9}}
  - name: offset at the limit
    member: {<<: *beam, ductility: {<<: *beam_d, b_c: 400, e: 100}}
    expect: {checks: {seismic-beam-offset: 1}}
  - name: offset just past it
    member: {<<: *beam, ductility: {<<: *beam_d, b_c: 400, e: 101}}
    expect: {checks: {seismic-beam-offset: 1.01}}
  - name: first hoop passes
    member: {<<: *beam, ductility: {<<: *beam_d, s_first: 45}}
    expect: {checks: {seismic-beam-first-hoop: 0.9}}
  - name: first hoop at the limit
    member: {<<: *beam, ductility: {<<: *beam_d, s_first: 50}}
    expect: {checks: {seismic-beam-first-hoop: 1}}
  - name: first hoop just past it
    member: {<<: *beam, ductility: {<<: *beam_d, s_first: 50.5}}
    expect: {checks: {seismic-beam-first-hoop: 1.01}}
  - name: least steel passes
    member: {<<: *beam, A_sl_bottom: 531.0191615331, phi: 20}
    expect: {checks: {seismic-beam-steel-min: 0.9}}
  - name: least steel at the limit
    member: {<<: *beam, A_sl_bottom: 477.9172453798, phi: 20}
    expect: {checks: {seismic-beam-steel-min: 1}}
  - name: least steel just past it
    member: {<<: *beam, A_sl_bottom: 473.1853914651, phi: 20}
    expect: {checks: {seismic-beam-steel-min: 1.01}}
  - name: most steel at the top passes
    member: {<<: *beam, A_sl_top: 1402.746487057, phi: 20}
    expect: {checks: {seismic-beam-steel-max: 0.9}}
  - name: most steel at the top at the limit
    member: {<<: *beam, A_sl_top: 1558.607207842, phi: 20}
    expect: {checks: {seismic-beam-steel-max: 1}}
  - name: most steel at the top just past it
    member: {<<: *beam, A_sl_top: 1574.19327992, phi: 20}
    expect: {checks: {seismic-beam-steel-max: 1.01}}
  - name: most steel at the bottom
    member: {<<: *beam, A_sl_top: 3Ø20, A_sl_bottom: 6Ø20}
    expect: {checks: {seismic-beam-steel-max: 1.209385}}
  - name: compression steel passes
    member: {<<: *beam, A_sl_bottom: 698.1317007977, phi: 20}
    expect: {checks: {seismic-beam-compression-steel: 0.9}}
  - name: compression steel at the limit
    member: {<<: *beam, A_sl_bottom: 628.318530718, phi: 20}
    expect: {checks: {seismic-beam-compression-steel: 1}}
  - name: compression steel just past it
    member: {<<: *beam, A_sl_bottom: 622.0975551663, phi: 20}
    expect: {checks: {seismic-beam-compression-steel: 1.01}}
  - name: and what bending needs comes on top
    member: {<<: *beam, A_sl_top: 8Ø28, A_sl_bottom: 6Ø28, A_s2: 6Ø28, A_s2_counted: true, d_2: 50, M_Ed: -800, M_Ed_max: -800}
    expect: {checks: {seismic-beam-compression-steel: 0.8238208}}
  - name: hoops passes
    member: {<<: *beam, links: Ø10/135}
    expect: {checks: {seismic-beam-hoops: 0.9}}
  - name: hoops at the limit
    member: {<<: *beam, links: Ø10/150}
    expect: {checks: {seismic-beam-hoops: 1}}
  - name: hoops just past it
    member: {<<: *beam, links: Ø10/151.5}
    expect: {checks: {seismic-beam-hoops: 1.01}}
  - name: the thinnest bar sets their spacing
    member: {<<: *beam, A_sl_bottom: 2Ø25+1Ø14}
    expect: {checks: {seismic-beam-hoops: 1.116071}}
  - name: no hoops fail
    member: {<<: *beam, links: none}
    expect: {checks: {seismic-beam-hoops: fail}}
  - name: hoops that stop short fail
    member: {<<: *beam, ductility: {<<: *beam_d, l_hoops: 500}}
    expect: {checks: {seismic-beam-hoops: 1.2}}
  - name: outside the critical region
    member: {<<: *beam, links: Ø8/200, ductility: {<<: *beam_d, critical: false}}
    expect: {checks: {seismic-beam-hoops: not-applicable}, verdict: pass}
  - name: bars in an outer joint passes
    member: {<<: *beam, ductility: {<<: *beam_d, h_c: 383.417242731, nu_d: 0.2, inner: false}}
    expect: {checks: {seismic-bar-in-joint: 0.9}}
  - name: bars in an outer joint at the limit
    member: {<<: *beam, ductility: {<<: *beam_d, h_c: 345.0755184579, nu_d: 0.2, inner: false}}
    expect: {checks: {seismic-bar-in-joint: 1}}
  - name: bars in an outer joint just past it
    member: {<<: *beam, ductility: {<<: *beam_d, h_c: 341.6589291662, nu_d: 0.2, inner: false}}
    expect: {checks: {seismic-bar-in-joint: 1.01}}
  - name: bars in an inner joint
    member: {<<: *beam, ductility: {<<: *beam_d, h_c: 500, nu_d: 0.2, inner: true}}
    expect: {checks: {seismic-bar-in-joint: 0.8988156}}
  - name: a joint that may be either
    member: {<<: *beam, ductility: {<<: *beam_d, h_c: 400, nu_d: 0.2}}
    expect: {needs: {seismic-bar-in-joint: [ductility.inner]}}
  - name: hooks passes
    member: {<<: *beam, bends: {link_hook: 180, link_tail: 88.88888888889}}
    expect: {checks: {seismic-hooks: 0.9}}
  - name: hooks at the limit
    member: {<<: *beam, bends: {link_hook: 180, link_tail: 80}}
    expect: {checks: {seismic-hooks: 1}}
  - name: hooks just past it
    member: {<<: *beam, bends: {link_hook: 180, link_tail: 79.20792079208}}
    expect: {checks: {seismic-hooks: 1.01}}
  - name: a hook of 90 degrees fails
    member: {<<: *beam, bends: {link_hook: 90, link_tail: 100}}
    expect: {checks: {seismic-hooks: 1.5}}
  - name: DCH has more overstrength, and a strut at 45 degrees
    member: {<<: *beam, steel: B500C, links: Ø8/100, ductility: {<<: *beam_d, class: DCH, q_0: 5.85}}
    expect: {values: {l_cr: 900}, checks: {seismic-beam-shear: 0.9159466, seismic-beam-hoops: 0.8333333, seismic-concrete: 0.6666667, seismic-overstrength: not-checked}, notes: [memory]}
  - name: DCH needs class C
    member: {<<: *beam, ductility: {<<: *beam_d, class: DCH, q_0: 5.85}}
    expect: {checks: {seismic-steel: fail}}
  - name: DCH wants a stout web
    member: {<<: *beam, steel: B500C, links: Ø8/100, b_w: 160, ductility: {<<: *beam_d, class: DCH, q_0: 5.85, b_c: 400}}
    expect: {checks: {seismic-beam-width: 1.25}}
  - name: and two bars of 14 mm all along
    member: {<<: *beam, steel: B500C, links: Ø8/100, A_sl_top: 4Ø16, A_sl_bottom: 2Ø12, ductility: {<<: *beam_d, class: DCH, q_0: 5.85, critical: false}}
    expect: {checks: {seismic-beam-steel-min: 1.361111}}
  - name: the shear of the analysis at the limit in DCH
    member: {<<: *beam, steel: B500C, links: Ø8/100, V_Ed: 216.3601201429, ductility: {<<: *beam_d, class: DCH, q_0: 5.85}}
    expect: {checks: {seismic-beam-shear: 1}}
  - name: a reversing shear that hoops may carry
    member: {<<: *beam, steel: B500C, links: Ø8/100, V_g: 0, ductility: {<<: *beam_d, class: DCH, q_0: 5.85, joint: 0.05, l_cl: 1000, M_Rd_far_sag: 150, M_Rd_far_hog: 150}}
    expect: {checks: {seismic-beam-reversal: 0.8645265}}
  - name: one that they may not
    member: {<<: *beam, steel: B500C, links: Ø8/100, V_g: 0, ductility: {<<: *beam_d, class: DCH, q_0: 5.85, joint: 0.05, l_cl: 1000, M_Rd_far_sag: 250, M_Rd_far_hog: 250}}
    expect: {checks: {seismic-beam-reversal: 1.402436}}
  - name: diagonal bars carry half
    member: {<<: *beam, steel: B500C, links: Ø8/100, V_g: 0, ductility: {<<: *beam_d, class: DCH, q_0: 5.85, joint: 0.05, l_cl: 1000, M_Rd_far_sag: 250, M_Rd_far_hog: 250, A_diagonal: 2Ø16}}
    expect: {checks: {seismic-beam-reversal: 0.6406574}}
  - name: reversal at the limit
    member: {<<: *beam, steel: B500C, links: Ø8/100, V_g: 0, A_sl_top: 0, A_sl_bottom: 0, M_Ed: 0, phi: 20, ductility: {<<: *beam_d, class: DCH, q_0: 5.85, l_cl: 1200, M_Rd_far_sag: 223.0280478439, M_Rd_far_hog: 223.0280478439}}
    expect: {checks: {seismic-beam-reversal: 1}}
  - name: a frame gives both ends and the gravity shear less that of its end moments
    member: {<<: *beam, l: 5000, links: Ø8/200, A_sl_top: 2Ø20, left: {length: 700, links: Ø8/125, A_sl_top: 4Ø20}, right: {length: 700, links: Ø8/125, A_sl_top: 3Ø20}, V_Ed: null, M_Ed: null, M_Ed_max: null, V_g: null, situation: null, cases: [{id: E, situation: seismic, x: 0, V_Ed: 50, M_Ed: -100}, {id: E, situation: seismic, x: 2500, V_Ed: 50, M_Ed: 30}, {id: E, situation: seismic, x: 5000, V_Ed: 50, M_Ed: -60}, {id: G, gravity: true, x: 0, V_Ed: 85, M_Ed: -80}, {id: G, gravity: true, x: 2500, V_Ed: 10, M_Ed: 38.75}, {id: G, gravity: true, x: 5000, V_Ed: 65, M_Ed: -30}]}
    expect: {verdict: pass, values: {V_gravity: 75, V_max: 173.4797, V_min: -9.87248}}
  - name: and the same at the far end
    member: {<<: *beam, l: 5000, links: Ø8/200, A_sl_top: 2Ø20, left: {length: 700, links: Ø8/125, A_sl_top: 4Ø20}, right: {length: 700, links: Ø8/125, A_sl_top: 3Ø20}, V_Ed: null, M_Ed: null, M_Ed_max: null, V_g: null, situation: null, cases: [{id: E, situation: seismic, x: 0, V_Ed: 50, M_Ed: -100}, {id: E, situation: seismic, x: 2500, V_Ed: 50, M_Ed: 30}, {id: E, situation: seismic, x: 5000, V_Ed: 50, M_Ed: -60}, {id: G, gravity: true, x: 0, V_Ed: 85, M_Ed: -80}, {id: G, gravity: true, x: 2500, V_Ed: 10, M_Ed: 38.75}, {id: G, gravity: true, x: 5000, V_Ed: 65, M_Ed: -30}]}
    expect: {case: E at 5000 mm, values: {V_gravity: 75, V_max: 159.8725, V_min: -23.47971}}
  - name: with no gravity combination it is incomplete
    member: {<<: *beam, l: 5000, links: Ø8/200, A_sl_top: 2Ø20, left: {length: 700, links: Ø8/125, A_sl_top: 4Ø20}, right: {length: 700, links: Ø8/125, A_sl_top: 3Ø20}, V_Ed: null, M_Ed: null, M_Ed_max: null, V_g: null, situation: null, cases: [{id: E, situation: seismic, x: 0, V_Ed: 50, M_Ed: -100}, {id: E, situation: seismic, x: 2500, V_Ed: 50, M_Ed: 30}, {id: E, situation: seismic, x: 5000, V_Ed: 50, M_Ed: -60}, {id: G, gravity: false, x: 0, V_Ed: 85, M_Ed: -80}, {id: G, gravity: false, x: 2500, V_Ed: 10, M_Ed: 38.75}, {id: G, gravity: false, x: 5000, V_Ed: 65, M_Ed: -30}]}
    expect: {verdict: incomplete, needs: {seismic-beam-shear: [V_g]}}
  - name: an end zone shorter than the critical region fails
    member: {<<: *beam, l: 5000, links: Ø8/200, A_sl_top: 2Ø20, left: {length: 700, links: Ø8/125, A_sl_top: 4Ø20}, right: {length: 500, links: Ø8/125, A_sl_top: 3Ø20}, V_Ed: null, M_Ed: null, M_Ed_max: null, V_g: null, situation: null, cases: [{id: E, situation: seismic, x: 0, V_Ed: 50, M_Ed: -100}, {id: E, situation: seismic, x: 2500, V_Ed: 50, M_Ed: 30}, {id: E, situation: seismic, x: 5000, V_Ed: 50, M_Ed: -60}, {id: G, gravity: true, x: 0, V_Ed: 85, M_Ed: -80}, {id: G, gravity: true, x: 2500, V_Ed: 10, M_Ed: 38.75}, {id: G, gravity: true, x: 5000, V_Ed: 65, M_Ed: -30}]}
    expect: {checks: {seismic-beam-hoops: 1.333333}}
  - name: no case lies in a critical region
    member: {<<: *beam, l: 5000, x: 2500}
    expect: {verdict: incomplete, needs: {seismic-design: [a case at its end]}}
  - name: stations from 0 leave the clear length in doubt
    member: {<<: *beam, l_stations: 5400, to_end: 0, at_axes: true, V_g_end: 1, links: Ø8/200, ductility: {class: DCM, mu_phi: 10}}
    expect: {needs: {seismic-beam-shear: [ductility.l_cl]}}
  - name: the column's depth settles it, and moves the critical region
    member: {<<: *beam, l_stations: 5400, to_end: 700, at_axes: true, V_g_end: 1, links: Ø8/200, ductility: {class: DCM, mu_phi: 10, h_c: 400}}
    expect: {values: {l_cl: 5000}, checks: {seismic-beam-hoops: 1.333333}}
  - name: the end that carries the gravity shear may be named
    member: {<<: *beam, V_g_end: 2, ductility: {<<: *beam_d, joint: 0.5}}
    expect: {values: {V_max: 157.2608}}
  - name: the seismic case may come last
    member: {<<: *beam, V_Ed: null, M_Ed: null, M_Ed_max: null, V_g: null, situation: null, cases: [{id: a, V_Ed: 50, M_Ed: 20}, {id: b, situation: seismic, V_Ed: 100, V_g: 80, M_Ed: -50}]}
    expect: {verdict: pass}
  - name: a slab takes the class for its materials
    member: {type: slab, concrete: C30/37, steel: B500B, h: 200, d: 165, A_sl: Ø12/150, V_Ed: 80, situation: seismic, ductility: {class: DCM}}
    expect: {verdict: pass, checks: {seismic-steel: pass}}
  - name: a flat slab is not covered as a primary member
    member: {type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 300, h: 240, d: 200, rho_l: 0.01, beta: 1.2, V_Ed: 400, situation: seismic, ductility: {class: DCM}}
    expect: {verdict: incomplete, checks: {seismic-design: not-checked}}
  - name: seismic cases at one end do not check the other
    member: {<<: *beam, situation: null, V_Ed: null, V_g: null, M_Ed: null, M_Ed_max: null, l: 5000, links: Ø8/300, left: {length: 1000, links: Ø8/125}, cases: [{id: U, x: 0, V_Ed: 20, M_Ed: 30}, {id: U, x: 2500, V_Ed: 20, M_Ed: 30}, {id: U, x: 5000, V_Ed: 20, M_Ed: 30}, {id: E, x: 0, situation: seismic, V_Ed: 20, V_g: 20, M_Ed: -50}, {id: E, x: 2500, situation: seismic, V_Ed: 20, V_g: 20, M_Ed: -50}]}
    expect: {verdict: incomplete, needs: {seismic-design: [seismic cases all along]}}
  - name: nor do they where no case lies there
    member: {<<: *beam, situation: null, V_Ed: null, V_g: null, M_Ed: null, M_Ed_max: null, l: 5000, links: Ø8/300, left: {length: 1000, links: Ø8/125}, cases: [{id: E, x: 0, situation: seismic, V_Ed: 20, V_g: 20, M_Ed: -50}, {id: E, x: 2500, situation: seismic, V_Ed: 20, V_g: 20, M_Ed: -50}]}
    expect: {verdict: incomplete, needs: {seismic-design: [seismic cases all along]}}
  - name: seismic cases at both ends do not check the middle zone
    member: {<<: *beam, situation: null, V_Ed: null, V_g: null, M_Ed: null, M_Ed_max: null, l: 5000, links: Ø6/210, left: {length: 700, links: Ø8/125}, right: {length: 700, links: Ø8/125}, cases: [{id: U, x: 0, V_Ed: 20, M_Ed: 30}, {id: U, x: 2500, V_Ed: 20, M_Ed: 30}, {id: U, x: 5000, V_Ed: 20, M_Ed: 30}, {id: E1, x: 0, situation: seismic, V_Ed: 20, V_g: 20, M_Ed: -50}, {id: E2, x: 5000, situation: seismic, V_Ed: 20, V_g: 20, M_Ed: -50}]}
    expect: {verdict: incomplete, needs: {seismic-design: [seismic cases all along]}}
  - name: leaning links resist a reversed shear less
    member: {<<: *beam, V_g: 10, alpha: 45, cot_theta: 2.5, ductility: {<<: *beam_d, l_cl: 2000}}
    expect: {checks: {seismic-beam-shear: 1.28656}}
  - name: bent-up bars do not resist it
    member: {<<: *beam, V_g: 10, links: Ø6/140, cot_theta: 2.5, bent_up: {bars: 2Ø16, s: 400}, ductility: {<<: *beam_d, l_cl: 2000}}
    expect: {checks: {seismic-beam-shear: 1.08683}}
  - name: in DCH a torque shares the strut at 45°
    tolerance: 0.005
    member: {<<: *beam, steel: B500C, links: Ø8/100, cover: 30, M_Ed: -80, M_Ed_max: -80, T_Ed: 20, torsion: {closed: true, corner_bars: true, s_bars: 250}, ductility: {<<: *beam_d, class: DCH}}
    expect: {checks: {seismic-beam-shear: 1.3735}}
  - name: side bars add to the hinges
    tolerance: 0.005
    member: {<<: *beam, torsion: {A_s_side: 3Ø16}}
    expect: {values: {M_Rb_hog_1: 398.7, M_Rb_sag_1: 339.5}}
  - name: the hinges of a prestressed beam are not known
    member: {<<: *beam, prestressed: true, F_p: 600, N_Ed: 100}
    expect: {checks: {seismic-beam-shear: not-checked}}
  - name: a resistance of the other end counts along a member too
    member: {<<: *beam, x: 0, l: 5000, ductility: {<<: *beam_d, M_Rd_far_hog: 900, M_Rd_far_sag: 900}}
    expect: {values: {V_CD: 440}}
  - name: the clear length is no more than the member
    member: {<<: *beam, l: 2000}
    expect: {values: {l_cl: 2000}}
  - name: a given mu_phi does not undercut q_0
    member: {<<: *beam, ductility: {<<: *beam_d, T_1: null, T_C: null, mu_phi: 3}}
    expect: {values: {mu_phi: 10.2}}
  - name: a short beam is critical all along
    member: {<<: *beam, links: Ø12/250, ductility: {<<: *beam_d, l_cl: 1100, critical: false}}
    expect: {checks: {seismic-beam-hoops: 1.666667}}
  - name: one leg is no hoop
    member: {<<: *beam, links: Ø10/100, legs: 1}
    expect: {checks: {seismic-beam-hoops: fail}}
  - name: three Ø12 are not two Ø14
    member: {<<: *beam, steel: B500C, b_w: 200, h: 400, d: 350, A_sl_top: 3Ø12, A_sl_bottom: 3Ø12, M_Ed: -20, M_Ed_max: -20, ductility: {<<: *beam_d, class: DCH}}
    expect: {checks: {seismic-beam-steel-min: fail}}
  - name: links of class A in DCL
    member: {<<: *beam, steel_w: B500A, ductility: {<<: *beam_d, class: DCL}}
    expect: {checks: {seismic-steel: fail}}
  - name: links of class B in DCH
    member: {<<: *beam, steel: B500C, steel_w: B500B, ductility: {<<: *beam_d, class: DCH}}
    expect: {checks: {seismic-steel: fail}}
  - name: V_g asks for a ductility class
    member: {<<: *beam, situation: persistent, ductility: null}
    expect: {verdict: incomplete, unanswered: [V_g]}
  - name: how far the close hoops run is not known
    member: {<<: *beam}
    expect: {checks: {seismic-hoop-extent: not-checked}}
  - name: a trace of torque beside a capped chord leaves the strut as it is
    tolerance: 0.005
    member: {<<: *beam, links: Ø10/150, T_Ed: 0.002}
    expect: {checks: {shear-links: 0.3244}}
  # The links carry 432.7 kN. The hinges give 98.5 kN on 5 m, and 109.4 kN on 4.5 m.
  - name: a length that may include the columns decides
    member: {<<: *beam, l: 5000, V_g: 330, ductility: {<<: *beam_d, l_cl: null, h_c: 500}}
    expect: {needs: {seismic-beam-shear: [ductility.l_cl]}}
  - name: and does not where the shorter one holds too
    member: {<<: *beam, l: 5000, V_g: 320, ductility: {<<: *beam_d, l_cl: null, h_c: 500}}
    expect: {checks: {seismic-beam-shear: 0.9671}}
