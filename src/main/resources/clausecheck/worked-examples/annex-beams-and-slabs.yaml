# National and recommended values for beams and slabs.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: 250}
examples:
  - name: "an end span may be 1.3 times as slender as a simple one"
    member: {<<: *base, A_s: 1500, M_Ed: 280, M_Ed_max: 280, span: {l: 8000, kind: end}}
    expect: {checks: {span-depth: 0.569616}}
  - name: "a cantilever may be 0.4 times as slender"
    member: {type: span, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl_top: 1000, A_sl_bottom: 600, links: Ø10/200, cot_theta: 2, cantilever_right: 2500, g_k: 20, q_k: 22}
    expect: {checks: {span-depth: 0.462968}}
  - name: "the tube of a shallow band beam has walls of half its depth"
    member: {<<: *base, b_w: 600, h: 200, d: 145, links: Ø10/100, c_vl: 30, V_Ed: 40, T_Ed: 5, A_s2: 800, torsion: {closed: true, a: 55}, cot_theta: 1}
    expect: {values: {t_ef: 100, T_Rd_max: 52.8}}
  - name: "DE: so it has under the German rule of twice the edge distance"
    annex: DE
    member: {<<: *base, b_w: 600, h: 200, d: 145, links: Ø10/100, c_vl: 30, V_Ed: 40, T_Ed: 5, A_s2: 800, torsion: {closed: true, a: 55}, cot_theta: 1}
    expect: {values: {t_ef: 100, T_Rd_max: 44.625}}
  - name: "tension that cracks the section leaves the whole torque to the links"
    member: {<<: *base, A_s2: 1500, links: Ø10/100, cot_theta: 1, T_Ed: 20, torsion: {closed: true, a: 50}, V_Ed: 50, N_Ed: -300}
    expect: {values: {T_Rd_c: 0}, checks: {torsion-concrete: not-applicable, torsion-shear-links: 0.440747}}
  - name: "DE: a torque with no shear goes to the links"
    annex: DE
    member: {<<: *base, A_s2: 1500, links: Ø10/100, cot_theta: 1, T_Ed: 20, torsion: {closed: true, a: 50}, c_vl: 35, V_Ed: 0}
    expect: {checks: {torsion-concrete: not-applicable, torsion-shear-links: 0.292845}}
  - name: "DE: so does a torque where tension leaves the concrete no shear strength"
    annex: DE
    member: {<<: *base, A_s2: 1500, links: Ø10/100, cot_theta: 1, T_Ed: 20, torsion: {closed: true, a: 50}, c_vl: 35, V_Ed: 50, N_Ed: -800}
    expect: {values: {V_Rd_c: 0}, checks: {torsion-concrete: not-applicable, torsion-shear-links: 0.443796}}
  - name: "DE: the lever arm across a wide beam is 0.9 of its depth"
    annex: DE
    member: {<<: *base, b_w: 700, c_vl: 25, V_Ed: 100, V_Ed_minor: 20, A_s2: 600, torsion: {closed: true, a: 45}}
    expect: {values: {z_minor: 589.5}}
  - name: "DE: across an ordinary beam it is less by twice the cover"
    annex: DE
    member: {<<: *base, b_w: 300, c_vl: 25, V_Ed: 100, V_Ed_minor: 20, A_s2: 600, torsion: {closed: true, a: 45}}
    expect: {values: {z_minor: 205}}
  - name: "DE: across a narrow rib it is half the depth"
    annex: DE
    member: {<<: *base, b_w: 130, c_vl: 40, V_Ed: 100, V_Ed_minor: 20, A_s2: 600, torsion: {closed: true, a: 45}}
    expect: {values: {z_minor: 42.5}}
  - name: "DE: the main bars of a thin slab may be 150 mm apart"
    annex: DE
    member: {<<: *base, type: slab, b_w: 1000, h: 120, d: 95, links: null, A_sl: Ø10/125, A_s: Ø10/125, A_s_secondary: Ø8/200, V_Ed: 25}
    expect: {values: {z: 85.5}, checks: {slab-bar-spacing: 0.833333, slab-secondary-spacing: 0.8}}
  - name: "DE: those of a thick slab 250 mm"
    annex: DE
    member: {<<: *base, type: slab, b_w: 1000, h: 300, d: 265, links: null, A_sl: Ø10/150, A_s: Ø10/150, A_s_secondary: Ø8/200, V_Ed: 25}
    expect: {checks: {slab-bar-spacing: 0.6, slab-secondary-spacing: 0.8}}
  - name: "ES: the bars of a topping may be three depths apart"
    annex: ES
    member: {<<: *base, type: slab, b_w: 1000, h: 90, d: 65, links: null, A_sl: Ø10/150, A_s: Ø10/150, A_s_secondary: Ø8/200, V_Ed: 25}
    expect: {checks: {slab-bar-spacing: 0.555556, slab-secondary-spacing: 0.740741}}
  - name: "ES: those of a floor slab 300 mm"
    annex: ES
    member: {<<: *base, type: slab, b_w: 1000, h: 200, d: 170, links: null, A_sl: Ø10/150, A_s: Ø10/150, A_s_secondary: Ø8/200, V_Ed: 25}
    expect: {checks: {slab-bar-spacing: 0.5, slab-secondary-spacing: 0.666667}}
  - name: "EN-2023: the bars of a topping may be three depths apart"
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, h: 90, d: 65, links: null, A_sl: Ø10/150, A_s: Ø10/150, A_s_secondary: Ø8/200, V_Ed: 25}
    expect: {checks: {slab-bar-spacing: 0.555556, slab-secondary-spacing: 0.740741}}
  - name: "EN-2023: those of a floor slab 400 mm"
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, h: 200, d: 170, links: null, A_sl: Ø10/150, A_s: Ø10/150, A_s_secondary: Ø8/200, V_Ed: 25}
    expect: {checks: {slab-bar-spacing: 0.375, slab-secondary-spacing: 0.5}}
  - name: "EN-2023: links of class A, inclined, beside bent-up bars"
    annex: EN-2023
    member: {<<: *base, steel: B500A, d_g: 16, alpha: 60, s_t: 220, bent_up: {bars: 2Ø20, s: 400, alpha: 45}}
    expect: {values: {rho_w_min: 0.000876356, s_l_max: 650.657, s_t_max: 412.5, s_b_max: 660}}
  - name: "EN-2023: a deep beam in an earthquake keeps the persistent factors, and its legs 600 mm apart"
    annex: EN-2023
    member: {<<: *base, h: 1000, d: 940, d_g: 16, s_t: 220, situation: seismic}
    expect: {values: {f_cd: 17, f_yd: 434.783, tau_Rdc_min: 0.380803, s_t_max: 600}}
  - name: "EN-2023: prestress can leave no least steel to provide"
    annex: EN-2023
    member: {<<: *base, d_g: 16, A_s: 1500, prestressed: true, N_Ed: 600, M_Ed: 200}
    expect: {values: {A_s_min: 0}}
  - name: "ES: a lightly reinforced beam 800 mm deep"
    annex: ES
    member: {<<: *base, h: 800, d: 750, A_sl: 2Ø16, A_s: 2Ø16, M_Ed: 80, V_Ed: 100}
    expect: {values: {f_cd: 20, v_min: 0.357971, A_s_min: 333.094}}
  - name: "ES: the factors of an earthquake, and the tensile strength"
    annex: ES
    member: {<<: *base, situation: seismic, bond: good, phi: 20}
    expect: {values: {f_cd: 20, f_yd: 434.783, f_ctd: 1.35169}}
  - name: "ES: the steel in an accident"
    annex: ES
    member: {<<: *base, situation: accidental}
    expect: {values: {f_yd: 500}}
  - name: "ES: bars lie 5 mm further apart than the aggregate is large"
    annex: ES
    member: {<<: *base, A_sl: 4Ø16, cover: 30, d_g: 20}
    expect: {checks: {bar-spacing: 0.73}}
  - name: "ES: and 20 mm apart with a fine aggregate"
    annex: ES
    member: {<<: *base, A_sl: 4Ø16, cover: 30, d_g: 10}
    expect: {checks: {bar-spacing: 0.68}}
  - name: "ES: permanent and variable loads add up"
    annex: ES
    member: {<<: *base, links: Ø10/100, cot_theta: 1, V_Ed: null, permanent: {V_Ed: 100}, variable: {V_Ed: 80}}
    expect: {checks: {shear-links: 0.754298}}
  - name: "ES: a permanent load relieves an uplift at its own size"
    annex: ES
    member: {<<: *base, links: Ø10/100, cot_theta: 1, V_Ed: null, permanent: {V_Ed: 60}, variable: {V_Ed: -200}}
    expect: {checks: {shear-links: 0.709928}}
  - name: "FR: a tension under a hundredth of the cracking force is a trace"
    annex: FR
    member: {<<: *base, A_s2: 600, links: Ø10/100, T_Ed: 15, torsion: {closed: true}, N_Ed: -5}
    expect: {checks: {shear-links: pass, torsion: pass}}
  - name: "FR: a little more leaves the truss unknown"
    annex: FR
    member: {<<: *base, A_s2: 600, links: Ø10/100, T_Ed: 15, torsion: {closed: true}, N_Ed: -5.5}
    expect: {checks: {shear-links: not-checked, torsion: not-checked}}
  - name: "HR: the neutral axis is limited up to a compression of 0.1 A_c f_cd"
    annex: HR
    member: {<<: *base, A_s: 1000, M_Ed: 150, N_Ed: 350}
    expect: {checks: {neutral-axis-depth: pass}}
  - name: "HR: and not beyond it"
    annex: HR
    member: {<<: *base, A_s: 1000, M_Ed: 150, N_Ed: 375}
    expect: {checks: {neutral-axis-depth: not-applicable}}
  - name: "IT: a shallow beam of high-strength concrete"
    annex: IT
    member: {<<: *base, concrete: null, f_ck: 75, h: 400, d: 350, s_t: 220, cot_theta: 2}
    expect: {values: {f_yd: 434.783, s_t_max: 262.5, V_Rd_max: 674.73}}
  - name: "NL: the thinnest bar may lie in the bottom face"
    annex: NL
    member: {<<: *base, A_sl: null, A_sl_top: 3Ø16, A_sl_bottom: 2Ø10, M_Ed: -60, V_Ed: 100}
    expect: {checks: {bar-diameter-min: 0.6}}
  - name: "PL: concrete in an accident"
    annex: PL
    member: {<<: *base, situation: accidental}
    expect: {values: {f_cd: 25}}
  - name: "PL: concrete in an earthquake"
    annex: PL
    member: {<<: *base, situation: seismic}
    expect: {values: {f_cd: 21.4286}}
  - name: "SE: the flattest strut without prestress"
    annex: SE
    member: {<<: *base, V_Ed: 300}
    expect: {values: {cot_theta_max: 2.5}, checks: {shear-links: 0.709928}}
  - name: "SE: and with it"
    annex: SE
    member: {<<: *base, prestressed: true, N_Ed: 100}
    expect: {values: {cot_theta_max: 3}}
  - name: "UK: inclined links at a reduced stress"
    annex: UK
    member: {<<: *base, reduced_link_stress: true, alpha: 60, cot_theta: 2}
    expect: {values: {V_Rd_max: 620.033}}
  - name: "UK: cover for a life of 100 years"
    annex: UK
    member: {<<: *base, exposure: XC3, design_life: 100, cover: 45, d: 535, phi: 20}
    expect: {values: {c_nom: 45}}
  - name: "UK: the cover for durability of a dry slab is at least 10 mm"
    annex: UK
    member: {<<: *base, type: slab, b_w: 1000, h: 200, d: 170, links: null, A_sl: Ø10/150, A_s: Ø10/150, A_s_secondary: Ø8/200, V_Ed: 25, exposure: X0, cover: 25}
    expect: {values: {c_min_dur: 10, c_nom: 20}}
