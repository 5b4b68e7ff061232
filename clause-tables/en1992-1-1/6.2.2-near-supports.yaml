standard: EN 1992-1-1:2004
types: [beam, slab]

fields:
  a_v: {means: Clear distance from the support to a load on top of the member, clause: 6.2.2(6), unit: mm, range: [25, 20000], or_zero: true}

actions:
  V_Ed_near: {means: Part of the shear force that comes from that load, unit: kN, range: [0, 50000], unsigned: true, required: given(a_v), only: given(a_v), unsafe: below, answered_by: [shear-concrete, shear-links]}

symbols:
  a_v_used: {means: Distance of the load that counts, unit: mm}
  beta_v: {means: Share of the load that counts}
  V_Rd_near: {means: Resistance of the shear reinforcement in the middle 0.75 a_v, clause: 6.2.3(8), unit: kN, unsafe: above, auxiliary: true}
  load_near: {means: A load lies within 2d of the support, kind: flag, quiet: true, value: given(a_v) and a_v < 2 * d}
  alpha_least: {means: Angle of the flattest shear reinforcement, unit: deg, value: "if(given(bent_up), min(alpha, bent_up.alpha), alpha)"}
  u_near: {means: Use of the links between load and support, value: "if(load_near, V_w / max(V_Rd_near, 0.001), 0)"}

checks:
  shear-near-support: {title: Links between load and support, clause: 6.2.3(8), kind: resistance, required: true}

refuse:
  - {field: V_Ed_near, when: "V_Ed_near > if(given(V_Ed_red), V_Ed_red, V_Ed)", because: "{V_Ed_near} is more than the whole shear force"}
