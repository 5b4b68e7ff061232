# Torsion under EN 1992-1-1:2023. The best angle is from a scan.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 2500, d_g: 16, links: Ø10/150, cover: 30, phi: 20, V_Ed: 0, T_Ed: 20,
  torsion: &t {closed: true, A_sl: 1000}}
examples:
  - name: a torque at a given angle passes
    annex: EN-2023
    member: {<<: *base, cot_theta: 1.5, T_Ed: 37.26708074534}
    expect: {checks: {torsion: 0.9}}
  - name: a torque at a given angle at the limit
    annex: EN-2023
    member: {<<: *base, cot_theta: 1.5, T_Ed: 41.40786749482}
    expect: {checks: {torsion: 1}}
  - name: a torque at a given angle just past it
    annex: EN-2023
    member: {<<: *base, cot_theta: 1.5, T_Ed: 41.82194616977}
    expect: {checks: {torsion: 1.01}}
  - name: "links and bars alike, with one leg"
    annex: EN-2023
    member: {<<: *base}
    expect: {values: {T_Rd: 53.17856, t_eff: 100, A_k: 100000, u_k: 1400}}
  - name: few bars steepen the strut
    annex: EN-2023
    member: {<<: *base, torsion: {<<: *t, A_sl: 300}}
    expect: {values: {T_Rd: 29.12715}}
  - name: the walls limit a flat strut
    annex: EN-2023
    member: {<<: *base, links: Ø10/200, torsion: {<<: *t, A_sl: 4000}}
    expect: {values: {T_Rd: 58.97478}}
  - name: and a steep one
    annex: EN-2023
    member: {<<: *base, links: Ø10/50 mm, torsion: {<<: *t, A_sl: 600}}
    expect: {values: {T_Rd: 60.6587}}
  - name: at 45° the struts are stronger
    annex: EN-2023
    member: {<<: *base, links: Ø10/50 mm, torsion: {<<: *t, A_sl: 4000}}
    expect: {values: {T_Rd: 102, cot_T: 1}}
  - name: a square loses its deep cover
    annex: EN-2023
    member: {<<: *base, b_w: 300, h: 300, d: 240, cover: 40}
    expect: {values: {T_Rd: 17.7596}}
  - name: the sum has no share of the concrete passes
    annex: EN-2023
    member: {<<: *base, cot_theta: 1.5, V_Ed: 140.9721407806}
    expect: {checks: {torsion-shear: 0.9}}
  - name: the sum has no share of the concrete at the limit
    annex: EN-2023
    member: {<<: *base, cot_theta: 1.5, V_Ed: 174.7784095529}
    expect: {checks: {torsion-shear: 1}}
  - name: the sum has no share of the concrete just past it
    annex: EN-2023
    member: {<<: *base, cot_theta: 1.5, V_Ed: 178.1590364302}
    expect: {checks: {torsion-shear: 1.01}}
  - name: bars for bending do not count twice
    annex: EN-2023
    member: {<<: *base, cot_theta: 1.5, A_sl: null, A_sl_bottom: 1257, A_sl_top: 1257, M_Ed: 100, V_Ed: 100, torsion: {closed: true}}
    expect: {values: {T_Rd_sl: 51.33363}}
  - name: nor do those for a minor-axis moment
    annex: EN-2023
    member: {<<: *base, cot_theta: 1.5, A_sl: null, A_sl_bottom: 1257, A_sl_top: 1257, M_Ed: 100, V_Ed: 100, M_Ed_minor: 20, torsion: {closed: true}}
    expect: {values: {T_Rd_sl: 34.40241}}
  - name: the free angle leaves them enough
    annex: EN-2023
    member: {<<: *base, A_sl: null, A_sl_bottom: 1257, A_sl_top: 1257, M_Ed: 140, V_Ed: 100, T_Ed: 15, torsion: {closed: true}}
    expect: {verdict: pass}
  - name: with no moment what is left is not known
    annex: EN-2023
    member: {<<: *base, V_Ed: 50, torsion: {closed: true}}
    expect: {verdict: incomplete}
  - name: open links
    annex: EN-2023
    member: {<<: *base, torsion: {<<: *t, closed: false}}
    expect: {checks: {torsion: fail}}
  - name: no links
    annex: EN-2023
    member: {<<: *base, links: none}
    expect: {checks: {torsion: fail}}
  - name: links that may be open
    annex: EN-2023
    member: {<<: *base, torsion: {A_sl: 1000}}
    expect: {verdict: incomplete}
  - name: links for a torque passes
    annex: EN-2023
    member: {<<: *base, links: Ø10/202.5}
    expect: {checks: {torsion-link-spacing: 0.9}}
  - name: links for a torque at the limit
    annex: EN-2023
    member: {<<: *base, links: Ø10/225}
    expect: {checks: {torsion-link-spacing: 1}}
  - name: links for a torque just past it
    annex: EN-2023
    member: {<<: *base, links: Ø10/227.25}
    expect: {checks: {torsion-link-spacing: 1.01}}
  - name: walls that overlap
    annex: EN-2023
    member: {<<: *base, b_w: 180, cover: 35, d: 540, torsion: {<<: *t, a: 55}, T_Ed: 3}
    expect: {checks: {torsion: not-checked}}
  - name: a small torque needs no truss
    annex: EN-2023
    member: {<<: *base, V_Ed: 100, cot_theta: 2, T_Ed: 1, torsion: null}
    expect: {verdict: pass, checks: {torsion: 0.04623858, torsion-shear: 0.2680909, torsion-link-spacing: not-applicable}}
  - name: a torque of compatibility
    annex: EN-2023
    member: {<<: *base, V_Ed: 100, torsion: {kind: compatibility}}
    expect: {verdict: pass, checks: {torsion: not-applicable}}
  - name: a torque in a slab
    annex: EN-2023
    member: {<<: *base, type: slab, V_Ed: 10, links: null}
    expect: {verdict: incomplete, checks: {torsion: not-checked}}
