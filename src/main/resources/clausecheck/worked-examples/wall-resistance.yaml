# Walls, EN 1996-1-1 3.6.2 and 6: each check at its limit, and each table.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: wall, construction: unreinforced, l: 4000, t: 300, h: 2800, f_b: 12, unit: clay, mortar: M10, perpends: filled, gamma_M: 2, V_Ed: 100, N_Ed: 300, M_Ed: 0}
examples:
  - name: shear passes
    member: {<<: *base, V_Ed: 100}
    expect: {checks: {wall-shear: 0.416667}, notes: [not no compressed length, not Openings take]}
  - name: shear at the limit
    member: {<<: *base, V_Ed: 240}
    expect: {checks: {wall-shear: 1}, notes: [not no compressed length, not Openings take]}
  - name: shear just past it
    member: {<<: *base, V_Ed: 240.48}
    expect: {checks: {wall-shear: 1.002}, notes: [not no compressed length, not Openings take]}
  - name: no load
    member: {<<: *base, N_Ed: 0}
    expect: {checks: {wall-shear: fail, wall-vertical: not-applicable}, notes: [is not a compression, not lies outside the masonry]}
  - name: the resultant on the edge
    member: {<<: *base, M_Ed: 600}
    expect: {checks: {wall-shear: fail}, notes: [lies outside the masonry, not is not a compression]}
  - name: a little load
    member: {<<: *base, N_Ed: 0.5}
    expect: {values: {l_c: 4000, V_Rd: 180.1}}
  - name: an accidental case
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, situation: accidental}
    expect: {values: {gamma_M_used: 2, f_yd: 434.783}}
  - name: unfilled perpends reach their cap
    member: {<<: *base, perpends: unfilled, N_Ed: 2000}
    expect: {values: {f_vk: 0.54}}
  - name: an opening
    member: {<<: *base, openings: [{x: 1000, width: 900, height: 2100}], f_tk: 0.2}
    expect: {values: {l_c: 3100, V_RHd: 114.707, V_Rd_diag: 173.798}, notes: [Openings take 900 mm]}
  - name: an opening in a confined wall
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, openings: [{x: 1000, width: 900, height: 2100}]}
    expect: {values: {l_c: 2700}}
  - name: an opening in a reinforced wall
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, openings: [{x: 1000, width: 900, height: 2100}]}
    expect: {values: {l_c: 3100}}
  - name: two ties counted
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, counted: 2}}
    expect: {values: {V_Rd: 273.118}}
  - name: net tension leaves only the tie
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, N_Ed: "-50"}
    expect: {values: {V_Rd_1: 0, V_Rd: 23.4588}}
  - name: no load leaves the initial strength
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, N_Ed: 0}
    expect: {values: {V_Rd_1: 162}}
  - name: "ME: a small moment leaves the whole length"
    annex: ME
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, M_Ed: 50}
    expect: {values: {l_c: 4000, C_Rd_c: 0.12}}
  - name: "ME: an accidental case"
    annex: ME
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, situation: accidental, M_Ed: "-400"}
    expect: {values: {gamma_c: 1.2, l_c: 3000}}
  - name: overturning of a confined wall passes
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, M_Ed: "-800"}
    expect: {checks: {wall-overturning: 0.226082}}
  - name: overturning of a confined wall at the limit
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, M_Ed: -1587.32965582}
    expect: {checks: {wall-overturning: 1}}
  - name: overturning of a confined wall just past it
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, M_Ed: -1589.4}
    expect: {checks: {wall-overturning: 1.00204}}
  - name: overturning of a reinforced wall passes
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, M_Ed: "-800"}
    expect: {checks: {wall-overturning: 0.413084}}
  - name: overturning of a reinforced wall at the limit
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, M_Ed: -1169.4112586}
    expect: {checks: {wall-overturning: 1}}
  - name: overturning of a reinforced wall just past it
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, M_Ed: -1170.7}
    expect: {checks: {wall-overturning: 1.00205}}
  - name: diagonal tension passes
    member: {<<: *base, f_tk: 0.2, V_Ed: 100}
    expect: {checks: {wall-diagonal-tension: 0.742392}}
  - name: diagonal tension at the limit
    member: {<<: *base, f_tk: 0.2, V_Ed: 134.699665924}
    expect: {checks: {wall-diagonal-tension: 1}}
  - name: diagonal tension just past it
    member: {<<: *base, f_tk: 0.2, V_Ed: 134.97}
    expect: {checks: {wall-diagonal-tension: 1.00201}}
  - name: diagonal cracking of a wall 2000 high
    member: {<<: *base, f_tk: 0.2, h: 2000}
    expect: {values: {V_Rd_diag: 204.09}}
  - name: diagonal cracking of a wall 4400 high
    member: {<<: *base, f_tk: 0.2, h: 4400}
    expect: {values: {V_Rd_diag: 172.692}}
  - name: diagonal cracking of a wall 8000 high
    member: {<<: *base, f_tk: 0.2, h: 8000}
    expect: {values: {V_Rd_diag: 149.666}}
  - name: tension beyond the tensile strength
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, f_tk: 0.2, N_Ed: "-200"}
    expect: {values: {V_RHd: 0, V_Rd_diag: 0}}
  - name: "EN: category I, designed mortar, class 1"
    annex: EN
    member: {<<: *base, gamma_M: null, category: I, mortar_spec: designed, execution_class: 1}
    expect: {values: {gamma_M_used: 1.5}}
  - name: "EN: category I, designed mortar, class 2"
    annex: EN
    member: {<<: *base, gamma_M: null, category: I, mortar_spec: designed, execution_class: 2}
    expect: {values: {gamma_M_used: 1.7}}
  - name: "EN: category I, designed mortar, class 3"
    annex: EN
    member: {<<: *base, gamma_M: null, category: I, mortar_spec: designed, execution_class: 3}
    expect: {values: {gamma_M_used: 2}}
  - name: "EN: category I, designed mortar, class 4"
    annex: EN
    member: {<<: *base, gamma_M: null, category: I, mortar_spec: designed, execution_class: 4}
    expect: {values: {gamma_M_used: 2.2}}
  - name: "EN: category I, designed mortar, class 5"
    annex: EN
    member: {<<: *base, gamma_M: null, category: I, mortar_spec: designed, execution_class: 5}
    expect: {values: {gamma_M_used: 2.5}}
  - name: "EN: category I, prescribed mortar, class 1"
    annex: EN
    member: {<<: *base, gamma_M: null, category: I, mortar_spec: prescribed, execution_class: 1}
    expect: {values: {gamma_M_used: 1.7}}
  - name: "EN: category I, prescribed mortar, class 2"
    annex: EN
    member: {<<: *base, gamma_M: null, category: I, mortar_spec: prescribed, execution_class: 2}
    expect: {values: {gamma_M_used: 2}}
  - name: "EN: category I, prescribed mortar, class 3"
    annex: EN
    member: {<<: *base, gamma_M: null, category: I, mortar_spec: prescribed, execution_class: 3}
    expect: {values: {gamma_M_used: 2.2}}
  - name: "EN: category I, prescribed mortar, class 4"
    annex: EN
    member: {<<: *base, gamma_M: null, category: I, mortar_spec: prescribed, execution_class: 4}
    expect: {values: {gamma_M_used: 2.5}}
  - name: "EN: category I, prescribed mortar, class 5"
    annex: EN
    member: {<<: *base, gamma_M: null, category: I, mortar_spec: prescribed, execution_class: 5}
    expect: {values: {gamma_M_used: 2.7}}
  - name: "EN: category II, any mortar, class 1"
    annex: EN
    member: {<<: *base, gamma_M: null, category: II, mortar_spec: null, execution_class: 1}
    expect: {values: {gamma_M_used: 2}}
  - name: "EN: category II, any mortar, class 2"
    annex: EN
    member: {<<: *base, gamma_M: null, category: II, mortar_spec: null, execution_class: 2}
    expect: {values: {gamma_M_used: 2.2}}
  - name: "EN: category II, any mortar, class 3"
    annex: EN
    member: {<<: *base, gamma_M: null, category: II, mortar_spec: null, execution_class: 3}
    expect: {values: {gamma_M_used: 2.5}}
  - name: "EN: category II, any mortar, class 4"
    annex: EN
    member: {<<: *base, gamma_M: null, category: II, mortar_spec: null, execution_class: 4}
    expect: {values: {gamma_M_used: 2.7}}
  - name: "EN: category II, any mortar, class 5"
    annex: EN
    member: {<<: *base, gamma_M: null, category: II, mortar_spec: null, execution_class: 5}
    expect: {values: {gamma_M_used: 3}}
  - name: "ME: category I, designed mortar, class 1"
    annex: ME
    member: {<<: *base, gamma_M: null, category: I, mortar_spec: designed, execution_class: 1}
    expect: {values: {gamma_M_used: 1.5}}
  - name: "ME: category I, designed mortar, class 2"
    annex: ME
    member: {<<: *base, gamma_M: null, category: I, mortar_spec: designed, execution_class: 2}
    expect: {values: {gamma_M_used: 2}}
  - name: "ME: category I, designed mortar, class 3"
    annex: ME
    member: {<<: *base, gamma_M: null, category: I, mortar_spec: designed, execution_class: 3}
    expect: {values: {gamma_M_used: 2.5}}
  - name: "ME: category I, prescribed mortar, class 1"
    annex: ME
    member: {<<: *base, gamma_M: null, category: I, mortar_spec: prescribed, execution_class: 1}
    expect: {values: {gamma_M_used: 1.7}}
  - name: "ME: category I, prescribed mortar, class 2"
    annex: ME
    member: {<<: *base, gamma_M: null, category: I, mortar_spec: prescribed, execution_class: 2}
    expect: {values: {gamma_M_used: 2.2}}
  - name: "ME: category I, prescribed mortar, class 3"
    annex: ME
    member: {<<: *base, gamma_M: null, category: I, mortar_spec: prescribed, execution_class: 3}
    expect: {values: {gamma_M_used: 2.7}}
  - name: "ME: category II, any mortar, class 1"
    annex: ME
    member: {<<: *base, gamma_M: null, category: II, mortar_spec: null, execution_class: 1}
    expect: {values: {gamma_M_used: 2}}
  - name: "ME: category II, any mortar, class 2"
    annex: ME
    member: {<<: *base, gamma_M: null, category: II, mortar_spec: null, execution_class: 2}
    expect: {values: {gamma_M_used: 2.5}}
  - name: "ME: category II, any mortar, class 3"
    annex: ME
    member: {<<: *base, gamma_M: null, category: II, mortar_spec: null, execution_class: 3}
    expect: {values: {gamma_M_used: 3}}
  - name: f_vk0 of clay in 9.9
    member: {<<: *base, unit: clay, mortar: 9.9, mortar_type: null}
    expect: {values: {f_vk0: 0.2}}
  - name: f_vk0 of clay in 2.5
    member: {<<: *base, unit: clay, mortar: 2.5, mortar_type: null}
    expect: {values: {f_vk0: 0.2}}
  - name: f_vk0 of clay in 2.4
    member: {<<: *base, unit: clay, mortar: 2.4, mortar_type: null}
    expect: {values: {f_vk0: 0.1}}
  - name: f_vk0 of aac in 10
    member: {<<: *base, unit: aac, mortar: 10, mortar_type: null}
    expect: {values: {f_vk0: 0.2}}
  - name: f_vk0 of concrete in 5
    member: {<<: *base, unit: concrete, mortar: 5, mortar_type: null}
    expect: {values: {f_vk0: 0.15}}
  - name: f_vk0 of clay in thin-layer
    member: {<<: *base, unit: clay, mortar: null, mortar_type: thin-layer}
    expect: {values: {f_vk0: 0.3}}
  - name: f_vk0 of calcium-silicate in thin-layer
    member: {<<: *base, unit: calcium-silicate, mortar: null, mortar_type: thin-layer}
    expect: {values: {f_vk0: 0.4}}
  - name: f_vk0 of clay in lightweight
    member: {<<: *base, unit: clay, mortar: null, mortar_type: lightweight}
    expect: {values: {f_vk0: 0.15}}
  - name: "ME: f_vlt of clay, group 1, f_b 15"
    annex: ME
    member: {<<: *base, unit: clay, group: 1, f_b: 15}
    expect: {values: {f_vlt: 1}}
  - name: "ME: f_vlt of clay, group 1, f_b 15.5"
    annex: ME
    member: {<<: *base, unit: clay, group: 1, f_b: 15.5}
    expect: {values: {f_vlt: 1.5}}
  - name: "ME: f_vlt of concrete, group 1, f_b 30"
    annex: ME
    member: {<<: *base, unit: concrete, group: 1, f_b: 30}
    expect: {values: {f_vlt: 0.8}}
  - name: "ME: f_vlt of clay, group unknown, f_b 30"
    annex: ME
    member: {<<: *base, unit: clay, group: null, f_b: 30}
    expect: {values: {f_vlt: 0.8}}
  - name: shape factor at 56 by 70
    member: {<<: *base, f_b: null, f_mean: 10, unit_height: 56, unit_width: 70}
    expect: {values: {delta: 0.85}}
  - name: shape factor at 56 by 120
    member: {<<: *base, f_b: null, f_mean: 10, unit_height: 56, unit_width: 120}
    expect: {values: {delta: 0.762}}
  - name: shape factor at 65 by 220
    member: {<<: *base, f_b: null, f_mean: 10, unit_height: 65, unit_width: 220}
    expect: {values: {delta: 0.68}}
  - name: shape factor at 120 by 70
    member: {<<: *base, f_b: null, f_mean: 10, unit_height: 120, unit_width: 70}
    expect: {values: {delta: 1.158}}
  - name: shape factor at 120 by 120
    member: {<<: *base, f_b: null, f_mean: 10, unit_height: 120, unit_width: 120}
    expect: {values: {delta: 1.04}}
  - name: shape factor at 120 by 220
    member: {<<: *base, f_b: null, f_mean: 10, unit_height: 120, unit_width: 220}
    expect: {values: {delta: 0.86}}
  - name: shape factor at 220 by 70
    member: {<<: *base, f_b: null, f_mean: 10, unit_height: 220, unit_width: 70}
    expect: {values: {delta: 1.45}}
  - name: shape factor at 220 by 120
    member: {<<: *base, f_b: null, f_mean: 10, unit_height: 220, unit_width: 120}
    expect: {values: {delta: 1.35}}
  - name: shape factor at 220 by 220
    member: {<<: *base, f_b: null, f_mean: 10, unit_height: 220, unit_width: 220}
    expect: {values: {delta: 1.162}}
  - name: a unit beyond 250 mm
    member: {<<: *base, f_b: null, f_mean: 10, unit_height: 300, unit_width: 380}
    expect: {values: {delta: 1.15}}
  - name: execution class 4 under ME
    annex: ME
    member: {<<: *base, gamma_M: null, category: II, execution_class: 4}
    expect: {refused: [execution_class]}
  - name: a unit lower than the table
    member: {<<: *base, f_b: null, f_mean: 10, unit_height: 45, unit_width: 100}
    expect: {refused: [unit_height]}
  - name: a flat unit wider than the table
    member: {<<: *base, f_b: null, f_mean: 10, unit_height: 55, unit_width: 200}
    expect: {refused: [unit_width]}
  - name: thicker than long
    member: {<<: *base, l: 290}
    expect: {refused: [t]}
  - name: ties on an unreinforced wall
    member: {<<: *base, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}}
    expect: {refused: [ties]}
  - name: a confined wall without ties
    member: {<<: *base, construction: confined}
    expect: {refused: [ties]}
  - name: a tie with d equal to h
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 200, bars: 4Ø14, concrete: C25/30, steel: B500B}}
    expect: {refused: [ties.d]}
  - name: all ties and no masonry
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, l: 400}
    expect: {refused: [ties.h]}
  - name: one tie
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, positions: [100]}}
    expect: {refused: [ties.positions]}
  - name: ties out of order
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, positions: [100, 3900, 2000]}}
    expect: {refused: [ties.positions]}
  - name: a tie beyond the end
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, positions: [100, 4100]}}
    expect: {refused: [ties.positions]}
  - name: more ties counted than placed
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, positions: [100, 3900], counted: 3}}
    expect: {refused: [ties.counted]}
  - name: three ties that are not placed
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, counted: 3}}
    expect: {refused: [ties.counted]}
  - name: a factor below the table
    member: {<<: *base, category: II, execution_class: 3}
    expect: {refused: [gamma_M]}
  - name: a low opening beside a high one
    member: {<<: *base, h_opening: 800, openings: [{x: 500, width: 600, height: 900}]}
    expect: {refused: [h_opening]}
  - name: a junction beyond the end
    member: {<<: *base, junctions: [4100]}
    expect: {refused: [junctions]}
  - name: an opening beyond the end
    member: {<<: *base, openings: [{x: 3500, width: 600, height: 900}]}
    expect: {refused: [openings]}
  - name: an opening above the wall
    member: {<<: *base, openings: [{x: 500, width: 600, height: 2900}]}
    expect: {refused: [openings]}
  - name: no axial force
    member: {<<: *base, N_Ed: null}
    expect: {refused: [N_Ed]}
