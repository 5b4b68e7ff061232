# The rules are shared.
standard: EN 1992-1-1:2023
types: [beam, slab]

symbols:
  A_s_max: {means: More steel than a section can hold, quiet: true, value: 0.04 * A_c}
  by_capacity: {value: "false"}

checks:
  inputs-agree: {clause: "6.5"}
  deep-beam: {clause: "7.2"}
  beam-slenderness: {clause: "7.4"}
  axial-force: {clause: "8.1"}
  bending: {clause: "8.1"}
  slab-in-plane-bending: {types: [slab], clause: "8.1"}
