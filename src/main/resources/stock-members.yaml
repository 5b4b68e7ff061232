# The members on which annex lint tries an annex's values.
- &beam
  {id: light beam, type: beam, concrete: C25/30, steel: B500B, b_w: 300, h: 500, d: 445, A_sl_top: 2Ø16, A_sl_bottom: 3Ø20, links: Ø8/200,
   cover: 30, c_vl: 30, exposure: XC1, d_g: 16, span: {l: 6000}, V_Ed: 80, M_Ed: 90}
- {<<: *beam, id: heavy beam, concrete: C50/60, b_w: 500, h: 1000, d: 920, A_sl_top: 4Ø25, A_sl_bottom: 8Ø25, links: Ø12/100, legs: 4,
   bent_up: {bars: 2Ø20, s: 500}, exposure: XD1, cover: 45, c_vl: 45, V_Ed: 1800, M_Ed: 900, T_Ed: 80, torsion: {closed: true}}
- {<<: *beam, id: beam in an accident, situation: accidental, N_Ed: -50}
- {id: slab, type: slab, concrete: C30/37, steel: B500B, h: 200, d: 165, A_sl: Ø12/150, c_vl: 25, V_Ed: 80, M_Ed: 40}
- {id: column, type: column, concrete: C30/37, steel: B500B, b: 400, h: 500, bars: 8Ø20, bars_b: 3, bars_h: 3, cover: 30, links: Ø8/200,
   l: 3000, braced: true, N_Ed: 1500, M_Ed: 100, V_Ed: 50}
- {id: slab at a column, type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 400, h: 260, d: 220, rho_l: 0.009,
   d_g: 16, braced: true, V_Ed: 700, reinforcement: {phi: 10, legs: 14, s_0: 100, s_r: 160, perimeters: 3}}
- {id: flange, type: flange, concrete: C30/37, steel: B500B, flange: compression, h_f: 150, dx: 1500, A_sf: 1Ø12, s_f: 200, dF_d: 500}
- {id: joint, type: interface, concrete: C30/37, steel: B500B, surface: rough, b_i: 300, z: 500, rho: 0.005, V_Ed: 180}
- {id: wall, type: wall, construction: confined, l: 5600, t: 380, h: 2800, f_b: 11.4, unit: clay, group: 2, mortar: M10, perpends: filled, gamma_M: 2.2,
   ties: {b: 380, h: 150, d: 120, bars: 4Ø14, concrete: C25/30, steel: B500B}, V_Ed: 200, N_Ed: 100, M_Ed: 200}
