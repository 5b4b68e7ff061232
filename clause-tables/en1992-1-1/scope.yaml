standard: EN 1992-1-1:2004
types: [beam, slab]

checks:
  torsion: {title: Torsion, clause: "6.3", kind: resistance}
  minor-axis-shear: {title: Shear about the minor axis, clause: "6.2", kind: resistance}
