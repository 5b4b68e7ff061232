# The hinges and the capacity shear of a column of DCM: EN 1998-1 5.4.2.3.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: column, concrete: C30/37, steel: B500B, b: 500, h: 500, bars: 12Ø20, bars_b: 4, bars_h: 4, cover: 30, links: Ø10/100, legs: 4, legs_minor: 4, l: 3000, braced: true, situation: seismic, N_Ed: 1000, N_Ed_least: 500, N_Ed_most: 1400,
  ductility: &ductility {class: DCM, q_0: 3.9, T_1: 0.7, T_C: 0.5}}
examples:
  - name: each plane of an oblong column has its own balance point
    member: {<<: *base, b: 300, h: 700, bars: 14Ø25, bars_b: 3, bars_h: 6, legs: 3, N_Ed_most: 2600}
    expect: {values: {N_balance_h: 1325.9, N_balance_b: 1682.23, M_Rc: 857.132, M_Rc_minor: 393.621, left_concrete: 1}, checks: {seismic-column-shear: 0.754923}}
  - name: above the balance point the least force gives the hinge, though the range leaves it out
    member: {<<: *base, N_Ed: 2700, N_Ed_least: 3000, N_Ed_most: 3200}
    expect: {values: {M_Rc: 505.168, V_CD: 370.456}}
  - name: below it the greatest force does
    member: {<<: *base, N_Ed: 1400, N_Ed_most: 1000}
    expect: {values: {M_Rc: 504.143, V_CD: 369.705}}
  - name: a range that is all compression asks nothing of the bars in tension
    member: {<<: *base, N_Ed: 2400, N_Ed_least: 2200, N_Ed_most: 2600}
    expect: {checks: {seismic-column-axial: 0.8}}
  - name: the balance point of an over-reinforced section is taken no higher than 0.7 A_c f_cd
    member: {<<: *base, concrete: C12/15, steel: B400B, b: 200, h: 650, bars: 6Ø40, bars_b: 2, bars_h: 3, legs: 2, legs_minor: 3, N_Ed: 600, N_Ed_most: 800}
    expect: {values: {N_balance_h: 727.999}}
  - name: the same in the plane of b
    member: {<<: *base, concrete: C12/15, steel: B400B, b: 650, h: 200, bars: 6Ø40, bars_b: 3, bars_h: 2, legs: 3, legs_minor: 2, N_Ed: 600, N_Ed_most: 800}
    expect: {values: {N_balance_b: 727.999}}
  - name: a ring of six bars is enough, and here is strongest with a gap at the top
    member: {<<: *base, b: null, h: null, bars_b: null, bars_h: null, legs: null, legs_minor: null, D: 350, bars: 6Ø25, N_Ed: 800, N_Ed_least: 800, N_Ed_most: 900}
    expect: {values: {M_Rc: 150.339, V_CD: 110.248}, checks: {seismic-column-steel: 0.765306}}
  - name: joints stronger than the column do not raise its hinges
    member: {<<: *base, ductility: {<<: *ductility, base: false, strong_column: false, joint: 1.3, joint_far: 1.2}}
    expect: {values: {V_CD: 369.705}}
  - name: stations that run over less than the height give the clear length
    member: {<<: *base, l_stations: 2600}
    expect: {values: {l_cl: 2600, V_CD: 426.583}}
  - name: with close hoops the struts govern at 45° in both planes
    member: {<<: *base, concrete: C20/25, links: Ø14/75, b: 400}
    expect: {values: {cot_theta_CD: 1, V_Rd_CD: 590.861, V_Rd_CD_minor: 572.976}}
  - name: also under annex ES, which allows steeper ones
    annex: ES
    member: {<<: *base, concrete: C20/25, links: Ø14/75, b: 400}
    expect: {values: {cot_theta_CD: 1, V_Rd_CD: 590.861, V_Rd_CD_minor: 572.976}}
  - name: limits that allow only steeper struts give the flattest of them
    parameters: {cot_theta_min: 0.5, cot_theta_max: 0.8}
    member: {<<: *base, concrete: C20/25, links: Ø14/75, b: 400}
    expect: {values: {cot_theta_CD: 0.8, V_Rd_CD: 576.45}}
  - name: with few links the concrete resists what a torque leaves of it
    member: {<<: *base, links: Ø6/300, legs: 2, legs_minor: 2, T_Ed: 5}
    expect: {values: {left_concrete: 0.894782, V_Rd_N: 225.33, V_Rd_CD: 164.395, V_Rd_CD_minor: 164.395}}
  - name: where a low nu lets the web crush first, that limits the concrete
    parameters: {nu: 0.1}
    member: {<<: *base, links: Ø6/300, legs: 2, legs_minor: 2, N_Ed: 1400, concrete: C20/25}
    expect: {values: {V_Rd_CD: 151.333, V_Rd_CD_minor: 151.333}}
  - name: a torque that cracks the concrete takes its share of the links
    member: {<<: *base, links: Ø10/150, legs: 2, legs_minor: 2, T_Ed: 50}
    expect: {values: {left_concrete: 0, V_Rd_CD: 316.995, V_Rd_CD_minor: 316.995}}
  - name: and of the struts
    member: {<<: *base, concrete: C20/25, links: Ø14/75, b: 400, T_Ed: 30}
    expect: {values: {V_Rd_CD: 397.924, V_Rd_CD_minor: 385.879}}
  - name: tension leaves the concrete nothing under a torque
    member: {<<: *base, N_Ed: -400, N_Ed_least: -400, T_Ed: 10}
    expect: {values: {left_concrete: 0, V_Rd_CD: 878.842}, checks: {seismic-column-shear: 0.420673}}
  - name: the concrete of a lightly tied column resists least under the least axial force
    member: {type: column, concrete: C30/37, steel: B500B, b: 500, h: 700, bars: 12Ø20, bars_b: 4, bars_h: 4, cover: 30, links: Ø8/240, l: 5500, braced: true, situation: seismic, N_Ed: 1400, N_Ed_least: 400, N_Ed_most: 1400,
             ductility: {class: DCM, q_0: 3.9, T_1: 0.7, T_C: 0.5, critical: false}}
    expect: {checks: {seismic-column-shear: 1.19876}}
  - name: so it does in the plane of b
    member: {type: column, concrete: C30/37, steel: B500B, b: 700, h: 500, bars: 12Ø20, bars_b: 4, bars_h: 4, cover: 30, links: Ø8/240, l: 5500, braced: true, situation: seismic, N_Ed: 1400, N_Ed_least: 400, N_Ed_most: 1400,
             ductility: {class: DCM, q_0: 3.9, T_1: 0.7, T_C: 0.5, critical: false}}
    expect: {checks: {seismic-column-shear: 1.19876}}
