standard: EN 1992-1-1:2004
types: [beam, slab]

symbols:
  V: {means: Shear force that the concrete or the links must carry, unit: kN}
  sigma_N: {means: Mean axial stress, clause: 6.2.2(1), unit: MPa}

checks:
  shear-concrete: {title: Shear without links, clause: 6.2.2(1), kind: resistance, required: true}
  shear-crushing: {title: Crushing without links, clause: 6.2.2(6), kind: resistance, required: true}
