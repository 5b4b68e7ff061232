standard: EN 1998-1:2004
types: [beam, slab, column, punching, flange, interface]

checks:
  seismic-design: {title: Seismic design of concrete, clause: "5", kind: detailing}
