# Caps, floors and thresholds that no ordinary member reaches.
source: Model-computed, separately from the rules
base:
  - &beam {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: 250}
  - &column {type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 300, h: 240, d: 200, rho_l: 0.01, beta: 1.2, V_Ed: 400}
  - &wall {type: wall, construction: unreinforced, l: 4000, t: 300, h: 2800, f_b: 12, unit: clay, mortar: M10, perpends: filled, gamma_M: 2, V_Ed: 100, N_Ed: 300, M_Ed: 0}
  - &pbab {type: beam-pbab87, concrete: MB30, steel: RA400/500, b_w: 250, d: 530, links: Ø8/200, V_Ed: 192}
  - &span87 {type: span-pbab87, concrete: MB30, steel: RA400/500, b_w: 250, d: 530, links: Ø8/200, spans: 6000, g_k: 40}
  - &span {type: span, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, spans: 6000, g_k: 20, q_k: 22}
  - &slab {type: flat-slab, concrete: C35/45, steel: B500B, bays_x: 3, bays_y: 3, l_x: 6000, l_y: 5000, g_k: 9.5, q_k: 5, braced: true, h: 240, d_x: 200, d_y: 180,
           c_1: 400, c_2: 400, rho_l: 0.015, edge: {c_1: 300, c_2: 400, rho_l: 0.008}, corner: {c_1: 300, c_2: 300, rho_l: 0.008}}
