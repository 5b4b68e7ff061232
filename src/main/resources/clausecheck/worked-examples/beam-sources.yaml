# Beams and slabs: the examples of the teaching texts, and variations on one beam.
examples:
  - name: "19: concrete alone carries the shear"
    source: "University of Belgrade, lecture on shear (J. Dragaš, 2022), recomputed"
    annex: RS
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, A_sl: 2Ø16, V_Ed: 50.63, M_Ed: 0, A_s: 2Ø16, links: Ø8/300}
    expect:
      verdict: pass
      governing: shear-links
      values: {f_cd: 14.1667, k: 1.6704, rho_l: 0.00301216, v_min: 0.377806, V_Rd_c: 52.4513, z: 400.5, cot_theta: 2.5, V_Rd_s: 145.879, V_Rd_max: 316.947, dF_td: 56.2556, dA_s: 129.388, rho_w: 0.00111701, rho_w_min: 0.0008, s_l_max: 300, A_s_min: 178.06, A_s_max: 6000}
      checks: {shear-concrete: 0.965276, shear-crushing: 0.0991506, shear-links: 0.347068, tension-chord: 0.321761, link-ratio-min: 0.716197, link-spacing: 1, tension-steel-min: 0.442798, steel-max: 0.0670206}
  - name: "20a: 250 mm links miss the annex's 244.75 mm"
    source: "University of Belgrade, lecture on shear (J. Dragaš, 2022), recomputed"
    annex: RS
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, A_sl: 2Ø20, V_Ed: 163.13, M_Ed: 0, links: Ø8/250, theta: 21.8}
    expect:
      verdict: fail
      governing: link-spacing
      values: {f_cd: 14.1667, k: 1.6704, rho_l: 0.00470651, v_min: 0.377806, V_Rd_c: 60.8643, z: 400.5, cot_theta: 2.5, V_Rd_s: 175.055, V_Rd_max: 316.947, s_req: 268.275, dF_td: 203.912, dA_s: 468.999, rho_w: 0.00134041, rho_w_min: 0.0008, s_l_max: 244.75}
      checks: {shear-concrete: not-applicable, shear-links: 0.931879, shear-strut: 0.514691, strut-angle: pass, tension-chord: 0.746435, link-ratio-min: 0.596831, link-spacing: 1.02145}
  - name: 20a passes under the recommended values
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, A_sl: 2Ø20, V_Ed: 163.13, M_Ed: 0, links: Ø8/250, theta: 21.8}
    expect:
      verdict: pass
      governing: shear-links
      values: {f_cd: 16.6667, k: 1.6704, rho_l: 0.00470651, v_min: 0.377806, V_Rd_c: 60.8643, z: 400.5, cot_theta: 2.5, V_Rd_s: 175.055, V_Rd_max: 372.879, s_req: 268.275, dF_td: 203.912, dA_s: 468.999, rho_w: 0.00134041, rho_w_min: 0.0008, s_l_max: 333.75}
      checks: {shear-concrete: not-applicable, shear-links: 0.931879, shear-strut: 0.437487, strut-angle: pass, tension-chord: 0.746435, link-ratio-min: 0.596831, link-spacing: 0.749064}
  - name: "20b: strut at 33 degrees"
    source: "University of Belgrade, lecture on shear (J. Dragaš, 2022), recomputed"
    annex: RS
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, A_sl: 2Ø20, V_Ed: 163.13, M_Ed: 0, links: Ø8/150, theta: 33}
    expect:
      verdict: pass
      governing: shear-links
      values: {f_cd: 14.1667, k: 1.6704, rho_l: 0.00470651, v_min: 0.377806, V_Rd_c: 60.8643, z: 400.5, cot_theta: 1.53986, V_Rd_s: 179.707, V_Rd_max: 419.842, s_req: 165.243, dF_td: 125.599, dA_s: 288.878, rho_w: 0.00223402, rho_w_min: 0.0008, s_l_max: 244.75}
      checks: {shear-concrete: not-applicable, shear-links: 0.907753, shear-strut: 0.388551, strut-angle: pass, tension-chord: 0.459763, link-ratio-min: 0.358099, link-spacing: 0.61287}
  - name: "20c: strut at 45 degrees"
    source: "University of Belgrade, lecture on shear (J. Dragaš, 2022), recomputed"
    annex: RS
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, A_sl: 2Ø20, V_Ed: 163.13, M_Ed: 0, links: Ø8/100, theta: 45}
    expect:
      verdict: pass
      governing: shear-links
      values: {f_cd: 14.1667, k: 1.6704, rho_l: 0.00470651, v_min: 0.377806, V_Rd_c: 60.8643, z: 400.5, cot_theta: 1, V_Rd_s: 175.055, V_Rd_max: 459.574, s_req: 107.31, dF_td: 81.565, dA_s: 187.6, rho_w: 0.00335103, rho_w_min: 0.0008, s_l_max: 244.75}
      checks: {shear-concrete: not-applicable, shear-links: 0.931879, shear-strut: 0.354959, strut-angle: pass, tension-chord: 0.298574, link-ratio-min: 0.238732, link-spacing: 0.40858}
  - name: thesis beam at 22 degrees
    source: "University of Rijeka, thesis on design for shear (B. Nikpalj, 2019), recomputed"
    annex: HR
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 550, d: 500, b_eff: 2640, h_f: 150, A_sl: 3Ø20, A_s: 6Ø20, V_Ed: 214.75, V_Ed_red: 174.87, links: Ø8/270, theta: 22}
    expect:
      verdict: pass
      governing: shear-links
      values: {f_cd: 16.6667, k: 1.63246, rho_l: 0.00628319, v_min: 0.365006, V_Rd_c: 73.5903, z: 450, cot_theta: 2.47509, V_Rd_s: 180.306, V_Rd_max: 422.005, s_req: 278.394, dF_td: 216.409, dA_s: 497.741, rho_w: 0.00124112, rho_w_min: 0.000769489, s_l_max: 275, A_s_min: 200.067, A_s_max: 21780}
      checks: {shear-concrete: not-applicable, shear-links: 0.969849, shear-strut: 0.50888, strut-angle: pass, link-ratio-min: 0.619994, link-spacing: 0.981818, tension-steel-min: 0.106139, steel-max: 0.0865453}
  - name: thesis beam at 30 degrees
    source: "University of Rijeka, thesis on design for shear (B. Nikpalj, 2019), recomputed"
    annex: HR
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 550, d: 500, b_eff: 2640, h_f: 150, A_sl: 3Ø20, A_s: 6Ø20, V_Ed: 214.75, V_Ed_red: 174.87, links: Ø8/190, theta: 30}
    expect:
      verdict: pass
      governing: shear-links
      values: {f_cd: 16.6667, k: 1.63246, rho_l: 0.00628319, v_min: 0.365006, V_Rd_c: 73.5903, z: 450, cot_theta: 1.73205, V_Rd_s: 179.305, V_Rd_max: 526.11, s_req: 194.818, dF_td: 151.442, dA_s: 348.316, rho_w: 0.0017637, rho_w_min: 0.000769489, s_l_max: 275, A_s_min: 200.067, A_s_max: 21780}
      checks: {shear-concrete: not-applicable, shear-links: 0.975268, shear-strut: 0.408184, strut-angle: pass, link-ratio-min: 0.436292, link-spacing: 0.690909, tension-steel-min: 0.106139, steel-max: 0.0865453}
  - name: thesis beam at 35 degrees
    source: "University of Rijeka, thesis on design for shear (B. Nikpalj, 2019), recomputed"
    annex: HR
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 550, d: 500, b_eff: 2640, h_f: 150, A_sl: 3Ø20, A_s: 6Ø20, V_Ed: 214.75, V_Ed_red: 174.87, links: Ø8/160, theta: 35}
    expect:
      verdict: pass
      governing: shear-links
      values: {f_cd: 16.6667, k: 1.63246, rho_l: 0.00628319, v_min: 0.365006, V_Rd_c: 73.5903, z: 450, cot_theta: 1.42815, V_Rd_s: 175.565, V_Rd_max: 570.863, s_req: 160.636, dF_td: 124.87, dA_s: 287.201, rho_w: 0.0020944, rho_w_min: 0.000769489, s_l_max: 275, A_s_min: 200.067, A_s_max: 21780}
      checks: {shear-concrete: not-applicable, shear-links: 0.996042, shear-strut: 0.376185, strut-angle: pass, link-ratio-min: 0.367404, link-spacing: 0.581818, tension-steel-min: 0.106139, steel-max: 0.0865453}
  - name: thesis beam at 40 degrees
    source: "University of Rijeka, thesis on design for shear (B. Nikpalj, 2019), recomputed"
    annex: HR
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 550, d: 500, b_eff: 2640, h_f: 150, A_sl: 3Ø20, A_s: 6Ø20, V_Ed: 214.75, V_Ed_red: 174.87, links: Ø8/130, theta: 40}
    expect:
      verdict: pass
      governing: shear-links
      values: {f_cd: 16.6667, k: 1.63246, rho_l: 0.00628319, v_min: 0.365006, V_Rd_c: 73.5903, z: 450, cot_theta: 1.19175, V_Rd_s: 180.313, V_Rd_max: 598.271, s_req: 134.047, dF_td: 104.201, dA_s: 239.662, rho_w: 0.00257772, rho_w_min: 0.000769489, s_l_max: 275, A_s_min: 200.067, A_s_max: 21780}
      checks: {shear-concrete: not-applicable, shear-links: 0.969812, shear-strut: 0.358951, strut-angle: pass, link-ratio-min: 0.298516, link-spacing: 0.472727, tension-steel-min: 0.106139, steel-max: 0.0865453}
  - name: thesis beam at 45 degrees
    source: "University of Rijeka, thesis on design for shear (B. Nikpalj, 2019), recomputed"
    annex: HR
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 550, d: 500, b_eff: 2640, h_f: 150, A_sl: 3Ø20, A_s: 6Ø20, V_Ed: 214.75, V_Ed_red: 174.87, links: Ø8/110, theta: 45}
    expect:
      verdict: pass
      governing: shear-links
      values: {f_cd: 16.6667, k: 1.63246, rho_l: 0.00628319, v_min: 0.365006, V_Rd_c: 73.5903, z: 450, cot_theta: 1, V_Rd_s: 178.81, V_Rd_max: 607.5, s_req: 112.478, dF_td: 87.435, dA_s: 201.101, rho_w: 0.00304639, rho_w_min: 0.000769489, s_l_max: 275, A_s_min: 200.067, A_s_max: 21780}
      checks: {shear-concrete: not-applicable, shear-links: 0.977965, shear-strut: 0.353498, strut-angle: pass, link-ratio-min: 0.25259, link-spacing: 0.4, tension-steel-min: 0.106139, steel-max: 0.0865453}
  - name: 20a typed in centimetres
    source: "University of Belgrade, lecture on shear (J. Dragaš, 2022), recomputed"
    annex: RS
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 30 cm, h: 0.5 m, d: 44.5cm, A_sl: 2fi20, V_Ed: 163.13, M_Ed: 0, links: Ø8/25, theta: 21.8}
    expect:
      verdict: fail
      governing: link-spacing
      values: {f_cd: 14.1667, k: 1.6704, rho_l: 0.00470651, v_min: 0.377806, V_Rd_c: 60.8643, z: 400.5, cot_theta: 2.5, V_Rd_s: 175.055, V_Rd_max: 316.947, s_req: 268.275, dF_td: 203.912, dA_s: 468.999, rho_w: 0.00134041, rho_w_min: 0.0008, s_l_max: 244.75}
      checks: {shear-concrete: not-applicable, shear-links: 0.931879, shear-strut: 0.514691, strut-angle: pass, tension-chord: 0.746435, link-ratio-min: 0.596831, link-spacing: 1.02145}
  - name: axial tension lowers V_Rd_c
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: 250, cot_theta: 2.5, N_Ed: "-300"}
    expect:
      verdict: incomplete
      values: {f_cd: 20, k: 1.60302, rho_l: 0.00909091, v_min: 0.389079, V_Rd_c: 54.2891, z: 495, cot_theta: 2.5, V_Rd_s: 422.578, V_Rd_max: 540.745, s_req: 338.063, dF_td: 312.5, dA_s: 718.75, rho_w: 0.00261799, rho_w_min: 0.000876356, s_l_max: 412.5}
      checks: {axial-force: 0.46, shear-concrete: not-applicable, shear-links: 0.591606, shear-strut: 0.462325, link-ratio-min: 0.334743, link-spacing: 0.484848}
  - name: "heavy tension leaves V_Rd_c at zero, not below"
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: slab, concrete: C30/37, steel: B500B, h: 300, d: 260, A_sl: 1000, N_Ed: "-1500", V_Ed: 20}
    expect:
      verdict: fail
      governing: shear-concrete
      values: {f_cd: 20, k: 1.87706, rho_l: 0.00384615, v_min: 0.492998, V_Rd_c: 0}
      checks: {axial-force: 3.45, shear-concrete: fail, shear-crushing: 0.0145688}
  - name: compression counts only up to 0.2 f_cd
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: 250, N_Ed: 1800}
    expect:
      verdict: incomplete
      governing: shear-links
      values: {f_cd: 20, k: 1.60302, rho_l: 0.00909091, v_min: 0.389079, V_Rd_c: 194.539, z: 495, cot_theta: 2.5, V_Rd_s: 422.578, V_Rd_max: 540.745, s_req: 338.063, dF_td: 312.5, dA_s: 718.75, rho_w: 0.00261799, rho_w_min: 0.000876356, s_l_max: 412.5}
      checks: {axial-force: 0.5, shear-concrete: not-applicable, shear-links: 0.591606, shear-strut: 0.462325, link-ratio-min: 0.334743, link-spacing: 0.484848}
  - name: v_min governs a lightly reinforced slab
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: slab, concrete: C35/45, steel: B500B, h: 200, d: 165, A_sl: 260, V_Ed: 80}
    expect:
      verdict: pass
      governing: shear-concrete
      values: {f_cd: 23.3333, k: 2, rho_l: 0.00157576, v_min: 0.585662, V_Rd_c: 96.6342}
      checks: {shear-concrete: 0.827864, shear-crushing: 0.0805396}
  - name: rho_l counts only up to 2 %
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 6600, links: Ø10/200, V_Ed: 250}
    expect:
      verdict: pass
      governing: shear-links
      values: {f_cd: 20, k: 1.60302, rho_l: 0.02, v_min: 0.389079, V_Rd_c: 124.257, z: 495, cot_theta: 2.5, V_Rd_s: 422.578, V_Rd_max: 540.745, s_req: 338.063, dF_td: 312.5, dA_s: 718.75, rho_w: 0.00261799, rho_w_min: 0.000876356, s_l_max: 412.5}
      checks: {shear-concrete: not-applicable, shear-links: 0.591606, shear-strut: 0.462325, link-ratio-min: 0.334743, link-spacing: 0.484848}
  - name: "heavy links: the strut fails, not the links"
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/100, V_Ed: 600, legs: 4, cot_theta: 2.5}
    expect:
      verdict: fail
      governing: tension-chord
      values: {f_cd: 20, k: 1.60302, rho_l: 0.00909091, v_min: 0.389079, V_Rd_c: 95.5391, z: 495, cot_theta: 2.5, V_Rd_s: 1690.31, V_Rd_max: 540.745, s_req: 281.719, dF_td: 750, dA_s: 1725, rho_w: 0.010472, rho_w_min: 0.000876356, s_l_max: 412.5}
      checks: {shear-concrete: not-applicable, shear-links: 0.354964, shear-strut: 1.10958, tension-chord: 1.15, strut-angle: pass, link-ratio-min: 0.0836858, link-spacing: 0.242424}
  - name: "with no angle given, the best one is found"
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/100, V_Ed: 700, legs: 4}
    expect:
      verdict: pass
      values: {f_cd: 20, k: 1.60302, rho_l: 0.00909091, v_min: 0.389079, V_Rd_c: 95.5391, z: 495, cot_theta: 1.14862, V_Rd_s: 776.613, V_Rd_max: 776.613, s_req: 110.945, dF_td: 402.018, dA_s: 924.641, rho_w: 0.010472, rho_w_min: 0.000876356, s_l_max: 412.5}
      checks: {shear-concrete: not-applicable, shear-links: 0.90135, shear-strut: 0.90135, link-ratio-min: 0.0836858, link-spacing: 0.242424}
  - name: an angle of 10 degrees fails
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: 250, theta: 10}
    expect:
      verdict: fail
      values: {f_cd: 20, k: 1.60302, rho_l: 0.00909091, v_min: 0.389079, V_Rd_c: 95.5391, z: 495, cot_theta: 5.67128, V_Rd_s: 958.624, V_Rd_max: 268.171, s_req: 766.9, dF_td: 708.91, dA_s: 1630.49, rho_w: 0.00261799, rho_w_min: 0.000876356, s_l_max: 412.5}
      checks: {shear-concrete: not-applicable, shear-links: 0.26079, shear-strut: 0.93224, strut-angle: fail, link-ratio-min: 0.334743, link-spacing: 0.484848}
  - name: a negative shear is the same shear
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: "-250"}
    expect:
      verdict: pass
      governing: shear-links
      values: {f_cd: 20, k: 1.60302, rho_l: 0.00909091, v_min: 0.389079, V_Rd_c: 95.5391, z: 495, cot_theta: 2.5, V_Rd_s: 422.578, V_Rd_max: 540.745, s_req: 338.063, dF_td: 312.5, dA_s: 718.75, rho_w: 0.00261799, rho_w_min: 0.000876356, s_l_max: 412.5}
      checks: {shear-concrete: not-applicable, shear-links: 0.591606, shear-strut: 0.462325, link-ratio-min: 0.334743, link-spacing: 0.484848}
  - name: a hogging moment loads the chord all the same
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: 250, cot_theta: 2.5, M_Ed: "-400", M_Ed_max: "-400"}
    expect:
      verdict: fail
      governing: bending
      values: {f_cd: 20, k: 1.60302, rho_l: 0.00909091, v_min: 0.389079, V_Rd_c: 95.5391, z: 495, cot_theta: 2.5, V_Rd_s: 422.578, V_Rd_max: 540.745, s_req: 338.063, dF_td: 312.5, dA_s: 718.75, rho_w: 0.00261799, rho_w_min: 0.000876356, s_l_max: 412.5}
      checks: {shear-concrete: not-applicable, shear-links: 0.591606, shear-strut: 0.462325, strut-angle: pass, tension-chord: 1.23906, link-ratio-min: 0.334743, link-spacing: 0.484848}
  - name: more tension than the bars can carry
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: 250, cot_theta: 2.5, N_Ed: "-5000"}
    expect:
      verdict: fail
      governing: tension-chord
      values: {f_cd: 20, k: 1.60302, rho_l: 0.00909091, v_min: 0.389079, V_Rd_c: 0, z: 495, cot_theta: 2.5, V_Rd_s: 422.578, V_Rd_max: 540.745, s_req: 338.063, dF_td: 312.5, dA_s: 718.75, rho_w: 0.00261799, rho_w_min: 0.000876356, s_l_max: 412.5}
      checks: {axial-force: 7.66667, shear-concrete: not-applicable, shear-links: 0.591606, shear-strut: 0.462325, link-ratio-min: 0.334743, link-spacing: 0.484848}
  - name: heavy compression weakens the strut
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: 250, N_Ed: 3200, cot_theta: 2.5}
    expect:
      verdict: fail
      governing: shear-strut
      values: {f_cd: 20, k: 1.60302, rho_l: 0.00909091, v_min: 0.389079, V_Rd_c: 194.539, z: 495, cot_theta: 2.5, V_Rd_s: 422.578, V_Rd_max: 150.207, s_req: 338.063, dF_td: 312.5, dA_s: 718.75, rho_w: 0.00261799, rho_w_min: 0.000876356, s_l_max: 412.5}
      checks: {axial-force: 0.888889, shear-concrete: not-applicable, shear-links: 0.591606, shear-strut: 1.66437, strut-angle: pass, link-ratio-min: 0.334743, link-spacing: 0.484848}
  - name: links of a weaker steel
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: 250, steel_w: B400B, cot_theta: 2.5}
    expect:
      verdict: pass
      governing: shear-links
      values: {f_cd: 20, k: 1.60302, rho_l: 0.00909091, v_min: 0.389079, V_Rd_c: 95.5391, z: 495, cot_theta: 2.5, V_Rd_s: 338.063, V_Rd_max: 540.745, s_req: 270.45, dF_td: 312.5, dA_s: 718.75, rho_w: 0.00261799, rho_w_min: 0.00109545, s_l_max: 412.5}
      checks: {shear-concrete: not-applicable, shear-links: 0.739508, shear-strut: 0.462325, strut-angle: pass, link-ratio-min: 0.418429, link-spacing: 0.484848}
  - name: inclined links
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: 400, alpha: 45, cot_theta: 2}
    expect:
      verdict: fail
      governing: shear-links
      values: {f_cd: 20, k: 1.60302, rho_l: 0.00909091, v_min: 0.389079, V_Rd_c: 95.5391, z: 495, cot_theta: 2, V_Rd_s: 358.57, V_Rd_max: 940.896, s_req: 179.285, dF_td: 200, dA_s: 460, rho_w: 0.0037024, rho_w_min: 0.000876356, s_l_max: 825}
      checks: {shear-concrete: not-applicable, shear-links: 1.11554, shear-strut: 0.425127, strut-angle: pass, link-ratio-min: 0.236699, link-spacing: 0.242424}
  - name: accidental situation
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: 250, situation: accidental, cot_theta: 2.5}
    expect:
      verdict: pass
      governing: shear-links
      values: {f_cd: 25, k: 1.60302, rho_l: 0.00909091, v_min: 0.389079, V_Rd_c: 119.424, z: 495, cot_theta: 2.5, V_Rd_s: 485.965, V_Rd_max: 675.931, s_req: 388.772, dF_td: 312.5, dA_s: 625, rho_w: 0.00261799, rho_w_min: 0.000876356, s_l_max: 412.5}
      checks: {shear-concrete: not-applicable, shear-links: 0.51444, shear-strut: 0.36986, strut-angle: pass, link-ratio-min: 0.334743, link-spacing: 0.484848}
  - name: "unknown links: incomplete, with what is required"
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, V_Ed: 250}
    expect:
      verdict: incomplete
      values: {f_cd: 20, k: 1.60302, rho_l: 0.00909091, v_min: 0.389079, V_Rd_c: 95.5391, cot_theta: 2.5, A_sw_per_s_req: 0.464646}
      checks: {shear-concrete: not-applicable, shear-links: not-checked, shear-strut: 0.462325}
  - name: no links where they are needed
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: none, V_Ed: 250}
    expect:
      verdict: fail
      governing: shear-concrete
      values: {f_cd: 20, k: 1.60302, rho_l: 0.00909091, v_min: 0.389079, V_Rd_c: 95.5391}
      checks: {shear-concrete: 2.61673, shear-crushing: 0.286961, link-ratio-min: fail}
  - name: a beam needs minimum links even at low shear
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: none, V_Ed: 40}
    expect:
      verdict: fail
      governing: link-ratio-min
      values: {f_cd: 20, k: 1.60302, rho_l: 0.00909091, v_min: 0.389079, V_Rd_c: 95.5391}
      checks: {shear-concrete: 0.418677, shear-crushing: 0.0459137, link-ratio-min: fail}
  - name: one override on top of an annex
    source: "Model-computed, separately from the rules"
    annex: RS
    parameters: {alpha_cc: 1}
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: 250, cot_theta: 2.5}
    expect:
      verdict: pass
      governing: shear-links
      values: {f_cd: 20, k: 1.60302, rho_l: 0.00909091, v_min: 0.389079, V_Rd_c: 95.5391, z: 495, cot_theta: 2.5, V_Rd_s: 422.578, V_Rd_max: 540.745, s_req: 338.063, dF_td: 312.5, dA_s: 718.75, rho_w: 0.00261799, rho_w_min: 0.000876356, s_l_max: 300}
      checks: {shear-concrete: not-applicable, shear-links: 0.591606, shear-strut: 0.462325, strut-angle: pass, link-ratio-min: 0.334743, link-spacing: 0.666667}
  - name: "high shear: the third spacing band, and the legs"
    source: "Model-computed, separately from the rules"
    annex: RS
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø12/150, V_Ed: 480, cot_theta: 1.6, s_t: 230}
    expect:
      verdict: fail
      governing: link-leg-spacing
      values: {f_cd: 17, k: 1.60302, rho_l: 0.00909091, v_min: 0.389079, V_Rd_c: 95.5391, z: 495, cot_theta: 1.6, V_Rd_s: 519.264, V_Rd_max: 599.072, s_req: 162.27, dF_td: 384, dA_s: 883.2, rho_w: 0.00502655, rho_w_min: 0.000876356, s_l_max: 165, s_t_max: 165}
      checks: {shear-concrete: not-applicable, shear-links: 0.924385, shear-strut: 0.801239, strut-angle: pass, link-ratio-min: 0.174346, link-spacing: 0.909091, link-leg-spacing: 1.39394}
  - name: "high-strength concrete: the 200 mm cap"
    source: "Model-computed, separately from the rules"
    annex: RS
    member: {type: beam, concrete: C60/75, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/250, V_Ed: 250, cot_theta: 2.5}
    expect:
      verdict: fail
      governing: link-spacing
      values: {f_cd: 34, k: 1.60302, rho_l: 0.00909091, v_min: 0.550241, V_Rd_c: 120.372, z: 495, cot_theta: 2.5, V_Rd_s: 338.063, V_Rd_max: 793.912, s_req: 338.063, dF_td: 312.5, dA_s: 718.75, rho_w: 0.0020944, rho_w_min: 0.00123935, s_l_max: 200}
      checks: {shear-concrete: not-applicable, shear-links: 0.739508, shear-strut: 0.314896, strut-angle: pass, link-ratio-min: 0.591748, link-spacing: 1.25}
  - name: a shallow beam may keep 150 mm
    source: "Model-computed, separately from the rules"
    annex: RS
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 250, h: 190, d: 150, A_sl: 3Ø12, links: Ø6/150, V_Ed: 15}
    expect:
      verdict: incomplete
      governing: shear-links
      values: {f_cd: 14.1667, k: 2, rho_l: 0.00904779, v_min: 0.494975, V_Rd_c: 25.4529, z: 135, cot_theta: 2.5, V_Rd_s: 55.3193, V_Rd_max: 89.0302, dF_td: 16.6667, dA_s: 38.3333, rho_w: 0.00150796, rho_w_min: 0.0008, s_l_max: 150}
      checks: {shear-concrete: 0.589325, shear-crushing: 0.104575, shear-links: 0.271153, link-leg-spacing: not-checked, link-ratio-min: 0.530516, link-spacing: 1}
  - name: support A
    source: "JRC worked examples to Eurocode 2, as quoted in lambdaclass/stabileo"
    annex: EN
    tolerance: 0.01
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 250, h: 400, d: 372, A_sl: 565, links: Ø8/175, cot_theta: 2.5, V_Ed: 115.52}
    expect:
      values: {V_Rd_c: 47.9, V_Rd_max: 259.8}
  - name: example DC EC 01
    source: BuildSoft's validation examples
    annex: EN
    tolerance: 0.01
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 200, h: 400, d: 360, A_sl: 600, theta: 31, V_Ed: 102.9}
    expect:
      values: {A_sw_per_s_req: 0.438}
  - name: a width in centimetres without its unit
    source: The input format
    annex: EN
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 30, h: 60, d: 55, A_sl: 1500, links: Ø10/200, V_Ed: 250}
    expect:
      verdict: invalid
      refused: [b_w]
  - name: d above h
    source: The input format
    annex: EN
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 650, A_sl: 1500, links: Ø10/200, V_Ed: 250}
    expect:
      verdict: invalid
      refused: [d]
  - name: a misspelt key
    source: The input format
    annex: EN
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: 250, N_edd: "-300"}
    expect:
      verdict: invalid
      refused: [N_edd]
  - name: a concrete class that does not exist
    source: The input format
    annex: EN
    member: {type: beam, concrete: C250/30, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: 250}
    expect:
      verdict: invalid
      refused: [concrete]
  - name: a link spacing that could be mm or cm
    source: The input format
    annex: EN
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø8/50, V_Ed: 250}
    expect:
      verdict: invalid
      refused: [links]
