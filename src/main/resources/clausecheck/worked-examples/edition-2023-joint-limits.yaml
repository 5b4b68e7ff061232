# The limits of friction and of steel across a joint under EN 1992-1-1:2023.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: interface, concrete: C30/37, steel: B500B, surface: rough, b_i: 300, z: 500, rho: 0.005, V_Ed: 180}
examples:
  - name: a little steel that does not yield leaves the joint its plain resistance
    annex: EN-2023
    member: {<<: *base, yielding: false, rho: 0.0005, sigma_n: 1}
    expect: {values: {v_Rdi: 1.24772}}
  - name: "under a heavy pressure friction counts up to 0.6 f_cd, and the joint up to 0.3 f_cd"
    annex: EN-2023
    member: {<<: *base, yielding: false, sigma_n: 11}
    expect: {values: {sigma_clamp: 10.2, v_Rdi: 5.1}}
  - name: steel that does not yield carries a tension at half its strength
    annex: EN-2023
    member: {<<: *base, yielding: false, sigma_n: -0.5, V_Ed: 60}
    expect: {values: {v_Rdi: 0.619783}, checks: {normal-stress: 0.46}}
  - name: steel that leans against the shear can leave a smooth joint nothing
    annex: EN-2023
    member: {<<: *base, surface: smooth, alpha: 135}
    expect: {values: {v_Rdi: 0}, checks: {interface-shear: fail}}
  - name: a tension beyond the steel leaves none of it for the shear
    annex: EN-2023
    member: {<<: *base, alpha: 135, sigma_n: -2}
    expect: {values: {rho_net: 0, v_Rdi: 0}, checks: {normal-stress: 1.30108, interface-shear: fail}}
  - name: steel just beyond 90° across a very smooth joint is not covered
    annex: EN-2023
    member: {<<: *base, surface: very-smooth, alpha: 95, V_Ed: 50}
    expect: {verdict: incomplete, checks: {within-edition: not-checked}}
