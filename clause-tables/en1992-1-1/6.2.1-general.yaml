standard: EN 1992-1-1:2004
types: [beam, slab]

actions:
  V_ccd: {means: "Shear component of an inclined compression chord, positive where it helps", clause: 6.2.1(2), unit: kN, range: [-50000, 50000], default: 0}
  V_td: {means: "Shear component of an inclined tension chord, positive where it helps", clause: 6.2.1(2), unit: kN, range: [-50000, 50000], default: 0}

symbols:
  V_section: {means: Shear force at the section, unit: kN}
  V_loads: {means: Shear force with loads near the support reduced, clause: 6.2.2(6), unit: kN}
  V_w: {means: Shear force on the shear reinforcement, clause: 6.2.1(2), unit: kN, unsafe: below}
  V_Ed_w: {means: Shear force on the struts, clause: 6.2.1(6), unit: kN, unsafe: below}
  V: {means: Shear force that the concrete or the links must carry, unit: kN, unsafe: below}
  sigma_N: {means: Mean axial stress, clause: 6.2.2(1), unit: MPa}

checks:
  shear-concrete: {title: Shear without links, clause: 6.2.2(1), kind: resistance, required: true}
  shear-crushing: {title: Crushing without links, clause: 6.2.2(6), kind: resistance, required: true, unit: kN}
