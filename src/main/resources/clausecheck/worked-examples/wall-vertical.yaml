# Walls under vertical load, EN 1996-1-1 3.6.1, 5.5.1, 6.1.2 and 6.6.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: wall, construction: unreinforced, l: 4000, t: 250, h: 2800, unit: clay, group: 2, f_b: 10, mortar: M5, perpends: filled, gamma_M: 2, V_Ed: 10, N_Ed: 500, M_Ed: 0}
examples:
  - name: the vertical load passes
    member: {<<: *base, N_Ed: 902}
    expect: {checks: {wall-vertical: 0.602448}}
  - name: the vertical load at the limit
    member: {<<: *base, N_Ed: 1497.22420972}
    expect: {checks: {wall-vertical: 1}}
  - name: the vertical load just past it
    member: {<<: *base, N_Ed: 1512.1}
    expect: {checks: {wall-vertical: 1.00994}}
  - name: slenderness passes
    member: {<<: *base, h: 5000}
    expect: {checks: {wall-slenderness: 0.740741}}
  - name: slenderness at the limit
    member: {<<: *base, h: 6750}
    expect: {checks: {wall-slenderness: 1}}
  - name: slenderness just past it
    member: {<<: *base, h: 6760}
    expect: {checks: {wall-slenderness: 1.00148}}
  - name: a moment in the plane shortens the loaded length
    member: {<<: *base, M_Ed: -400}
    expect: {values: {f_k: 3.65514, Phi_i: 0.9, Phi_m: 0.819244}, checks: {wall-vertical: 0.556586}}
  - name: a moment at the top
    member: {<<: *base, M_Ed_top: 25, M_Ed_bottom: 5}
    expect: {values: {f_k: 3.65514, Phi_i: 0.550222, Phi_m: 0.819244}, checks: {wall-vertical: 0.497231}}
  - name: at the bottom
    member: {<<: *base, M_Ed_top: 5, M_Ed_bottom: -25}
    expect: {values: {f_k: 3.65514, Phi_i: 0.550222, Phi_m: 0.819244}, checks: {wall-vertical: 0.497231}}
  - name: at mid-height
    member: {<<: *base, M_Ed_mid: 20}
    expect: {values: {f_k: 3.65514, Phi_i: 0.9, Phi_m: 0.536689}, checks: {wall-vertical: 0.50977}}
  - name: creep counts above a slenderness of 15
    member: {<<: *base, h: 3760, M_Ed_mid: 15}
    expect: {values: {f_k: 3.65514, Phi_i: 0.9, Phi_m: 0.48574}, checks: {wall-vertical: 0.563239}}
  - name: and not at 15
    member: {<<: *base, h: 3750, M_Ed_mid: 15}
    expect: {values: {f_k: 3.65514, Phi_i: 0.9, Phi_m: 0.524501}, checks: {wall-vertical: 0.521615}}
  - name: a creep coefficient of its own
    member: {<<: *base, h: 5000, M_Ed_mid: 15, phi_inf: 3}
    expect: {values: {f_k: 3.65514, Phi_i: 0.9, Phi_m: 0.284426}, checks: {wall-vertical: 0.961894}}
  - name: a small pier
    member: {<<: *base, l: 300, N_Ed: 50}
    expect: {values: {f_k: 3.65514, Phi_i: 0.9, Phi_m: 0.819244}, checks: {wall-vertical: 0.481371}}
  - name: a strength that is known
    member: {<<: *base, f_k: 6}
    expect: {values: {f_k: 6, Phi_i: 0.9, Phi_m: 0.819244}, checks: {wall-vertical: 0.20344}}
  - name: concrete units creep more
    member: {<<: *base, unit: concrete, h: 5000, M_Ed_mid: 15}
    expect: {checks: {wall-vertical: 0.864028}}
  - name: openings carry nothing
    member: {<<: *base, openings: [{x: 1000, width: 1000, height: 2000}]}
    expect: {checks: {wall-vertical: 0.445268}, notes: [No moment from floors or wind]}
  - name: half the thickness off centre leaves nothing
    member: {<<: *base, M_Ed_top: 70, M_Ed_mid: 70}
    expect: {values: {N_Rd: 0}, checks: {wall-vertical: fail}, notes: [No moment from floors]}
  - name: a moment out of the plane with no load
    member: {<<: *base, N_Ed: 0, M_Ed_mid: 2}
    expect: {checks: {wall-vertical: not-checked}}
  - name: "effective height: concrete floors"
    member: {<<: *base, concrete_floors: true, M_Ed_top: 31}
    expect: {values: {h_ef: 2100}}
  - name: "effective height: but not under an eccentric load"
    member: {<<: *base, concrete_floors: true, M_Ed_top: 32}
    expect: {values: {h_ef: 2800}}
  - name: "effective height: a free top"
    member: {<<: *base, free_top: true}
    expect: {values: {h_ef: 5600}}
  - name: "effective height: one held edge"
    member: {<<: *base, held_edges: 1, l: 3700}
    expect: {values: {h_ef: 2632.49}}
  - name: "effective height: on a short wall"
    member: {<<: *base, held_edges: 1, l: 700}
    expect: {values: {h_ef: 1050}}
  - name: "effective height: on a very short one"
    member: {<<: *base, held_edges: 1, l: 500}
    expect: {values: {h_ef: 840}}
  - name: "effective height: too far away"
    member: {<<: *base, held_edges: 1, l: 3750}
    expect: {values: {h_ef: 2800}}
  - name: "effective height: two held edges"
    member: {<<: *base, held_edges: 2, concrete_floors: true}
    expect: {values: {h_ef: 1646.25}}
  - name: "effective height: close together"
    member: {<<: *base, held_edges: 2, l: 2400}
    expect: {values: {h_ef: 1200}}
  - name: "effective height: too far apart"
    member: {<<: *base, held_edges: 2, l: 7500}
    expect: {values: {h_ef: 2800}}
  - name: a free top under concrete floors
    member: {<<: *base, free_top: true, concrete_floors: true}
    expect: {refused: [free_top]}
  - name: "f_k of clay, group 1, in general mortar"
    member: {<<: *base, unit: clay, group: 1, mortar_type: general}
    expect: {values: {f_k: 4.46739}}
  - name: "f_k of clay, group 2, in general mortar"
    member: {<<: *base, unit: clay, group: 2, mortar_type: general}
    expect: {values: {f_k: 3.65514}}
  - name: "f_k of clay, group 3, in general mortar"
    member: {<<: *base, unit: clay, group: 3, mortar_type: general}
    expect: {values: {f_k: 2.84288}}
  - name: "f_k of clay, group 4, in general mortar"
    member: {<<: *base, unit: clay, group: 4, mortar_type: general}
    expect: {values: {f_k: 2.84288}}
  - name: "f_k of calcium-silicate, group 1, in general mortar"
    member: {<<: *base, unit: calcium-silicate, group: 1, mortar_type: general}
    expect: {values: {f_k: 4.46739}}
  - name: "f_k of calcium-silicate, group 2, in general mortar"
    member: {<<: *base, unit: calcium-silicate, group: 2, mortar_type: general}
    expect: {values: {f_k: 3.65514}}
  - name: "f_k of concrete, group 1, in general mortar"
    member: {<<: *base, unit: concrete, group: 1, mortar_type: general}
    expect: {values: {f_k: 4.46739}}
  - name: "f_k of concrete, group 2, in general mortar"
    member: {<<: *base, unit: concrete, group: 2, mortar_type: general}
    expect: {values: {f_k: 3.65514}}
  - name: "f_k of concrete, group 3, in general mortar"
    member: {<<: *base, unit: concrete, group: 3, mortar_type: general}
    expect: {values: {f_k: 3.24901}}
  - name: "f_k of concrete, group 4, in general mortar"
    member: {<<: *base, unit: concrete, group: 4, mortar_type: general}
    expect: {values: {f_k: 2.84288}}
  - name: "f_k of aac, group 1, in general mortar"
    member: {<<: *base, unit: aac, group: 1, mortar_type: general}
    expect: {values: {f_k: 4.46739}}
  - name: "f_k of manufactured-stone, group 1, in general mortar"
    member: {<<: *base, unit: manufactured-stone, group: 1, mortar_type: general}
    expect: {values: {f_k: 3.65514}}
  - name: "f_k of natural-stone, group 1, in general mortar"
    member: {<<: *base, unit: natural-stone, group: 1, mortar_type: general}
    expect: {values: {f_k: 3.65514}}
  - name: "f_k of clay, group 1, in thin-layer mortar"
    member: {<<: *base, unit: clay, group: 1, mortar_type: thin-layer}
    expect: {values: {f_k: 5.30959}}
  - name: "f_k of clay, group 2, in thin-layer mortar"
    member: {<<: *base, unit: clay, group: 2, mortar_type: thin-layer}
    expect: {values: {f_k: 3.50831}}
  - name: "f_k of clay, group 3, in thin-layer mortar"
    member: {<<: *base, unit: clay, group: 3, mortar_type: thin-layer}
    expect: {values: {f_k: 2.50594}}
  - name: "f_k of clay, group 4, in thin-layer mortar"
    member: {<<: *base, unit: clay, group: 4, mortar_type: thin-layer}
    expect: {values: {f_k: 2.47781}}
  - name: "f_k of calcium-silicate, group 1, in thin-layer mortar"
    member: {<<: *base, unit: calcium-silicate, group: 1, mortar_type: thin-layer}
    expect: {values: {f_k: 5.66357}}
  - name: "f_k of calcium-silicate, group 2, in thin-layer mortar"
    member: {<<: *base, unit: calcium-silicate, group: 2, mortar_type: thin-layer}
    expect: {values: {f_k: 4.60165}}
  - name: "f_k of concrete, group 1, in thin-layer mortar"
    member: {<<: *base, unit: concrete, group: 1, mortar_type: thin-layer}
    expect: {values: {f_k: 5.66357}}
  - name: "f_k of concrete, group 2, in thin-layer mortar"
    member: {<<: *base, unit: concrete, group: 2, mortar_type: thin-layer}
    expect: {values: {f_k: 4.60165}}
  - name: "f_k of concrete, group 3, in thin-layer mortar"
    member: {<<: *base, unit: concrete, group: 3, mortar_type: thin-layer}
    expect: {values: {f_k: 3.53973}}
  - name: "f_k of aac, group 1, in thin-layer mortar"
    member: {<<: *base, unit: aac, group: 1, mortar_type: thin-layer}
    expect: {values: {f_k: 5.66357}}
  - name: "f_k of manufactured-stone, group 1, in thin-layer mortar"
    member: {<<: *base, unit: manufactured-stone, group: 1, mortar_type: thin-layer}
    expect: {values: {f_k: 5.30959}}
  - name: "f_k of clay, group 1, in lightweight mortar"
    member: {<<: *base, unit: clay, group: 1, mortar_type: lightweight}
    expect: {values: {f_k: 2.43676}}
  - name: "f_k of clay, group 2, in lightweight mortar"
    member: {<<: *base, unit: clay, group: 2, mortar_type: lightweight}
    expect: {values: {f_k: 2.03063}}
  - name: "f_k of clay, group 3, in lightweight mortar"
    member: {<<: *base, unit: clay, group: 3, mortar_type: lightweight}
    expect: {values: {f_k: 1.6245}}
  - name: "f_k of clay, group 4, in lightweight mortar"
    member: {<<: *base, unit: clay, group: 4, mortar_type: lightweight}
    expect: {values: {f_k: 1.6245}}
  - name: "f_k of concrete, group 1, in lightweight mortar"
    member: {<<: *base, unit: concrete, group: 1, mortar_type: lightweight}
    expect: {values: {f_k: 3.65514}}
  - name: "f_k of concrete, group 2, in lightweight mortar"
    member: {<<: *base, unit: concrete, group: 2, mortar_type: lightweight}
    expect: {values: {f_k: 3.65514}}
  - name: "f_k of aac, group 1, in lightweight mortar"
    member: {<<: *base, unit: aac, group: 1, mortar_type: lightweight}
    expect: {values: {f_k: 3.65514}}
  - name: a longitudinal joint
    member: {<<: *base, longitudinal_joint: true}
    expect: {values: {f_k: 2.92411}}
  - name: mortar counts up to 20 MPa
    member: {<<: *base, f_b: 15, mortar: M25}
    expect: {values: {f_k: 7.35843}}
  - name: up to twice f_b
    member: {<<: *base, f_b: 4, mortar: M10}
    expect: {values: {f_k: 2.21606}}
  - name: and lightweight up to 10
    member: {<<: *base, mortar_type: lightweight, mortar: M15}
    expect: {values: {f_k: 2.5}}
  - name: units count up to 75 MPa
    member: {<<: *base, f_b: 90}
    expect: {values: {f_k: 14.9777}}
  - name: and up to 50 in thin layers
    member: {<<: *base, f_b: 60, mortar_type: thin-layer}
    expect: {values: {f_k: 10.8237}}
  - name: without h it passes if it holds at a slenderness of 27
    member: {<<: *base, h: null}
    expect: {verdict: pass, checks: {wall-vertical: 0.704311, wall-slenderness: not-checked}}
  - name: is in doubt if only a shorter wall would
    member: {<<: *base, h: null, N_Ed: 1200}
    expect: {verdict: incomplete, unanswered: [N_Ed], needs: {wall-vertical: [h]}}
  - name: and fails if its ends do
    member: {<<: *base, h: null, N_Ed: 1700}
    expect: {checks: {wall-vertical: 1.03355}}
  - name: without the group it passes on the weakest
    member: {<<: *base, group: null}
    expect: {checks: {wall-vertical: 0.429366}}
  - name: is in doubt between
    member: {<<: *base, group: null, N_Ed: 1500}
    expect: {verdict: incomplete, needs: {wall-vertical: [f_k]}}
  - name: without unit and mortar it passes on the weakest of the table
    member: {<<: *base, unit: null, group: null, mortar: null, f_vk0: 0.2}
    expect: {checks: {wall-vertical: 0.695855}}
  - name: and fails on the strongest
    member: {<<: *base, unit: null, group: null, mortar: null, f_vk0: 0.2, N_Ed: 3000}
    expect: {checks: {wall-vertical: 1.0816}}
  - name: a cell that the table lacks asks for f_k
    member: {<<: *base, unit: aac}
    expect: {verdict: incomplete, needs: {wall-vertical: [f_k]}}
  - name: so does annex UK
    annex: UK
    member: {<<: *base}
    expect: {verdict: incomplete, needs: {wall-vertical: [f_k]}}
  - name: so does annex DE
    annex: DE
    member: {<<: *base}
    expect: {verdict: incomplete, needs: {wall-vertical: [f_k]}}
  - name: unless even the strength of the units would not do
    annex: UK
    member: {<<: *base, N_Ed: 5000}
    expect: {checks: {wall-vertical: 1.22064}}
  - name: the compressed end passes
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 4Ø20, N_Ed: 100, M_Ed: 1190}
    expect: {checks: {wall-bending-limit: 0.601236}}
  - name: the compressed end at the limit
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 4Ø20, N_Ed: 100, M_Ed: 1979.25602682}
    expect: {checks: {wall-bending-limit: 1}}
  - name: the compressed end just past it
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 4Ø20, N_Ed: 100, M_Ed: 1998.95}
    expect: {checks: {wall-bending-limit: 1.00995}}
  - name: the compressed end under load passes
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 4Ø20, N_Ed: 1200, M_Ed: 687}
    expect: {checks: {wall-compression-zone: 0.863052}}
  - name: the compressed end under load at the limit
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 4Ø20, N_Ed: 1200, M_Ed: 1138.7600447}
    expect: {checks: {wall-compression-zone: 1}}
  - name: the compressed end under load just past it
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 4Ø20, N_Ed: 1200, M_Ed: 1150.05}
    expect: {checks: {wall-compression-zone: 1.00342}}
  - name: steel keeps the whole length loaded
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 4Ø20, N_Ed: 100, M_Ed: 500}
    expect: {checks: {wall-vertical: 0.0667903}}
  - name: group 1 may take more
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 4Ø20, N_Ed: 100, M_Ed: 500, group: 1}
    expect: {checks: {wall-bending-limit: 0.155017}}
  - name: unless of lightweight aggregate
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 4Ø20, N_Ed: 100, M_Ed: 500, group: 1, unit: concrete, lightweight_aggregate: true}
    expect: {checks: {wall-bending-limit: 0.206689}}
  - name: dense concrete may
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 4Ø20, N_Ed: 100, M_Ed: 500, group: 1, unit: concrete, lightweight_aggregate: false}
    expect: {checks: {wall-bending-limit: 0.155017}}
  - name: concrete that may be either is taken as the weaker
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 4Ø20, N_Ed: 100, M_Ed: 500, group: 1, unit: concrete}
    expect: {checks: {wall-bending-limit: 0.206689}}
  - name: and so is an unknown group
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 4Ø20, N_Ed: 100, M_Ed: 500, group: null, f_k: 5}
    expect: {checks: {wall-bending-limit: 0.184672}}
  - name: a confined wall bends about its end tie
    member: {<<: *base, construction: confined, ties: {b: 250, h: 200, d: 170, bars: 4Ø14, concrete: C25/30, steel: B500B}, M_Ed: 500}
    expect: {checks: {wall-bending-limit: 0.239831, wall-compression-zone: 0.417307}}
