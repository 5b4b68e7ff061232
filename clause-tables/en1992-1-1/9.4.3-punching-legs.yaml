standard: EN 1992-1-1:2004
types: [punching]

symbols:
  s_t_i: {means: Tangential spacing on perimeter i, unit: mm}
  s_t: {means: Greatest tangential spacing within the basic perimeter, unit: mm}
  s_t_out: {means: Greatest tangential spacing beyond the basic perimeter, unit: mm}

checks:
  punching-slab-depth: {title: Depth of a slab with legs, clause: 9.3.2(1), kind: detailing, required: true}
  punching-leg-angle: {title: Angle of the legs, clause: 9.4.3(4), kind: detailing, required: true}
  punching-perimeter-count: {title: Number of perimeters, clause: 9.4.3(1), kind: detailing, required: true}
  punching-radial-spacing: {title: Radial spacing, clause: 9.4.3(1), kind: detailing, required: true}
  punching-first-perimeter: {title: First perimeter, clause: 9.4.3(3) or 9.4.3(4), kind: detailing, required: true}
  punching-tangential-spacing: {title: Tangential spacing, clause: 9.4.3(1), kind: detailing, required: true}
  punching-leg-area: {title: Least area of a leg, clause: 9.4.3(2), kind: detailing, required: true}
