# Annexes ES, SE, RO, IT, PL, FR and BE.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: 250}
examples:
  - name: ES has no flatter strut than 2
    annex: ES
    member: {<<: *base, M_Ed: 50}
    expect: {values: {cot_theta_max: 2, cot_theta_min: 0.5, A_s_min: 249.8204}}
  - name: ES in an accident
    annex: ES
    member: {<<: *base, situation: accidental}
    expect: {values: {f_cd: 23.07692}}
  - name: ES columns
    annex: ES
    member: {type: column, concrete: C30/37, steel: B500B, h: 500, links: Ø10/200, V_Ed: 10, b: 400, bars: 8Ø16, bars_b: 3, bars_h: 3, cover: 30, l: 3000, braced: true, N_Ed: 2000}
    expect: {values: {A_s_min_column: 500, s_cl_tmax: 240, phi_min_column: 12}}
  - name: SE limits the face by the basic perimeter
    annex: SE
    member: {type: punching, concrete: C30/37, steel: B500B, d: 200, V_Ed: 500, position: interior, c_1: 600, c_2: 600, rho_l: 0.01, beta: 1.15}
    expect: {values: {v_Rd_max: 2.44267}}
  - name: SE lets prestress flatten the strut
    annex: SE
    member: {<<: *base, prestressed: true, N_Ed: 100, cot_theta: 3}
    expect: {checks: {strut-angle: pass}}
  - name: SE has a cover table that is not known
    annex: SE
    member: {<<: *base, exposure: XC1, cover: 30, phi: 20}
    expect: {verdict: incomplete, checks: {cover: not-checked}, unanswered: [clause 4.4.1]}
  - name: which matters only where the cover is checked
    annex: SE
    member: {<<: *base}
    expect: {verdict: pass}
  - name: RO keeps its factors in an accident
    annex: RO
    member: {<<: *base, situation: accidental}
    expect: {values: {f_cd: 20, f_yd: 434.7826}, checks: {steel-strength-max: 1}}
  - name: RO allows no stronger steel
    annex: RO
    member: {<<: *base, steel: B550B}
    expect: {checks: {steel-strength-max: 1.1}}
  - name: nor in the links
    annex: RO
    member: {<<: *base, steel_w: B600B}
    expect: {checks: {steel-strength-max: 1.2}}
  - name: IT
    annex: IT
    member: {<<: *base, cot_theta: 2}
    expect: {verdict: pass, values: {V_Rd_max: 504.9, s_t_max: 300}}
  - name: IT columns
    annex: IT
    member: {type: column, concrete: C30/37, steel: B500B, h: 500, links: Ø10/200, V_Ed: 10, b: 400, bars: 8Ø16, bars_b: 3, bars_h: 3, cover: 30, l: 3000, braced: true, N_Ed: 2000}
    expect: {values: {A_s_min_column: 600, s_cl_tmax: 192}}
  - name: IT in an accident
    annex: IT
    member: {<<: *base, situation: accidental}
    expect: {verdict: incomplete}
  - name: a failure in another case stands
    annex: IT
    member: {<<: *base, V_Ed: null, cases: [{id: a, situation: accidental, V_Ed: 100}, {id: b, V_Ed: 900}]}
    expect: {verdict: fail}
  - name: PL
    annex: PL
    member: {<<: *base, cot_theta: 2}
    expect: {verdict: pass, values: {f_cd: 21.42857, cot_theta_max: 2}}
  - name: FR
    annex: FR
    member: {<<: *base}
    expect: {verdict: pass, values: {v_min: 0.3927849}}
  - name: FR in tension
    annex: FR
    member: {<<: *base, N_Ed: -50, A_s2: 600}
    expect: {verdict: incomplete, checks: {shear-links: not-checked}}
  - name: "FR in tension, with no links to need an angle"
    annex: FR
    member: {<<: *base, type: slab, b_w: 1000, links: null, N_Ed: -50, A_s2: 600, V_Ed: 50}
    expect: {verdict: pass}
  - name: "FR in tension, with a torque"
    annex: FR
    scope: ["6.3"]
    member: {<<: *base, N_Ed: -50, A_s2: 600, T_Ed: 15, torsion: {closed: true}}
    expect: {verdict: incomplete}
  - name: BE
    annex: BE
    member: {<<: *base, cot_theta: 2}
    expect: {verdict: pass, values: {f_cd: 17, f_cd_shear: 20, cot_theta_max: 2}}
  - name: punching under IT is not known
    annex: IT
    member: {type: punching, concrete: C30/37, steel: B500B, d: 200, V_Ed: 300, position: interior, c_1: 600, c_2: 600, rho_l: 0.01, beta: 1.15}
    expect: {verdict: incomplete, checks: {punching-concrete: not-checked}}
  - name: punching under PL is not known
    annex: PL
    member: {type: punching, concrete: C30/37, steel: B500B, d: 200, V_Ed: 300, position: interior, c_1: 600, c_2: 600, rho_l: 0.01, beta: 1.15}
    expect: {verdict: incomplete, checks: {punching-concrete: not-checked}}
  - name: punching under FR is not known
    annex: FR
    member: {type: punching, concrete: C30/37, steel: B500B, d: 200, V_Ed: 300, position: interior, c_1: 600, c_2: 600, rho_l: 0.01, beta: 1.15}
    expect: {verdict: incomplete, checks: {punching-concrete: not-checked}}
  - name: punching under BE is not known
    annex: BE
    member: {type: punching, concrete: C30/37, steel: B500B, d: 200, V_Ed: 300, position: interior, c_1: 600, c_2: 600, rho_l: 0.01, beta: 1.15}
    expect: {verdict: incomplete, checks: {punching-concrete: not-checked}}
  - name: nor is it failed on assumed values
    annex: PL
    member: {type: punching, concrete: C30/37, steel: B500B, d: 200, V_Ed: 900, position: interior, c_1: 600, c_2: 600, rho_l: 0.01, beta: 1.15}
    expect: {verdict: incomplete}
