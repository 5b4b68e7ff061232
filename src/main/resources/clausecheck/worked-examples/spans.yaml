# Whole beams and flat slabs. Forces are from the closed formulas of simple and two-span beams.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: span, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, cot_theta: 2, spans: 6000, g_k: 20, q_k: 22}
examples:
  - name: a simple span
    member: {<<: *base, A_s: 1500}
    expect: {verdict: pass, values: {V_Ed: 180, M_Ed: 270, l_designed: 2815.36, n_links: 31, m_links: 33.6383, s_req: 375.625}, checks: {shear-links: 0.532446, tension-chord: 0.836364}}
  - name: a light span needs only the least links
    member: {<<: *base, q_k: 0, links: null, link_phi: 6, cover: 25}
    expect: {values: {l_designed: 0, s_needed: 215.09, m_links: 11.1998}, notes: [suffice along the whole beam]}
  - name: shear is taken at d from the face
    member: {<<: *base, support_width: [200, 400]}
    expect: {values: {V_Ed: 180, V_Ed_red: 141}, checks: {shear-links: 0.417082, shear-strut: 0.286961}}
  - name: but not beside a point load
    member: {<<: *base, support_width: 200, loads: [{x: 1190, G_k: 40, Q_k: 20}]}
    expect: {values: {V_Ed_red: 247.34}}
  - name: "a point load, seen from both sides"
    member: {<<: *base, loads: [{x: 2000, G_k: 100}]}
    expect: {case: "x 2000+, G + Q on 1", values: {V_line: 15, M_line: 420}}
  - name: a zone with too few links
    member: {<<: *base, zones: [{from: 1000, to: 5000, links: Ø6/400}]}
    expect: {checks: {shear-links: 1.97202}, values: {n_links: 21}}
  - name: a zone with too few bars
    member: {<<: *base, A_s: 2000, zones: [{from: 0, to: 1500, A_s: 900}]}
    expect: {checks: {tension-chord: 1.27545}, values: {x_governing: 1500}}
  - name: "two spans, patterned"
    member: {<<: *base, spans: [6000, 6000], A_sl: null, A_sl_top: 2000, A_sl_bottom: 1500}
    expect: {values: {R_2: 450, M_2: "-270", R_1: 147.375, M_Ed: 180.995}, checks: {shear-links: 0.665557}, notes: [not hold the beam down]}
  - name: "two spans, not patterned"
    member: {<<: *base, spans: [6000, 6000], A_sl: null, A_sl_top: 2000, A_sl_bottom: 1500, patterned: false}
    expect: {values: {R_1: 135}}
  - name: a short end span lifts
    member: {<<: *base, spans: [8000, 2000], A_sl: null, A_sl_top: 2000, A_sl_bottom: 1500}
    expect: {notes: [Support 3 must hold the beam down]}
  - name: PBAB 87 with unknown links
    member: {type: span-pbab87, concrete: MB30, steel: RA400/500, b_w: 250, d: 530, spans: 6000, g_k: 40}
    expect: {verdict: incomplete, values: {s_req: 210.235, s_needed: 201.062}}
  # 1.35 * (20 * 6 * 3 / 8 + 100 * 13 / 32)
  - name: "not patterned, a helpful variable load may still be absent"
    member: {<<: *base, spans: [6000, 6000], A_sl: null, A_sl_top: 2000, A_sl_bottom: 1500, q_k: 0, patterned: false, loads: [{x: 3000, G_k: 100}, {x: 9000, Q_k: 100}]}
    expect: {values: {R_1: 115.594}}
  # 160 + 128 * 0.75 * 0.53
  - name: PBAB 87 shifts the moment at the end of a zone
    member: {type: span-pbab87, concrete: MB30, steel: RA400/500, b_w: 250, d: 530, spans: 6000, g_k: 40, links: Ø8/150, A_s: 1701, zones: [{from: 0, to: 1000, A_s: 851}]}
    expect: {verdict: fail, governing: pbab-bending, case: x 1000-, values: {M_bend: 210.88}}
  - name: a flange as wide as the span allows
    member: {<<: *base, b_eff: 2700, h_f: 150}
    expect: {verdict: pass}
  - name: a flange wider than that
    member: {<<: *base, b_eff: 2701, h_f: 150}
    expect: {refused: [b_eff]}
  - name: a flange as wide as two spans allow
    member: {<<: *base, spans: [6000, 7000], A_sl: null, A_sl_top: 2500, A_sl_bottom: 1500, b_eff: 2340, h_f: 150}
    expect: {checks: {shear-strut: pass}}
  - name: a flange wider than they allow
    member: {<<: *base, spans: [6000, 7000], A_sl: null, A_sl_top: 2500, A_sl_bottom: 1500, b_eff: 2341, h_f: 150}
    expect: {refused: [b_eff]}
  # sqrt(102.44 * 71.14) kNm/m over 434.78 * 200 * 180 is a ratio of 0.005454
  - name: a flat slab with too little steel for its strips
    member: &slab {type: flat-slab, concrete: C35/45, steel: B500B, bays_x: 3, bays_y: 3, l_x: 6000, l_y: 5000, g_k: 9.5, q_k: 5, patterned: false, braced: true, h: 240, d_x: 200, d_y: 180, c_1: 400, c_2: 400, rho_l: 0.00545, edge: {c_1: 300, c_2: 400, rho_l: 0.008}, corner: {c_1: 300, c_2: 300, rho_l: 0.008}}
    expect: {refused: [rho_l]}
  - name: a flat slab with just enough to be verified
    member: {<<: *slab, rho_l: 0.00546}
    expect: {verdict: fail}
  - name: a flat slab too thin for its strips
    member: {<<: *slab, rho_l: 0.02, q_k: 30}
    expect: {refused: [d_x]}
  - name: actions of its own
    member: {<<: *base, V_Ed: 10}
    expect: {refused: [cases]}
  - name: nine spans
    member: {<<: *base, spans: [4000, 4000, 4000, 4000, 4000, 4000, 4000, 4000, 4000], A_sl: null, A_sl_top: 2000, A_sl_bottom: 1500}
    expect: {refused: [spans]}
  - name: a deep beam
    member: {<<: *base, spans: 1600}
    expect: {refused: [spans]}
  - name: a load on the last support
    member: {<<: *base, loads: [{x: 6000, G_k: 1}]}
    expect: {refused: [loads]}
  - name: a zone beyond the end
    member: {<<: *base, zones: [{from: 0, to: 6100}]}
    expect: {refused: [zones]}
  - name: a zone that runs backwards
    member: {<<: *base, zones: [{from: 900, to: 900}]}
    expect: {refused: [zones]}
  - name: zones that overlap
    member: {<<: *base, zones: [{from: 0, to: 900}, {from: 850, to: 2000}]}
    expect: {refused: [zones]}
  - name: three widths for two supports
    member: {<<: *base, support_width: [200, 200, 200]}
    expect: {refused: [support_width]}
  - name: a support half the span wide
    member: {<<: *base, support_width: 3100}
    expect: {refused: [support_width]}
  - name: one face of bars over two spans
    member: {<<: *base, spans: [5000, 5000]}
    expect: {refused: [A_sl_top]}
  - name: a field of a single section
    member: {<<: *base, a_v: 500}
    expect: {refused: [a_v]}
  - name: the Belgrade strips
    source: "University of Belgrade, worked example of a flat slab"
    annex: RS
    tolerance: 0.003
    member: {type: flat-slab, concrete: C35/45, steel: B500B, bays_x: 3, bays_y: 3, l_x: 6000, l_y: 5000, g_k: 9.5, q_k: 5, braced: true, h: 240, d_x: 200, d_y: 180, c_1: 400, c_2: 400, rho_l: 0.01, edge: {c_1: 300, c_2: 400, rho_l: 0.008}, corner: {c_1: 300, c_2: 300, rho_l: 0.008}, patterned: false}
    expect: {case: edge y, values: {m_S2_x: 102.44, m_P_x: 36.59, m_S1_y: 106.71, m_S2_y: 71.14, m_P_y: 25.41, m_span_S_x: 73.17, m_span_P_x: 49.17, m_span_S_y: 50.81, m_span_P_y: 34.15, M_edge_x: 146.34, M_edge_y: 121.95, A_s_S1_y: 1505, A_s_corner_x: 956, A_s_edge_y: 1871, A_s_corner_y: 889, V_edge_y: 268.3, beta: 1.4, rho_l: 0.008}}
  - name: a patterned slab
    member: {type: flat-slab, concrete: C35/45, steel: B500B, bays_x: 3, bays_y: 3, l_x: 6000, l_y: 5000, g_k: 9.5, q_k: 5, braced: true, h: 240, d_x: 200, d_y: 180, c_1: 400, c_2: 400, rho_l: 0.01, edge: {c_1: 300, c_2: 400, rho_l: 0.008}, corner: {c_1: 300, c_2: 300, rho_l: 0.008}}
    expect: {values: {V_interior: 762.548, V_corner: 102.06, V_edge_x: 280.665, V_edge_y: 280.665, m_S1_x: 163.107}}
  - name: a slab too thin for its edge moments
    member: {type: flat-slab, concrete: C35/45, steel: B500B, bays_x: 3, bays_y: 3, l_x: 6000, l_y: 5000, g_k: 9.5, q_k: 15, braced: true, h: 240, d_x: 200, d_y: 180, c_1: 400, c_2: 400, rho_l: 0.015, edge: {c_1: 300, c_2: 400, rho_l: 0.008}, corner: {c_1: 300, c_2: 300, rho_l: 0.008}}
    expect: {notes: [the slab is too thin], verdict: fail}
  - name: a flat slab with bays too long
    member: {type: flat-slab, concrete: C35/45, steel: B500B, bays_x: 3, bays_y: 3, l_x: 6700, l_y: 5000, g_k: 9.5, q_k: 5, braced: true, h: 240, d_x: 200, d_y: 180, c_1: 400, c_2: 400, rho_l: 0.01, edge: {c_1: 300, c_2: 400, rho_l: 0.008}, corner: {c_1: 300, c_2: 300, rho_l: 0.008}}
    expect: {refused: [l_x]}
  - name: a flat slab with bays too short
    member: {type: flat-slab, concrete: C35/45, steel: B500B, bays_x: 3, bays_y: 3, l_x: 3700, l_y: 5000, g_k: 9.5, q_k: 5, braced: true, h: 240, d_x: 200, d_y: 180, c_1: 400, c_2: 400, rho_l: 0.01, edge: {c_1: 300, c_2: 400, rho_l: 0.008}, corner: {c_1: 300, c_2: 300, rho_l: 0.008}}
    expect: {refused: [l_x]}
  - name: a flat slab with a sway frame
    member: {type: flat-slab, concrete: C35/45, steel: B500B, bays_x: 3, bays_y: 3, l_x: 6000, l_y: 5000, g_k: 9.5, q_k: 5, braced: false, h: 240, d_x: 200, d_y: 180, c_1: 400, c_2: 400, rho_l: 0.01, edge: {c_1: 300, c_2: 400, rho_l: 0.008}, corner: {c_1: 300, c_2: 300, rho_l: 0.008}}
    expect: {refused: [braced]}
  - name: a flat slab with less load than its own weight
    member: {type: flat-slab, concrete: C35/45, steel: B500B, bays_x: 3, bays_y: 3, l_x: 6000, l_y: 5000, g_k: 4.7, q_k: 5, braced: true, h: 240, d_x: 200, d_y: 180, c_1: 400, c_2: 400, rho_l: 0.01, edge: {c_1: 300, c_2: 400, rho_l: 0.008}, corner: {c_1: 300, c_2: 300, rho_l: 0.008}}
    expect: {refused: [g_k]}
  - name: a flat slab with a position
    member: {type: flat-slab, concrete: C35/45, steel: B500B, bays_x: 3, bays_y: 3, l_x: 6000, l_y: 5000, g_k: 9.5, q_k: 5, braced: true, h: 240, d_x: 200, d_y: 180, c_1: 400, c_2: 400, rho_l: 0.01, edge: {c_1: 300, c_2: 400, rho_l: 0.008}, corner: {c_1: 300, c_2: 300, rho_l: 0.008}, position: edge}
    expect: {refused: [position]}
  # 0.75 v_Rd_c + 1.5 / 140 * A_sw * 297.5 / u_1
  - name: legs at the corner columns
    member: &legs {<<: *slab, rho_l: 0.02, corner: {c_1: 300, c_2: 300, rho_l: 0.002, reinforcement: {phi: 8, legs: 4, s_0: 90, s_r: 140, perimeters: 3}},
                   edge: {c_1: 300, c_2: 400, rho_l: 0.008, reinforcement: {phi: 8, legs: 8, s_0: 90, s_r: 140, perimeters: 3}}}
    expect: {case: corner, values: {v_Rd_cs: 0.97469}}
  - name: legs at the edge columns
    member: *legs
    expect: {case: edge x, values: {v_Rd_cs: 1.13086}}
  - name: a zone's own top and bottom bars
    member: {<<: *base, spans: [6000, 6000], patterned: false, A_sl: null, A_sl_top: 2000, A_sl_bottom: 1500, zones: [{from: 2000, to: 7000, A_sl_top: 1650, A_sl_bottom: 900}]}
    expect: {case: x 6000 left, values: {rho_l: 0.01}}
