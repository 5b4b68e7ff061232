# Self-weight, static equilibrium, the limits on positions, and the frames of flat slabs with unequal sides.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: span, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl_top: 1500, A_sl_bottom: 1500, links: Ø10/200, cot_theta: 2, spans: 6000, g_k: 20}
examples:
  - name: a g_k of 85 % of the self-weight is taken to include it
    member: {<<: *base, g_k: 3.8}
    expect: {values: {R_1: 15.39}}
  - name: lightweight concrete weighs its density and 200 kg/m3
    member: {<<: *base, density: 1600, self_weight: true, g_k: 2}
    expect: {values: {R_1: 21.222}}
  - name: "a lone cantilever to PBAB 87 has one face in tension, and weighs 25 kN/m3 over d"
    member: {type: span-pbab87, concrete: MB30, steel: RA400/500, b_w: 250, d: 530, A_s: 4RØ19, links: Ø8/200, cantilever_right: 2000, g_k: 10, self_weight: true}
    expect: {values: {R_1: 42.6}}
  # The far support lifts beyond 4000 * sqrt(0.9 / 1.1) = 3618 mm.
  - name: the weight of a span just holds its overhang in static equilibrium
    member: {<<: *base, spans: 4000, cantilever_right: 3550, tied_down: false}
    expect: {checks: {support-uplift: not-applicable}}
  - name: a slightly longer overhang lifts it
    member: {<<: *base, spans: 4000, cantilever_right: 3700, tied_down: false}
    expect: {checks: {support-uplift: fail}}
  - name: a load just beyond a cantilever's tip
    member: {<<: *base, spans: null, cantilever_right: 2500, loads: [{x: 2501, G_k: 20}]}
    expect: {refused: [loads]}
  - name: a station 2 % beyond a beam's length
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl_top: 1500, A_sl_bottom: 1500, links: Ø10/200, cot_theta: 2, V_Ed: 100, l: 5000, x: 5100, M_Ed: -50}
    expect: {refused: [x]}
  - name: a cap on the chord below the section's own moment
    member: {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl_top: 1500, A_sl_bottom: 1500, links: Ø10/200, cot_theta: 2, V_Ed: 100, M_Ed: 100, M_Ed_cap: 90}
    expect: {refused: [M_Ed_cap]}
  - name: "a flat slab on slender outer columns, with a ratio 3 % over that of its strips"
    tolerance: 0.00001
    member: &slab {type: flat-slab, concrete: C30/37, steel: B500B, braced: true, h: 260, d_x: 225, d_y: 210, g_k: 8, q_k: 5, rho_l: 0.0095, bays_x: 3, bays_y: 4, l_x: 6500, l_y: 5500, c_1: 500, c_2: 400, edge: {c_1: 300, c_2: 450, rho_l: 0.01}, corner: {c_1: 300, c_2: 400, rho_l: 0.01}, strips: {S1_x: Ø16/100, S1_y: Ø16/100}}
    expect: {values: {V_frame_interior: 783.1959, V_frame_edge_x: 318.4082, V_frame_edge_y: 319.8605, V_frame_corner: 151.4095}}
  - name: "one on stout inner columns, and blades across its edges"
    tolerance: 0.00001
    member: {<<: *slab, bays_x: 4, bays_y: 4, l_x: 6000, l_y: 6000, c_1: 700, c_2: 650, edge: {c_1: 800, c_2: 250, rho_l: 0.01}, corner: {c_1: 350, c_2: 300, rho_l: 0.01}}
    expect: {values: {V_frame_interior: 691.2702, V_frame_edge_x: 396.7811, V_frame_edge_y: 393.1615, V_frame_corner: 147.55}}
  - name: an inner ratio 8 % over that of the strips
    member: {<<: *slab, rho_l: 0.01, edge: {c_1: 300, c_2: 450, rho_l: 0.008}, corner: {c_1: 300, c_2: 400, rho_l: 0.008}}
    expect: {refused: [rho_l]}
