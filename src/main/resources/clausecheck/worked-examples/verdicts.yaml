# Members that carry several forces, and members that must not pass for want of a check.
source: Model-computed, separately from the rules
examples:
  - name: "beam: N 0.1 kN"
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, A_sl: 2Ø20, A_s: 2Ø20, links: Ø8/200, V_Ed: 100, M_Ed: 0, M_Ed_max: 300, N_Ed: 0.1}
    expect: {verdict: fail}
  - name: "beam: N 1500 kN"
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, A_sl_top: 3Ø20, A_sl_bottom: 3Ø20, links: Ø8/200, V_Ed: 50, M_Ed: 400, N_Ed: 1500}
    expect: {verdict: fail}
  - name: "beam: tie"
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, A_sl_top: 2Ø10, A_sl_bottom: 4Ø20, links: Ø8/200, V_Ed: 20, M_Ed: 10, N_Ed: -500}
    expect: {verdict: fail}
  - name: "beam: span moment on the top bars"
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, A_sl_top: 5Ø20, A_sl_bottom: 2Ø12, links: Ø8/200, V_Ed: 120, M_Ed: -120, M_Ed_max: 230}
    expect: {verdict: fail}
  - name: "beam: support moment on the bottom bars"
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, A_sl_top: 2Ø12, A_sl_bottom: 5Ø20, links: Ø8/200, V_Ed: 120, M_Ed: 0, M_Ed_max: -230}
    expect: {verdict: fail}
  - name: "beam: T"
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, b_eff: 1500, h_f: 150, b_t: 300, A_sl_top: 3Ø20, A_sl_bottom: 5Ø25, links: Ø8/200, V_Ed: 100, M_Ed: -100, M_Ed_max: 400}
    expect: {checks: {bending: pass}}
  - name: "beam: torsion"
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, A_sl: 3Ø20, A_s: 3Ø20, links: Ø8/200, V_Ed: 150, M_Ed: 80, T_Ed: 150}
    expect: {verdict: fail}
  - name: "beam: minor axis"
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, A_sl: 3Ø20, A_s: 3Ø20, links: Ø8/200, V_Ed: 150, M_Ed: 80, V_Ed_minor: 900}
    expect: {verdict: fail}
  - name: "span: span"
    member: {type: span, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, links: Ø10/100, spans: 6000, g_k: 40, q_k: 31, A_sl: 6Ø25}
    expect: {verdict: fail}
  - name: "beam: most steel"
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, A_sl: 10Ø32, links: Ø8/200, V_Ed: 100, M_Ed: 200}
    expect: {verdict: fail}
  - name: "slab: slab spacing"
    member: {type: slab, concrete: C30/37, steel: B500B, h: 150, d: 120, A_sl: Ø16/600, V_Ed: 15, M_Ed: 11}
    expect: {verdict: incomplete}
  - name: "slab: slab least steel"
    member: {type: slab, concrete: C30/37, steel: B500B, h: 300, d: 265, A_sl: Ø6/300, V_Ed: 10, M_Ed: 5}
    expect: {verdict: incomplete}
  - name: "wall: unreinforced"
    member: {type: wall, unit: clay, group: 2, f_b: 10, mortar: M5, perpends: filled, gamma_M: 2, construction: unreinforced, l: 3000, t: 250, h: 2700, N_Ed: 450, M_Ed: 540, V_Ed: 70}
    expect: {verdict: fail}
  - name: "wall: reinforced"
    member: {type: wall, unit: clay, group: 2, f_b: 10, mortar: M5, perpends: filled, gamma_M: 2, construction: reinforced, steel: B500B, l: 2000, t: 250, h: 2700, A_sw: 600, A_sv: 4Ø20, N_Ed: 200, M_Ed: 1100, V_Ed: 250}
    expect: {verdict: fail}
  - name: "wall: 50 MPa"
    member: {type: wall, unit: clay, group: 2, f_b: 10, mortar: M5, perpends: filled, gamma_M: 2, construction: unreinforced, l: 1000, t: 100, h: 6000, N_Ed: 5000, M_Ed: 0, V_Ed: 10}
    expect: {verdict: fail}
  - name: "beam: 2Ø10"
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, A_sl: 2Ø10, links: Ø10/150, V_Ed: 400}
    expect: {verdict: fail}
  - name: "beam: no bars"
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, A_sl: 0, links: Ø10/150, V_Ed: 400}
    expect: {verdict: fail}
  - name: "beam: no s_t"
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 1500, h: 350, d: 300, A_sl: 10Ø20, A_s: 10Ø20, links: Ø12/100, V_Ed: 600, M_Ed: 100}
    expect: {verdict: fail}
  - name: "beam: impossible s_t"
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 1500, h: 350, d: 300, A_sl: 10Ø20, A_s: 10Ø20, links: Ø12/100, s_t: 200, V_Ed: 600, M_Ed: 100}
    expect: {verdict: fail}
  - name: "beam: 65 kN"
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, A_sl: 3Ø20, links: Ø8/200, V_Ed: 65, M_Ed: 140}
    expect: {verdict: pass}
  - name: "beam: 85 kN"
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, A_sl: 3Ø20, links: Ø8/200, V_Ed: 85, M_Ed: 140}
    expect: {verdict: pass}
  - name: "beam: chosen"
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, A_sl: 3Ø20, A_s: 5Ø20, bond: good, links: Ø10/150, V_Ed: 160, M_Ed: 0, support: {kind: end, A_s_span: 5Ø20, A_s_bottom: 3Ø20, anchorage: 250, monolithic: false}}
    expect: {verdict: pass}
  - name: "beam: 45 degrees"
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, theta: 45, A_sl: 3Ø20, A_s: 5Ø20, bond: good, links: Ø10/150, V_Ed: 160, M_Ed: 0, support: {kind: end, A_s_span: 5Ø20, A_s_bottom: 3Ø20, anchorage: 250, monolithic: false}}
    expect: {verdict: pass}
  - name: "beam: tie"
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, A_sl_top: 3Ø20, A_sl_bottom: 3Ø20, links: Ø8/200, V_Ed: 20, M_Ed: 10, N_Ed: -500}
    expect: {verdict: pass}
  - name: "beam: torsion 1"
    tolerance: 0.003
    member: {type: beam, concrete: C50/60, steel: B500B, b_w: 350, h: 600, d: 550, cover: 30, links: Ø10/175, A_sl_top: 3Ø20, A_sl_bottom: 5Ø20, torsion: {closed: true, corner_bars: true, s_bars: 300}, cot_theta: 2, V_Ed: 176, T_Ed: 71.4, M_Ed: 101}
    expect: {values: {t_ef: 110.526, A_k: 117216, u_k: 1457.89, T_Rd_c: 49.2331, T_Rd_max: 165.83}, checks: {torsion-shear-links: 1.23595, tension-chord: 1.20662, torsion-chord: 1.01516, torsion: 0.589292}}
  - name: "beam: torsion 2"
    tolerance: 0.003
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 250, h: 650, d: 600, cover: 30, links: Ø12/125, A_sl_top: 3Ø16, A_sl_bottom: 3Ø16, torsion: {closed: true, corner_bars: true, s_bars: 300}, cot_theta: 1.4, V_Ed: 55, T_Ed: 26.2, M_Ed: 44}
    expect: {values: {t_ef: 100, A_k: 82500, u_k: 1400, T_Rd_c: 19.7502, T_Rd_max: 70.2365}, checks: {torsion-shear-links: 0.380789, tension-chord: 1.05086, torsion-chord: 0.42947, torsion: 0.468734}}
  - name: "beam: torsion 3"
    tolerance: 0.003
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 350, h: 600, d: 548, cover: 30, links: Ø12/150, A_sl_top: 3Ø20, A_sl_bottom: 5Ø20, torsion: {closed: true, corner_bars: true, s_bars: 300}, cot_theta: 2.5, V_Ed: 132, T_Ed: 15.9, M_Ed: 103}
    expect: {values: {t_ef: 110.526, A_k: 117216, u_k: 1457.89, T_Rd_c: 31.0149, T_Rd_max: 80.4132}, checks: {torsion-shear-links: 0.246043, tension-chord: 0.728364, torsion-chord: 0.194642, torsion: 0.444127}}
  - name: "beam: torsion 4"
    tolerance: 0.003
    member: {type: beam, concrete: C40/50, steel: B500B, b_w: 400, h: 900, d: 852, cover: 30, links: Ø10/150, A_sl_top: 3Ø16, A_sl_bottom: 4Ø16, torsion: {closed: true, corner_bars: true, s_bars: 300}, cot_theta: 2, V_Ed: 180, T_Ed: 75.3, M_Ed: 323}
    expect: {values: {t_ef: 138.462, A_k: 199172, u_k: 2046.15, T_Rd_c: 90.3139, T_Rd_max: 296.514}, checks: {torsion-shear-links: 0.672967, tension-chord: 2.82556, torsion-chord: 0.555031, torsion: 0.363112}}
  - name: "beam: torsion 5"
    tolerance: 0.003
    member: {type: beam, concrete: C40/50, steel: B500B, b_w: 250, h: 600, d: 552, cover: 30, links: Ø8/200, A_sl_top: 3Ø20, A_sl_bottom: 5Ø20, torsion: {closed: true, corner_bars: true, s_bars: 300}, cot_theta: 2, V_Ed: 84, T_Ed: 26.1, M_Ed: 65}
    expect: {values: {t_ef: 96, A_k: 77616, u_k: 1316, T_Rd_c: 24.4017, T_Rd_max: 80.1146}, checks: {torsion-shear-links: 1.15617, tension-chord: 0.638554, torsion-chord: 0.425672, torsion: 0.451588}}
  - name: "beam: torsion 6"
    tolerance: 0.003
    member: {type: beam, concrete: C50/60, steel: B500B, b_w: 250, h: 800, d: 750, cover: 30, links: Ø12/200, A_sl_top: 2Ø16, A_sl_bottom: 3Ø16, torsion: {closed: true, corner_bars: true, s_bars: 300}, cot_theta: 1.4, V_Ed: 186, T_Ed: 35.3, M_Ed: 120}
    expect: {values: {t_ef: 100, A_k: 105000, u_k: 1700, T_Rd_c: 39.9019, T_Rd_max: 158.919}, checks: {torsion-shear-links: 0.888625, tension-chord: 1.93709, torsion-chord: 0.871989, torsion: 0.367777}}
  - name: "beam: torsion 7"
    tolerance: 0.003
    member: {type: beam, concrete: C20/25, steel: B500B, b_w: 400, h: 750, d: 702, cover: 30, links: Ø8/175, A_sl_top: 4Ø20, A_sl_bottom: 4Ø20, torsion: {closed: true, corner_bars: true, s_bars: 300}, cot_theta: 2.5, V_Ed: 312, T_Ed: 57, M_Ed: 67}
    expect: {values: {t_ef: 130.435, A_k: 167013, u_k: 1778.26, T_Rd_c: 44.9423, T_Rd_max: 110.574}, checks: {torsion-shear-links: 1.33744, tension-chord: 1.60216, torsion-chord: 1.21397}}
  - name: "beam: torsion 8"
    tolerance: 0.003
    member: {type: beam, concrete: C50/60, steel: B500B, b_w: 300, h: 650, d: 597.5, cover: 30, links: Ø10/150, A_sl_top: 3Ø25, A_sl_bottom: 5Ø25, torsion: {closed: true, corner_bars: true, s_bars: 300}, cot_theta: 2.5, V_Ed: 207, T_Ed: 12.9, M_Ed: 80}
    expect: {values: {t_ef: 105, A_k: 106275, u_k: 1480, T_Rd_c: 42.4058, T_Rd_max: 123.132}, checks: {torsion-shear-links: 0.44482, tension-chord: 0.487104, torsion-chord: 0.347137, torsion: 0.337332}}
  - name: "beam: two way shear 1"
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 250, h: 500, d: 452, cover: 30, links: Ø10/150, A_sl_top: 4Ø16, A_sl_bottom: 4Ø16, torsion: {closed: true, corner_bars: true, s_bars: 300}, cot_theta: 2, V_Ed: 173, V_Ed_minor: 131, M_Ed: 10}
    expect: {checks: {minor-axis-shear: 0.918846, biaxial-shear-strut: 0.6193}}
  - name: "beam: two way shear 2"
    member: {type: beam, concrete: C40/50, steel: B500B, b_w: 250, h: 450, d: 404, cover: 30, links: Ø8/150, A_sl_top: 2Ø16, A_sl_bottom: 3Ø16, torsion: {closed: true, corner_bars: true, s_bars: 300}, cot_theta: 1, V_Ed: 109, V_Ed_minor: 183, M_Ed: 10}
    expect: {checks: {minor-axis-shear: 3.57192, biaxial-shear-strut: 0.374809}}
  - name: "beam: two way shear 3"
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 400, h: 550, d: 504, cover: 30, links: Ø8/175, A_sl_top: 3Ø16, A_sl_bottom: 4Ø16, torsion: {closed: true, corner_bars: true, s_bars: 300}, cot_theta: 1, V_Ed: 189, V_Ed_minor: 259, M_Ed: 10}
    expect: {checks: {minor-axis-shear: 3.65739, biaxial-shear-strut: 0.401831}}
  - name: "beam: bending with axial force 1"
    tolerance: 0.005
    member: {type: beam, concrete: C50/60, steel: B500B, b_w: 350, h: 600, d: 550, A_sl: 4Ø20, A_s: 4Ø20, links: Ø8/200, V_Ed: 20, N_Ed: 123, M_Ed: 307}
    expect: {values: {M_Rd: 317.667}, checks: {bending: 0.966422}}
  - name: "beam: bending with axial force 2"
    tolerance: 0.005
    member: {type: beam, concrete: C50/60, steel: B500B, b_w: 350, h: 550, d: 500, A_sl: 5Ø20, A_s: 5Ø20, links: Ø8/200, V_Ed: 20, N_Ed: 206, M_Ed: 406}
    expect: {values: {M_Rd: 363.322}, checks: {bending: 1.11746}}
  - name: "beam: bending with axial force 3"
    tolerance: 0.005
    member: {type: beam, concrete: C25/30, steel: B500B, b_w: 350, h: 850, d: 800, A_sl: 3Ø20, A_s: 3Ø20, links: Ø8/200, V_Ed: 20, N_Ed: 97, M_Ed: 397}
    expect: {values: {M_Rd: 346.421}, checks: {bending: 1.146}}
  - name: "beam: bending with axial force 4"
    tolerance: 0.005
    member: {type: beam, concrete: C50/60, steel: B500B, b_w: 450, h: 750, d: 700, A_sl: 5Ø20, A_s: 5Ø20, links: Ø8/200, V_Ed: 20, N_Ed: -226, M_Ed: 359}
    expect: {values: {M_Rd: 386.166}, checks: {bending: 0.929653}}
  - name: "wall: wall 1"
    tolerance: 0.003
    member: {type: wall, construction: unreinforced, l: 6000, t: 200, h: 3600, unit: clay, group: 1, f_b: 20, mortar: M10, perpends: filled, gamma_M: 2, V_Ed: 20, N_Ed: 3742, M_Ed: 6613, M_Ed_top: 149.7}
    expect: {values: {f_k: 8.93478}, checks: {wall-vertical: 3.26702}}
  - name: "wall: wall 2"
    tolerance: 0.003
    member: {type: wall, construction: unreinforced, l: 2900, t: 200, h: 3000, unit: clay, group: 1, f_b: 15, mortar: M5, perpends: filled, gamma_M: 2, V_Ed: 20, N_Ed: 678, M_Ed: 379, M_Ed_top: 10.8}
    expect: {values: {f_k: 5.93359}, checks: {wall-vertical: 0.859495}}
  - name: "wall: wall 3"
    tolerance: 0.003
    member: {type: wall, construction: unreinforced, l: 6000, t: 380, h: 3000, unit: clay, group: 1, f_b: 15, mortar: M5, perpends: filled, gamma_M: 2, V_Ed: 20, N_Ed: 2901, M_Ed: 986, M_Ed_top: 88.2}
    expect: {values: {f_k: 5.93359}, checks: {wall-vertical: 0.600906}}
  - name: "wall: wall 4"
    tolerance: 0.003
    member: {type: wall, construction: unreinforced, l: 4400, t: 250, h: 3600, unit: clay, group: 1, f_b: 15, mortar: M10, perpends: filled, gamma_M: 2, V_Ed: 20, N_Ed: 1689, M_Ed: 911, M_Ed_top: 84.5}
    expect: {values: {f_k: 7.30511}, checks: {wall-vertical: 1.03948}}
