standard: EN 1992-1-1:2004
types: [beam, slab, column, wall]

symbols:
  k: {means: Size factor, unsafe: above, varies: true}
  rho_l: {means: Ratio of anchored tension steel, unsafe: above}
  sigma_cp: {means: Axial stress that counts, unit: MPa, unsafe: above}
  V_Rd_c: {means: Shear resistance without links, unit: kN, unsafe: above}
  V_lRd_c:
    means: The same in lightweight concrete
    clause: 11.6.1(1)
    unit: kN
    value: max(max(eta_C * C_Rd_c * k * cbrt(100 * rho_l * f_ck_shear), eta_min * v_min) + k_1 * sigma_cp, 0) * b_w * d
