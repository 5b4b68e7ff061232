# Punching and joints: legs that are not needed, a moment beside beta, and normal stress.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: punching, concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 400, h: 260, d: 220, rho_l: 0.01, braced: true, V_Ed: 400}
examples:
  - name: "sound legs are checked, and the concrete is a switch"
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 100, s_r: 160, perimeters: 3}}
    expect: {governing: punching-limit, checks: {punching-concrete: 0.657704, punching-reinforced: 0.378214, punching-limit: 0.438469, punching-extent: not-applicable, punching-radial-spacing: 0.969697}}
  - name: "legs too far apart do not count, and cannot fail it"
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 100, s_r: 170, perimeters: 3}}
    expect: {verdict: pass, governing: punching-concrete, checks: {punching-reinforced: not-applicable}}
  - name: "legs too near the face do not count, and cannot fail it"
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 60, s_r: 160, perimeters: 3}}
    expect: {verdict: pass, governing: punching-concrete, checks: {punching-reinforced: not-applicable}}
  - name: "legs too far from it do not count, and cannot fail it"
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 115, s_r: 160, perimeters: 3}}
    expect: {verdict: pass, governing: punching-concrete, checks: {punching-reinforced: not-applicable}}
  - name: "legs on one perimeter do not count, and cannot fail it"
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 100, s_r: 160, perimeters: 1}}
    expect: {verdict: pass, governing: punching-concrete, checks: {punching-reinforced: not-applicable}}
  - name: "legs too flat do not count, and cannot fail it"
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 100, s_r: 160, perimeters: 3, alpha: 40}}
    expect: {verdict: pass, governing: punching-concrete, checks: {punching-reinforced: not-applicable}}
  - name: "legs too few round the perimeter do not count, and cannot fail it"
    member: {<<: *base, reinforcement: {phi: 10, legs: 11, s_0: 100, s_r: 160, perimeters: 3}}
    expect: {verdict: pass, governing: punching-concrete, checks: {punching-reinforced: not-applicable}}
  - name: "legs too thin do not count, and cannot fail it"
    member: {<<: *base, reinforcement: {phi: 6, legs: 14, s_0: 100, s_r: 160, perimeters: 3}}
    expect: {verdict: pass, governing: punching-concrete, checks: {punching-reinforced: not-applicable}}
  - name: "legs too few on an outer perimeter do not count, and cannot fail it"
    member: {<<: *base, reinforcement: {phi: 10, legs: 14, s_0: 100, s_r: 160, perimeters: 6}}
    expect: {verdict: pass, governing: punching-concrete, checks: {punching-reinforced: not-applicable}}
  - name: nor do legs in a thin slab
    member: {<<: *base, h: 199, d: 170, V_Ed: 200, reinforcement: {phi: 10, legs: 14, s_0: 70, s_r: 120, perimeters: 3}}
    expect: {verdict: pass, governing: punching-concrete}
  - name: bent-down bars count too
    member: {<<: *base, reinforcement: {layout: bent-down, phi: 16, legs: 8, s_0: 50, alpha: 45}}
    expect: {checks: {punching-reinforced: pass}}
  - name: a moment outweighs a given beta
    member: {<<: *base, beta: 1.15, M_Ed_1: 250}
    expect: {values: {beta: 1.85276}, notes: [the less favourable]}
  - name: a greater beta outweighs the moment
    member: {<<: *base, beta: 1.4, M_Ed_1: 20}
    expect: {values: {beta: 1.4}}
  - name: on a base too
    member: {<<: *base, base: true, braced: null, h: 570, d: 500, V_Ed: 2000, soil_pressure: 200, rho_l: 0.005, beta: 1, M_Ed_1: 400}
    expect: {checks: {punching-base: 0.940817}}
  - name: either way
    member: {<<: *base, base: true, braced: null, h: 570, d: 500, V_Ed: 2000, soil_pressure: 200, rho_l: 0.005, beta: 1.3, M_Ed_1: 10}
    expect: {checks: {punching-base: 0.938358}}
  - name: the stress across a joint passes
    member: {type: interface, concrete: C30/37, steel: B500B, surface: rough, b_i: 300, z: 500, V_Ed: 100, sigma_n: 10}
    expect: {checks: {normal-stress: 0.5}}
  - name: the stress across a joint at the limit
    member: {type: interface, concrete: C30/37, steel: B500B, surface: rough, b_i: 300, z: 500, V_Ed: 100, sigma_n: 20}
    expect: {checks: {normal-stress: 1}}
  - name: the stress across a joint just past it
    member: {type: interface, concrete: C30/37, steel: B500B, surface: rough, b_i: 300, z: 500, V_Ed: 100, sigma_n: 20.1}
    expect: {checks: {normal-stress: 1.005}}
  - name: the stress in a slab
    member: {<<: *base, concrete: C20/25, sigma_cp: 15}
    expect: {verdict: fail, checks: {normal-stress: 1.125}}
