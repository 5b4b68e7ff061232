standard: EN 1992-1-1:2004
types: [beam, slab]

actions:
  q_hung: {means: Design load applied near the bottom of the section, clause: 6.2.1(9), unit: kN/m, range: [0, 10000], answered_by: [hung-load]}

symbols:
  q_Rd: {means: Load that the links can lift, unit: kN/m, unsafe: above}
  V_hung: {means: Shear resistance that the hung load uses up, unit: kN, auxiliary: true}

checks:
  hung-load: {title: Links lift a hung load, clause: 6.2.1(9), kind: resistance, required: true}
