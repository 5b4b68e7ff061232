standard: EN 1992-1-1:2004
types: [punching]

actions:
  sigma_cp: {means: "Mean normal stress in the slab, compression positive", unit: MPa, range: [-20, 20], default: 0, only: not base, unsafe: above, answered_by: [normal-stress]}

parameters:
  C_Rd_c_punching: {means: Coefficient of the punching resistance, clause: 6.4.4(1), range: [0.01, 0.3], unsafe: above}
  v_min_punching: {means: Least punching strength, clause: 6.4.4(1), unit: MPa, range: [0, 2], unsafe: above}
  k_1_punching: {means: Share of the normal stress that adds to the punching strength, clause: 6.4.4(1), range: [0, 0.5]}
  k_max: {means: Most by which legs can raise the resistance, clause: 6.4.5(1), range: [1, 3], unsafe: above}

symbols:
  v_lRd_c:
    means: Punching resistance without legs in lightweight concrete
    clause: 11.6.4.1
    unit: MPa
    value: max(max(eta_C * C_Rd_c_punching * k * cbrt(100 * rho_l * f_ck_shear), eta_min * v_min_punching) + k_1_punching * min(sigma_cp, 0.8 * sigma_cp), 0)
  k_limit: {means: Most by which this reinforcement can raise the resistance, value: "if(given(reinforcement.k_max), reinforcement.k_max, k_max)"}
  k: {means: Size factor, unsafe: above}
  v_Ed_1: {means: Shear stress on the basic perimeter, clause: 6.4.3(3), unit: MPa, unsafe: below}
  v_Rd_c: {means: Punching resistance without legs, unit: MPa, unsafe: above}

checks:
  punching-concrete: {title: Punching without legs, clause: 6.4.4(1), kind: resistance, required: true}
  punching-limit: {title: Most that legs can carry, clause: 6.4.5(1), kind: resistance, required: true}
