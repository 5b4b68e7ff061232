# Beams that cannot exist, or that lack an input.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: 250}
examples:
  - name: z above d
    member: {<<: *base, z: 560}
    expect: {verdict: invalid, refused: [z]}
  - name: d equal to h
    member: {<<: *base, d: 600}
    expect: {verdict: invalid, refused: [d]}
  - name: a flange narrower than the web
    member: {<<: *base, b_eff: 250, h_f: 100}
    expect: {verdict: invalid, refused: [b_eff]}
  - name: a flange as deep as the beam
    member: {<<: *base, b_eff: 900, h_f: 600}
    expect: {verdict: invalid, refused: [h_f]}
  - name: half a flange
    member: {<<: *base, b_eff: 900}
    expect: {verdict: invalid, refused: [h_f]}
  - name: an area in cm2
    member: {<<: *base, A_c: 18000}
    expect: {verdict: invalid, refused: [A_c]}
  - name: more steel than concrete
    member: {<<: *base, A_sl: 95000}
    expect: {verdict: invalid, refused: [A_sl]}
  - name: legs outside the web
    member: {<<: *base, s_t: 310}
    expect: {verdict: invalid, refused: [s_t]}
  - name: cover past the middle
    member: {<<: *base, h: 300, d: 250, c_vl: 125}
    expect: {verdict: invalid, refused: [c_vl]}
  - name: "no links, yet a leg spacing"
    member: {<<: *base, links: none, s_t: 200}
    expect: {verdict: invalid, refused: [s_t]}
  - name: "no links, yet an area"
    member: {<<: *base, links: none, A_sw: 100}
    expect: {verdict: invalid, refused: [links]}
  - name: an area beyond the section
    member: {<<: *base, A_c: 901000}
    expect: {verdict: invalid, refused: [A_c]}
  - name: links written into A_sw
    member: {<<: *base, links: null, A_sw: Ø8/400, s: 100}
    expect: {verdict: invalid, refused: [A_sw]}
  - name: top steel alone
    member: {<<: *base, A_sl: null, A_sl_top: 900, M_Ed: 0}
    expect: {verdict: invalid, refused: [A_sl_bottom]}
  - name: two faces and no moment
    member: {<<: *base, A_sl: null, A_sl_top: 900, A_sl_bottom: 900}
    expect: {verdict: invalid, refused: [M_Ed]}
  - name: a reduced shear above the shear
    member: {<<: *base, V_Ed_red: 251}
    expect: {verdict: invalid, refused: [V_Ed_red]}
  - name: a greatest moment below the moment
    member: {<<: *base, M_Ed: "-100", M_Ed_max: -99}
    expect: {verdict: invalid, refused: [M_Ed_max]}
  - name: a greatest moment alone
    member: {<<: *base, M_Ed_max: 99}
    expect: {verdict: invalid, refused: [M_Ed_max]}
  - name: a class and another strength
    member: {<<: *base, f_ck: 35}
    expect: {verdict: invalid, refused: [f_ck]}
  - name: two angles that differ
    member: {<<: *base, theta: 30, cot_theta: 2}
    expect: {verdict: invalid, refused: [cot_theta]}
  - name: links and another spacing
    member: {<<: *base, s: 150}
    expect: {verdict: invalid, refused: [s]}
  - name: an area of links without a spacing
    member: {<<: *base, links: null, A_sw: 100}
    expect: {verdict: invalid, refused: [s]}
  - name: legs of no links
    member: {<<: *base, links: null, legs: 4}
    expect: {verdict: invalid, refused: [legs]}
  - name: no shear force
    member: {<<: *base, V_Ed: null}
    expect: {verdict: invalid, refused: [V_Ed]}
  - name: no materials
    member: {<<: *base, concrete: null, steel: null}
    expect: {verdict: invalid, refused: [concrete, steel]}
  - name: all errors at once
    member: {<<: *base, b_w: 30, d: 650, links: Ø8/50, N_edd: 1, V_Ed: NaN}
    expect: {verdict: invalid, refused: [b_w, d, links, N_edd, V_Ed]}
  - name: a contradiction in a later load case
    member: {<<: *base, V_Ed: null, cases: [{V_Ed: 100, M_Ed: 50, M_Ed_max: 80}, {V_Ed: 100, M_Ed: 90, M_Ed_max: 80}]}
    expect: {refused: [M_Ed_max]}
  - name: a strength within 1 % of its class
    member: {<<: *base, f_ck: 30.29}
    expect: {verdict: pass}
  - name: a strength just further from it
    member: {<<: *base, f_ck: 30.31}
    expect: {refused: [f_ck]}
  - name: bars at a spacing that come to too little
    member: {<<: *base, A_sl: Ø4/400}
    expect: {refused: [A_sl]}
