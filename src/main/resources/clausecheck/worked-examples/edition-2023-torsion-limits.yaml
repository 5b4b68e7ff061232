# The tube, the strut and the bars that are left for a torque under EN 1992-1-1:2023. The best angles are from a scan.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 2500, d_g: 16, links: Ø10/150, cover: 30, phi: 20, V_Ed: 0, T_Ed: 20,
  torsion: {closed: true, A_sl: 1000}}
examples:
  - name: few bars beside strong links take the steepest strut
    annex: EN-2023
    member: {<<: *base, links: Ø10/75, torsion: {closed: true, A_sl: 200}}
    expect: {values: {cot_T_best: 0.4, cot_T: 0.4, T_Rd: 31.0559}}
  - name: a tension limits the strut of the torque too
    annex: EN-2023
    member: {<<: *base, V_Ed: 40, N_Ed: -580, A_s2: 2500, torsion: {closed: true, A_sl: 1500}}
    expect: {values: {cot_T_best: 1.05, cot_T: 1.05, T_Rd: 47.8068}}
  - name: "walls that would crush keep 45°, with a little more bars than links"
    annex: EN-2023
    member: {<<: *base, links: Ø10/75, torsion: {closed: true, A_sl: 1600}}
    expect: {values: {cot_T_best: 1, cot_T: 1, T_Rd: 91.0607}}
  - name: and with more links than bars
    annex: EN-2023
    member: {<<: *base, links: Ø10/45 mm, torsion: {closed: true, A_sl: 2300}}
    expect: {values: {cot_T_best: 1, cot_T: 1, T_Rd: 102}}
  - name: "with close links, the struts set the share of the shear"
    annex: EN-2023
    member: {<<: *base, links: Ø10/75, cot_theta: 2, V_Ed: 200, torsion: {closed: true, A_sl: 1500}}
    expect: {checks: {torsion-shear: 0.825451}}
  - name: "a flat, nearly square section loses cover by its depth"
    annex: EN-2023
    member: {<<: *base, b_w: 400, h: 300, d: 240, cover: 40, cot_theta: 1.5}
    expect: {values: {spalled: 19, t_eff: 82, A_k: 50400}, checks: {torsion: 0.770972}}
  - name: one just over 1.5 times as wide as deep loses none
    annex: EN-2023
    member: {<<: *base, b_w: 460, h: 300, d: 240, cover: 40, cot_theta: 1.5}
    expect: {values: {spalled: 0, t_eff: 120, A_k: 61200}, checks: {torsion: 0.586275}}
  - name: nor does a large square with an ordinary cover
    annex: EN-2023
    member: {<<: *base, b_w: 600, h: 600, d: 550, cover: 30, cot_theta: 1.5}
    expect: {values: {spalled: 0, t_eff: 150, A_k: 202500}, checks: {torsion: 0.306667}}
  - name: "in a band beam the depth limits the links, and the walls just fit"
    annex: EN-2023
    member: {<<: *base, b_w: 1000, h: 250, d: 190, cover: 40, cot_theta: 1.5}
    expect: {values: {spalled: 0, t_eff: 120, A_k: 114400}, checks: {torsion: 0.609178, torsion-link-spacing: 0.6}}
  - name: in a thinner one the walls would overlap
    annex: EN-2023
    member: {<<: *base, b_w: 600, h: 200, d: 145, cover: 35, links: Ø10/100, T_Ed: 5}
    expect: {checks: {torsion: not-checked}}
  - name: a small torque in a large beam takes a wall of A / u
    annex: EN-2023
    member: {<<: *base, b_w: 400, h: 800, d: 750, cover: 30, T_Ed: 0.8}
    expect: {values: {T_Rd_c: 51.2639}, checks: {torsion: 0.0156055}}
  - name: under a deep cover the wall is twice the distance to the bars
    annex: EN-2023
    member: {<<: *base, b_w: 300, h: 600, d: 540, cover: 40, T_Ed: 0.8}
    expect: {values: {T_Rd_c: 22.4228}, checks: {torsion: 0.0356779}}
  - name: in a shallow beam it is at most half the depth
    annex: EN-2023
    member: {<<: *base, b_w: 600, h: 200, d: 145, cover: 35, T_Ed: 0.8}
    expect: {values: {T_Rd_c: 10.8135}, checks: {torsion: 0.0739817}}
  - name: a tension lowers the cracking torque
    annex: EN-2023
    member: {<<: *base, N_Ed: -100, A_s2: 2500, T_Ed: 1}
    expect: {values: {T_Rd_c: 15.0806}, checks: {torsion: 0.0663102}}
  - name: a trace of torque in a cracked tie is held to a tenth of the cracking torque
    annex: EN-2023
    member: {<<: *base, N_Ed: -300, A_s2: 2500, V_Ed: 60, cot_theta: 1.5, T_Ed: 0.2}
    expect: {values: {T_Rd_c: 0}, checks: {torsion: 0.0924772, torsion-shear: 0.269959}}
  - name: light top bars near a support limit what is left for the torque
    annex: EN-2023
    member: {<<: *base, cot_theta: 1.5, A_sl: null, A_sl_bottom: 1257, A_sl_top: 402, M_Ed: 20, V_Ed: 100, torsion: {closed: true}}
    expect: {values: {F_left: 431.118, F_left_other: 140.187, T_Rd_sl: 26.7022}}
  - name: "the compression of a moment relieves them, but adds no bars"
    annex: EN-2023
    member: {<<: *base, cot_theta: 1.5, A_sl: null, A_sl_bottom: 2500, A_sl_top: 402, M_Ed: 200, V_Ed: 100, torsion: {closed: true}}
    expect: {values: {F_left: 607.916, F_left_other: 503.823, T_Rd_sl: 74.5427}}
  - name: nor does an axial compression add bars to the tension face
    annex: EN-2023
    member: {<<: *base, cot_theta: 1.5, A_sl: null, A_sl_bottom: 804, A_sl_top: 804, M_Ed: 10, V_Ed: 60, N_Ed: 250, torsion: {closed: true}}
    expect: {values: {F_left: 349.565, F_left_other: 451.03, T_Rd_sl: 66.5839}}
  - name: top bars that the shear uses up leave the torque to the side bars
    annex: EN-2023
    member: {<<: *base, cot_theta: 1.5, A_sl: null, A_sl_bottom: 1257, A_sl_top: 226, M_Ed: 10, V_Ed: 200, torsion: {closed: true, A_s_side: 402}}
    expect: {values: {F_left: 376.32, F_left_other: 0, T_Rd_sl: 33.2919}}
  - name: so do bottom bars that the moment uses up
    annex: EN-2023
    member: {<<: *base, cot_theta: 1.5, A_sl: null, A_sl_bottom: 1257, A_sl_top: 402, M_Ed: 250, V_Ed: 100, torsion: {closed: true, A_s_side: 402}}
    expect: {values: {F_left: 0, F_left_other: 604.833, T_Rd_sl: 33.2919}}
  - name: "side bars carry a small minor-axis moment, and the rest of them serves the torque"
    annex: EN-2023
    member: {<<: *base, cot_theta: 1.5, A_sl: null, A_sl_bottom: 1257, A_sl_top: 1257, M_Ed: 100, V_Ed: 100, M_Ed_minor: 20, torsion: {closed: true, A_s_side: 402}}
    expect: {values: {F_left: 269.502, F_left_other: 673.542, T_Rd_sl: 67.6943}}
  - name: "a greater one uses them up, and loads the corners"
    annex: EN-2023
    member: {<<: *base, cot_theta: 1.5, A_sl: null, A_sl_bottom: 1257, A_sl_top: 1257, M_Ed: 100, V_Ed: 100, M_Ed_minor: 50, torsion: {closed: true, A_s_side: 226}}
    expect: {values: {F_left: 145.54, F_left_other: 549.581, T_Rd_sl: 27.7219}}
  - name: a free strut uses the chord and the twisted web alike
    annex: EN-2023
    member: {<<: *base, A_sl: null, A_sl_bottom: 2500, A_sl_top: 1257, M_Ed: 330, V_Ed: 150, T_Ed: 4, torsion: {closed: true}}
    expect: {values: {cot_theta: 1.06568}, checks: {tension-chord: 0.686865, torsion-shear: 0.686865}}
  - name: a torque of compatibility is left out with a note
    annex: EN-2023
    member: {<<: *base, V_Ed: 100, torsion: {kind: compatibility}}
    expect: {notes: [arises from compatibility]}
  - name: a slab may leave it out too
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, h: 250, d: 210, links: null, V_Ed: 50, T_Ed: 5, torsion: {kind: compatibility}}
    expect: {verdict: pass, checks: {torsion: not-applicable}}
  - name: a slab says why a torque of equilibrium is not checked
    annex: EN-2023
    member: {<<: *base, type: slab, b_w: 1000, h: 250, d: 210, links: null, V_Ed: 50, T_Ed: 5, torsion: {kind: equilibrium}}
    expect: {verdict: incomplete, notes: [a slab strip is not checked in torsion]}
