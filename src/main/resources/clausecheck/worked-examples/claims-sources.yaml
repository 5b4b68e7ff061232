# The figures that the teaching texts print, as claims.
examples:
  - name: the thesis's figures
    source: "University of Rijeka, thesis on design for shear (B. Nikpalj, 2019), recomputed"
    annex: HR
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 550, d: 500, b_eff: 2640, h_f: 150, A_sl: 3Ø20, A_s: 6Ø20, V_Ed: 214.75, V_Ed_red: 174.87, links: Ø8/270, theta: 22, claims: {V_Rd_c: 73.56, v_min: 0.4, V_Rd_s: 29.43, V_Rd_max: 421.852, s_l_max: 275}}
    expect:
      claims: {V_Rd_c: agrees, v_min: differs, V_Rd_s: differs, V_Rd_max: agrees, s_l_max: agrees}
  - name: the lecture's figures
    source: "University of Belgrade, lecture on shear (J. Dragaš, 2022), recomputed"
    annex: RS
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, A_sl: 2Ø20, V_Ed: 163.13, M_Ed: 0, links: Ø8/250, theta: 21.8, claims: {V_Rd_c: 60.82, V_Rd_max: 317.69, s_l_max: 250}}
    expect:
      claims: {V_Rd_c: agrees, V_Rd_max: agrees, s_l_max: differs}
  - name: the interior column's figures
    source: "University of Belgrade, worked example of a flat slab, recomputed"
    annex: RS
    member: {type: punching, concrete: C35/45, steel: B500B, h: 240, d_x: 200, d_y: 180, braced: true, position: interior, c_1: 400, c_2: 400, V_Ed: 737.8, rho_lx: 0.00915, rho_ly: 0.00803, reinforcement: {phi: 10, legs: [11, 11, 14, 14], s_0: 90, s_r: 140, perimeters: 4}, claims: {u_1: 3988, v_Rd_c: 0.755, v_Ed_1: 1.12}}
    expect:
      claims: {u_1: agrees, v_Rd_c: differs, v_Ed_1: agrees}
  - name: the edge column's figures
    source: "University of Belgrade, worked example of a flat slab, recomputed"
    annex: RS
    member: {type: punching, concrete: C35/45, steel: B500B, h: 240, d_x: 200, d_y: 180, braced: true, position: edge, c_1: 300, c_2: 400, V_Ed: 268.3, rho_lx: 0.00857, rho_ly: 0.00775, claims: {u_0: 1000, u_1: 2193}}
    expect:
      claims: {u_0: differs, u_1: agrees}
  - name: the wall's figures
    source: "Montenegrin teaching text on masonry shear walls, recomputed"
    annex: ME
    member: {type: wall, l: 5600, unit: clay, group: 2, f_mean: 10, unit_height: 238, unit_width: 250, mortar: M10, mortar_spec: prescribed, category: I, execution_class: 3, perpends: filled, situation: seismic, N_Ed: 100, M_Ed: 200, construction: unreinforced, t: 300, V_Ed: 80, claims: {f_b: 11.38, l_c: 2400, V_Rd: 142.56}}
    expect:
      claims: {f_b: agrees, l_c: agrees, V_Rd: agrees}
