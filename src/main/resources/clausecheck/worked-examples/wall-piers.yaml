# Two equal piers beside a door, and the least steel in the bed joints.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: wall, construction: unreinforced, l: 4000, t: 250, h: 2800, unit: clay, group: 2, f_b: 10, mortar: M5, perpends: filled, gamma_M: 2.2, V_Ed: 20, N_Ed: 200, M_Ed: 0, openings: [{x: 1500, width: 1000, height: 2100}]}
examples:
  - name: the piers passes
    member: {<<: *base, V_Ed: 52.5}
    expect: {checks: {wall-piers: 0.519539}}
  - name: the piers at the limit
    member: {<<: *base, V_Ed: 80.7947019868}
    expect: {checks: {wall-piers: 1}}
  - name: the piers just past it
    member: {<<: *base, V_Ed: 81.5026}
    expect: {checks: {wall-piers: 1.01513}}
  - name: a narrow pier takes the load over its openings
    member: {<<: *base, type: wall, construction: unreinforced, l: 10000, t: 200, h: 2800, unit: clay, group: 2, f_b: 10, mortar: M5, perpends: filled, gamma_M: 2.2, V_Ed: 0, N_Ed: 1200, M_Ed: 0, openings: [{x: 2800, width: 2000, height: 2100}, {x: 5200, width: 2000, height: 2100}]}
    expect: {verdict: fail, checks: {wall-piers: 3.0053}}
  - name: which a reinforced one may not carry
    member: {<<: *base, type: wall, construction: reinforced, l: 10000, t: 200, h: 2800, unit: clay, group: 2, f_b: 10, mortar: M5, perpends: filled, gamma_M: 2.2, V_Ed: 0, N_Ed: 1200, M_Ed: 0, openings: [{x: 2800, width: 2000, height: 2100}, {x: 5200, width: 2000, height: 2100}], steel: B500B, A_sw: 400, A_sv: 400}
    expect: {verdict: incomplete, checks: {wall-vertical: not-checked}}
  - name: bed steel passes
    member: {<<: *base, construction: reinforced, steel: B500B, A_sv: 400, openings: null, A_sw: 570}
    expect: {checks: {wall-bed-steel: 0.614035}}
  - name: bed steel at the limit
    member: {<<: *base, construction: reinforced, steel: B500B, A_sv: 400, openings: null, A_sw: 350}
    expect: {checks: {wall-bed-steel: 1}}
  - name: bed steel just past it
    member: {<<: *base, construction: reinforced, steel: B500B, A_sv: 400, openings: null, A_sw: 344.5}
    expect: {checks: {wall-bed-steel: 1.01597}}
  - name: reinforced piers that may not carry the load
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 400, A_sv: 400, t: 200, l: 2100, V_Ed: 1, N_Ed: 150, openings: [{x: 300, width: 1500, height: 2100}]}
    expect: {verdict: incomplete, values: {N_Rd_piers: 134.571}}
  - name: a reinforced pier with 52.5 kNm on 20 kN needs steel of its own
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 900, A_sv: 400, V_Ed: 100, N_Ed: 40}
    expect: {verdict: incomplete, checks: {wall-piers: not-checked}}
