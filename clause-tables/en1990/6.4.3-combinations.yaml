# Characteristic actions, in place of design ones. Each action keeps its name and its sign; a shear force loses its
# sign only once it is combined.
standard: EN 1990:2002
types: [beam, slab, flange, interface, punching, wall, beam-pbab87]

fields:
  permanent: {means: Characteristic effects of the permanent actions, kind: group, required: given(variable)}
  permanent.V_Ed: &V {types: [beam, slab, interface, punching, wall, beam-pbab87], means: Its share of the shear force, unit: kN, range: [-50000, 50000]}
  permanent.N_Ed: &N {types: [beam, slab, wall], means: "Its share of the axial force, compression positive", unit: kN, range: [-50000, 50000]}
  permanent.M_Ed: &M {types: [beam, slab, wall, beam-pbab87], means: Its share of the moment, unit: kNm, range: [-100000, 100000]}
  permanent.V_Ed_near: &near {<<: *V, types: [beam, slab], means: Its share of the shear from a load near the support}
  permanent.M_Ed_1: &M12 {types: [punching], means: Its share of the moment, unit: kNm, range: [-100000, 100000]}
  permanent.M_Ed_2: *M12
  permanent.soil_pressure: &soil {types: [punching], means: Its share of the net pressure under a base, unit: kN/m2, range: [-10000, 10000]}
  permanent.dF_d: &dF {types: [flange], means: Its share of the change of force, unit: kN, range: [-50000, 50000]}
  permanent.sigma_n: &sigma {types: [interface], means: Its share of the stress across the joint, unit: MPa, range: [-20, 20]}
  variable: {means: "Characteristic effects of each variable action, of four at most", kind: list}
  variable.category:
    types: &eurocode [beam, slab, flange, interface, punching, wall]
    means: Category of the action; needed where it accompanies another
    clause: Table A1.1
    words: &categories [A, B, C, D, E, F, G, H, snow, snow-high, wind, temperature]
  variable.V_Ed: *V
  variable.N_Ed: *N
  variable.M_Ed: *M
  variable.V_Ed_near: *near
  variable.M_Ed_1: *M12
  variable.M_Ed_2: *M12
  variable.soil_pressure: *soil
  variable.dF_d: *dF
  variable.sigma_n: *sigma
  seismic: {types: *eurocode, means: "Design effects of the seismic action, which acts both ways", kind: group, as: seismic_action, only: given(permanent)}
  seismic.V_Ed: {<<: *V, types: [beam, slab, interface, punching, wall]}
  seismic.N_Ed: *N
  seismic.M_Ed: {<<: *M, types: [beam, slab, wall]}
  seismic.M_Ed_1: *M12
  seismic.M_Ed_2: *M12
  seismic.soil_pressure: *soil
  seismic.dF_d: *dF
  seismic.sigma_n: *sigma

parameters:
  gamma_G_sup: {types: *eurocode, means: Factor on an unfavourable permanent action, clause: Table A1.2(B), range: [1, 2]}
  gamma_G_inf: {types: *eurocode, means: Factor on a favourable permanent action, clause: Table A1.2(B), range: [0.5, 1.2]}
  gamma_Q: {types: *eurocode, means: Factor on a variable action, clause: Table A1.2(B), range: [1, 2]}
  psi_0: {types: *eurocode, means: Combination factor, clause: Table A1.1, range: [0, 1]}
  psi_2: {types: *eurocode, means: Quasi-permanent factor, clause: Table A1.1, range: [0, 1]}

symbols:
  load_category: {types: *eurocode, means: Category of a variable action, words: *categories, varies: true}
  M_Ed_reverses: {types: [beam, slab, beam-pbab87], means: 1 if the moment changes sign between the combinations, auxiliary: true}
  V_Ed_reverses: {types: [punching], means: 1 if the force changes sign between the combinations, auxiliary: true}

refuse:
  - {types: [beam, slab], field: A_sl_top, when: M_Ed_reverses == 1 and not given(A_sl_top), because: "is missing: the moment changes sign between the combinations, so both faces need bars"}
  - {types: [beam-pbab87], field: A_s, when: M_Ed_reverses == 1 and given(A_s), because: "cannot serve both faces, and the moment changes sign between the combinations"}
  - {types: [punching], field: permanent, when: V_Ed_reverses == 1, because: "is outweighed in some combination, which puts the other face in tension: verify each direction as a member of its own"}

# Each is formed with each permanent factor, and with each variable action absent, leading or accompanying.
# {i} stands for the number of the variable action.
combinations:
  - types: *eurocode
    clause: (6.10)
    situation: persistent
    permanent: {G: gamma_G_sup, G inf: gamma_G_inf}
    leading: gamma_Q
    accompanying: gamma_Q * psi_0[load_category = variable.category({i})]
  - types: *eurocode
    clause: (6.12b)
    situation: seismic
    permanent: {G: 1}
    accompanying: psi_2[load_category = variable.category({i})]
    seismic: {+E: 1, -E: -1}
