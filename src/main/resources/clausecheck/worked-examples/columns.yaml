# Columns: 5.2, 5.8, 6.1, 6.2, 6.3 and 9.5.
source: Model-computed, separately from the rules; sections by summing fibres
base: &base {type: column, concrete: C30/37, steel: B500B, b: 400, h: 500, bars: 8Ø20, bars_b: 3, bars_h: 3, cover: 30, links: Ø8/200, legs: 3, legs_minor: 3, l: 3000, braced: true, N_Ed: 1500}
examples:
  - name: the least eccentricity alone
    tolerance: 0.004
    member: {<<: *base}
    expect: {values: {lambda: 20.7846, M_2: 27.2184, M_2_minor: 33.4182, lambda_minor: 25.9808, M_Ed_tot: 38.4684}, checks: {column-bending: 0.183007, axial-force: 0.302722}}
  - name: a stocky column in double curvature
    tolerance: 0.004
    member: {<<: *base, M_Ed_top: 200, M_Ed_bottom: -100}
    expect: {values: {lambda: 20.7846, M_2: 0, M_2_minor: 33.4182, lambda_minor: 25.9808, M_Ed_tot: 211.25}, checks: {column-bending: 0.572002, axial-force: 0.302722}}
  - name: one moment stands for both ends
    tolerance: 0.004
    member: {<<: *base, M_Ed: 150, M_Ed_minor: -60}
    expect: {values: {lambda: 20.7846, M_2: 34.0231, M_2_minor: 41.7727, lambda_minor: 25.9808, M_Ed_tot: 195.273}, checks: {column-bending: 0.697966, axial-force: 0.302722}}
  - name: both axes
    tolerance: 0.004
    member: {<<: *base, M_Ed_top: 200, M_Ed_bottom: -100, M_Ed_top_minor: -150, M_Ed_bottom_minor: 20}
    expect: {values: {lambda: 20.7846, M_2: 0, M_2_minor: 0, lambda_minor: 25.9808, M_Ed_tot: 211.25}, checks: {column-bending: 0.861402, axial-force: 0.302722}}
  - name: too much about both axes
    tolerance: 0.004
    member: {<<: *base, M_Ed_top: 330, M_Ed_bottom: -100, M_Ed_top_minor: 200, M_Ed_bottom_minor: 20}
    expect: {values: {lambda: 20.7846, M_2: 0, M_2_minor: 0, lambda_minor: 25.9808, M_Ed_tot: 341.25}, checks: {column-bending: 1.27406, axial-force: 0.302722}}
  - name: slender in single curvature
    tolerance: 0.004
    member: {<<: *base, M_Ed_top: 100, M_Ed_bottom: 60, l: 8000}
    expect: {values: {lambda: 55.4256, M_2: 139.616, M_2_minor: 151.25, lambda_minor: 69.282, M_Ed_tot: 244.829}, checks: {column-bending: 0.941747, axial-force: 0.302722}}
  - name: slender under a constant moment
    tolerance: 0.004
    member: {<<: *base, M_Ed_top: 100, M_Ed_bottom: 95, l: 8000}
    expect: {values: {lambda: 55.4256, M_2: 174.52, M_2_minor: 151.25, lambda_minor: 69.282, M_Ed_tot: 293.733}, checks: {column-bending: 1.04692, axial-force: 0.302722}}
  - name: slender in double curvature
    tolerance: 0.004
    member: {<<: *base, M_Ed_top: 100, M_Ed_bottom: -90, l: 14000, N_Ed: 900}
    expect: {values: {lambda: 96.9948, M_2: 200.541, M_2_minor: 256.961, lambda_minor: 121.244, M_Ed_tot: 248.941}, checks: {column-bending: 1.3406, axial-force: 0.181633}}
  - name: a load along it
    tolerance: 0.004
    member: {<<: *base, M_Ed_top: 50, M_Ed_bottom: -40, M_Ed_span: 120, M_Ed_span_minor: 30, l: 7000}
    expect: {values: {lambda: 48.4974, M_2: 115.153, M_2_minor: 129.03, lambda_minor: 60.6218, M_Ed_tot: 254.996}, checks: {column-bending: 0.983575, axial-force: 0.302722}}
  - name: a sway frame
    tolerance: 0.004
    member: {<<: *base, M_Ed_top: 100, M_Ed_bottom: -90, braced: false, l_0: 7000, l_0_minor: 6500}
    expect: {values: {lambda: 48.4974, M_2: 115.153, M_2_minor: 116.958, lambda_minor: 56.2917, M_Ed_tot: 241.403}, checks: {column-bending: 0.840148, axial-force: 0.302722}}
  - name: "sway in one plane, from its restraints"
    tolerance: 0.004
    member: {<<: *base, M_Ed_top: 100, M_Ed_bottom: -90, braced_minor: false, k_1: 0.05, k_2: 0.8, k_1_minor: 0.4, k_2_minor: 2}
    expect: {values: {lambda: 14.468, M_2: 0, M_2_minor: 115.199, lambda_minor: 55.6731, M_Ed_tot: 107.831}, checks: {column-bending: 0.598786, axial-force: 0.302722}}
  - name: sway with stiff and free ends
    tolerance: 0.004
    member: {<<: *base, braced: false, braced_minor: true, k_1: 0.1, k_2: 1000}
    expect: {values: {lambda: 45.3256, M_2: 103.886, M_2_minor: 33.4182, lambda_minor: 25.9808, M_Ed_tot: 128.419}, checks: {column-bending: 0.375999, axial-force: 0.302722}}
  - name: heavy load lessens the curvature
    tolerance: 0.004
    member: {<<: *base, N_Ed: 3200, l: 6500, phi_ef: 0.8}
    expect: {values: {lambda: 45.0333, M_2: 96.6043, M_2_minor: 117.374, lambda_minor: 56.2917, M_Ed_tot: 137.396}, checks: {column-bending: 0.809133, axial-force: 0.645807}}
  - name: a second-order analysis
    tolerance: 0.004
    member: {<<: *base, M_Ed_top: 100, M_Ed_bottom: 60, l: 8000, second_order: true}
    expect: {values: {lambda: 55.4256, M_2: 0, M_2_minor: 0, lambda_minor: 69.282, M_Ed_tot: 100}, checks: {column-bending: 0.301874, axial-force: 0.302722}}
  - name: tension
    tolerance: 0.004
    member: {<<: *base, M_Ed_top: 60, M_Ed_bottom: 20, N_Ed: -500}
    expect: {values: {lambda: 20.7846, M_2: 0, M_2_minor: 0, lambda_minor: 25.9808, M_Ed_tot: 60}, checks: {column-bending: 0.468561, axial-force: 0.45757}}
  - name: a circle
    tolerance: 0.004
    member: {<<: *base, b: null, h: null, bars_b: null, bars_h: null, legs: null, legs_minor: null, D: 450, bars: 6Ø20, M_Ed_top: 90, M_Ed_bottom: 40, M_Ed_top_minor: 60, M_Ed_bottom_minor: -30, l: 6000}
    expect: {values: {lambda: 53.3333, M_2: 89.3907, M_2_minor: 89.3907, lambda_minor: 53.3333, M_Ed_tot: 177.762}, checks: {column-bending: 0.971209, axial-force: 0.384897}}
  - name: a circle with many bars
    tolerance: 0.004
    member: {<<: *base, b: null, h: null, bars_b: null, bars_h: null, legs: null, legs_minor: null, D: 450, bars: 12Ø16, M_Ed: 120}
    expect: {values: {lambda: 26.6667, M_2: 36.1614, M_2_minor: 28.9291, lambda_minor: 26.6667, M_Ed_tot: 167.411}, checks: {column-bending: 0.706559, axial-force: 0.366059}}
  - name: bars mostly on the sides
    tolerance: 0.004
    member: {<<: *base, M_Ed_top: 100, M_Ed_bottom: 60, l: 9000, bars: 12Ø16, bars_b: 2, bars_h: 6, legs_minor: 4}
    expect: {values: {lambda: 62.3538, M_2: 177.948, M_2_minor: 165.807, lambda_minor: 77.9423, M_Ed_tot: 284.448}, checks: {column-bending: 1.11035, axial-force: 0.305074}}
  - name: annex DE under 1000 kN
    tolerance: 0.004
    annex: DE
    member: {<<: *base, M_Ed_top: 100, M_Ed_bottom: 60, l: 7000, N_Ed: 1000}
    expect: {values: {lambda_lim: 29.5025}, checks: {column-bending: 0.686978, column-bar-size: 0.6}}
  - name: annex DE under 2000 kN
    tolerance: 0.004
    annex: DE
    member: {<<: *base, M_Ed_top: 100, M_Ed_bottom: 60, l: 7000, N_Ed: 2000}
    expect: {values: {lambda_lim: 25}, checks: {column-bending: 1.0138, column-bar-size: 0.6}}
  - name: annex UK under 1000 kN
    tolerance: 0.004
    annex: UK
    member: {<<: *base, M_Ed_top: 100, M_Ed_bottom: 60, l: 7000, N_Ed: 1000}
    expect: {values: {lambda_lim: 34.8634}, checks: {column-bending: 0.686978, column-bar-size: 0.6}}
  - name: annex UK under 2000 kN
    tolerance: 0.004
    annex: UK
    member: {<<: *base, M_Ed_top: 100, M_Ed_bottom: 60, l: 7000, N_Ed: 2000}
    expect: {values: {lambda_lim: 23.7872}, checks: {column-bending: 1.0138, column-bar-size: 0.6}}
  - name: compression alone passes
    member: {<<: *base, N_Ed: 2970}
    expect: {checks: {axial-force: 0.599389}}
  - name: compression alone at the limit
    member: {<<: *base, N_Ed: 4955.04416669}
    expect: {checks: {axial-force: 1}}
  - name: compression alone just past it
    member: {<<: *base, N_Ed: 5004.59}
    expect: {checks: {axial-force: 1.01}}
  - name: tension alone passes
    member: {<<: *base, N_Ed: -656}
    expect: {checks: {axial-force: 0.600332}}
  - name: tension alone at the limit
    member: {<<: *base, N_Ed: -1092.72787951}
    expect: {checks: {axial-force: 1}}
  - name: tension alone just past it
    member: {<<: *base, N_Ed: -1103.66}
    expect: {checks: {axial-force: 1.01}}
  - name: bending alone passes
    member: {<<: *base, bars: 4Ø24, bars_b: null, bars_h: null, legs: null, legs_minor: null, N_Ed: 0, M_Ed: 100.19127486}
    expect: {checks: {column-bending: 0.6}}
  - name: bending alone at the limit
    member: {<<: *base, bars: 4Ø24, bars_b: null, bars_h: null, legs: null, legs_minor: null, N_Ed: 0, M_Ed: 166.985408005}
    expect: {checks: {column-bending: pass}}
  - name: bending alone just past it
    member: {<<: *base, bars: 4Ø24, bars_b: null, bars_h: null, legs: null, legs_minor: null, N_Ed: 0, M_Ed: 168.655312681}
    expect: {checks: {column-bending: 1.01}}
  - name: no moment is resisted beyond the squash load
    member: {<<: *base, N_Ed: 6000}
    expect: {checks: {column-bending: fail}}
  - name: a column that is stocky
    member: {<<: *base, b: 500, l: 2167.99751426}
    expect: {values: {M_2: 0}, checks: {column-slenderness: 0.7}}
  - name: a column that is at the limit of slenderness
    member: {<<: *base, b: 500, l: 3097.13930609}
    expect: {values: {M_2: 0}, checks: {column-slenderness: 1}}
  - name: one that is just slender does not fail for it
    member: {<<: *base, b: 500, l: 3128.11069915}
    expect: {verdict: pass, notes: [so M_2 is added]}
  - name: the simplified criterion is reported
    member: {<<: *base, N_Ed: 2037.0911518}
    expect: {values: {a_biaxial: 1.25}}
  - name: the concrete carries both shears
    member: {<<: *base, links: Ø6/240, legs: 2, legs_minor: 2, V_Ed: 100, V_Ed_minor: 80}
    expect: {checks: {shear-concrete: 0.641431, shear-crushing: 0.134924, shear-links: not-applicable}}
  - name: links under both shears passes
    member: {<<: *base, N_Ed: 0, V_Ed_minor: 100, V_Ed: 245}
    expect: {checks: {shear-links: 0.82969}}
  - name: links under both shears at the limit
    member: {<<: *base, N_Ed: 0, V_Ed_minor: 100, V_Ed: 307.670031544}
    expect: {checks: {shear-links: 1}}
  - name: links under both shears just past it
    member: {<<: *base, N_Ed: 0, V_Ed_minor: 100, V_Ed: 309.247}
    expect: {checks: {shear-links: 1.00437}}
  - name: struts passes
    member: {<<: *base, links: Ø16/70, legs: 3, N_Ed: 0, V_Ed: 626}
    expect: {checks: {shear-strut: 0.741746}}
  - name: struts at the limit
    member: {<<: *base, links: Ø16/70, legs: 3, N_Ed: 0, V_Ed: 843.9552}
    expect: {checks: {shear-strut: 1}}
  - name: struts just past it
    member: {<<: *base, links: Ø16/70, legs: 3, N_Ed: 0, V_Ed: 849.395}
    expect: {checks: {shear-strut: 1.00645}}
  - name: hoops of a circle
    member: {<<: *base, b: null, h: null, bars_b: null, bars_h: null, legs: null, legs_minor: null, D: 450, bars: 6Ø20, N_Ed: 0, V_Ed: 120, V_Ed_minor: 90}
    expect: {checks: {shear-links: 1.2422, shear-strut: 0.513637}}
  - name: a spiral
    member: {<<: *base, b: null, h: null, bars_b: null, bars_h: null, legs: null, legs_minor: null, D: 450, bars: 6Ø20, N_Ed: 0, V_Ed: 120, V_Ed_minor: 90, spiral: true}
    expect: {checks: {shear-links: 1.25933, shear-strut: 0.513637}}
  - name: the concrete carries a torque
    member: {<<: *base, links: Ø6/240, legs: 2, legs_minor: 2, T_Ed: 3, V_Ed: 80}
    expect: {checks: {torsion-concrete: 0.489918, torsion: 0.106192, torsion-bars: not-applicable}}
  - name: "also beyond f_cd, where a truss has no struts"
    member: {<<: *base, N_Ed: 4300, T_Ed: 1, V_Ed: 10}
    expect: {checks: {torsion: 0.0180615}}
  - name: the truss carries a torque
    tolerance: 0.004
    member: {<<: *base, T_Ed: 50, V_Ed: 100, N_Ed: 100, M_Ed: 100}
    expect: {checks: {torsion-shear-links: 1.11452, torsion: 0.718766, torsion-chord: 1.04562}}
  - name: in a circle
    tolerance: 0.004
    member: {<<: *base, b: null, h: null, bars_b: null, bars_h: null, legs: null, legs_minor: null, D: 450, bars: 6Ø20, T_Ed: 35, V_Ed: 30, N_Ed: 100, M_Ed: 40}
    expect: {checks: {torsion-shear-links: 0.964499, torsion: 0.580237, torsion-chord: 0.586719}}
  - name: a small torque's pull counts in the bending check
    tolerance: 0.004
    member: {<<: *base, T_Ed: 2, V_Ed: 250, N_Ed: 100, M_Ed: 100}
    expect: {checks: {column-bending: 0.415314, torsion-chord: not-applicable}}
  - name: detailing for a torque
    member: {<<: *base, T_Ed: 50}
    expect: {checks: {torsion-link-spacing: 0.888889, torsion-bars: 0.577143}}
  - name: the shape passes
    member: {<<: *base, h: 800}
    expect: {checks: {column-shape: 0.5}}
  - name: the shape at the limit
    member: {<<: *base, h: 1600}
    expect: {checks: {column-shape: 1}}
  - name: the shape past it
    member: {<<: *base, h: 1610}
    expect: {checks: {column-shape: not-checked}}
  - name: bar size passes
    member: {<<: *base, bars: 8Ø16}
    expect: {checks: {column-bar-size: 0.5}}
  - name: bar size at the limit
    member: {<<: *base, bars: 8Ø8}
    expect: {checks: {column-bar-size: 1}}
  - name: bar size past it
    member: {<<: *base, bars: 4Ø20+4Ø6}
    expect: {checks: {column-bar-size: 1.33333}}
  - name: least steel for the force passes
    member: {<<: *base, N_Ed: 3000}
    expect: {checks: {column-steel-min: 0.274542}}
  - name: least steel for the force at the limit
    member: {<<: *base, N_Ed: 10927.2787951}
    expect: {checks: {column-steel-min: 1}}
  - name: least steel for the force past it
    member: {<<: *base, N_Ed: 11037.6553486}
    expect: {checks: {column-steel-min: 1.0101}}
  - name: least steel for the area
    member: {<<: *base, N_Ed: 100}
    expect: {checks: {column-steel-min: 0.159155}}
  - name: most steel passes
    member: {<<: *base, bars: 8Ø32, b: 400}
    expect: {checks: {column-steel-max: 0.804248}}
  - name: most steel at the limit
    member: {<<: *base, bars: 8Ø32, b: 321.699087728}
    expect: {checks: {column-steel-max: 1}}
  - name: most steel past it
    member: {<<: *base, bars: 8Ø32, b: 300}
    expect: {checks: {column-steel-max: 1.07233}}
  - name: twice as much at a lap
    member: {<<: *base, bars: 8Ø32, zone: lap}
    expect: {checks: {column-steel-max: 0.402124, column-link-spacing: 0.833333}}
  - name: bars in a circle passes
    member: {<<: *base, b: null, h: null, bars_b: null, bars_h: null, legs: null, legs_minor: null, D: 450, bars: 8Ø20}
    expect: {checks: {column-bar-count: 0.5}}
  - name: bars in a circle at the limit
    member: {<<: *base, b: null, h: null, bars_b: null, bars_h: null, legs: null, legs_minor: null, D: 450, bars: 4Ø20}
    expect: {checks: {column-bar-count: 1}}
  - name: bars in a circle past it
    member: {<<: *base, b: null, h: null, bars_b: null, bars_h: null, legs: null, legs_minor: null, D: 450, bars: 3Ø20}
    expect: {checks: {column-bar-count: 1.33333}}
  - name: link size passes
    member: {<<: *base, bars: 8Ø32, links: Ø10/200}
    expect: {checks: {column-link-size: 0.8}}
  - name: link size at the limit
    member: {<<: *base, bars: 8Ø32, links: Ø8/200}
    expect: {checks: {column-link-size: 1}}
  - name: link size past it
    member: {<<: *base, bars: 8Ø32, links: Ø6/200}
    expect: {checks: {column-link-size: 1.33333}}
  - name: 6 mm at least
    member: {<<: *base, bars: 8Ø16}
    expect: {checks: {column-link-size: 0.75}}
  - name: link spacing at an end passes
    member: {<<: *base, links: Ø8/120}
    expect: {checks: {column-link-spacing: 0.5}}
  - name: link spacing at an end at the limit
    member: {<<: *base, links: Ø8/240}
    expect: {checks: {column-link-spacing: 1}}
  - name: link spacing at an end past it
    member: {<<: *base, links: Ø8/245}
    expect: {checks: {column-link-spacing: 1.02083}}
  - name: in the middle
    member: {<<: *base, zone: middle}
    expect: {checks: {column-link-spacing: 0.5}}
  - name: at a lap of thin bars
    member: {<<: *base, zone: lap, bars: 8Ø14}
    expect: {checks: {column-link-spacing: 0.714286}}
  - name: in a narrow column
    member: {<<: *base, zone: middle, b: 250}
    expect: {checks: {column-link-spacing: 0.8}}
  - name: a bar between two held ones passes
    member: {<<: *base, legs: 2, b: 296}
    expect: {checks: {column-bars-held: 0.666667}}
  - name: a bar between two held ones at the limit
    member: {<<: *base, legs: 2, b: 396}
    expect: {checks: {column-bars-held: 1}}
  - name: a bar between two held ones past it
    member: {<<: *base, legs: 2, b: 400}
    expect: {checks: {column-bars-held: 1.01333}}
  - name: its distance may be given
    member: {<<: *base, s_held: 75}
    expect: {checks: {column-bars-held: 0.5}}
  - name: along h
    member: {<<: *base, legs_minor: 2}
    expect: {checks: {column-bars-held: 1.34667}}
  - name: cover and clear spacing
    strict: true
    member: {<<: *base, exposure: XC1, d_g: 16}
    expect: {verdict: pass, checks: {cover: 0.733333, bar-spacing: 0.159091}}
  - name: annex DE details a column otherwise
    annex: DE
    member: {<<: *base, c_vl: 50}
    expect: {values: {z: 372}, checks: {column-link-spacing: 1.38889, column-steel-min: 0.205907, column-steel-max: 0.139626, column-size-min: 0.5}}
  - name: bars as an area
    member: {<<: *base, bars: 2500}
    expect: {refused: [bars]}
  - name: bars that do not add up
    member: {<<: *base, bars_b: 4}
    expect: {refused: [bars_b]}
  - name: no links
    member: {<<: *base, links: none}
    expect: {refused: [links]}
  - name: sway with no effective length
    member: {<<: *base, braced: false, braced_minor: true}
    expect: {refused: [l_0]}
  - name: one end moment
    member: {<<: *base, M_Ed_top: 5}
    expect: {refused: [M_Ed_bottom]}
  - name: stations give the end moments
    tolerance: 0.004
    member: {<<: *base, l: 8000, N_Ed: null, cases: [{id: U, x: 0, N_Ed: 1500, M_Ed: 100}, {id: U, x: 4000, N_Ed: 1500, M_Ed: 5}, {id: U, x: 8000, N_Ed: 1500, M_Ed: -90}]}
    expect: {checks: {column-bending: 0.697333}}
  - name: and a greater one between them
    tolerance: 0.004
    member: {<<: *base, l: 8000, N_Ed: null, cases: [{id: U, x: 0, N_Ed: 1500, M_Ed: 50}, {id: U, x: 4000, N_Ed: 1500, M_Ed: 120}, {id: U, x: 8000, N_Ed: 1500, M_Ed: -40}]}
    expect: {checks: {column-bending: 1.01885}}
  - name: or a lesser one that shows a load along the column
    tolerance: 0.004
    member: {<<: *base, l: 8000, N_Ed: null, cases: [{id: U, x: 0, N_Ed: 1500, M_Ed: 100}, {id: U, x: 4000, N_Ed: 1500, M_Ed: 90}, {id: U, x: 8000, N_Ed: 1500, M_Ed: -100}]}
    expect: {checks: {column-bending: 0.975791}}
  - name: links may open out beyond the greater side from each end
    member: {<<: *base, l: 8000, N_Ed: null, cases: [{id: U, x: 0, N_Ed: 1500, M_Ed: 0}, {id: U, x: 4000, N_Ed: 1500, M_Ed: 0}, {id: U, x: 8000, N_Ed: 1500, M_Ed: 0}], zones: [{from: 500, to: 7500, links: Ø8/350, legs: 3, legs_minor: 3}]}
    expect: {checks: {column-link-spacing: 0.875}}
  - name: but no sooner
    member: {<<: *base, l: 8000, N_Ed: null, cases: [{id: U, x: 0, N_Ed: 1500, M_Ed: 0}, {id: U, x: 4000, N_Ed: 1500, M_Ed: 0}, {id: U, x: 8000, N_Ed: 1500, M_Ed: 0}], zones: [{from: 490, to: 7500, links: Ø8/350, legs: 3, legs_minor: 3}]}
    expect: {checks: {column-link-spacing: 1.45833}}
  - name: the distance to an end may be given
    member: {<<: *base, to_end: 500}
    expect: {checks: {column-link-spacing: 0.5}}
  - name: a zone with fewer legs
    member: {<<: *base, l: 8000, N_Ed: null, cases: [{id: U, x: 0, N_Ed: 1500, M_Ed: 0}, {id: U, x: 4000, N_Ed: 1500, M_Ed: 0}, {id: U, x: 8000, N_Ed: 1500, M_Ed: 0}], zones: [{from: 500, to: 7500, links: Ø8/350, legs: 2, legs_minor: 2}]}
    expect: {checks: {column-bars-held: 1.34667}}
  - name: "a random column, 1"
    tolerance: 0.015
    member: {type: column, concrete: C25/30, steel: B500B, D: 600, bars: 6Ø20, cover: 30, links: Ø10/150, l: 5600, l_0: 6424, l_0_minor: 6424, braced: false, N_Ed: 2215, V_Ed: 10, M_Ed_top: 127, M_Ed_bottom: 47, M_Ed_top_minor: 175, M_Ed_bottom_minor: -86}
    expect: {checks: {column-bending: 1.03463, axial-force: 0.407547}}
  - name: "a random column, 2"
    tolerance: 0.015
    member: {type: column, concrete: C20/25, steel: B500B, D: 650, bars: 10Ø16, cover: 30, links: Ø10/150, l: 3400, l_0: 4503, l_0_minor: 4503, braced: false, N_Ed: 824, V_Ed: 10, M_Ed_top: 89, M_Ed_bottom: -68, M_Ed_top_minor: 61, M_Ed_bottom_minor: -49}
    expect: {checks: {column-bending: 0.422372, axial-force: 0.158405}}
  - name: "a random column, 3"
    tolerance: 0.015
    member: {type: column, concrete: C35/45, steel: B500B, b: 450, h: 300, bars: 10Ø25, bars_b: 3, bars_h: 4, cover: 30, links: Ø10/150, l: 5400, l_0: 5271, l_0_minor: 5271, braced: true, N_Ed: 332, V_Ed: 10, M_Ed_top: 11, M_Ed_bottom: -6, M_Ed_top_minor: 27, M_Ed_bottom_minor: -12}
    expect: {checks: {column-bending: 0.109158, axial-force: 0.0664138}}
  - name: "a random column, 4"
    tolerance: 0.015
    member: {type: column, concrete: C50/60, steel: B500B, b: 300, h: 300, bars: 6Ø16, bars_b: 2, bars_h: 3, cover: 30, links: Ø10/150, l: 4600, l_0: 4379, l_0_minor: 4379, braced: true, N_Ed: 1052, V_Ed: 10, M_Ed_top: 61, M_Ed_bottom: 20, M_Ed_top_minor: 16, M_Ed_bottom_minor: 9}
    expect: {checks: {column-bending: 1.13837, axial-force: 0.305606}}
  - name: "a random column, 5"
    tolerance: 0.015
    member: {type: column, concrete: C35/45, steel: B500B, b: 300, h: 300, bars: 6Ø20, bars_b: 3, bars_h: 2, cover: 30, links: Ø10/150, l: 3400, l_0: 2617, l_0_minor: 2617, braced: true, N_Ed: 536, V_Ed: 10, M_Ed_top: 27, M_Ed_bottom: -25, M_Ed_top_minor: 37, M_Ed_bottom_minor: -2}
    expect: {checks: {column-bending: 0.451834, axial-force: 0.190747}}
  - name: "a random column, 6"
    tolerance: 0.015
    member: {type: column, concrete: C30/37, steel: B500B, b: 450, h: 600, bars: 6Ø16, bars_b: 2, bars_h: 3, cover: 30, links: Ø10/150, l: 2800, l_0: 4307, l_0_minor: 4307, braced: false, N_Ed: 883, V_Ed: 10, M_Ed_top: 92, M_Ed_bottom: -40, M_Ed_top_minor: 189, M_Ed_bottom_minor: 48}
    expect: {checks: {column-bending: 0.945256, axial-force: 0.150723}}
  - name: "a random column, 7"
    tolerance: 0.015
    member: {type: column, concrete: C50/60, steel: B500B, b: 450, h: 500, bars: 4Ø20, bars_b: 2, bars_h: 2, cover: 30, links: Ø10/150, l: 5000, l_0: 4192, l_0_minor: 4192, braced: true, N_Ed: 2751, V_Ed: 10, M_Ed_top: 306, M_Ed_bottom: 97, M_Ed_top_minor: 273, M_Ed_bottom_minor: -131}
    expect: {checks: {column-bending: 0.960856, axial-force: 0.34557}}
  - name: "a random column, 8"
    tolerance: 0.015
    member: {type: column, concrete: C35/45, steel: B500B, b: 350, h: 650, bars: 6Ø25, bars_b: 2, bars_h: 3, cover: 30, links: Ø10/150, l: 4000, l_0: 3127, l_0_minor: 3127, braced: true, N_Ed: 2814, V_Ed: 10, M_Ed_top: 172, M_Ed_bottom: -18, M_Ed_top_minor: 197, M_Ed_bottom_minor: 52}
    expect: {checks: {column-bending: 0.775084, axial-force: 0.438474}}
  - name: "a random column, 9"
    tolerance: 0.015
    member: {type: column, concrete: C30/37, steel: B500B, D: 350, bars: 10Ø25, cover: 30, links: Ø10/150, l: 5000, l_0: 3523, l_0_minor: 3523, braced: true, N_Ed: 684, V_Ed: 10, M_Ed_top: 56, M_Ed_bottom: -46, M_Ed_top_minor: 35, M_Ed_bottom_minor: 0}
    expect: {checks: {column-bending: 0.349043, axial-force: 0.180497}}
  - name: "a random column, 10"
    tolerance: 0.015
    member: {type: column, concrete: C70/85, steel: B500B, b: 350, h: 650, bars: 4Ø20, bars_b: 2, bars_h: 2, cover: 30, links: Ø10/150, l: 5000, l_0: 4806, l_0_minor: 4806, braced: true, N_Ed: 1065, V_Ed: 10, M_Ed_top: 372, M_Ed_bottom: 294, M_Ed_top_minor: 194, M_Ed_bottom_minor: 118}
    expect: {checks: {column-bending: 1.20956, axial-force: 0.095908}}
  - name: stations of a taller column
    member: {<<: *base, N_Ed: null, cases: [{id: U, x: 0, N_Ed: 900}, {id: U, x: 6500, N_Ed: 900}]}
    expect: {verdict: incomplete, unanswered: [its length]}
  - name: a load that only the shears show
    member: {<<: *base, l: 5000, N_Ed: null, cases: [{id: U, x: 0, N_Ed: 400, V_Ed: 100, M_Ed: 0}, {id: U, x: 5000, N_Ed: 400, V_Ed: 100, M_Ed: 0}]}
    expect: {values: {M_Ed_span: 125}}
  - name: effective lengths that no restraint could give
    member: {<<: *base, braced_minor: false, l_0: 1400, l_0_minor: 2900}
    expect: {refused: [l_0, l_0_minor]}
  - name: bars for a torque at the limit
    member: {<<: *base, h: 796, T_Ed: 50}
    expect: {checks: {torsion-bars: 1}}
  - name: the least side of annex DE at the limit
    annex: DE
    member: {<<: *base, b: 200}
    expect: {checks: {column-size-min: 1}}
  - name: and below it
    annex: DE
    member: {<<: *base, b: 160}
    expect: {checks: {column-size-min: 1.25}}
