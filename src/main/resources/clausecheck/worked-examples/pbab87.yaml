# Beams to PBAB 87.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: beam-pbab87, concrete: MB30, steel: RA400/500, b_w: 250, d: 530, links: Ø8/200, V_Ed: 192}
examples:
  - name: concrete passes
    member: {<<: *base, links: none, V_Ed: 100}
    expect: {checks: {pbab-concrete: 0.76234}, values: {dA_s: 125}}
  - name: concrete at the limit
    member: {<<: *base, links: none, V_Ed: 131.175}
    expect: {checks: {pbab-concrete: 1}}
  - name: concrete just past it
    member: {<<: *base, links: none, V_Ed: 131.44}
    expect: {checks: {pbab-concrete: 1.00202}}
  - name: the limit passes
    member: {<<: *base, V_Ed: 300}
    expect: {checks: {pbab-limit: 0.457404}}
  - name: the limit at the limit
    member: {<<: *base, V_Ed: 655.875}
    expect: {checks: {pbab-limit: 1}}
  - name: the limit just past it
    member: {<<: *base, V_Ed: 657.19}
    expect: {checks: {pbab-limit: 1.002}}
  - name: links that are not needed
    member: {<<: *base, V_Ed: 100, theta: 30, alpha: 60}
    expect: {checks: {pbab-link-ratio: not-applicable}, values: {dA_s: 144.338, a_l: 397.5}}
  - name: links passes
    member: {<<: *base, steel_w: GA240/360, alpha: 60, theta: 26, V_Ed: 192}
    expect: {checks: {pbab-reinforcement: 0.696747}, values: {dA_s: 353.509, s_req: 287.048}}
  - name: links at the limit
    member: {<<: *base, steel_w: GA240/360, alpha: 60, theta: 26, V_Ed: 218.473553034}
    expect: {checks: {pbab-reinforcement: 1}}
  - name: links just past it
    member: {<<: *base, steel_w: GA240/360, alpha: 60, theta: 26, V_Ed: 218.65}
    expect: {checks: {pbab-reinforcement: 1.00202}}
  - name: just below 3 tau_r
    member: {<<: *base, V_Ed: 390}
    expect: {values: {tau_Ru: 3.25566}}
  - name: just above it
    member: {<<: *base, V_Ed: 397}
    expect: {values: {tau_Ru: 3.32914}}
  - name: a strut at 24.9
    member: {<<: *base, theta: 24.9, alpha: 80}
    expect: {checks: {pbab-strut-angle: fail}, values: {a_l: 471.75}}
  - name: a strut at 25
    member: {<<: *base, theta: 25, alpha: 80}
    expect: {checks: {pbab-strut-angle: pass}, values: {a_l: 469.411}}
  - name: a strut at 55
    member: {<<: *base, theta: 55, alpha: 80}
    expect: {checks: {pbab-strut-angle: pass}, values: {a_l: 397.5}}
  - name: a strut at 55.1
    member: {<<: *base, theta: 55.1, alpha: 80}
    expect: {checks: {pbab-strut-angle: fail}, values: {a_l: 397.5}}
  - name: link spacing passes
    member: {<<: *base, b_w: 300, V_Ed: 250, links: Ø10/200}
    expect: {checks: {pbab-link-spacing: 0.8}}
  - name: link spacing at the limit
    member: {<<: *base, b_w: 300, V_Ed: 250, links: Ø10/250}
    expect: {checks: {pbab-link-spacing: 1}}
  - name: link spacing just past it
    member: {<<: *base, b_w: 300, V_Ed: 250, links: Ø10/250.5}
    expect: {checks: {pbab-link-spacing: 1.002}}
  - name: in a shallow beam
    member: {<<: *base, d: 400}
    expect: {values: {s_l_max: 200}}
  - name: in a narrow one
    member: {<<: *base, b_w: 180}
    expect: {values: {s_l_max: 180}}
  - name: least links passes
    member: {<<: *base, links: Ø8/150, V_Ed: 300, b_w: 250}
    expect: {checks: {pbab-link-ratio: 0.746039}}
  - name: least links at the limit
    member: {<<: *base, links: Ø8/150, V_Ed: 300, b_w: 335.103216383}
    expect: {checks: {pbab-link-ratio: 1}}
  - name: least links just past it
    member: {<<: *base, links: Ø8/150, V_Ed: 300, b_w: 335.77}
    expect: {checks: {pbab-link-ratio: 1.00199}}
  - name: unknown links
    member: {<<: *base, links: null}
    expect: {verdict: incomplete, needs: {pbab-reinforcement: [links]}, values: {A_sw_per_s_req: 0.478184}}
  - name: bars bent up at 60 degrees
    member: {<<: *base, V_Ed: 300, theta: 40, alpha: 80, bent_up: {bars: 2Ø20, length: 1000, alpha: 60}}
    expect: {checks: {pbab-reinforcement: 0.80936}, values: {a_l: 265, dA_s: 318.615}}
  - name: bent-up bars that are not needed
    member: {<<: *base, bent_up: {bars: 2Ø20, length: 1000}}
    expect: {values: {A_bent_req: 0, dA_s: 240}}
  - name: MB17.5
    member: {<<: *base, concrete: MB17.5, M_Ed: 50}
    expect: {values: {tau_r: 0.7, f_B: 12.25}}
  - name: MB35
    member: {<<: *base, concrete: MB35, M_Ed: 50}
    expect: {values: {tau_r: 1.2, f_B: 23}}
  - name: MB45
    member: {<<: *base, concrete: MB45, M_Ed: 50}
    expect: {values: {tau_r: 1.4, f_B: 27.75}}
  - name: MB55
    member: {<<: *base, concrete: MB55, M_Ed: 50}
    expect: {values: {tau_r: 1.55, f_B: 31.5}}
  - name: steel for 288 kNm
    source: "University of Belgrade, exercises on shear to PBAB 87 (J. Dragaš, M. Stojanović)"
    member: {<<: *base, M_Ed: 288}
    expect: {values: {A_s_req: 1537}}
  - name: steel for 540 kNm
    source: "University of Belgrade, exercises on shear to PBAB 87 (J. Dragaš, M. Stojanović)"
    member: {<<: *base, M_Ed: 540, concrete: MB25, b_w: 300, d: 580}
    expect: {values: {A_s_req: 2906}}
  - name: bending passes
    member: {<<: *base, A_s: 2000, M_Ed: "-200"}
    expect: {checks: {pbab-bending: 0.555814}}
  - name: bending at the limit
    member: {<<: *base, A_s: 2000, M_Ed: -359.83255971}
    expect: {checks: {pbab-bending: 1}}
  - name: bending just past it
    member: {<<: *base, A_s: 2000, M_Ed: -360.55}
    expect: {checks: {pbab-bending: 1.00199}}
  - name: the steel at 10 and the concrete at 1.5 per mille
    member: {<<: *base, steel: GA240/360, A_s: 830.38, M_Ed: 10}
    expect: {values: {M_Rd: 100.649, x: 69.1304}}
  - name: the steel at 10 and the concrete at 3 per mille
    member: {<<: *base, steel: GA240/360, A_s: 2031.38, M_Ed: 10}
    expect: {values: {M_Rd: 234.256, x: 122.308}}
  - name: too much moment
    member: {<<: *base, M_Ed: 600}
    expect: {checks: {pbab-bending: 1.23211}}
  - name: too much steel
    member: {<<: *base, A_s: 6000, M_Ed: 600}
    expect: {values: {M_Rd: 486.97, A_s_req: absent}}
