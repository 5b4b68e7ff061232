standard: EN 1992-1-1:2023
types: [interface]

parameters:
  c_v1: {means: Cohesion, clause: Table 8.2, range: [0, 0.5]}
  mu_v: {means: Friction, clause: Table 8.2, range: [0.3, 1]}
  c_v2: {means: Cohesion where the steel does not yield, clause: Table 8.2, range: [0, 0.5]}
  k_v: {means: Share of that steel's strength that clamps the joint, clause: Table 8.2, range: [0, 1]}
  k_dowel: {means: Its action as a dowel, clause: Table 8.2, range: [0, 2]}

symbols:
  surface:
    means: Surface that counts; keys whose share is not known make it rough
    words: [very-smooth, smooth, rough, very-rough, indented]
    by: surface_given
    values: {very-smooth: very-smooth, smooth: smooth, rough: rough, very-rough: very-rough, indented: {rows: [{when: given(key_ratio), value: indented}, {value: rough}]}}
  keys: {means: Share of the joint on which cohesion and the cap count, value: "if(given(key_ratio), key_ratio, 1)"}
  bond: {means: Share of the cohesion that is kept, value: "if(sigma_n < 0 or dynamic or cracked and surface != 'indented', 0, 1)"}
  sigma_clamp: {means: Normal stress that gives friction, unit: MPa, value: "min(max(sigma_n, 0), 0.6 * f_cd)"}
  rho_tie: {means: Steel that a tension takes first, value: "-sigma_n / (if(yielding, 1, 0.5) * f_yd * sin(alpha))", provenance: reading}
  rho_net: {means: Steel that is left for the shear, value: "if(sigma_n < 0, max(rho - rho_tie, 0), rho)"}
  v_concrete: {means: Cohesion and friction, clause: (8.76), unit: MPa, value: bond * keys * c_v1 * sqrt(f_ck) / gamma_c + mu_v * sigma_clamp}
  v_joint: {clause: (8.76), value: v_concrete + rho_net * f_yd * (mu_v * sin(alpha) + cos(alpha))}
  v_dowels:
    means: Resistance where the steel does not yield
    clause: (8.77)
    unit: MPa
    value: min(bond * c_v2 * sqrt(f_ck) / gamma_c + mu_v * sigma_clamp + k_v * rho_net * f_yd * mu_v + k_dowel * rho_net * sqrt(f_yd * f_cd), 0.25 * keys * f_cd)
  v_yielding: {means: Resistance with steel that yields, clause: (8.76), unit: MPa, value: "max(min(v_joint, 0.3 * keys * f_cd + rho_net * f_yd * cos(alpha)), 0)"}
  v_not_yielding: {means: Resistance with steel that does not or with none, clause: 8.2.6, unit: MPa, value: "max(v_dowels, min(v_concrete, 0.3 * keys * f_cd))"}
  v_Edi: {clause: (8.75), value: beta * V_Ed / (z * b_i)}
  v_Rdi:
    clause: 8.2.6
    rows:
      - {when: yielding, value: v_yielding}
      - {value: "min(v_not_yielding, v_yielding)"}

checks:
  interface-shear: {clause: 8.2.6}
  normal-stress: {clause: "8.1"}
  fatigue: {title: Fatigue of the joint, clause: "10.7", kind: resistance}
