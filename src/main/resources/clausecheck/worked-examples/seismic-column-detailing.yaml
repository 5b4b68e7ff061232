# Critical regions, hoops, confinement and sizes of columns of DCM and DCH, and what beams share with them.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: column, concrete: C30/37, steel: B500B, b: 500, h: 500, bars: 12Ø20, bars_b: 4, bars_h: 4, cover: 30, links: Ø10/100, legs: 4, legs_minor: 4, l: 3000, braced: true, situation: seismic, N_Ed: 1000, N_Ed_least: 500, N_Ed_most: 1400,
  ductility: &ductility {class: DCM, q_0: 3.9, T_1: 0.7, T_C: 0.5}}
examples:
  - name: a small column has a critical region of 450 mm, and hoops at half its lesser core
    member: {<<: *base, b: 400, h: 300, l: 2400, N_Ed: 500, N_Ed_most: 600, ductility: {<<: *ductility, s_lap: 70}}
    expect: {values: {l_cr: 450, s_cr_max: 115, omega_needed: 0.181919}, checks: {seismic-confinement: 0.671477, seismic-lap-hoops: 0.933333}}
  - name: a quarter of its width limits the hoops at a lap
    member: {<<: *base, b: 300, ductility: {<<: *ductility, s_lap: 70}}
    expect: {checks: {seismic-lap-hoops: 0.933333}}
  - name: hoops round thick bars are at most 175 mm apart
    member: {<<: *base, bars: 12Ø25, links: Ø10/160}
    expect: {values: {s_cr_max: 175}, checks: {seismic-column-hoops: 0.914286}}
  - name: a column just over three times as high as deep is critical only at its ends
    member: {<<: *base, l: 1550}
    expect: {values: {l_cr: 500}}
  - name: a short one needs close hoops over half its height from each end
    member: {<<: *base, l: 1400, ductility: {<<: *ductility, l_hoops: 750}}
    expect: {values: {l_cr: 1400}, checks: {seismic-column-hoops: 0.933333}}
  - name: hoops of 6 mm are the thinnest
    member: {<<: *base, links: Ø6/100}
    expect: {checks: {seismic-column-hoops: 1}}
  - name: in DCH a small column has a critical region of 600 mm, and hoops at a third of its lesser core
    member: {<<: *base, steel: B500C, b: 350, h: 300, ductility: {<<: *ductility, class: DCH, low_storey: false}}
    expect: {values: {l_cr: 600, s_cr_max: 76.6667}}
  - name: a tall one has a sixth of its height, and hoops at six bar diameters
    member: {<<: *base, steel: B500C, l: 4800, ductility: {<<: *ductility, class: DCH}}
    expect: {values: {l_cr: 1200, s_cr_max: 120}}
  - name: its hoops are at most 125 mm apart
    member: {<<: *base, steel: B500C, bars: 12Ø25, links: Ø12/120, ductility: {<<: *ductility, class: DCH}}
    expect: {values: {s_cr_max: 125}, checks: {seismic-column-hoops: 0.96}}
  - name: its depth too is at least 250 mm
    member: {<<: *base, steel: B500C, h: 240, l: 2000, ductility: {<<: *ductility, class: DCH}}
    expect: {checks: {seismic-column-size: 1.04167}}
  - name: a weak column at the far joint keeps the whole of q_0 in DCH
    member: {<<: *base, steel: B500C, ductility: {<<: *ductility, class: DCH, q_0: 5.85, base: false, joint: 0.7, joint_far: 0.8}}
    expect: {values: {mu_phi: 10.7}, checks: {seismic-strong-column: 1.04}}
  - name: with no periods, a given mu_phi is at least that of q_0 for class C steel
    member: {<<: *base, steel: B500C, ductility: {<<: *ductility, T_1: null, T_C: null, mu_phi: 5}}
    expect: {values: {mu_phi: 6.8}}
  - name: legs that hold no bar add no confinement
    member: {<<: *base, bars: 8Ø25, bars_b: 3, bars_h: 3}
    expect: {values: {omega_wd: 0.23824, alpha_n: 0.718722}, checks: {seismic-confinement: 1.3579}}
  - name: the held bars may be farthest apart along h
    member: {<<: *base, b: 400, h: 600}
    expect: {values: {steps_b: 1, steps_h: 1, b_i_max: 166.667}, checks: {seismic-column-hoops: 0.833333}}
  - name: one hoop round a long row of bars confines nothing
    member: {<<: *base, b: 1000, h: 300, bars: 24Ø16, bars_b: 11, bars_h: 3, legs: 2, legs_minor: 2}
    expect: {values: {steps_b: 10, alpha_n: 0}, checks: {seismic-confinement: fail}}
  - name: nor round a row along h
    member: {<<: *base, b: 300, h: 1000, bars: 24Ø16, bars_b: 3, bars_h: 11, legs: 2, legs_minor: 2}
    expect: {values: {steps_h: 10, alpha_n: 0}, checks: {seismic-confinement: fail}}
  - name: nor do hoops more than twice the width of the core apart
    member: {<<: *base, b: 250, links: Ø10/400}
    expect: {values: {alpha_s: 0}, checks: {seismic-confinement: fail}}
  - name: or twice its depth
    member: {<<: *base, h: 250, links: Ø10/400}
    expect: {values: {alpha_s: 0}, checks: {seismic-confinement: fail}}
  - name: nor does a spiral of such a pitch
    member: {<<: *base, b: null, h: null, bars_b: null, bars_h: null, legs: null, legs_minor: null, D: 300, bars: 6Ø16, spiral: true, links: Ø10/500, N_Ed: 500, N_Ed_most: 600}
    expect: {values: {alpha_s: 0}, checks: {seismic-confinement: fail}}
  - name: a q_0 just over 2 does not spare a light column its hoops
    member: {<<: *base, links: Ø8/200, N_Ed: 900, N_Ed_most: 900, ductility: {<<: *ductility, q_0: 2.1}}
    expect: {values: {nu_d: 0.18}, checks: {seismic-column-hoops: 1.25}}
  - name: nor is a column of a low q_0 spared just over nu_d = 0.2
    member: {<<: *base, links: Ø8/200, N_Ed_most: 1050, ductility: {<<: *ductility, q_0: 2}}
    expect: {values: {nu_d: 0.21}, checks: {seismic-column-hoops: 1.25}}
  - name: a section said not to be critical is believed where the two regions do not meet
    member: {<<: *base, steel: B500C, l: 2400, ductility: {<<: *ductility, class: DCH, critical: false}}
    expect: {values: {l_cr: 1125}, checks: {seismic-column-hoops: not-applicable}}
  - name: the greater moment at the bottom sets the distance from contraflexure
    member: {<<: *base, h: 400, l: 4500, M_Ed_top: 40, M_Ed_bottom: -120, M_Ed_top_minor: -30, M_Ed_bottom_minor: 60}
    expect: {values: {l_v: 3375, l_v_minor: 3000}, checks: {seismic-column-size: 0.84375}}
  - name: a depth just under a tenth of that distance asks for the sensitivity to drift
    member: {<<: *base, h: 400, l: 4200}
    expect: {needs: {seismic-column-size: [ductility.theta]}}
  - name: so does such a width
    member: {<<: *base, b: 400, l: 4200}
    expect: {needs: {seismic-column-size: [ductility.theta]}}
  - name: it fails where that sensitivity is just over 0.1
    member: {<<: *base, h: 400, l: 4200, ductility: {<<: *ductility, theta: 0.105}}
    expect: {checks: {seismic-column-size: 1.05}}
  - name: a section just over four times as wide as deep is a ductile wall
    member: {<<: *base, b: 1050, h: 250}
    expect: {checks: {seismic-ductile-wall: not-checked}, needs: {seismic-ductile-wall: [a separate check]}}
  - name: the middle of a short column with zones lies in both critical regions
    member: {<<: *base, l: 1400, x: 700, zones: [{from: 0, to: 1400, links: Ø10/80, legs: 4, legs_minor: 4}]}
    expect: {checks: {seismic-design: not-applicable}}
  - name: a section just short of the middle leaves out the second
    member: {<<: *base, l: 1400, x: 670, zones: [{from: 0, to: 1400, links: Ø10/80, legs: 4, legs_minor: 4}]}
    expect: {needs: {seismic-design: [seismic cases all along]}}
  - name: columns stronger than a beam do not raise its hinges
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl_top: 4Ø20, A_sl_bottom: 3Ø20, links: Ø8/125, situation: seismic,
      V_Ed: 100, V_g: 80, M_Ed: -150, ductility: {<<: *ductility, l_cl: 5000, joint: 1.4, joint_far: 1.4}}
    expect: {values: {joint_1: 1, joint_2: 1}}
