# For each member type, a member with every input that its checks need, which therefore passes when every check is asked for.
source: Model-computed; each member is sized with room to spare
base:
- &bars {concrete: C25/30, steel: B500B, cover: 30, exposure: XC1, d_g: 16, anchorage: 1200, lap: 1700, lapped_share: 0.5}
- &beam
  <<: *bars
  b_w: 300
  h: 500
  d: 445
  A_sl: 4Ø20
  A_s: 4Ø20
  links: Ø8/200
  bends: {link_mandrel: 32, link_hook: 135, link_tail: 80, mandrel: 200}
  support: {kind: end, A_s_span: 4Ø20, A_s_bottom: 4Ø20, anchorage: 400, A_s_top: 2Ø16}
- &column {concrete: C35/45, steel: B500B, h: 280, c_1: 450, c_2: 450, rho_l: 0.01, braced: true, A_t: 4000, A_t_core: 2400, bottom_bars: 2}
examples:
  - name: a beam under all six forces
    strict: true
    member: {<<: *beam, type: beam, A_sl: null, A_s: null, A_sl_top: 3Ø16, A_sl_bottom: 4Ø20, span: {l: 5300, l_n: 5000, t_1: 300}, curtailed_at: 1800, links: Ø8/150,
             torsion: {closed: true, corner_bars: true, s_bars: 200, A_s_side: 1Ø12}, V_Ed: 120, M_Ed: 50, N_Ed: 40, T_Ed: 10, V_Ed_minor: 15, M_Ed_minor: 10}
    expect: {verdict: pass}
  - name: a slab
    strict: true
    member: {<<: *bars, type: slab, h: 200, d: 160, A_sl: Ø12/150, A_s: Ø12/150, A_s_secondary: Ø8/250, span: {l: 4200, l_n: 4000, t_1: 300}, curtailed_at: 1000,
             bends: {mandrel: 100}, support: {kind: end, A_s_span: 7Ø12, A_s_bottom: 7Ø12, anchorage: 250, A_s_top: 5Ø10}, V_Ed: 60, M_Ed: 20, M_Ed_max: 20}
    expect: {verdict: pass}
  - name: a slab over one span
    strict: true
    member: {<<: *bars, type: slab-span, h: 200, d: 160, A_sl: Ø12/150, A_s: Ø12/150, A_s_secondary: Ø8/250, spans: 4000, g_k: 6.5, q_k: 3, curtailed_at: 1000,
             bends: {mandrel: 100}, support: {kind: end, A_s_span: 7Ø12, A_s_bottom: 7Ø12, anchorage: 250, A_s_top: 5Ø10}}
    expect: {verdict: pass}
  - name: a span
    strict: true
    member: {<<: *beam, type: span, spans: 5000, g_k: 15, q_k: 15, curtailed_at: 1800}
    expect: {verdict: pass, checks: {support-steel: 0.25}}
  - name: a column of a flat slab
    strict: true
    member: {<<: *column, type: punching, position: interior, d: 230, V_Ed: 400}
    expect: {verdict: pass}
  - name: a flat slab
    strict: true
    member: {<<: *column, type: flat-slab, bays_x: 3, bays_y: 3, l_x: 6000, l_y: 5000, g_k: 7.5, q_k: 2, d_x: 240, d_y: 220,
             strips: {S1_x: Ø20/100, S1_y: Ø20/100, S2_x: Ø16/100, S2_y: Ø16/100, P_x: Ø12/150, P_y: Ø12/150,
                      span_S_x: Ø14/150, span_S_y: Ø14/150, span_P_x: Ø12/150, span_P_y: Ø12/150},
             edge: {c_1: 400, c_2: 400, rho_l: 0.01, edge_bars: true, b_s_1: 600},
             corner: {c_1: 400, c_2: 400, rho_l: 0.01, edge_bars: true, b_s_1: 500, b_s_2: 500}}
    expect: {verdict: pass}
  - name: a flange
    strict: true
    member: {type: flange, concrete: C30/37, steel: B500B, flange: compression, h_f: 150, dx: 1500, A_sf: 1Ø12, s_f: 200, A_s_bending: 200, dF_d: 500}
    expect: {verdict: pass}
  - name: a joint
    strict: true
    member: {type: interface, concrete: C30/37, steel: B500B, surface: rough, b_i: 300, z: 500, rho: 0.005, V_Ed: 180}
    expect: {verdict: pass}
  - name: a wall
    strict: true
    member: {type: wall, construction: unreinforced, l: 5600, t: 380, h: 2800, f_b: 11.4, unit: clay, group: 2, mortar: M10, perpends: filled, gamma_M: 2.2,
             f_tk: 0.2, V_Ed: 100, N_Ed: 500, M_Ed: 200}
    expect: {verdict: pass}
  - name: a beam to PBAB 87
    strict: true
    member: {type: beam-pbab87, concrete: MB30, steel: RA400/500, b_w: 250, d: 530, A_s: 6RØ19, links: Ø8/100, V_Ed: 150, M_Ed: 100}
    expect: {verdict: pass}
  - name: a span to PBAB 87
    strict: true
    member: {type: span-pbab87, concrete: MB30, steel: RA400/500, b_w: 250, d: 530, A_s: 6RØ19, links: Ø8/100, spans: 6000, g_k: 30}
    expect: {verdict: pass}
  - name: the inner supports of a continuous beam have their steel checked, not its anchorage
    strict: true
    member: {<<: *beam, type: span, A_sl: null, A_s: null, A_sl_top: 4Ø20, A_sl_bottom: 4Ø20, spans: [5000, 5000], g_k: 15, q_k: 15}
    expect: {verdict: incomplete, checks: {support-steel: 0.25, support-anchorage: not-checked}}
  - name: an inner support cannot be described
    member: {<<: *beam, type: span, spans: 5000, g_k: 15, q_k: 15, support: {kind: inner, A_s_span: 4Ø20, A_s_bottom: 4Ø20}}
    expect: {refused: [support.kind]}
