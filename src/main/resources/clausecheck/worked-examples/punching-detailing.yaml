# Punching, 9.3.2 and 9.4: each check at its limit.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 300, h: 240, d: 200, rho_l: 0.01, beta: 1.2, V_Ed: 650, reinforcement: {phi: 10, legs: 14, s_0: 80, s_r: 140, perimeters: 4}}
examples:
  - name: slab depth passes
    member: {<<: *base, d: 160, V_Ed: 500, h: 240}
    expect: {checks: {punching-slab-depth: 0.833333}}
  - name: slab depth at the limit
    member: {<<: *base, d: 160, V_Ed: 500, h: 200}
    expect: {checks: {punching-slab-depth: 1}}
  - name: slab depth just past it
    member: {<<: *base, d: 160, V_Ed: 500, h: 199.6}
    expect: {checks: {punching-slab-depth: 1.002}}
  - name: radial spacing passes
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 80, s_r: 120, perimeters: 4}}
    expect: {checks: {punching-radial-spacing: 0.8}}
  - name: radial spacing at the limit
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 80, s_r: 150, perimeters: 4}}
    expect: {checks: {punching-radial-spacing: 1}}
  - name: radial spacing just past it
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 80, s_r: 150.3, perimeters: 4}}
    expect: {checks: {punching-radial-spacing: 1.002}}
  - name: first perimeter at 59
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 59, s_r: 140, perimeters: 4}}
    expect: {checks: {punching-first-perimeter: fail}}
  - name: first perimeter at 60
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 60, s_r: 140, perimeters: 4}}
    expect: {checks: {punching-first-perimeter: pass}}
  - name: first perimeter at 100
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 100, s_r: 140, perimeters: 4}}
    expect: {checks: {punching-first-perimeter: pass}}
  - name: first perimeter at 101
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 101, s_r: 140, perimeters: 4}}
    expect: {checks: {punching-first-perimeter: fail}}
  - name: 1 perimeters
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 80, s_r: 140, perimeters: 1}}
    expect: {checks: {punching-perimeter-count: fail}}
  - name: 2 perimeters
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 80, s_r: 140, perimeters: 2}}
    expect: {checks: {punching-perimeter-count: pass}}
  - name: legs at 44.5 degrees
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 80, s_r: 140, perimeters: 4, alpha: 44.5}}
    expect: {checks: {punching-leg-angle: fail}}
  - name: legs at 45 degrees
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 80, s_r: 140, perimeters: 4, alpha: 45}}
    expect: {checks: {punching-leg-angle: pass}}
  - name: tangential spacing inside passes
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 80, s_r: 140, perimeters: 4, s_t: 280}}
    expect: {checks: {punching-tangential-spacing: 0.933333}}
  - name: tangential spacing inside at the limit
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 80, s_r: 140, perimeters: 4, s_t: 300}}
    expect: {checks: {punching-tangential-spacing: 1}}
  - name: tangential spacing inside just past it
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 80, s_r: 140, perimeters: 4, s_t: 300.6}}
    expect: {checks: {punching-tangential-spacing: 1.002}}
  - name: tangential spacing outside passes
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 80, s_r: 140, perimeters: 4, s_t_out: 380}}
    expect: {checks: {punching-tangential-spacing: 0.95}}
  - name: tangential spacing outside at the limit
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 80, s_r: 140, perimeters: 4, s_t_out: 400}}
    expect: {checks: {punching-tangential-spacing: 1}}
  - name: tangential spacing outside just past it
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 80, s_r: 140, perimeters: 4, s_t_out: 400.8}}
    expect: {checks: {punching-tangential-spacing: 1.002}}
  - name: legs on the basic perimeter count as inside
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 100, s_r: 150, perimeters: 3, s_t_out: 900}}
    expect: {values: {s_t: 279.52, s_t_out: 0}}
  - name: leg area passes
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 80, s_r: 140, perimeters: 4}}
    expect: {checks: {punching-leg-area: 0.337837}}
  - name: leg area at the limit
    member: {<<: *base, reinforcement: {phi: 5.81237765021, legs: 14, s_0: 80, s_r: 140, perimeters: 4}}
    expect: {checks: {punching-leg-area: 1}}
  - name: leg area just past it
    member: {<<: *base, reinforcement: {phi: 5.8066, legs: 14, s_0: 80, s_r: 140, perimeters: 4}}
    expect: {checks: {punching-leg-area: 1.00199}}
  - name: bent-down bars
    member: {<<: *base, reinforcement: {layout: bent-down, phi: 16, legs: 8, s_0: 40, alpha: 45}, V_Ed: 550}
    expect: {values: {v_Rd_cs: 0.997451}, checks: {punching-extent: 0.82486, punching-perimeter-count: not-applicable}}
  - name: their bend passes
    member: {<<: *base, reinforcement: {layout: bent-down, phi: 16, legs: 8, s_0: 30, alpha: 45}, V_Ed: 550}
    expect: {checks: {punching-first-perimeter: 0.6}}
  - name: their bend at the limit
    member: {<<: *base, reinforcement: {layout: bent-down, phi: 16, legs: 8, s_0: 50, alpha: 45}, V_Ed: 550}
    expect: {checks: {punching-first-perimeter: 1}}
  - name: their bend just past it
    member: {<<: *base, reinforcement: {layout: bent-down, phi: 16, legs: 8, s_0: 50.1, alpha: 45}, V_Ed: 550}
    expect: {checks: {punching-first-perimeter: 1.002}}
  - name: bent down at 29.5 degrees
    member: {<<: *base, reinforcement: {layout: bent-down, phi: 16, legs: 8, s_0: 40, alpha: 29.5}, V_Ed: 550}
    expect: {checks: {punching-leg-angle: fail}}
  - name: bent down at 30 degrees
    member: {<<: *base, reinforcement: {layout: bent-down, phi: 16, legs: 8, s_0: 40, alpha: 30}, V_Ed: 550}
    expect: {checks: {punching-leg-angle: pass}}
  - name: a cross
    member: {<<: *base, reinforcement: {phi: 10, legs: 12, s_0: 80, s_r: 140, perimeters: 4, layout: cruciform, arm: 300}}
    expect: {values: {u_out_ef: 4684.96, s_t: 545.619, s_t_out: 150}, checks: {punching-extent: 1.11628}}
  - name: a short cross has no gaps
    member: {<<: *base, reinforcement: {phi: 10, legs: 8, s_0: 60, s_r: 100, perimeters: 2, layout: cruciform, arm: 300}}
    expect: {values: {u_out_ef: 4140.99, s_t: 300}}
  - name: a cross on a circular column
    member: {<<: *base, reinforcement: {phi: 10, legs: 4, s_0: 60, s_r: 120, perimeters: 2, layout: cruciform, arm: 200}, c_1: null, c_2: null, D: 300, V_Ed: 500}
    expect: {values: {u_out_ef: 3986.03, s_t: 325.269}}
  - name: a cross at an edge is not covered
    member: {<<: *base, reinforcement: {phi: 10, legs: 12, s_0: 80, s_r: 140, perimeters: 4, layout: cruciform, arm: 300}, position: edge, V_Ed: 350}
    expect: {checks: {punching-extent: not-checked, punching-leg-area: not-checked}}
  - name: top steel passes
    member: {<<: *base, A_t: 4000, A_t_core: 2500}
    expect: {checks: {punching-top-steel: 0.8}}
  - name: top steel at the limit
    member: {<<: *base, A_t: 4000, A_t_core: 2000}
    expect: {checks: {punching-top-steel: 1}}
  - name: top steel just past it
    member: {<<: *base, A_t: 4000, A_t_core: 1996}
    expect: {checks: {punching-top-steel: 1.002}}
  - name: 1 bottom bars
    member: {<<: *base, bottom_bars: 1}
    expect: {checks: {punching-bottom-bars: 2}}
  - name: 2 bottom bars
    member: {<<: *base, bottom_bars: 2}
    expect: {checks: {punching-bottom-bars: 1}}
  - name: 4 bottom bars
    member: {<<: *base, bottom_bars: 4}
    expect: {checks: {punching-bottom-bars: 0.5}}
  - name: edge bars passes
    member: {<<: *base, position: edge, b_s_1: 500}
    expect: {checks: {punching-edge-steel: 0.714286}}
  - name: edge bars at the limit
    member: {<<: *base, position: edge, b_s_1: 700}
    expect: {checks: {punching-edge-steel: 1}}
  - name: edge bars just past it
    member: {<<: *base, position: edge, b_s_1: 701.4}
    expect: {checks: {punching-edge-steel: 1.002}}
  - name: corner bars along c_1
    member: {<<: *base, position: corner, b_s_1: 600, b_s_2: 300}
    expect: {checks: {punching-edge-steel: 1.2, punching-top-steel: not-applicable}, needs: {punching-edge-moment: [M_Ed_1]}}
  - name: corner bars along c_2
    member: {<<: *base, position: corner, b_s_1: 300, b_s_2: 500}
    expect: {checks: {punching-edge-steel: 0.909091}}
  - name: edge moment passes
    member: {<<: *base, position: edge, M_Ed_1: 0.5}
    expect: {checks: {punching-edge-moment: 0.0035014}}
  - name: edge moment at the limit
    member: {<<: *base, position: edge, M_Ed_1: 142.8}
    expect: {checks: {punching-edge-moment: 1}}
  - name: edge moment just past it
    member: {<<: *base, position: edge, M_Ed_1: 143.09}
    expect: {checks: {punching-edge-moment: 1.00203}}
  - name: the other moment at a corner
    member: {<<: *base, position: corner, M_Ed_2: 0.5}
    expect: {checks: {punching-edge-moment: 0.00445633}}
  - name: a seismic case
    member: {<<: *base, situation: seismic}
    expect: {checks: {seismic-design: not-checked, punching-edge-moment: not-applicable}}
  - name: edge bars true
    member: {<<: *base, position: corner, setback_1: 200, setback_2: 199, edge_bars: true}
    expect: {checks: {punching-edge-bars: pass}}
  - name: edge bars false
    member: {<<: *base, position: corner, setback_1: 200, setback_2: 199, edge_bars: false}
    expect: {checks: {punching-edge-bars: fail}}
  - name: tendons take part of the force
    member: {<<: *base, V_pd: 150}
    expect: {values: {v_Ed_1: 0.766621}}
  - name: tendons do not scale the moment's stress at the face
    member: {<<: *base, beta: null, V_pd: 500, M_Ed_1: 60}
    expect: {values: {v_Ed_0: 2.657}}
  - name: tendons take no more than all of it
    member: {<<: *base, V_pd: 651}
    expect: {refused: [V_pd]}