examples:
  - name: "the stress block of C55/67"
    tolerance: 0.00002
    member: {<<: *beam, concrete: C55/67, A_s: 5000, M_Ed: 500}
    expect: {values: {x: 265.563, M_Rd: 968.989}}
  - name: "cover is at least 10 mm"
    member: {<<: *beam, exposure: X0, phi: 6, links: Ø6/200, cover: 30, concrete: C50/60}
    expect: {values: {c_nom: 20}}
  - name: "hung load that takes all the links carry"
    member: {<<: *beam, cot_theta: 1, q_hung: 1000}
    expect: {values: {V_Rd_w: 0}}
  - name: "a hook with just over three diameters of cover"
    member: {<<: *beam, concrete: C25/30, phi: 20, bond: good, c_d: 62, hooked: true}
    expect: {values: {alpha_1: 0.7}}
  - name: "a bar of 33 mm calls for surface steel"
    member: {<<: *beam, phi: 33}
    expect: {checks: {surface-steel: not-checked}}
  - name: "so does a cover of 71 mm"
    member: {<<: *beam, phi: 20, cover: 71, h: 700}
    expect: {checks: {surface-steel: not-checked}}
  - name: "thrust leaves nothing to anchor"
    member: {<<: *beam, N_Ed: 900, support: {kind: end, A_s_span: 2000, A_s_bottom: 900}}
    expect: {values: {F_E: 0}}
  - name: "an inner support has no partial fixity"
    member: {<<: *beam, support: {kind: inner, A_s_span: 2000, A_s_bottom: 900}}
    expect: {checks: {partial-fixity: not-applicable}}
  - name: "the reduced link stress above C60"
    member: {<<: *beam, f_ck: 65, concrete: null, reduced_link_stress: true}
    expect: {values: {nu_strut: 0.575}}
  - name: "an area of half the web, just inside"
    member: {<<: *beam, A_c: 90000}
    expect: {checks: {shear-strut: pass}}
  - name: "an area of half the web, just outside"
    member: {<<: *beam, A_c: 89000}
    expect: {refused: [A_c]}
  - name: "an area of five webs, just inside"
    member: {<<: *beam, A_c: 900000}
    expect: {checks: {shear-strut: pass}}
  - name: "an area of five webs, just outside"
    member: {<<: *beam, A_c: 901000}
    expect: {refused: [A_c]}
  - name: "steel that fills half the web, just inside"
    member: {<<: *beam, A_sl: 90000}
    expect: {checks: {shear-strut: pass}}
  - name: "steel that fills half the web, just outside"
    member: {<<: *beam, A_sl: 90100}
    expect: {refused: [A_sl]}
  - name: "c_vl of half the depth, just inside"
    member: {<<: *beam, d: 400, c_vl: 199}
    expect: {checks: {shear-strut: pass}}
  - name: "c_vl of half the depth, just outside"
    member: {<<: *beam, d: 400, c_vl: 200}
    expect: {refused: [c_vl]}
  - name: "bands at a corner set back by 650 and 100"
    member: {<<: *column, position: corner, setback_1: 650, setback_2: 100, rho_l: null, bands_x: [{bars: Ø20/100, width: 800}, {bars: Ø10/200}], bands_y: [{bars: Ø20/100, width: 800}, {bars: Ø10/200}]}
    expect: {values: {rho_lx: 0.0108974, rho_ly: 0.00883573}}
  - name: "bands at a corner set back by 100 and 650"
    member: {<<: *column, position: corner, setback_1: 100, setback_2: 650, rho_l: null, bands_x: [{bars: Ø20/100, width: 800}, {bars: Ø10/200}], bands_y: [{bars: Ø20/100, width: 800}, {bars: Ø10/200}]}
    expect: {values: {rho_lx: 0.00929388, rho_ly: 0.01071}}
  - name: "W_1 of a wide edge column"
    tolerance: 0.00001
    member: {<<: *column, position: edge, c_2: 600, beta: null, M_Ed_1: 20, M_Ed_2: 60}
    expect: {values: {W_1: 1.34699e+06}}
  - name: "an interior column needs no edge bars"
    member: {<<: *column, V_Ed: 300}
    expect: {checks: {punching-edge-bars: not-applicable}}
  - name: "a cross at an edge"
    member: {<<: *column, position: edge, V_Ed: 380, reinforcement: {phi: 10, legs: 12, s_0: 80, s_r: 140, perimeters: 4, layout: cruciform, arm: 300}}
    expect: {checks: {punching-extent: not-checked}, needs: {punching-extent: [a separate check]}}
  - name: "a perimeter just beyond 2d"
    member: {<<: *column, V_Ed: 650, reinforcement: {phi: 10, legs: 14, s_0: 90, s_r: 110, perimeters: 4}}
    expect: {values: {s_t: 239.128, s_t_out: 288.496}}
  - name: "a base reaches 2d unless told otherwise"
    member: {<<: *column, base: true, soil_pressure: 0, beta: 1}
    expect: {values: {a_crit: 400}}
  - name: "the search stops at 2d on a wide base"
    member: {<<: *column, base: true, soil_pressure: 0, beta: 1, projection: 900}
    expect: {values: {a_crit: 400}}
  - name: "the deeper layer, just inside"
    member: {<<: *column, d: null, d_x: 200, d_y: 239}
    expect: {checks: {punching-face: pass}}
  - name: "the deeper layer, just outside"
    member: {<<: *column, d: null, d_x: 200, d_y: 240}
    expect: {refused: [d_x]}
  - name: "a round head that just covers the column"
    member: {<<: *column, head: {D: 501, h: 100}}
    expect: {checks: {punching-face: pass}}
  - name: "an accidental situation takes its own factor"
    parameters: {gamma_M_accidental: 1.6}
    member: {<<: *wall, situation: accidental}
    expect: {values: {gamma_M_used: 1.6}}
  - name: "0.065 f_b caps the strength whatever f_vlt is"
    parameters: {f_vlt: 2}
    member: {<<: *wall, N_Ed: 3000}
    expect: {values: {f_vk: 0.78}}
  - name: "the recommended f_vlt"
    member: {<<: *wall, N_Ed: 3000}
    expect: {values: {f_vlt: 0.78}}
  - name: "f_vlt caps unfilled perpends too"
    parameters: {f_vlt: 0.4}
    member: {<<: *wall, N_Ed: 3000, perpends: unfilled}
    expect: {values: {f_vk: 0.4}}
  - name: "weight alone holds a confined wall down"
    member: {<<: *wall, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, M_Ed: 10}
    expect: {values: {F_t: 0}}
  - name: "and a reinforced one"
    member: {<<: *wall, construction: reinforced, A_sw: 300, A_sv: 400, steel: B500B, M_Ed: 10}
    expect: {values: {F_t: 0}}
  - name: "an unreinforced wall has neither ties nor bars"
    member: {<<: *wall, seismic_region: true}
    expect: {checks: {tie-ends: not-applicable, seismic-tie-ends: not-applicable, seismic-bed-bars: not-applicable}}
  - name: "two ties that fill the wall, just inside"
    member: {<<: *wall, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, l: 401}
    expect: {checks: {tie-ends: not-checked}}
  - name: "two ties that fill the wall, just outside"
    member: {<<: *wall, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, l: 400}
    expect: {refused: [ties.h]}
  - name: "a steep strut adds no tension"
    member: {<<: *pbab, theta: 55, alpha: 45}
    expect: {values: {dA_s: 0}}
  - name: "nor where the concrete suffices"
    member: {<<: *pbab, theta: 55, alpha: 45, V_Ed: 50}
    expect: {values: {dA_s: 0}}
  - name: "nor with bent-up bars"
    member: {<<: *pbab, theta: 55, alpha: 45, links: Ø6/250, V_Ed: 260, bent_up: {bars: 600, length: 900}}
    expect: {values: {dA_s: 0}}
  - name: "bent-up bars that are not needed add none"
    member: {<<: *pbab, links: Ø8/100, bent_up: {bars: 600, length: 900, alpha: 60}}
    expect: {values: {dA_s: 240}}
  - name: "a strain just past 2 per mille"
    tolerance: 0.000005
    member: {<<: *pbab, A_s: 804.39910, M_Ed: 100}
    expect: {values: {x: 91.9835, M_Rd: 159.34}}
  - name: "the shifted moment stops at the peak"
    member: {<<: *span87, A_s: 1701}
    expect: {case: x 2700, values: {M_bend: 288}}
  - name: "the least links of 300 by 400"
    member: {<<: *span87, links: null, g_k: 5, b_w: 300, d: 400}
    expect: {values: {s_needed: 200}}
  - name: "the least links of 220 by 600"
    member: {<<: *span87, links: null, g_k: 5, b_w: 220, d: 600}
    expect: {values: {s_needed: 220}}
  - name: "the least links of 300 by 600"
    member: {<<: *span87, links: null, g_k: 5, b_w: 300, d: 600}
    expect: {values: {s_needed: 250}}
  - name: "the mass of links to PBAB 87"
    member: {<<: *span87, legs: 2}
    expect: {values: {m_links: 19.816}}
  - name: "a span of three effective depths, just inside"
    member: {<<: *span, spans: 1650}
    expect: {verdict: incomplete}
  - name: "a span of three effective depths, just outside"
    member: {<<: *span, spans: 1649}
    expect: {refused: [spans]}
  - name: "supports half the span wide, just inside"
    member: {<<: *span, support_width: 3000}
    expect: {verdict: pass}
  - name: "supports half the span wide, just outside"
    member: {<<: *span, support_width: 3001}
    expect: {refused: [support_width]}
  - name: "3 by 2 bays"
    member: {<<: *slab, bays_x: 3, bays_y: 2}
    expect: {values: {V_interior: 866.531, V_edge_x: 318.938, V_edge_y: 266.991, V_corner: 97.0875}}
  - name: "2 by 3 bays"
    member: {<<: *slab, bays_x: 2, bays_y: 3}
    expect: {values: {V_interior: 866.531, V_edge_x: 266.991, V_edge_y: 318.938, V_corner: 97.0875}}
  - name: "the least span ratio"
    member: {<<: *slab, l_x: 3750}
    expect: {checks: {punching-face: pass}}
  - name: "a load of just the slab alone"
    member: {<<: *slab, g_k: 4.81}
    expect: {checks: {punching-face: pass}}
  - name: "bent-up bars that carry all of the shear"
    member: {<<: *beam, V_Ed: 130, cot_theta: 2, bent_up: {bars: 4Ø25, s: 300}}
    expect: {values: {A_sw_per_s_req: 0}}
  - name: "a head that reaches further along c_2"
    member: {<<: *column, head: {c_1: 600, c_2: 900, h: 200}}
    expect: {values: {l_H: 300}}
  - name: "DE: the outer perimeter has v_min too"
    annex: DE
    member: {<<: *column, rho_l: 0.001, V_Ed: 400, reinforcement: {phi: 10, legs: 14, s_0: 80, s_r: 140, perimeters: 4}}
    expect: {values: {v_Rd_c_out: 0.542218}}
  - name: "RS: links in a shallow beam"
    annex: RS
    member: {<<: *beam, h: 199, d: 190, V_Ed: 10}
    expect: {values: {s_l_max: 150}}
  - name: "ducts that fill the web, just inside"
    member: {<<: *beam, ducts: {n: 2, phi: 124, kind: other}}
    expect: {checks: {shear-strut: fail}}
  - name: "ducts that fill the web, just outside"
    member: {<<: *beam, ducts: {n: 2, phi: 125, kind: other}}
    expect: {refused: [ducts]}
  - name: "an opening up to the first edge, just inside"
    member: {<<: *column, position: edge, openings: [{x: 0, y: 900, l_1: 400, l_2: 200}]}
    expect: {checks: {punching-face: pass}}
  - name: "an opening up to the first edge, just outside"
    member: {<<: *column, position: edge, openings: [{x: 0, y: 900, l_1: 404, l_2: 200}]}
    expect: {refused: [openings]}
  - name: "an opening up to the second edge, just inside"
    member: {<<: *column, position: corner, V_Ed: 100, openings: [{x: 900, y: 0, l_1: 200, l_2: 300}]}
    expect: {checks: {punching-face: pass}}
  - name: "an opening up to the second edge, just outside"
    member: {<<: *column, position: corner, V_Ed: 100, openings: [{x: 900, y: 0, l_1: 200, l_2: 304}]}
    expect: {refused: [openings]}
  - name: "tendons that carry all of the load"
    member: {<<: *column, V_pd: 400}
    expect: {checks: {punching-concrete: pass}, values: {V: 0.001}}
  - name: "a given spacing just beyond 2d"
    member: {<<: *column, V_Ed: 650, reinforcement: {phi: 10, legs: 14, s_0: 90, s_r: 110, perimeters: 4, s_t_out: 390}}
    expect: {values: {s_t_out: 390}}
  - name: "a cross just beyond 2d"
    member: {<<: *column, V_Ed: 650, reinforcement: {phi: 10, legs: 12, s_0: 90, s_r: 110, perimeters: 4, layout: cruciform, arm: 300}}
    expect: {values: {s_t_out: 150}}
  - name: "a base that ends just beyond 2d"
    member: {<<: *column, base: true, soil_pressure: 0, beta: 1, projection: 410}
    expect: {checks: {punching-base: pass}}
  - name: "a narrow base whose soil takes just over half"
    member: {<<: *column, base: true, soil_pressure: 191.7, beta: 1, projection: 380}
    expect: {checks: {punching-base: pass}}
  - name: "a web strained less than the peak"
    tolerance: 0.00001
    member: {<<: *beam, b_eff: 600, h_f: 100, A_s: 3613.2589, M_Ed: 500}
    expect: {values: {x: 200, M_Rd: 753.267}}
