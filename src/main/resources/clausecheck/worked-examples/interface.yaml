# Joints, 6.2.5.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: interface, concrete: C30/37, steel: B500B, surface: rough, b_i: 300, z: 500, V_Ed: 60}
examples:
  - name: shear passes
    member: {<<: *base, beta: 0.8, rho: 0.004, alpha: 60, V_Ed: 100}
    expect: {checks: {interface-shear: 0.216404}}
  - name: shear at the limit
    member: {<<: *base, beta: 0.8, rho: 0.004, alpha: 60, V_Ed: 462.099575378}
    expect: {checks: {interface-shear: 1}}
  - name: shear just past it
    member: {<<: *base, beta: 0.8, rho: 0.004, alpha: 60, V_Ed: 463.02}
    expect: {checks: {interface-shear: 1.00199}}
  - name: a very-smooth joint
    member: {<<: *base, surface: very-smooth, sigma_n: 0.5}
    expect: {values: {v_Rdi: 0.283792}}
  - name: a smooth joint
    member: {<<: *base, surface: smooth, sigma_n: 0.5}
    expect: {values: {v_Rdi: 0.570337}}
  - name: a rough joint
    member: {<<: *base, surface: rough, sigma_n: 0.5}
    expect: {values: {v_Rdi: 0.890674}}
  - name: a indented joint
    member: {<<: *base, surface: indented, sigma_n: 0.5}
    expect: {values: {v_Rdi: 1.12584}}
  - name: crushing
    member: {<<: *base, rho: 0.03}
    expect: {values: {v_Rdi: 5.28}}
  - name: tension
    member: {<<: *base, sigma_n: "-1"}
    expect: {values: {v_Rdi: 0}, verdict: fail}
  - name: a normal stress counts up to 0.6 f_cd
    parameters: {mu_interface: 0.3}
    member: {<<: *base, sigma_n: 15}
    expect: {values: {v_Rdi: 4.14067}}
  - name: a cracked joint
    member: {<<: *base, cracked: true}
    expect: {values: {c: 0}}
  - name: "a cracked, indented joint"
    member: {<<: *base, cracked: true, surface: indented}
    expect: {values: {c: 0.5}}
  - name: dynamic loads
    member: {<<: *base, dynamic: true}
    expect: {values: {c: 0.2}}
