standard: Turnšek and Čačovič (not a Eurocode clause)
types: [wall]

fields:
  f_tk: {means: Characteristic tensile strength of the masonry, unit: MPa, range: [0.01, 2]}

symbols:
  f_td: {means: Design tensile strength, unit: MPa, unsafe: above}
  sigma_0: {means: Mean compressive stress, unit: MPa}
  b_shear: {means: Peak over mean shear stress, by: "min(max(h / l, 0.7), 1.5)", points: {0.7: 1.1, 1.5: 1.5}}
  V_Rd_diag: {means: Shear at which the wall cracks diagonally, unit: kN, unsafe: above}
  V_RHd: {means: Design resistance to diagonal tension, unit: kN, unsafe: above}

checks:
  wall-diagonal-tension: {title: Diagonal tension, clause: non-Eurocode, kind: resistance}
