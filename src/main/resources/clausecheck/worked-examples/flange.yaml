# Flanges, 6.2.4.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: flange, concrete: C30/37, steel: B500B, flange: compression, h_f: 150, dx: 1500, A_sf: 113, s_f: 200, dF_d: 500}
examples:
  - name: steel passes
    member: {<<: *base, dF_d: 500}
    expect: {checks: {flange-steel: 0.678466}, notes: [was chosen]}
  - name: steel at the limit
    member: {<<: *base, dF_d: 736.956521739}
    expect: {checks: {flange-steel: 1}, notes: [was chosen]}
  - name: steel just past it
    member: {<<: *base, dF_d: 738.43}
    expect: {checks: {flange-steel: 1.002}, notes: [was chosen]}
  - name: struts passes
    member: {<<: *base, cot_theta_f: 1.5, dF_d: 500}
    expect: {checks: {flange-strut: 0.455948}}
  - name: struts at the limit
    member: {<<: *base, cot_theta_f: 1.5, dF_d: 1096.61538462}
    expect: {checks: {flange-strut: 1}}
  - name: struts just past it
    member: {<<: *base, cot_theta_f: 1.5, dF_d: 1098.8}
    expect: {checks: {flange-strut: 1.00199}}
  - name: a steeper strut is chosen
    member: {<<: *base, dF_d: 1100}
    expect: {values: {cot_theta_f: 1.48792}}
  - name: just below k f_ctd
    member: {<<: *base, dF_d: 121.5}
    expect: {checks: {flange-steel: not-applicable}, values: {A_sf_per_s_req: 0}}
  - name: just above it
    member: {<<: *base, dF_d: 121.9}
    expect: {checks: {flange-steel: 0.16541}}
  - name: a compression flange at 0.99
    member: {<<: *base, flange: compression, cot_theta_f: 0.99}
    expect: {checks: {flange-angle: fail}}
  - name: a compression flange at 1
    member: {<<: *base, flange: compression, cot_theta_f: 1}
    expect: {checks: {flange-angle: pass}}
  - name: a compression flange at 2.01
    member: {<<: *base, flange: compression, cot_theta_f: 2.01}
    expect: {checks: {flange-angle: fail}}
  - name: a tension flange at 1.25
    member: {<<: *base, flange: tension, cot_theta_f: 1.25}
    expect: {checks: {flange-angle: pass}}
  - name: a tension flange at 1.26
    member: {<<: *base, flange: tension, cot_theta_f: 1.26}
    expect: {checks: {flange-angle: fail}}
  - name: with bending passes
    member: {<<: *base, A_s_bending: 200}
    expect: {checks: {flange-bending: 0.693215}}
  - name: with bending at the limit
    member: {<<: *base, A_s_bending: 373.333333333}
    expect: {checks: {flange-bending: 1}}
  - name: with bending just past it
    member: {<<: *base, A_s_bending: 374.46}
    expect: {checks: {flange-bending: 1.00199}}
  - name: without
    member: {<<: *base, A_s_bending: 0}
    expect: {checks: {flange-bending: not-applicable, flange-anchorage: not-applicable}}
  - name: anchored is true
    member: {<<: *base, flange: tension, anchored: true}
    expect: {checks: {flange-anchorage: pass}}
  - name: anchored is false
    member: {<<: *base, flange: tension, anchored: false}
    expect: {checks: {flange-anchorage: fail}}
