# The diameters and spacing of bars and links, the steel at supports, and which links count to PBAB 87.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, links: Ø10/150, cot_theta: 2, V_Ed: 200}
examples:
  - name: with no bottom bars, the top bars are those anchored
    member: {<<: *base, A_sl_top: 4Ø20, A_sl_bottom: 0, M_Ed: -100, bond: good, anchorage: 600}
    expect: {checks: {anchorage: 1.19133, surface-steel: not-applicable}}
  - name: with no top bars, the bottom bars are
    member: {<<: *base, A_sl_top: 0, A_sl_bottom: 4Ø20, M_Ed: 100, bond: good, anchorage: 600}
    expect: {checks: {anchorage: 1.19133, surface-steel: not-applicable}}
  - name: d may be 2 % more than the cover leaves to the thinnest bars
    member: {<<: *base, A_sl_top: 3Ø25, A_sl_bottom: 3Ø16, M_Ed: 50, cover: 30, d: 562}
    expect: {checks: {inputs-agree: not-applicable}}
  - name: and no more
    member: {<<: *base, A_sl_top: 3Ø25, A_sl_bottom: 3Ø16, M_Ed: 50, cover: 30, d: 563.5}
    expect: {needs: {inputs-agree: [d]}}
  - name: phi may lie between the anchored bars and those of the span
    member: {<<: *base, A_s: 4Ø25, A_sl: 2Ø16, phi: 20}
    expect: {checks: {inputs-agree: not-applicable}}
  - name: the least cover is 10 mm, though durability and bond ask for less
    parameters: {c_min_dur: 5}
    member: {type: slab, concrete: C30/37, steel: B500B, h: 200, d: 165, A_sl: Ø8/150, V_Ed: 40, exposure: X0, cover: 25}
    expect: {checks: {cover: 0.8}}
  - name: the clear spacing is that of the face in tension
    member: {type: slab, concrete: C30/37, steel: B500B, h: 200, d: 165, A_sl_top: Ø12/100, A_sl_bottom: Ø12/200, d_g: 16, V_Ed: 40, M_Ed: -30}
    expect: {checks: {bar-spacing: 0.238636}}
  - name: links just over 40 mm apart are accepted
    member: {<<: *base, A_sl: 4Ø20, links: null, A_sw: 57, s: 42}
    expect: {checks: {shear-links: 0.342371}}
  - name: a single leg serves the width within the cover
    member: {<<: *base, A_sl: 4Ø20, legs: 1, cover: 30, s_t: 230}
    expect: {checks: {link-leg-spacing: 0.557576}, notes: [not Is legs right]}
  - name: a single leg passes without s_t too
    member: {<<: *base, A_sl: 4Ø20, legs: 1, cover: 30}
    expect: {checks: {link-leg-spacing: 0.557576}}
  - name: three legs are too few for a wide beam under any cover
    member: {<<: *base, A_sl: 8Ø20, b_w: 1500, h: 280, d: 230, legs: 3}
    expect: {checks: {link-leg-spacing: 3.88406, slab-bar-spacing: not-applicable}}
  - name: in a narrow rib the legs may lie at any spacing
    member: {<<: *base, A_sl: 2Ø16, b_w: 150, s_t: 60}
    expect: {values: {s_t_closest: 0}, checks: {link-leg-spacing: 0.145455}}
  - name: a slab with inclined links shifts its moment line by d at least
    member: {type: slab, concrete: C30/37, steel: B500B, h: 250, d: 195, A_sl: Ø16/100, links: Ø8/200, legs: 5, alpha: 60, cot_theta: 1.5, V_Ed: 200, M_Ed: 0}
    expect: {values: {a_l: 195}, checks: {link-spacing: 0.866974, tension-chord: 0.254206}}
  - name: the legs of a narrow strip need only span the width within the cover
    member: {type: slab, concrete: C30/37, steel: B500B, h: 250, d: 195, A_sl: Ø16/100, b_w: 200, cover: 40, links: Ø8/100, legs: 3, s_t: 60, V_Ed: 50}
    expect: {checks: {link-leg-spacing: 0.205128}}
  - name: a beam without links and just over five times as wide as deep keeps the bar spacing of a slab
    member: {<<: *base, links: none, cot_theta: null, b_w: 1040, h: 200, d: 165, A_sl: 4Ø16, A_s: 4Ø16, V_Ed: 50}
    expect: {checks: {slab-bar-spacing: 1.04}}
  - name: a monolithic end of a slab takes 15 % of the steel of its span
    member: {type: slab, concrete: C30/37, steel: B500B, h: 200, d: 165, A_sl: Ø16/100, V_Ed: 60, support: {kind: end, A_s_span: 2010, A_s_bottom: 2010, monolithic: true, A_s_top: 335}}
    expect: {checks: {partial-fixity: 0.9}}
  - name: a whole beam takes a quarter of its steel to the ends
    member: {type: span, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, links: Ø10/150, cot_theta: 2, g_k: 20, q_k: 22, A_sl: 2Ø20, A_s: 5Ø20, spans: 6000}
    expect: {checks: {support-steel: 0.625}}
  - name: those bars are anchored for the shear at the support
    member: {type: span, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, links: Ø10/150, cot_theta: 2, g_k: 20, q_k: 22, A_sl: 2Ø20, A_s: 5Ø20, spans: 6000, bond: good, support: {kind: end, A_s_span: 5Ø20, A_s_bottom: 2Ø20, anchorage: 600}}
    expect: {checks: {support-anchorage: 0.78497}}
  - name: a whole slab takes half of its steel to the ends
    member: {type: slab-span, concrete: C30/37, steel: B500B, h: 200, d: 165, A_sl: Ø12/250, A_s: Ø12/150, spans: 4000, g_k: 6.5, q_k: 3}
    expect: {checks: {support-steel: 0.833333}}
  - name: steel across a joint may lean at just over 45°
    member: {type: interface, concrete: C30/37, steel: B500B, surface: rough, b_i: 300, z: 500, rho: 0.005, V_Ed: 180, alpha: 47}
    expect: {values: {v_Rdi: 3.13621}}
  - name: it may not lean against the shear
    member: {type: interface, concrete: C30/37, steel: B500B, surface: rough, b_i: 300, z: 500, rho: 0.005, V_Ed: 180, alpha: 95}
    expect: {refused: [alpha]}
  - name: PBAB 87 links that are not needed count from 0.2 % and a strut of 25°
    member: {type: beam-pbab87, concrete: MB30, steel: RA400/500, b_w: 250, d: 530, V_Ed: 100, links: Ø8/190, theta: 26}
    expect: {checks: {pbab-reinforcement: pass}}
  - name: they do not count with a strut steeper than 55°
    member: {type: beam-pbab87, concrete: MB30, steel: RA400/500, b_w: 250, d: 530, V_Ed: 100, links: Ø8/190, theta: 57}
    expect: {checks: {pbab-reinforcement: not-applicable, pbab-concrete: 0.76234}}
  - name: a PBAB 87 strut steeper than the links adds no tension steel
    member: {type: beam-pbab87, concrete: MB30, steel: RA400/500, b_w: 250, d: 530, V_Ed: 100, links: Ø8/300, alpha: 45, theta: 50}
    expect: {values: {dA_s: 0}}
