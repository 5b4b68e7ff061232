# Walls, EN 1996-1-1 8.4 and EN 1998-1 9.2 and 9.5: each check at its limit.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: wall, construction: unreinforced, l: 4000, t: 300, h: 2800, f_b: 12, unit: clay, mortar: M10, perpends: filled, gamma_M: 2, V_Ed: 100, N_Ed: 300, M_Ed: 0, seismic_region: true}
examples:
  - name: nothing is taken for granted
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}}
    expect: {verdict: pass, needs: {tie-casting: [ties.cast_after], tie-openings: [ties.positions], tie-spacing: [ties.spacing], seismic-tie-ends: [ties.positions], seismic-length: [h_opening]}}
  - name: outside a seismic region
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, seismic_region: false}
    expect: {checks: {seismic-thickness: not-applicable, seismic-tie-steel: not-applicable}}
  - name: ties.anchored is true
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, anchored: true}}
    expect: {checks: {tie-anchorage: pass, seismic-tie-anchorage: pass}}
  - name: ties.anchored is false
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, anchored: false}}
    expect: {checks: {tie-anchorage: fail, seismic-tie-anchorage: fail}}
  - name: ties.cast_after is true
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, cast_after: true}}
    expect: {checks: {tie-casting: pass, seismic-tie-casting: pass}}
  - name: ties.cast_after is false
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, cast_after: false}}
    expect: {checks: {tie-casting: fail, seismic-tie-casting: fail}}
  - name: ties.bonded is true
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, bonded: true}, group: 2}
    expect: {checks: {tie-bond: pass}}
  - name: ties.bonded is false
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, bonded: false}, group: 2}
    expect: {checks: {tie-bond: fail}}
  - name: units of group 3 need no bond
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, group: 3}
    expect: {checks: {tie-bond: not-applicable}}
  - name: ring_beams.each_floor is true
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, ring_beams: {b: 300, h: 200, bars: 4Ø14, spacing: 3000, each_floor: true}}
    expect: {checks: {ring-beam-spacing: pass, seismic-ring-beam-spacing: pass}}
  - name: ring_beams.each_floor is false
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, ring_beams: {b: 300, h: 200, bars: 4Ø14, spacing: 3000, each_floor: false}}
    expect: {checks: {ring-beam-spacing: fail, seismic-ring-beam-spacing: fail}}
  - name: ring_beams.each_floor is true
    member: {<<: *base, ring_beams: {b: 300, h: 200, bars: 4Ø14, spacing: 3000, each_floor: true}}
    expect: {checks: {seismic-ring-beam-spacing: pass}}
  - name: ring_beams.each_floor is false
    member: {<<: *base, ring_beams: {b: 300, h: 200, bars: 4Ø14, spacing: 3000, each_floor: false}}
    expect: {checks: {seismic-ring-beam-spacing: fail}}
  - name: floors_tied is true
    member: {<<: *base, floors_tied: true}
    expect: {checks: {seismic-floors-tied: pass}}
  - name: floors_tied is false
    member: {<<: *base, floors_tied: false}
    expect: {checks: {seismic-floors-tied: fail}}
  - name: floors_stiff is true
    member: {<<: *base, floors_stiff: true}
    expect: {checks: {seismic-diaphragm: pass}}
  - name: floors_stiff is false
    member: {<<: *base, floors_stiff: false}
    expect: {checks: {seismic-diaphragm: fail}}
  - name: walls_both_ways is true
    member: {<<: *base, walls_both_ways: true}
    expect: {checks: {seismic-walls-both-ways: pass}}
  - name: walls_both_ways is false
    member: {<<: *base, walls_both_ways: false}
    expect: {checks: {seismic-walls-both-ways: fail}}
  - name: tie spacing passes
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, spacing: 3200}}
    expect: {checks: {tie-spacing: 0.8}}
  - name: tie spacing at the limit
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, spacing: 4000}}
    expect: {checks: {tie-spacing: 1}}
  - name: tie spacing just past it
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, spacing: 4016}}
    expect: {checks: {tie-spacing: 1.004}}
  - name: seismic tie spacing passes
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, spacing: 4000}}
    expect: {checks: {seismic-tie-spacing: 0.8}}
  - name: seismic tie spacing at the limit
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, spacing: 5000}}
    expect: {checks: {seismic-tie-spacing: 1}}
  - name: seismic tie spacing just past it
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, spacing: 5020}}
    expect: {checks: {seismic-tie-spacing: 1.004}}
  - name: tie size passes
    member: {<<: *base, construction: confined, ties: {b: 300, h: 187.5, d: 100, bars: 4Ø14, concrete: C25/30, steel: B500B}}
    expect: {checks: {tie-section: 0.8, seismic-tie-section: 0.8}}
  - name: tie size at the limit
    member: {<<: *base, construction: confined, ties: {b: 300, h: 150, d: 100, bars: 4Ø14, concrete: C25/30, steel: B500B}}
    expect: {checks: {tie-section: 1, seismic-tie-section: 1}}
  - name: tie size just past it
    member: {<<: *base, construction: confined, ties: {b: 300, h: 149.40239, d: 100, bars: 4Ø14, concrete: C25/30, steel: B500B}}
    expect: {checks: {tie-section: 1.004, seismic-tie-section: 1.004}}
  - name: tie area passes
    member: {<<: *base, construction: confined, ties: {b: 125, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}}
    expect: {checks: {tie-section: 0.8}}
  - name: tie area at the limit
    member: {<<: *base, construction: confined, ties: {b: 100, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}}
    expect: {checks: {tie-section: 1}}
  - name: tie area just past it
    member: {<<: *base, construction: confined, ties: {b: 99.6015936, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}}
    expect: {checks: {tie-section: 1.004}}
  - name: ring beam size passes
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, ring_beams: {b: 300, h: 187.5, bars: 4Ø14, spacing: 3000, each_floor: true}}
    expect: {checks: {ring-beam-section: 0.8, seismic-ring-beam-section: 0.8}}
  - name: ring beam size at the limit
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, ring_beams: {b: 300, h: 150, bars: 4Ø14, spacing: 3000, each_floor: true}}
    expect: {checks: {ring-beam-section: 1, seismic-ring-beam-section: 1}}
  - name: ring beam size just past it
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, ring_beams: {b: 300, h: 149.40239, bars: 4Ø14, spacing: 3000, each_floor: true}}
    expect: {checks: {ring-beam-section: 1.004, seismic-ring-beam-section: 1.004}}
  - name: ring beam area passes
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, ring_beams: {b: 125, h: 200, bars: 4Ø14, spacing: 3000, each_floor: true}}
    expect: {checks: {ring-beam-section: 0.8}}
  - name: ring beam area at the limit
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, ring_beams: {b: 100, h: 200, bars: 4Ø14, spacing: 3000, each_floor: true}}
    expect: {checks: {ring-beam-section: 1}}
  - name: ring beam area just past it
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, ring_beams: {b: 99.6015936, h: 200, bars: 4Ø14, spacing: 3000, each_floor: true}}
    expect: {checks: {ring-beam-section: 1.004}}
  - name: ties bars passes
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 600, concrete: C25/30, steel: B500B}}
    expect: {checks: {tie-steel: 0.8}}
  - name: ties bars at the limit
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 480, concrete: C25/30, steel: B500B}}
    expect: {checks: {tie-steel: 1}}
  - name: ties bars just past it
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 478.087649, concrete: C25/30, steel: B500B}}
    expect: {checks: {tie-steel: 1.004}}
  - name: seismic ties bars passes
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 750, concrete: C25/30, steel: B500B}}
    expect: {checks: {seismic-tie-steel: 0.8}}
  - name: seismic ties bars at the limit
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 600, concrete: C25/30, steel: B500B}}
    expect: {checks: {seismic-tie-steel: 1}}
  - name: seismic ties bars just past it
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 597.609562, concrete: C25/30, steel: B500B}}
    expect: {checks: {seismic-tie-steel: 1.004}}
  - name: bars of small ties
    member: {<<: *base, construction: confined, ties: {b: 150, h: 150, d: 120, bars: 4Ø14, concrete: C25/30, steel: B500B}}
    expect: {checks: {tie-steel: 0.324806, seismic-tie-steel: 0.487209}}
  - name: ring_beams bars passes
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, ring_beams: {b: 300, h: 200, bars: 600, spacing: 3000, each_floor: true}}
    expect: {checks: {ring-beam-steel: 0.8}}
  - name: ring_beams bars at the limit
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, ring_beams: {b: 300, h: 200, bars: 480, spacing: 3000, each_floor: true}}
    expect: {checks: {ring-beam-steel: 1}}
  - name: ring_beams bars just past it
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, ring_beams: {b: 300, h: 200, bars: 478.087649, spacing: 3000, each_floor: true}}
    expect: {checks: {ring-beam-steel: 1.004}}
  - name: seismic ring_beams bars passes
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, ring_beams: {b: 300, h: 200, bars: 750, spacing: 3000, each_floor: true}}
    expect: {checks: {seismic-ring-beam-steel: 0.8}}
  - name: seismic ring_beams bars at the limit
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, ring_beams: {b: 300, h: 200, bars: 600, spacing: 3000, each_floor: true}}
    expect: {checks: {seismic-ring-beam-steel: 1}}
  - name: seismic ring_beams bars just past it
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, ring_beams: {b: 300, h: 200, bars: 597.609562, spacing: 3000, each_floor: true}}
    expect: {checks: {seismic-ring-beam-steel: 1.004}}
  - name: bars of small ring_beams
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, ring_beams: {b: 150, h: 150, bars: 4Ø14, spacing: 3000, each_floor: true}}
    expect: {checks: {ring-beam-steel: 0.324806, seismic-ring-beam-steel: 0.487209}}
  - name: links Ø6/300
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, links: Ø6/300}, ring_beams: {links: Ø6/300}}
    expect: {checks: {tie-links: pass, ring-beam-links: pass, seismic-tie-links: fail, seismic-ring-beam-links: fail}}
  - name: links Ø6/300 in a reinforced wall
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {links: Ø6/300}}
    expect: {checks: {seismic-links: fail}}
  - name: links Ø6/305
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, links: Ø6/305}, ring_beams: {links: Ø6/305}}
    expect: {checks: {tie-links: fail, ring-beam-links: fail, seismic-tie-links: fail, seismic-ring-beam-links: fail}}
  - name: links Ø6/305 in a reinforced wall
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {links: Ø6/305}}
    expect: {checks: {seismic-links: fail}}
  - name: links Ø5.9/150
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, links: Ø5.9/150}, ring_beams: {links: Ø5.9/150}}
    expect: {checks: {tie-links: fail, ring-beam-links: fail, seismic-tie-links: pass, seismic-ring-beam-links: pass}}
  - name: links Ø5.9/150 in a reinforced wall
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {links: Ø5.9/150}}
    expect: {checks: {seismic-links: pass}}
  - name: links Ø5/150
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, links: Ø5/150}, ring_beams: {links: Ø5/150}}
    expect: {checks: {tie-links: fail, ring-beam-links: fail, seismic-tie-links: pass, seismic-ring-beam-links: pass}}
  - name: links Ø5/150 in a reinforced wall
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {links: Ø5/150}}
    expect: {checks: {seismic-links: pass}}
  - name: links Ø4.9/150
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, links: Ø4.9/150}, ring_beams: {links: Ø4.9/150}}
    expect: {checks: {tie-links: fail, ring-beam-links: fail, seismic-tie-links: fail, seismic-ring-beam-links: fail}}
  - name: links Ø4.9/150 in a reinforced wall
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {links: Ø4.9/150}}
    expect: {checks: {seismic-links: fail}}
  - name: links Ø6/152
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, links: Ø6/152}, ring_beams: {links: Ø6/152}}
    expect: {checks: {tie-links: pass, ring-beam-links: pass, seismic-tie-links: fail, seismic-ring-beam-links: fail}}
  - name: links Ø6/152 in a reinforced wall
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {links: Ø6/152}}
    expect: {checks: {seismic-links: fail}}
  - name: links none
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, links: none}, ring_beams: {links: none}}
    expect: {checks: {tie-links: fail, ring-beam-links: fail, seismic-tie-links: fail, seismic-ring-beam-links: fail}}
  - name: links none in a reinforced wall
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {links: none}}
    expect: {checks: {seismic-links: fail}}
  - name: ring beam spacing passes
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, ring_beams: {b: 300, h: 200, bars: 4Ø14, spacing: 3200, each_floor: true}}
    expect: {checks: {ring-beam-spacing: 0.8, seismic-ring-beam-spacing: 0.8}}
  - name: ring beam spacing at the limit
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, ring_beams: {b: 300, h: 200, bars: 4Ø14, spacing: 4000, each_floor: true}}
    expect: {checks: {ring-beam-spacing: 1, seismic-ring-beam-spacing: 1}}
  - name: ring beam spacing just past it
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, ring_beams: {b: 300, h: 200, bars: 4Ø14, spacing: 4016, each_floor: true}}
    expect: {checks: {ring-beam-spacing: 1.004, seismic-ring-beam-spacing: 1.004}}
  - name: "ring beam spacing, unreinforced passes"
    member: {<<: *base, ring_beams: {b: 300, h: 200, bars: 4Ø14, spacing: 3200, each_floor: true}}
    expect: {checks: {seismic-ring-beam-spacing: 0.8}}
  - name: "ring beam spacing, unreinforced at the limit"
    member: {<<: *base, ring_beams: {b: 300, h: 200, bars: 4Ø14, spacing: 4000, each_floor: true}}
    expect: {checks: {seismic-ring-beam-spacing: 1}}
  - name: "ring beam spacing, unreinforced just past it"
    member: {<<: *base, ring_beams: {b: 300, h: 200, bars: 4Ø14, spacing: 4016, each_floor: true}}
    expect: {checks: {seismic-ring-beam-spacing: 1.004}}
  - name: "ring beam bars, unreinforced passes"
    member: {<<: *base, ring_beams: {b: 300, h: 200, bars: 250, spacing: 3000, each_floor: true}}
    expect: {checks: {seismic-ring-beam-steel: 0.8}}
  - name: "ring beam bars, unreinforced at the limit"
    member: {<<: *base, ring_beams: {b: 300, h: 200, bars: 200, spacing: 3000, each_floor: true}}
    expect: {checks: {seismic-ring-beam-steel: 1}}
  - name: "ring beam bars, unreinforced just past it"
    member: {<<: *base, ring_beams: {b: 300, h: 200, bars: 199.203187, spacing: 3000, each_floor: true}}
    expect: {checks: {seismic-ring-beam-steel: 1.004}}
  - name: laps passes
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, lap: 1050}}
    expect: {checks: {seismic-tie-laps: 0.8}}
  - name: laps at the limit
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, lap: 840}}
    expect: {checks: {seismic-tie-laps: 1}}
  - name: laps just past it
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, lap: 836.653386}}
    expect: {checks: {seismic-tie-laps: 1.004}}
  - name: laps of thicker ring beam bars
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, lap: 900}, ring_beams: {bars: 4Ø16}}
    expect: {checks: {seismic-tie-laps: 1.06667}}
  - name: ties of B400A
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B400A}}
    expect: {checks: {seismic-tie-ductility: fail}, values: {f_yk: 400}}
  - name: ties of B400B
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B400B}}
    expect: {checks: {seismic-tie-ductility: pass}, values: {f_yk: 400}}
  - name: ties of B400C
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B400C}}
    expect: {checks: {seismic-tie-ductility: pass}, values: {f_yk: 400}}
  - name: ties of B450A
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B450A}}
    expect: {checks: {seismic-tie-ductility: fail}, values: {f_yk: 450}}
  - name: ties of B450C
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B450C}}
    expect: {checks: {seismic-tie-ductility: pass}, values: {f_yk: 450}}
  - name: ties of B500
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500}}
    expect: {checks: {seismic-tie-ductility: fail}, values: {f_yk: 500}}
  - name: ties of B500A
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500A}}
    expect: {checks: {seismic-tie-ductility: fail}, values: {f_yk: 500}}
  - name: ties of B500B
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}}
    expect: {checks: {seismic-tie-ductility: pass}, values: {f_yk: 500}}
  - name: ties of B500C
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500C}}
    expect: {checks: {seismic-tie-ductility: pass}, values: {f_yk: 500}}
  - name: ties of B550A
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B550A}}
    expect: {checks: {seismic-tie-ductility: fail}, values: {f_yk: 550}}
  - name: ties of B550B
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B550B}}
    expect: {checks: {seismic-tie-ductility: pass}, values: {f_yk: 550}}
  - name: ties of B600A
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B600A}}
    expect: {checks: {seismic-tie-ductility: fail}, values: {f_yk: 600}}
  - name: ties of B600B
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B600B}}
    expect: {checks: {seismic-tie-ductility: pass}, values: {f_yk: 600}}
  - name: ties of B600C
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B600C}}
    expect: {checks: {seismic-tie-ductility: pass}, values: {f_yk: 600}}
  - name: ties of C12/15
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C12/15, steel: B500B}}
    expect: {values: {f_ck: 12}}
  - name: ties of C16/20
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C16/20, steel: B500B}}
    expect: {values: {f_ck: 16}}
  - name: ties of C20/25
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C20/25, steel: B500B}}
    expect: {values: {f_ck: 20}}
  - name: ties of C28/35
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C28/35, steel: B500B}}
    expect: {values: {f_ck: 28}}
  - name: ties of C32/40
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C32/40, steel: B500B}}
    expect: {values: {f_ck: 32}}
  - name: ties of C40/50
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C40/50, steel: B500B}}
    expect: {values: {f_ck: 40}}
  - name: ties of C45/55
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C45/55, steel: B500B}}
    expect: {values: {f_ck: 45}}
  - name: ties of C50/60
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C50/60, steel: B500B}}
    expect: {values: {f_ck: 50}}
  - name: ties of C55/67
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C55/67, steel: B500B}}
    expect: {values: {f_ck: 55}}
  - name: ties of C70/85
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C70/85, steel: B500B}}
    expect: {values: {f_ck: 70}}
  - name: ties of C80/95
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C80/95, steel: B500B}}
    expect: {values: {f_ck: 80}}
  - name: ties of C90/105
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C90/105, steel: B500B}}
    expect: {values: {f_ck: 90}}
  - name: bars of B500A
    member: {<<: *base, construction: reinforced, steel: B500A, A_sw: 600, A_sv: 2Ø16}
    expect: {checks: {seismic-ductility: fail, seismic-length: not-applicable, seismic-ring-beam-steel: not-applicable}}
  - name: bars of B500C
    member: {<<: *base, construction: reinforced, steel: B500C, A_sw: 600, A_sv: 2Ø16}
    expect: {checks: {seismic-ductility: pass, seismic-length: not-applicable, seismic-ring-beam-steel: not-applicable}}
  - name: every tie is there
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, positions: [200, 800, 2200, 3800]}, openings: [{x: 1000, width: 1000, height: 1510}], junctions: [2500]}
    expect: {checks: {tie-ends: pass, seismic-tie-ends: pass, tie-openings: pass, seismic-tie-openings: pass, tie-junctions: pass, seismic-tie-junctions: pass, tie-spacing: 0.4}, notes: [not is missing, not more than 1.5 m]}
  - name: a tie is missing beside an opening
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, positions: [100, 900, 2210, 3900]}, openings: [{x: 1000, width: 1000, height: 1510}], junctions: []}
    expect: {checks: {tie-openings: fail, seismic-tie-openings: fail, tie-junctions: pass, seismic-tie-junctions: pass}, notes: ["beside an opening, at 2000 mm", not at 1000 mm]}
  - name: the second opening lacks one
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, positions: [100, 900, 2100, 3900]}, openings: [{x: 1000, width: 1000, height: 1510}, {x: 2800, width: 1000, height: 2000}]}
    expect: {checks: {tie-openings: fail, seismic-tie-openings: fail}, notes: ["beside an opening, at 2800 mm", not at 3800 mm]}
  - name: an opening of 1.5 m2 needs none
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, positions: [100, 3900]}, openings: [{x: 1000, width: 1000, height: 1500}]}
    expect: {checks: {tie-openings: pass, seismic-tie-openings: pass, tie-junctions: not-checked, seismic-tie-junctions: not-checked}}
  - name: a tie is missing at an end
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, positions: [100, 3790]}}
    expect: {checks: {tie-ends: fail, seismic-tie-ends: fail, tie-openings: not-checked, seismic-tie-openings: not-checked}, notes: ["end, at 4000 mm"]}
  - name: a junction 1.5 m from a tie
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, positions: [100, 3900]}, junctions: [1600], openings: none}
    expect: {checks: {tie-junctions: fail, seismic-tie-junctions: pass, tie-openings: pass}, notes: [junction at 1600 mm]}
  - name: a junction further from a tie
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B, positions: [100, 3900]}, junctions: [1610]}
    expect: {checks: {tie-junctions: fail, seismic-tie-junctions: fail}, notes: [more than 1.5 m from a tie]}
  - name: unit strength passes
    member: {<<: *base, f_b: 6.25}
    expect: {checks: {seismic-unit-strength: 0.8}}
  - name: unit strength at the limit
    member: {<<: *base, f_b: 5}
    expect: {checks: {seismic-unit-strength: 1}}
  - name: unit strength just past it
    member: {<<: *base, f_b: 4.98007968}
    expect: {checks: {seismic-unit-strength: 1.004}}
  - name: unit strength along the wall passes
    member: {<<: *base, f_bh: 2.5}
    expect: {checks: {seismic-unit-strength-along: 0.8}}
  - name: unit strength along the wall at the limit
    member: {<<: *base, f_bh: 2}
    expect: {checks: {seismic-unit-strength-along: 1}}
  - name: unit strength along the wall just past it
    member: {<<: *base, f_bh: 1.99203187}
    expect: {checks: {seismic-unit-strength-along: 1.004}}
  - name: mortar passes
    member: {<<: *base, mortar: 6.25}
    expect: {checks: {seismic-mortar: 0.8}}
  - name: mortar at the limit
    member: {<<: *base, mortar: 5}
    expect: {checks: {seismic-mortar: 1}}
  - name: mortar just past it
    member: {<<: *base, mortar: 4.98007968}
    expect: {checks: {seismic-mortar: 1.004}}
  - name: mortar of a reinforced wall
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, mortar: M5}
    expect: {checks: {seismic-mortar: 2}}
  - name: thickness passes
    member: {<<: *base, t_ef: 300}
    expect: {checks: {seismic-thickness: 0.8}}
  - name: thickness at the limit
    member: {<<: *base, t_ef: 240}
    expect: {checks: {seismic-thickness: 1}}
  - name: thickness just past it
    member: {<<: *base, t_ef: 239.043825}
    expect: {checks: {seismic-thickness: 1.004}}
  - name: slenderness passes
    member: {<<: *base, h_ef: 2880}
    expect: {checks: {seismic-slenderness: 0.8}}
  - name: slenderness at the limit
    member: {<<: *base, h_ef: 3600}
    expect: {checks: {seismic-slenderness: 1}}
  - name: slenderness just past it
    member: {<<: *base, h_ef: 3614.4}
    expect: {checks: {seismic-slenderness: 1.004}}
  - name: length passes
    member: {<<: *base, l: 800, h_opening: 1600}
    expect: {checks: {seismic-length: 0.8}}
  - name: length at the limit
    member: {<<: *base, l: 800, h_opening: 2000}
    expect: {checks: {seismic-length: 1}}
  - name: length just past it
    member: {<<: *base, l: 800, h_opening: 2008}
    expect: {checks: {seismic-length: 1.004}}
  - name: Table 9.2 for natural stone
    member: {<<: *base, unit: natural-stone, h_opening: 2000}
    expect: {values: {t_ef_min: 350, slenderness_max: 9, l_over_h_min: 0.5}}
  - name: Table 9.2 for low seismicity
    member: {<<: *base, low_seismicity: true, h_opening: 2000}
    expect: {values: {t_ef_min: 170, slenderness_max: 15, l_over_h_min: 0.35}}
  - name: Table 9.2 for a confined wall
    member: {<<: *base, construction: confined, ties: {b: 300, h: 200, d: 160, bars: 4Ø14, concrete: C25/30, steel: B500B}, h_opening: 2000}
    expect: {values: {t_ef_min: 240, slenderness_max: 15, l_over_h_min: 0.3}}
  - name: Table 9.2 for a reinforced wall
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, h_opening: 2000}
    expect: {values: {t_ef_min: 240, slenderness_max: 15, l_over_h_min: 0}}
  - name: weak units in low seismicity
    member: {<<: *base, low_seismicity: true, f_b: 3}
    expect: {checks: {seismic-unit-strength: not-applicable}}
  - name: detailing.recessed_units is true
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {bed_bars: Ø4/600, bent_round: true, A_sv_inner: 400, s_v: 2000, recessed_units: true}}
    expect: {checks: {seismic-recessed-units: pass}}
  - name: detailing.recessed_units is false
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {bed_bars: Ø4/600, bent_round: true, A_sv_inner: 400, s_v: 2000, recessed_units: false}}
    expect: {checks: {seismic-recessed-units: fail}}
  - name: detailing.bent_round is true
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {bed_bars: Ø4/600, bent_round: true, A_sv_inner: 400, s_v: 2000}}
    expect: {checks: {seismic-bed-bars: pass}}
  - name: detailing.bent_round is false
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {bed_bars: Ø4/600, bent_round: false, A_sv_inner: 400, s_v: 2000}}
    expect: {checks: {seismic-bed-bars: fail}}
  - name: detailing.in_pockets is true
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {bed_bars: Ø4/600, bent_round: true, A_sv_inner: 400, s_v: 2000, in_pockets: true}}
    expect: {checks: {seismic-pockets: pass}}
  - name: detailing.in_pockets is false
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {bed_bars: Ø4/600, bent_round: true, A_sv_inner: 400, s_v: 2000, in_pockets: false}}
    expect: {checks: {seismic-pockets: fail}}
  - name: detailing.lintels_tied is true
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {bed_bars: Ø4/600, bent_round: true, A_sv_inner: 400, s_v: 2000, lintels_tied: true}}
    expect: {checks: {seismic-lintels: pass}}
  - name: detailing.lintels_tied is false
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {bed_bars: Ø4/600, bent_round: true, A_sv_inner: 400, s_v: 2000, lintels_tied: false}}
    expect: {checks: {seismic-lintels: fail}}
  - name: bed-joint bars Ø4/600
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {bed_bars: Ø4/600, bent_round: true}}
    expect: {checks: {seismic-bed-spacing: 1, seismic-bed-bars: pass}}
  - name: bed-joint bars Ø3.9/603
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {bed_bars: Ø3.9/603, bent_round: true}}
    expect: {checks: {seismic-bed-spacing: 1.005, seismic-bed-bars: fail}}
  - name: horizontal steel passes
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 525, A_sv: 2Ø16}
    expect: {checks: {seismic-horizontal-steel: 0.8}}
  - name: horizontal steel at the limit
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 420, A_sv: 2Ø16}
    expect: {checks: {seismic-horizontal-steel: 1}}
  - name: horizontal steel just past it
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 418.326693, A_sv: 2Ø16}
    expect: {checks: {seismic-horizontal-steel: 1.004}}
  - name: vertical steel passes
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {A_sv_total: 1200}}
    expect: {checks: {seismic-vertical-steel: 0.8}}
  - name: vertical steel at the limit
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {A_sv_total: 960}}
    expect: {checks: {seismic-vertical-steel: 1}}
  - name: vertical steel just past it
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {A_sv_total: 956.175299}}
    expect: {checks: {seismic-vertical-steel: 1.004}}
  - name: edge steel passes
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 250}
    expect: {checks: {seismic-edge-steel: 0.8}}
  - name: edge steel at the limit
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 200}
    expect: {checks: {seismic-edge-steel: 1}}
  - name: edge steel just past it
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 199.203187}
    expect: {checks: {seismic-edge-steel: 1.004}}
  - name: inner steel passes
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {bed_bars: Ø4/600, bent_round: true, A_sv_inner: 250, s_v: 2000}}
    expect: {checks: {seismic-inner-steel: 0.8}}
  - name: inner steel at the limit
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {bed_bars: Ø4/600, bent_round: true, A_sv_inner: 200, s_v: 2000}}
    expect: {checks: {seismic-inner-steel: 1}}
  - name: inner steel just past it
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {bed_bars: Ø4/600, bent_round: true, A_sv_inner: 199.203187, s_v: 2000}}
    expect: {checks: {seismic-inner-steel: 1.004}}
  - name: its spacing passes
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {bed_bars: Ø4/600, bent_round: true, A_sv_inner: 400, s_v: 4000}}
    expect: {checks: {seismic-inner-steel: 0.8}}
  - name: its spacing at the limit
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {bed_bars: Ø4/600, bent_round: true, A_sv_inner: 400, s_v: 5000}}
    expect: {checks: {seismic-inner-steel: 1}}
  - name: its spacing just past it
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {bed_bars: Ø4/600, bent_round: true, A_sv_inner: 400, s_v: 5020}}
    expect: {checks: {seismic-inner-steel: 1.004}}
  - name: laps of a reinforced wall passes
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {lap: 1200}}
    expect: {checks: {seismic-laps: 0.8}}
  - name: laps of a reinforced wall at the limit
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {lap: 960}}
    expect: {checks: {seismic-laps: 1}}
  - name: laps of a reinforced wall just past it
    member: {<<: *base, construction: reinforced, steel: B500B, A_sw: 600, A_sv: 2Ø16, detailing: {lap: 956.175299}}
    expect: {checks: {seismic-laps: 1.004}}
