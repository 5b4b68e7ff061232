# Walls whose openings or unknown moments could undo a pass.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: wall, construction: unreinforced, l: 3000, t: 200, h: 2800, unit: clay, group: 2, f_b: 10, mortar: M5, perpends: filled, gamma_M: 2.2, V_Ed: 1, N_Ed: 300, M_Ed: 0}
examples:
  - name: an end moment that would be too much at mid-height
    member: {<<: *base, h: 4500, M_Ed_top: 15}
    expect: {verdict: incomplete, needs: {wall-vertical: [M_Ed_mid]}}
  - name: "a mid-height moment of zero, once it is stated"
    member: {<<: *base, h: 4500, M_Ed_top: 15, M_Ed_mid: 0, M_Ed_bottom: 0}
    expect: {notes: [not No moment from floors], checks: {wall-vertical: 0.752366}}
  - name: an end moment that would not
    member: {<<: *base, M_Ed_top: 5}
    expect: {verdict: pass, notes: [beyond any given]}
  - name: a small opening leaves the edges held
    member: {<<: *base, held_edges: 2, openings: [{x: 1000, width: 700, height: 700}]}
    expect: {values: {h_ef: 1496.44}}
  - name: a high one frees them
    member: {<<: *base, held_edges: 2, openings: [{x: 1000, width: 700, height: 701}]}
    expect: {values: {h_ef: 2800}}
  - name: so does a wide one
    member: {<<: *base, held_edges: 2, openings: [{x: 1000, width: 751, height: 700}]}
    expect: {values: {h_ef: 2800}}
  - name: an opening at one end throws the load off the masonry
    member: {<<: *base, N_Ed: 390, openings: [{x: 0, width: 1400, height: 2800}]}
    expect: {verdict: fail, checks: {wall-piers: fail}}
  - name: small piers lose strength
    member: {<<: *base, l: 2100, N_Ed: 150, openings: [{x: 300, width: 1500, height: 2100}]}
    expect: {verdict: fail, checks: {wall-piers: 1.16922}}
  - name: an effective height too small for a free top
    member: {<<: *base, free_top: true, h_ef: 2800}
    expect: {refused: [h_ef]}
  - name: a thin wall needs its height
    member: {<<: *base, h: null, t: 110, N_Ed: 60}
    expect: {verdict: incomplete, needs: {wall-vertical: [h]}}
  - name: a thicker one says how high it may be
    member: {<<: *base, h: null, t: 112, N_Ed: 60}
    expect: {verdict: pass, notes: [27 times the thickness]}
