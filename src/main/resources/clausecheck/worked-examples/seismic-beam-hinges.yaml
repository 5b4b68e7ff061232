# The hinges of a ductile beam, the end that the gravity shear goes to, and what resists their shear.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl_top: 4Ø20, A_sl_bottom: 3Ø20, links: Ø8/125, situation: seismic, V_Ed: 100, V_g: 80, M_Ed: -150, ductility: &ductility {class: DCM, q_0: 3.9, T_1: 0.7, T_C: 0.5, l_cl: 5000}}
examples:
  - name: an axial tension does not weaken the hinges
    member: {<<: *base, N_Ed: -150}
    expect: {values: {M_Rb_hog_1: 280.2146, M_Rb_sag_1: 212.1785}}
  - name: "along a member, a given resistance raises both ends"
    member: {<<: *base, x: 0, l: 5000, ductility: {<<: *ductility, M_Rd_far_hog: 400, M_Rd_far_sag: 300}}
    expect: {values: {M_Rb_hog_1: 400, M_Rb_hog_2: 400, M_Rb_sag_1: 300, M_Rb_sag_2: 300}}
  - name: just before midspan the gravity shear goes to the start
    member: {<<: *base, x: 2400, l: 5000, V_g: 2, ductility: {<<: *ductility, joint: 0.5}}
    expect: {values: {V_max: 72.45715, V_min: -75.26076, V_CD: 75.26076}}
  - name: with no length it goes to the end with the greater shear
    member: {<<: *base, x: 300, ductility: {<<: *ductility, joint: 0.5}}
    expect: {values: {V_max: 157.2608, V_min: 9.542852}}
  - name: half of the length beyond the clear one lies in each joint
    member: {<<: *base, x: 800, l: 5600}
    expect: {values: {l_joint: 300}, checks: {seismic-beam-hoops: 0.8333333}}
  - name: what the columns may add comes from the greater sway
    member: {<<: *base, l: 5000, ductility: {<<: *ductility, l_cl: null, h_c: 500, joint: 0.5}}
    expect: {values: {dV_joints: 8.584529}}
  - name: a beam shorter than its column is deep needs its clear length
    member: {<<: *base, l: 1400, links: Ø12/100, V_g: 20, ductility: {<<: *ductility, l_cl: null, h_c: 1500}}
    expect: {needs: {seismic-beam-shear: [ductility.l_cl]}}
  - name: "under a hogging moment A_s is the top, and is no less than A_sl"
    member: {<<: *base, A_sl_top: null, A_sl_bottom: null, A_sl: 4Ø20, A_s: 3Ø20, A_s2: 2Ø20}
    expect: {values: {A_upper: 1256.637, A_lower: 628.3185}}
  - name: under a sagging moment it is the bottom
    member: {<<: *base, A_sl_top: null, A_sl_bottom: null, A_sl: 4Ø20, A_s: 4Ø20, A_s2: 3Ø20, M_Ed: 150}
    expect: {values: {A_upper: 942.4778, A_lower: 1256.637}}
  - name: with no moment the heavier face is the top
    member: {<<: *base, A_sl_top: null, A_sl_bottom: null, A_sl: 4Ø20, A_s: 4Ø20, A_s2: 3Ø20, M_Ed: 0}
    expect: {values: {A_upper: 1256.637, A_lower: 942.4778}}
  - name: with heavy hoops the struts limit the capacity shear
    member: {<<: *base, links: Ø12/75, cot_theta: 2.5}
    expect: {checks: {seismic-beam-shear: 0.3300607}}
  - name: "the concrete of a long beam carries a reversed shear, whatever its links"
    member: {<<: *base, links: null, V_Ed: 40, V_g: 15, ductility: {<<: *ductility, l_cl: 9000}}
    expect: {checks: {seismic-beam-shear: 0.7740041}}
  - name: links that lean along the reversed strut leave the shear to the concrete
    member: {<<: *base, alpha: 45, cot_theta: 1, V_g: 20}
    expect: {values: {V_Rd_back: 90.06456}, checks: {seismic-beam-shear: 0.8713595}}
  - name: flatter ones resist none of it
    member: {<<: *base, alpha: 40, cot_theta: 1, V_g: 20}
    expect: {values: {V_Rd_back_truss: 0, V_Rd_back: 90.06456}}
  - name: heavy leaning links leave the reversed shear to the struts
    member: {<<: *base, alpha: 60, cot_theta: 2.5, links: Ø12/75, V_g: 20}
    expect: {values: {V_Rd_back: 415.8652}, checks: {seismic-beam-shear: 0.1887117}}
  - name: in DCH the reversed strut stands at 45° too
    member: {<<: *base, steel: B500C, links: Ø8/100, alpha: 70, V_g: 10, ductility: {<<: *ductility, class: DCH}}
    expect: {checks: {seismic-beam-shear: 0.8365343}}
  - name: in DCH just over half of the shear reverses
    member: {<<: *base, steel: B500C, links: Ø8/100, V_g: 37, ductility: {<<: *ductility, class: DCH}}
    expect: {values: {zeta: -0.523117}, checks: {seismic-beam-reversal: 0.4711013}}
  - name: just under half does
    member: {<<: *base, steel: B500C, links: Ø8/100, V_g: 41, ductility: {<<: *ductility, class: DCH}}
    expect: {checks: {seismic-beam-reversal: not-applicable}}
  - name: in DCH with heavy hoops a torque is limited by the strut at 45°
    member: {<<: *base, steel: B500C, links: Ø14/75, T_Ed: 30, torsion: {closed: true, a: 50}, ductility: {<<: *ductility, class: DCH}}
    expect: {checks: {seismic-beam-shear: 0.5368385}}
