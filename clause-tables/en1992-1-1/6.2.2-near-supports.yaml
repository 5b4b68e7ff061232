standard: EN 1992-1-1:2004
types: [beam, slab]

fields:
  a_v: {means: Clear distance from the support to a load on top of the member, clause: 6.2.2(6), unit: mm, range: [25, 20000], or_zero: true}

actions:
  V_Ed_near: {means: Part of the shear force that comes from that load, unit: kN, range: [0, 50000], unsigned: true, required: given(a_v), only: given(a_v), unsafe: below}

symbols:
  a_v_used: {means: Distance of the load that counts, unit: mm}
  beta_v: {means: Share of the load that counts}
  V_Rd_near: {means: Resistance of the shear reinforcement in the middle 0.75 a_v, unit: kN, unsafe: above}

checks:
  shear-near-support: {title: Links between load and support, clause: 6.2.3(8), kind: resistance, required: true}

refuse:
  - {field: V_Ed_near, when: "V_Ed_near > if(given(V_Ed_red), V_Ed_red, V_Ed)", because: "{V_Ed_near} is more than the whole shear force"}
