# Shear in two directions, and the chords about both axes.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, cover: 30, A_sl_top: 3Ø16, A_sl_bottom: 4Ø20, links: Ø10/150, cot_theta: 2, torsion: {closed: true, corner_bars: true, s_bars: 300}, V_Ed: 150, M_Ed: 60}
examples:
  - name: the concrete under both shears passes
    member: {<<: *base, links: none, minor: true, cot_theta: null, V_Ed: 40, V_Ed_minor: 41.7}
    expect: {checks: {minor-axis-shear: 0.700884}}
  - name: the concrete under both shears at the limit
    member: {<<: *base, links: none, minor: true, cot_theta: null, V_Ed: 40, V_Ed_minor: 68.9065601073}
    expect: {checks: {minor-axis-shear: 1}}
  - name: the concrete under both shears just past it
    member: {<<: *base, links: none, minor: true, cot_theta: null, V_Ed: 40, V_Ed_minor: 69.5856}
    expect: {checks: {minor-axis-shear: 1.00792}}
  - name: the links under both shears passes
    member: {<<: *base, V_Ed_minor: 116}
    expect: {checks: {minor-axis-shear: 0.656724}}
  - name: the links under both shears at the limit
    member: {<<: *base, V_Ed_minor: 193.208975708}
    expect: {checks: {minor-axis-shear: 1}}
  - name: the links under both shears just past it
    member: {<<: *base, V_Ed_minor: 195.131}
    expect: {checks: {minor-axis-shear: 1.00885}}
  - name: the struts under both shears passes
    member: {<<: *base, V_Ed_minor: 333}
    expect: {checks: {biaxial-shear-strut: 0.631031}}
  - name: the struts under both shears at the limit
    member: {<<: *base, V_Ed_minor: 553.695418328}
    expect: {checks: {biaxial-shear-strut: 1}}
  - name: the struts under both shears just past it
    member: {<<: *base, V_Ed_minor: 559.222}
    expect: {checks: {biaxial-shear-strut: 1.00941}}
  - name: crushing without links
    member: {<<: *base, links: none, minor: true, cot_theta: null, V_Ed: 40, V_Ed_minor: 40}
    expect: {checks: {biaxial-shear-strut: 0.066831}}
  - name: side bars raise the minor V_Rd_c
    member: {<<: *base, A_sl_minor: 5Ø20, V_Ed_minor: 50}
    expect: {values: {V_Rd_c_minor: 107.597}}
  - name: up to 2 %
    member: {<<: *base, A_sl_minor: 5000, V_Ed_minor: 50}
    expect: {values: {V_Rd_c_minor: 133.496}}
  - name: compression raises it
    member: {<<: *base, N_Ed: 300, V_Ed_minor: 50}
    expect: {values: {V_Rd_c_minor: 112.479}}
  - name: a depth of its own
    member: {<<: *base, d_minor: 180, V_Ed_minor: 50}
    expect: {values: {V_Rd_c_minor: 58.5595}}
  - name: a third leg across the web
    member: {<<: *base, legs_minor: 3, V_Ed_minor: 100}
    expect: {checks: {minor-axis-shear: 0.46542}}
  - name: a lever arm of its own
    member: {<<: *base, z_minor: 200, V_Ed_minor: 100}
    expect: {checks: {minor-axis-shear: 0.642056}}
  - name: upright legs do nothing across it
    member: {<<: *base, legs: 4, V_Ed_minor: 100}
    expect: {checks: {minor-axis-shear: 0.515658}}
  - name: the sum in place of the ellipse
    parameters: {shear_exponent: 1}
    member: {<<: *base, V_Ed_minor: 100}
    expect: {checks: {minor-axis-shear: 0.820854}}
  - name: open links have no leg across the web
    member: {<<: *base, V_Ed_minor: 50, torsion: {closed: false}}
    expect: {values: {V_Rd_s_minor: 0}, checks: {minor-axis-shear: fail}}
  - name: a small minor-axis shear presumes closed links
    member: {<<: *base, V_Ed_minor: 7.49, torsion: null}
    expect: {verdict: pass}
  - name: one just above asks
    member: {<<: *base, V_Ed_minor: 7.505, torsion: null}
    expect: {verdict: incomplete, unanswered: [V_Ed_minor], needs: {minor-axis-shear: [torsion.closed]}}
  - name: link spacing for the minor axis passes
    member: {<<: *base, V_Ed_minor: 75, links: Ø10/150}
    expect: {checks: {minor-link-spacing: 0.8}}
  - name: link spacing for the minor axis at the limit
    member: {<<: *base, V_Ed_minor: 75, links: Ø10/187.5}
    expect: {checks: {minor-link-spacing: 1}}
  - name: link spacing for the minor axis just past it
    member: {<<: *base, V_Ed_minor: 75, links: Ø10/188}
    expect: {checks: {minor-link-spacing: 1.00267}}
  - name: is not asked for where the concrete carries that shear
    member: {<<: *base, V_Ed_minor: 74, links: Ø10/250}
    expect: {checks: {minor-link-spacing: not-applicable}}
  - name: the chords about both axes pass
    member: {<<: *base, V_Ed_minor: 40, M_Ed_minor: 20}
    expect: {checks: {biaxial-chord: 0.555256}}
  - name: and fail
    member: {<<: *base, V_Ed_minor: 100, M_Ed_minor: 60, M_Ed: 120}
    expect: {checks: {biaxial-chord: 1.0745}}
  - name: under hogging and tension
    member: {<<: *base, M_Ed_minor: 25, M_Ed: -20, N_Ed: -60}
    expect: {checks: {biaxial-chord: 0.802835}}
  - name: a small minor-axis moment by the chord's own formula passes
    member: {<<: *base, A_sl_bottom: 7Ø25, b_w: 300, M_Ed_minor: 1, cover: null, M_Ed: 402}
    expect: {checks: {biaxial-chord: 0.646981}}
  - name: a small minor-axis moment by the chord's own formula at the limit
    member: {<<: *base, A_sl_bottom: 7Ø25, b_w: 300, M_Ed_minor: 1, cover: null, M_Ed: 663.062129395}
    expect: {checks: {biaxial-chord: 1}}
  - name: a small minor-axis moment by the chord's own formula just past it
    member: {<<: *base, A_sl_bottom: 7Ø25, b_w: 300, M_Ed_minor: 1, cover: null, M_Ed: 669.593}
    expect: {checks: {biaxial-chord: 1.00883}}
  - name: those chords steepen a free strut
    member: {<<: *base, M_Ed_minor: 20, M_Ed: 100, cot_theta: null}
    expect: {values: {cot_theta: 1.19214}, checks: {biaxial-chord: 0.558287}}
  - name: a depth beyond the width
    member: {<<: *base, V_Ed_minor: 1, d_minor: 300}
    expect: {refused: [d_minor]}
  - name: a lever arm beyond that depth
    member: {<<: *base, V_Ed_minor: 1, z_minor: 251}
    expect: {refused: [z_minor]}
