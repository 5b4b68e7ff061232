# Shear, torsion and detailing of a column: 6.2, 6.3 and 9.5.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: column, concrete: C30/37, steel: B500B, b: 400, h: 500, bars: 8Ø20, bars_b: 3, bars_h: 3, cover: 30, links: Ø8/200, legs: 3, legs_minor: 3, l: 3000, braced: true, N_Ed: 1500}
examples:
  - name: a link has two legs each way unless more are given
    member: {<<: *base, bars_b: null, bars_h: null, legs: null, legs_minor: null, bars: 4Ø25, N_Ed: 200, V_Ed: 150, V_Ed_minor: 80}
    expect: {values: {V_Rd_s: 221.032}, checks: {shear-links: 0.822943, shear-strut: 0.29037, column-bar-count: 1}}
  - name: links that do better than the concrete are checked, and its use is still shown
    member: {<<: *base, links: Ø10/100, V_Ed: 120, V_Ed_minor: 60}
    expect: {checks: {shear-concrete: 0.677011, shear-links: 0.187603, shear-strut: 0.187606}}
  - name: the same under a torque
    member: {<<: *base, links: Ø10/100, V_Ed: 60, T_Ed: 12}
    expect: {checks: {torsion-concrete: 0.658387, torsion-shear-links: 0.182008, torsion: 0.182012}}
  - name: with light links the concrete carries the torque itself
    member: {<<: *base, links: Ø6/240, legs: 2, V_Ed: 60, T_Ed: 12}
    expect: {checks: {torsion-concrete: 0.656364, torsion: 0.153609}}
  - name: just past the resistance of the concrete, light links must carry all the shear
    member: {<<: *base, links: Ø6/240, legs: 2, V_Ed: 210}
    expect: {values: {V_Rd_c: 199.492}, checks: {shear-links: 2.00677, shear-crushing: not-applicable}}
  - name: net tension leaves the concrete no shear in either plane
    member: {<<: *base, bars: 8Ø25, N_Ed: -1300, V_Ed: 100, V_Ed_minor: 60}
    expect: {values: {V_Rd_c: 0, V_Rd_c_minor: 0}, checks: {shear-links: 0.380978, shear-strut: 0.199442}}
  - name: beyond f_cd a truss has no struts, however close the links, so the concrete carries both shears
    member: {<<: *base, links: Ø12/100, N_Ed: 4200, V_Ed: 60, V_Ed_minor: 40}
    expect: {checks: {shear-concrete: 0.365198, shear-crushing: 0.0769211, shear-links: not-applicable, shear-strut: not-applicable}}
  - name: where a low nu lets the web crush first, the truss is checked
    parameters: {nu: 0.1, nu_1: 0.12}
    member: {<<: *base, links: Ø10/100, V_Ed: 150}
    expect: {checks: {shear-links: 0.361537, shear-strut: 0.771605, shear-crushing: not-applicable}}
  - name: a thin column has the greatest size factor and steel ratio in the plane of b
    member: {<<: *base, b: 200, h: 400, bars: 6Ø25, bars_b: 2, legs: 2, N_Ed: 500, V_Ed_minor: 40}
    expect: {values: {k_minor: 2, rho_l_minor: 0.02, V_Rd_c_minor: 92.0662}}
  - name: a lightly reinforced one has v_min there
    member: {<<: *base, bars_b: null, bars_h: null, legs: null, legs_minor: null, concrete: C40/50, bars: 4Ø12, N_Ed: 300, V_Ed_minor: 40}
    expect: {values: {V_Rd_c_minor: 131.23}}
  - name: half the bars of a circle count in tension
    member: {<<: *base, b: null, h: null, bars_b: null, bars_h: null, legs: null, legs_minor: null, D: 450, N_Ed: 500, V_Ed: 80}
    expect: {values: {A_sl: 1256.64, V_Rd_c: 122.278}}
  - name: under annex UK upright links leave nu_1 at nu
    annex: UK
    member: {<<: *base, N_Ed: 500, V_Ed: 250}
    expect: {values: {V_Rd_max: 592.525}, checks: {shear-strut: 0.421923}}
  - name: under annex ES the struts are still strongest at 45°
    annex: ES
    member: {<<: *base, links: Ø16/70, N_Ed: 500, V_Ed: 700}
    expect: {values: {cot_theta: 1}, checks: {shear-strut: 0.829428}}
  - name: limits that allow only steeper struts give the flattest of them
    parameters: {cot_theta_min: 0.5, cot_theta_max: 0.8}
    member: {<<: *base, links: Ø16/70, N_Ed: 500, V_Ed: 700}
    expect: {values: {cot_theta: 0.8}, checks: {shear-strut: 0.850164}}
  - name: tension lowers the cracking torque
    member: {<<: *base, N_Ed: -150, T_Ed: 10}
    expect: {values: {T_cr: 33.7458, T_Rd_c: 22.5147}, checks: {torsion-shear-links: 0.162915}}
  - name: a torque just over a tenth of T_Rd_c is detailed for
    member: {<<: *base, T_Ed: 3.54}
    expect: {values: {T_Rd_c: 33.7458}, checks: {torsion-link-spacing: 0.888889}}
  - name: in a section that tension has cracked, a torque under a hundredth of T_cr is small
    member: {<<: *base, N_Ed: -400, T_Ed: 0.321}
    expect: {values: {T_cr: 33.7458, T_Rd_c: 0}, checks: {torsion-link-spacing: not-applicable}}
  - name: one just over it is not
    member: {<<: *base, N_Ed: -400, T_Ed: 0.354}
    expect: {checks: {torsion-link-spacing: 0.888889}}
  - name: the depth of a wide column limits the spacing of torsion links, and its bars are closest along h
    member: {<<: *base, b: 900, h: 250, bars: 12Ø20, bars_b: 5, legs: 5, links: Ø8/150, d_g: 16, T_Ed: 15}
    expect: {checks: {torsion-link-spacing: 0.6, column-shape: 0.9, bar-spacing: 0.368421}}
  - name: a section just over four times as wide as deep is a wall
    member: {<<: *base, b: 1050, h: 250}
    expect: {checks: {column-shape: not-checked}, needs: {column-shape: [a check as a wall]}}
  - name: so is one just over four times as deep as wide
    member: {<<: *base, b: 250, h: 1050}
    expect: {checks: {column-shape: not-checked}, needs: {column-shape: [a check as a wall]}}
  - name: links close up at a lap of bars just over 14 mm
    member: {<<: *base, bars: 8Ø15, zone: lap, links: Ø8/150}
    expect: {checks: {column-link-spacing: 0.833333}}
  - name: four bars cannot have three along a face
    member: {<<: *base, bars: 4Ø20, bars_h: null}
    expect: {refused: [bars_b]}
  - name: a cover under which the bars of opposite faces overlap
    member: {<<: *base, h: 175, cover: 60}
    expect: {refused: [cover]}
  - name: bars that do not fit side by side along h
    member: {<<: *base, h: 250, bars: 20Ø25, bars_b: 3, bars_h: 9}
    expect: {refused: [bars]}
