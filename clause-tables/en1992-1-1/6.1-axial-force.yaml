standard: EN 1992-1-1:2004
types: [beam, slab]

checks:
  axial-force: {title: Axial force, clause: "6.1", kind: detailing, required: true, unit: kN}
