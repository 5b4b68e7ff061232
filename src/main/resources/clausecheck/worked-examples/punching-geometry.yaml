# Punching, 6.4.2 and 6.4.4: edges, openings, heads, bands and bases. Perimeters were integrated numerically.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 300, h: 240, d: 200, rho_l: 0.01, beta: 1.2, V_Ed: 400}
examples:
  - name: an edge column set back 300
    member: {<<: *base, position: edge, setback_1: 300}
    expect: {values: {u_1: 2956.64, u_0: 900, b_e: 1000}, checks: {punching-edge-bars: not-applicable}}
  - name: an edge column set back 2000
    member: {<<: *base, position: edge, setback_1: 2000}
    expect: {values: {u_1: 3913.27, u_0: 900, b_e: 2700}, checks: {punching-edge-bars: not-applicable}}
  - name: a shallow edge column
    member: {<<: *base, position: edge, c_1: 200}
    expect: {values: {u_0: 700}, needs: {punching-edge-bars: [edge_bars]}}
  - name: a corner column set back 200 and 100
    member: {<<: *base, position: corner, setback_1: 200, setback_2: 100}
    expect: {values: {u_1: 1628.32, b_e: 700, b_e_2: 800}, checks: {punching-edge-bars: not-checked}}
  - name: a corner column set back 100 and 3000
    member: {<<: *base, position: corner, setback_1: 100, setback_2: 3000}
    expect: {values: {u_1: 2556.64, b_e: 3550, b_e_2: 2150}, checks: {punching-edge-bars: not-checked}}
  - name: a corner column set back 3000 and 100
    member: {<<: *base, position: corner, setback_1: 3000, setback_2: 100}
    expect: {values: {u_1: 2456.64, b_e: 2100, b_e_2: 3600}, checks: {punching-edge-bars: not-checked}}
  - name: a corner column set back 3000 and 3000
    member: {<<: *base, position: corner, setback_1: 3000, setback_2: 3000}
    expect: {values: {u_1: 3913.27, b_e: 5000, b_e_2: 5050}, checks: {punching-edge-bars: not-applicable}}
  - name: a set-back column with a moment
    member: {<<: *base, beta: null, position: edge, setback_1: 150, M_Ed_1: 20}
    expect: {values: {beta: 1.30354}}
  - name: a millimetre off the edge earns nothing
    member: {<<: *base, beta: null, position: edge, setback_1: 1, M_Ed_1: 130, M_Ed_2: 20}
    expect: {values: {beta: 1.26812}}
  - name: nor at a corner
    member: {<<: *base, beta: null, position: corner, setback_2: 1, M_Ed_1: 120, M_Ed_2: 120}
    expect: {values: {beta: 1.35776}}
  - name: nor for a large edge column
    member: {<<: *base, beta: null, position: edge, c_1: 900, c_2: 700, setback_1: 1, M_Ed_1: 170, M_Ed_2: null}
    expect: {values: {beta: 1.46937}}
  - name: nor for a large corner column
    member: {<<: *base, beta: null, position: corner, c_1: 900, c_2: 700, setback_1: 1, M_Ed_1: 170, M_Ed_2: 170}
    expect: {values: {beta: 1.81412}}
  - name: far from the edge it is an interior perimeter
    member: {<<: *base, beta: null, position: edge, setback_1: 2000, M_Ed_1: 0}
    expect: {values: {beta: 1}}
  - name: a distant opening changes no formula
    member: {<<: *base, beta: null, position: corner, M_Ed_1: 0, openings: [{x: 1510, y: 0, l_1: 200, l_2: 200}]}
    expect: {values: {beta: 1.35776}}
  - name: "a corner column set back one way, with a moment"
    member: {<<: *base, beta: null, position: corner, setback_2: 150, M_Ed_1: 20}
    expect: {values: {beta: 1.81041}}
  - name: a circular edge column
    member: {<<: *base, c_1: null, c_2: null, D: 300, position: edge, beta: null, M_Ed_1: 20}
    expect: {values: {u_1: 2027.88, u_0: 706.858, beta: 1.74692}, notes: [square of the same perimeter]}
  - name: a circular corner column
    member: {<<: *base, c_1: null, c_2: null, D: 300, position: corner}
    expect: {values: {u_1: 1163.94, u_0: 471.239}}
  - name: an opening on an axis takes 300 mm
    member: {<<: *base, c_2: 400, openings: [{x: 1000, y: 0, l_1: 400, l_2: 400}]}
    expect: {values: {u_lost: 300, u_1: 3813.27, u_0: 1500}, notes: [not does not count]}
  - name: an opening that points at the column
    member: {<<: *base, beta: null, M_Ed_1: 20, openings: [{x: 1200, y: 0, l_1: 800, l_2: 200}]}
    expect: {values: {u_1: 3613.27, beta: 1.16402}, notes: [not does not count]}
  - name: the same along axis 2
    member: {<<: *base, beta: null, M_Ed_1: 20, openings: [{x: 100, y: "-1200", l_1: 200, l_2: 800}]}
    expect: {values: {u_1: 3638.31, beta: 1.14074}, notes: [not does not count]}
  - name: openings that lie across
    member: {<<: *base, beta: null, M_Ed_1: 20, openings: [{x: "-900", y: 200, l_1: 200, l_2: 800}, {x: 0, y: 900, l_1: 800, l_2: 200}]}
    expect: {values: {u_1: 2811.62, beta: 1.2947}, notes: [not does not count]}
  - name: two shadows that overlap
    member: {<<: *base, beta: null, M_Ed_1: 20, openings: [{x: 900, y: 700, l_1: 300, l_2: 300}, {x: 1200, y: 700, l_1: 300, l_2: 300}]}
    expect: {values: {u_1: 3614.29, beta: 1.19261}, notes: [not does not count]}
  - name: an opening just within 6d
    member: {<<: *base, beta: null, M_Ed_1: 20, openings: [{x: 1140, y: 1090, l_1: 200, l_2: 200}]}
    expect: {values: {u_1: 3797.29, beta: 1.11993}, notes: [not does not count]}
  - name: an opening that touches the column
    member: {<<: *base, beta: null, M_Ed_1: 20, openings: [{x: 300, y: 0, l_1: 200, l_2: 200}]}
    expect: {values: {u_1: 3331.98, beta: 1.27139}, notes: [not does not count]}
  - name: an opening just beyond 6d
    member: {<<: *base, openings: [{x: 1155, y: 1105, l_1: 200, l_2: 200}]}
    expect: {values: {u_1: 3913.27}, notes: [Opening 1 is 1209.2 mm]}
  - name: an opening beside a circular column
    member: {<<: *base, c_1: null, c_2: null, D: 300, openings: [{x: 1440, y: 0, l_1: 200, l_2: 200}]}
    expect: {values: {u_1: 3373.85}}
  - name: an opening at an edge column
    member: {<<: *base, position: edge, openings: [{x: 1000, y: 0, l_1: 400, l_2: 400}]}
    expect: {values: {u_1: 2056.64, u_0: 818.182}}
  - name: a steep rectangular head
    member: {<<: *base, head: {c_1: 900, c_2: 800, h: 130}}
    expect: {values: {u_1: 5498.89, v_Ed_0_H: 1.03896}, checks: {punching-head: not-applicable}}
  - name: a long steep head
    member: {<<: *base, c_1: 900, head: {c_1: 1200, c_2: 500, h: 200}}
    expect: {values: {r_0: 345}}
  - name: a steep circular head
    member: {<<: *base, c_1: null, c_2: null, D: 300, head: {D: 800, h: 200}}
    expect: {values: {u_1: 5026.55, v_Ed_0_H: 1.27324}, checks: {punching-face: 0.30143}}
  - name: within a drop panel passes
    member: {<<: *base, head: {c_1: 2000, c_2: 1800, h: 100}, V_Ed: 500}
    expect: {checks: {punching-head: 0.653814}, values: {u_1: 10113.3}}
  - name: within a drop panel at the limit
    member: {<<: *base, head: {c_1: 2000, c_2: 1800, h: 100}, V_Ed: 764.743134807}
    expect: {checks: {punching-head: 1}}
  - name: within a drop panel just past it
    member: {<<: *base, head: {c_1: 2000, c_2: 1800, h: 100}, V_Ed: 766.27}
    expect: {checks: {punching-head: 1.002}}
  - name: a head twice as wide as deep is wide
    member: {<<: *base, c_1: null, c_2: null, D: 300, head: {D: 700, h: 100}}
    expect: {values: {u_1: 4712.39, u_H: 4712.39}}
  - name: a head that is wide one way
    member: {<<: *base, head: {c_1: 500, c_2: 900, h: 100}}
    expect: {values: {u_H: 5169.91}}
  - name: a drop panel with moments and an opening
    member: {<<: *base, head: {c_1: 2000, c_2: 1800, h: 100}, beta: null, M_Ed_1: 40, M_Ed_2: "-20", openings: [{x: 1500, y: 600, l_1: 300, l_2: 300}]}
    expect: {values: {beta_H: 1.19713, beta: 1.11463}}
  - name: bands of bars
    source: "University of Belgrade, worked example of a flat slab"
    member: {<<: *base, rho_l: null, d: null, d_x: 200, d_y: 180, c_2: 400, bands_x: [{bars: Ø20/150, width: 1000}, {bars: Ø16/150}], bands_y: [{bars: Ø20/200, width: 1200}, {bars: Ø16/200, width: 2400}]}
    expect: {values: {rho_lx: 0.00915, rho_ly: 0.00803, rho_l: 0.00857}}
  - name: bands at a corner
    member: {<<: *base, rho_l: null, d: null, d_x: 200, d_y: 180, c_2: 400, bands_x: [{bars: Ø20/150, width: 1000}, {bars: Ø16/150}], bands_y: [{bars: Ø20/200, width: 1200}, {bars: Ø16/200, width: 2400}], position: corner, setback_1: 100, setback_2: 400, c_1: 300}
    expect: {values: {rho_lx: 0.00945382, rho_ly: 0.008338}}
  - name: bands far from the edges
    member: {<<: *base, rho_l: null, d: null, d_x: 200, d_y: 180, c_2: 400, bands_x: [{bars: Ø20/150, width: 1000}, {bars: Ø16/150}], bands_y: [{bars: Ø20/200, width: 1200}, {bars: Ø16/200, width: 2400}], position: corner, setback_1: 900, setback_2: 900}
    expect: {values: {b_x: 1540, b_y: 1540}}
  - name: "bands one way, round a circular column"
    member: {<<: *base, c_1: null, c_2: null, D: 300, rho_l: null, rho_ly: 0.008, bands_x: [{bars: Ø20/150, width: 1000}]}
    expect: {values: {rho_lx: 0.00698132, b_y: 1500}}
  - name: a base governs inside 2d
    member: {<<: *base, c_1: null, c_2: null, D: 400, rho_l: 0.001, V_Ed: 1000, beta: 1, base: true, soil_pressure: 0.66 MPa}
    expect: {values: {a_crit: 200.6}, checks: {punching-base: 1.226, punching-concrete: not-applicable}, verdict: fail}
  - name: a base passes
    member: {<<: *base, base: true, soil_pressure: 500, V_Ed: 600}
    expect: {checks: {punching-base: 0.520388}}
  - name: a base at the limit
    member: {<<: *base, base: true, soil_pressure: 500, V_Ed: 918.703812281}
    expect: {checks: {punching-base: 1}}
  - name: a base just past it
    member: {<<: *base, base: true, soil_pressure: 500, V_Ed: 919.95}
    expect: {checks: {punching-base: 1.002}}
  - name: an eccentric base
    member: {<<: *base, base: true, soil_pressure: 500, beta: null, V_Ed: 800, M_Ed_1: "-60", M_Ed_2: "-40"}
    expect: {checks: {punching-base: 0.9571}}
  - name: a lightly pressed base governs at 2d
    member: {<<: *base, base: true, soil_pressure: 10}
    expect: {values: {a_crit: 400, u_crit: 3913.27, V_Ed_red: 388.173}}
  - name: a small base
    member: {<<: *base, base: true, soil_pressure: 200, projection: 150}
    expect: {values: {a_crit: 150}, checks: {punching-base: pass, base-shear: fail}}
  - name: a small base that the soil balances
    member: {<<: *base, base: true, soil_pressure: 480, projection: 300}
    expect: {checks: {punching-base: 0.270853}}
  - name: more soil than load
    member: {<<: *base, base: true, soil_pressure: 495, projection: 300}
    expect: {refused: [soil_pressure]}
  - name: a base at an edge is not covered
    member: {<<: *base, base: true, soil_pressure: 100, position: edge}
    expect: {verdict: incomplete, checks: {punching-face: not-checked}, notes: [bases are covered]}
  - name: a base with legs is not covered
    member: {<<: *base, base: true, soil_pressure: 100, reinforcement: {phi: 10, legs: 14, s_0: 80, s_r: 140, perimeters: 4}}
    expect: {verdict: incomplete, checks: {punching-face: not-checked}, notes: [bases are covered]}
  - name: a base with an opening is not covered
    member: {<<: *base, base: true, soil_pressure: 100, openings: [{x: 1000, y: 0, l_1: 400, l_2: 400}]}
    expect: {verdict: incomplete, checks: {punching-face: not-checked}, notes: [bases are covered]}
  - name: a base with a head is not covered
    member: {<<: *base, head: {c_1: 2000, c_2: 1800, h: 100}, base: true, soil_pressure: 100}
    expect: {verdict: incomplete, checks: {punching-face: not-checked}, notes: [bases are covered]}
  - name: an opening through the column
    member: {<<: *base, openings: [{x: 290, y: 0, l_1: 200, l_2: 200}]}
    expect: {refused: [openings]}
  - name: an opening through a circular column
    member: {<<: *base, c_1: null, c_2: null, D: 300, openings: [{x: 200, y: 200, l_1: 200, l_2: 200}]}
    expect: {refused: [openings]}
  - name: an opening beyond the edge
    member: {<<: *base, position: edge, openings: [{x: "-110", y: 900, l_1: 200, l_2: 200}]}
    expect: {refused: [openings]}
  - name: an opening beyond the other edge
    member: {<<: *base, position: corner, openings: [{x: 900, y: "-60", l_1: 200, l_2: 200}]}
    expect: {refused: [openings]}
  - name: half an opening
    member: {<<: *base, openings: [{x: 900, y: 0, l_1: 200}]}
    expect: {refused: [openings.1.l_2]}
  - name: a head smaller than the column
    member: {<<: *base, head: {c_1: 900, c_2: 290, h: 100}}
    expect: {refused: [head]}
  - name: a round head inside the corners
    member: {<<: *base, head: {D: 490, h: 100}}
    expect: {refused: [head]}
  - name: a column both round and square
    member: {<<: *base, D: 400}
    expect: {refused: [D]}
  - name: d equal to h
    member: {<<: *base, d: 240}
    expect: {refused: [d]}
  - name: d_x above h
    member: {<<: *base, d: null, d_x: 245, d_y: 200}
    expect: {refused: [d_x]}
  - name: a setback of an interior column
    member: {<<: *base, setback_1: 100}
    expect: {refused: [setback_1]}
  - name: bands in the wrong order
    member: {<<: *base, rho_l: null, d: null, d_x: 200, d_y: 180, c_2: 400, bands_x: [{bars: Ø16/150}, {bars: Ø20/150, width: 1000}], bands_y: [{bars: Ø20/200, width: 1200}, {bars: Ø16/200, width: 2400}]}
    expect: {refused: [bands_x]}
  - name: bands of one width
    member: {<<: *base, rho_l: null, d: null, d_x: 200, d_y: 180, c_2: 400, bands_x: [{bars: Ø20/150, width: 1000}, {bars: Ø16/150}], bands_y: [{bars: Ø20/200, width: 1200}, {bars: Ø20/200, width: 1200}]}
    expect: {refused: [bands_y]}
  - name: steel one way only
    member: {<<: *base, rho_l: null, rho_lx: 0.01}
    expect: {refused: [rho_ly]}
  - name: legs for too few perimeters
    member: {<<: *base, reinforcement: {phi: 10, legs: [8, 8], s_0: 80, s_r: 140, perimeters: 4}}
    expect: {refused: [reinforcement.legs]}
  - name: arms that overlap
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 80, s_r: 140, perimeters: 4, layout: cruciform, arm: 470}}
    expect: {refused: [reinforcement.arm]}
  - name: two lines of bent-down bars
    member: {<<: *base, reinforcement: {layout: bent-down, phi: 16, legs: 8, s_0: 0, alpha: 45, perimeters: 2}}
    expect: {refused: [reinforcement.perimeters]}
  - name: more pressure than load
    member: {<<: *base, base: true, soil_pressure: 3400}
    expect: {refused: [soil_pressure]}
