# Beams and slabs in shear, 6.2.1 to 6.2.3: each check at its limit, and each branch.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: 250}
examples:
  - name: concrete alone passes
    member: {<<: *base, links: none, minor: true, V_Ed: 60}
    expect: {checks: {shear-concrete: 0.628015}}
  - name: concrete alone at the limit
    member: {<<: *base, links: none, minor: true, V_Ed: 95.5390788143}
    expect: {checks: {shear-concrete: 1}}
  - name: concrete alone just past it
    member: {<<: *base, links: none, minor: true, V_Ed: 95.73}
    expect: {checks: {shear-concrete: 1.002}}
  - name: at exactly V_Rd_c no links are needed
    member: {<<: *base, V_Ed: 95.5390788143}
    expect: {checks: {shear-concrete: 1}, values: {links_needed: false}}
  - name: crushing without links passes
    member: {<<: *base, links: none, V_Ed_red: 50, V_Ed: 300}
    expect: {checks: {shear-crushing: 0.344353}}
  - name: crushing without links at the limit
    member: {<<: *base, links: none, V_Ed_red: 50, V_Ed: 871.2}
    expect: {checks: {shear-crushing: 1}}
  - name: crushing without links just past it
    member: {<<: *base, links: none, V_Ed_red: 50, V_Ed: 872.94}
    expect: {checks: {shear-crushing: 1.002}}
  - name: links passes
    member: {<<: *base, cot_theta: 2, V_Ed: 200}
    expect: {checks: {shear-links: 0.591606}}
  - name: links at the limit
    member: {<<: *base, cot_theta: 2, V_Ed: 338.062687723}
    expect: {checks: {shear-links: 1}}
  - name: links just past it
    member: {<<: *base, cot_theta: 2, V_Ed: 338.74}
    expect: {checks: {shear-links: 1.002}}
  - name: struts passes
    member: {<<: *base, cot_theta: 2, V_Ed_red: 200, V_Ed: 300}
    expect: {checks: {shear-strut: 0.478268}}
  - name: struts at the limit
    member: {<<: *base, cot_theta: 2, V_Ed_red: 200, V_Ed: 627.264}
    expect: {checks: {shear-strut: 1}}
  - name: struts just past it
    member: {<<: *base, cot_theta: 2, V_Ed_red: 200, V_Ed: 628.52}
    expect: {checks: {shear-strut: 1.002}}
  - name: compression passes
    member: {<<: *base, N_Ed: 1000}
    expect: {checks: {axial-force: 0.277778}, notes: [presumes no axial force]}
  - name: compression at the limit
    member: {<<: *base, N_Ed: 3600}
    expect: {checks: {axial-force: 1}, notes: [presumes no axial force]}
  - name: compression just past it
    member: {<<: *base, N_Ed: 3607.2}
    expect: {checks: {axial-force: 1.002}, notes: [presumes no axial force]}
  - name: tension passes
    member: {<<: *base, A_s2: 400, z: 480, N_Ed: "-100"}
    expect: {checks: {axial-force: 0.121053}, notes: [not presumes no axial force]}
  - name: tension at the limit
    member: {<<: *base, A_s2: 400, z: 480, N_Ed: -826.086956522}
    expect: {checks: {axial-force: 1}, notes: [not presumes no axial force]}
  - name: tension just past it
    member: {<<: *base, A_s2: 400, z: 480, N_Ed: -827.74}
    expect: {checks: {axial-force: 1.002}, notes: [not presumes no axial force]}
  - name: the chord passes
    member: {<<: *base, cot_theta: 2, M_Ed: 50}
    expect: {checks: {tension-chord: 0.538215}}
  - name: the chord at the limit
    member: {<<: *base, cot_theta: 2, M_Ed: 199.076086957}
    expect: {checks: {tension-chord: 1}}
  - name: the chord just past it
    member: {<<: *base, cot_theta: 2, M_Ed: 199.72}
    expect: {checks: {tension-chord: 1.00199}}
  - name: without a moment the chord is not checked
    member: {<<: *base}
    expect: {verdict: pass, needs: {tension-chord: [M_Ed], steel-max: [A_s]}, checks: {axial-force: not-applicable, torsion: not-applicable, minor-axis-shear: not-applicable, seismic-design: not-applicable}, notes: [not presumes no axial, not Links are needed, not can be effective]}
  - name: strict makes that incomplete
    strict: true
    member: {<<: *base}
    expect: {verdict: incomplete}
  - name: the greatest moment caps the chord force
    member: {<<: *base, cot_theta: 2, M_Ed: 200, M_Ed_max: 220}
    expect: {values: {F_td: 444.444}}
  - name: a cap that is not reached changes nothing
    member: {<<: *base, cot_theta: 2, M_Ed: "-100", M_Ed_max: 300}
    expect: {values: {F_td: 452.02}}
  - name: compression relieves the chord
    member: {<<: *base, cot_theta: 2, M_Ed: 200, N_Ed: 300}
    expect: {values: {F_td: 505.556}}
  - name: a T-beam takes the axial force at its centroid
    member: {<<: *base, cot_theta: 2, b_eff: 1200, h_f: 150, N_Ed: 300, A_s: 1500, M_Ed: 200}
    expect: {values: {A_c: 315000, F_td: 563.997, b_t: 300}}
  - name: a T-beam at a simple support has its flange in compression
    member: {<<: *base, cot_theta: 2, b_eff: 1200, h_f: 150, N_Ed: 300, A_s: 1500, M_Ed: 0}
    expect: {values: {b_t: 300}}
  - name: hogging puts the flange in tension
    member: {<<: *base, cot_theta: 2, b_eff: 1200, h_f: 150, N_Ed: 300, A_s: 1500, M_Ed: "-200"}
    expect: {values: {F_td: 447.114}, needs: {tension-steel-min: [b_t]}}
  - name: the chord steepens the strut
    member: {<<: *base, M_Ed: 200}
    expect: {verdict: pass, values: {cot_theta: 1.59765}, checks: {tension-chord: 0.925745, shear-links: 0.925745}}
  - name: even where both then fail
    member: {<<: *base, M_Ed: 250}
    expect: {verdict: fail, governing: tension-chord, values: {cot_theta: 1.4146}, notes: [alone would hold]}
  - name: but not where it is used less than the links
    member: {<<: *base, M_Ed: 30}
    expect: {values: {cot_theta: 2.5}, notes: [not alone would hold]}
  - name: nor when the struts fail at every angle
    member: {<<: *base, M_Ed: 0, V_Ed: 800, V_Ed_red: 600, links: Ø12/100, legs: 4, A_sl: 600}
    expect: {values: {cot_theta: 1}, verdict: fail}
  - name: "unknown links: the flattest strut that holds"
    member: {<<: *base, links: null, V_Ed: 700}
    expect: {verdict: incomplete, values: {cot_theta: 1.62475, A_sw_per_s_req: 2.00186}, checks: {shear-strut: 1}, needs: {shear-links: [links]}, notes: [Links are needed]}
  - name: "unknown links: no strut holds"
    member: {<<: *base, links: null, V_Ed: 900}
    expect: {verdict: fail, values: {cot_theta: 1}, checks: {shear-strut: 1.14784}}
  - name: unknown links at low shear still need the least links
    member: {<<: *base, links: null, V_Ed: 50}
    expect: {verdict: incomplete, needs: {link-ratio-min: [links]}}
  - name: the best angle allows for the reduced shear
    member: {<<: *base, links: Ø10/100, legs: 4, V_Ed: 700, V_Ed_red: 650}
    expect: {values: {cot_theta: 1.07409}, checks: {shear-strut: 0.895047}}
  - name: an annex that allows steeper struts than are of use
    parameters: {cot_theta_min: 0.4}
    member: {<<: *base, links: null, V_Ed: 1500, alpha: 60}
    expect: {values: {cot_theta: 0.57735}}
  - name: more links than the struts can use
    member: {<<: *base, links: Ø12/75, legs: 4, alpha: 60}
    expect: {values: {A_sw_max: 315.51}, notes: [can be effective]}
  - name: links flatter than the strut add no tension
    member: {<<: *base, alpha: 45, theta: 50}
    expect: {values: {dF_td: 0}}
  - name: a strut at 21.76 degrees
    tolerance: 1e-05
    member: {<<: *base, theta: 21.76}
    expect: {checks: {strut-angle: pass}, values: {cot_theta: 2.5}}
  - name: a strut at 21.75 degrees
    tolerance: 1e-05
    member: {<<: *base, theta: 21.75}
    expect: {checks: {strut-angle: fail}, values: {cot_theta: 2.50652}}
  - name: a strut at 21.853 degrees
    tolerance: 1e-05
    member: {<<: *base, theta: 21.853}
    expect: {checks: {strut-angle: pass}, values: {cot_theta: 2.49349}}
  - name: a strut at 45.049 degrees
    tolerance: 1e-05
    member: {<<: *base, theta: 45.049}
    expect: {checks: {strut-angle: pass}, values: {cot_theta: 1}}
  - name: a strut at 45.052 degrees
    tolerance: 1e-05
    member: {<<: *base, theta: 45.052}
    expect: {checks: {strut-angle: fail}, values: {cot_theta: 0.998187}}
  - name: an angle is checked even without links
    member: {<<: *base, links: none, theta: 10, V_Ed: 40}
    expect: {checks: {strut-angle: fail}}
  - name: "no links, no angle"
    member: {<<: *base, links: none, V_Ed: 40}
    expect: {checks: {strut-angle: not-applicable, link-spacing: not-applicable}, values: {rho_w: 0}}
  - name: alpha_cw of a prestressed beam at -100 kN
    member: {<<: *base, prestressed: true, N_Ed: "-100", cot_theta: 2}
    expect: {values: {alpha_cw: 1}}
  - name: alpha_cw of a prestressed beam at 800 kN
    member: {<<: *base, prestressed: true, N_Ed: 800, cot_theta: 2}
    expect: {values: {alpha_cw: 1.22222}}
  - name: alpha_cw of a prestressed beam at 950 kN
    member: {<<: *base, prestressed: true, N_Ed: 950, cot_theta: 2}
    expect: {values: {alpha_cw: 1.25}}
  - name: alpha_cw of a prestressed beam at 1750 kN
    member: {<<: *base, prestressed: true, N_Ed: 1750, cot_theta: 2}
    expect: {values: {alpha_cw: 1.25}}
  - name: alpha_cw of a prestressed beam at 1900 kN
    member: {<<: *base, prestressed: true, N_Ed: 1900, cot_theta: 2}
    expect: {values: {alpha_cw: 1.18056}}
  - name: alpha_cw of a prestressed beam at 3700 kN
    member: {<<: *base, prestressed: true, N_Ed: 3700, cot_theta: 2}
    expect: {values: {alpha_cw: 0}}
  - name: no strut is left when the concrete is crushed
    member: {<<: *base, N_Ed: 3700}
    expect: {values: {V_Rd_max: 0}, governing: shear-strut}
  - name: torsion and minor-axis shear count by their magnitude
    member: {<<: *base, T_Ed: -0.5, V_Ed_minor: 0.5}
    expect: {verdict: pass, values: {T_Ed: 0.5}, checks: {torsion: pass}}
  - name: and need no check when they are zero
    member: {<<: *base, T_Ed: 0, V_Ed_minor: 0}
    expect: {checks: {torsion: not-applicable, minor-axis-shear: not-applicable}}
  - name: a seismic case
    member: {<<: *base, situation: seismic}
    expect: {values: {f_cd: 20, f_yd: 434.783}, checks: {seismic-design: not-checked}}
  - name: the worst of several cases
    member: {<<: *base, V_Ed: null, cot_theta: 2.5, cases: [{id: a, V_Ed: 50}, {id: b, V_Ed: 450, situation: accidental}, {id: c, V_Ed: 400}]}
    expect: {governing: shear-links, checks: {shear-links: 0.94657, shear-concrete: 0.523346}}
  - name: a moment of -0.5 picks the face
    member: {<<: *base, A_sl: null, A_sl_top: Ø16/50mm, A_sl_bottom: Ø20/100, M_Ed: -0.5}
    expect: {values: {A_sl: 1206.37, A_s: 1206.37}, checks: {bending: pass}}
  - name: a moment of 0 picks the face
    member: {<<: *base, A_sl: null, A_sl_top: Ø16/50mm, A_sl_bottom: Ø20/100, M_Ed: 0}
    expect: {values: {A_sl: 942.478, A_s: 942.478}, checks: {bending: pass}}
  - name: a wide tension zone means a flange in tension
    member: {<<: *base, cot_theta: 2, b_eff: 1200, h_f: 150, N_Ed: 300, A_s: 1500, M_Ed: 200, b_t: 800}
    expect: {values: {y_c: 396.429}}
  - name: so does a hogging greatest moment
    member: {<<: *base, cot_theta: 2, b_eff: 1200, h_f: 150, N_Ed: 300, A_s: 1500, M_Ed: 0, M_Ed_max: -0.5}
    expect: {values: {y_c: 396.429}}
  - name: legs that do not span the web
    member: {<<: *base, b_w: 1000, s_t: 249}
    expect: {notes: [Is legs right]}
  - name: legs that do
    member: {<<: *base, b_w: 1000, legs: 5, s_t: 251}
    expect: {notes: [not Is legs right]}
  - name: bars at a spacing fill the strip
    member: {<<: *base, type: slab, b_w: null, links: null, h: 200, d: 165, A_sl: Ø12/150, A_s: Ø12/100, V_Ed: 60}
    expect: {values: {A_sl: 753.982, A_s: 1130.97}}
  - name: strengths and links as numbers
    member: {<<: *base, concrete: null, steel: null, links: null, f_ck: 33, f_yk: 460, A_sw: 150, s: 180, cot_theta: 2}
    expect: {values: {f_cd: 22, V_Rd_s: 330}}
