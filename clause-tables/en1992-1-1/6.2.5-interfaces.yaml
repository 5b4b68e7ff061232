standard: EN 1992-1-1:2004
types: [interface]

member_types:
  interface:
    title: Joint between concretes cast at different times
    example: {concrete: C30/37, steel: B500B, surface: rough, b_i: 300, z: 500, rho: 0.005, V_Ed: 180}

fields:
  surface: {as: surface_given, means: Roughness of the joint, words: [very-smooth, smooth, rough, very-rough, indented], required: true}
  b_i: {means: Width of the joint, unit: mm, range: [50, 20000], required: true}
  z: {means: Lever arm of the composite section, unit: mm, range: [50, 10000], required: true, unsafe: above}
  beta: {means: Share of the chord force that lies in the new concrete, range: [0.01, 1], default: 1, unsafe: below}
  rho: {means: Anchored steel across the joint over its area, range: [0.00001, 0.08], or_zero: true, default: 0}
  alpha: {means: Angle of that steel to the joint, unit: deg, range: [35, 135], default: 90}
  cracked: {means: A grouted joint that can crack significantly, clause: 6.2.5(4), kind: flag, default: "false"}
  dynamic: {means: The joint is under fatigue or dynamic loads, clause: 6.2.5(5), kind: flag, default: "false"}

actions:
  V_Ed: {means: Design shear force, unit: kN, range: [0, 50000], unsigned: true, required: true, unsafe: below, answered_by: [interface-shear]}
  sigma_n: {means: "Least stress across the joint, compression positive", unit: MPa, range: [-20, 60], default: 0, answered_by: [normal-stress]}

parameters:
  c_interface: {means: Cohesion factor, clause: 6.2.5(2), range: [0, 1]}
  mu_interface: {means: Friction factor, clause: 6.2.5(2), range: [0, 1.5]}

symbols:
  surface:
    means: Surface that counts; this edition has none rougher than rough
    words: [very-smooth, smooth, rough, indented]
    by: surface_given
    values: {very-smooth: very-smooth, smooth: smooth, rough: rough, very-rough: rough, indented: indented}
  c:
    means: Cohesion factor that counts
    clause: 6.2.5(1)
    rows:
      - {when: sigma_n < 0 or cracked and surface != 'indented', value: 0}
      - {when: dynamic, value: c_interface / 2}
      - {value: c_interface}
  v_joint: {means: "Sum of cohesion, friction and steel", unit: MPa}
  v_Edi: {means: Shear stress in the joint, unit: MPa, unsafe: below}
  v_Rdi: {means: Shear resistance of the joint, unit: MPa, unsafe: above}

checks:
  interface-shear: {title: Shear in the joint, clause: 6.2.5(1), kind: resistance, required: true}
