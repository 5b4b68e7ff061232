standard: EN 1992-1-1:2004
types: [beam, slab]

parameters:
  rho_w_min: {means: Least ratio of shear reinforcement, clause: 9.2.2(5), range: [0, 0.02], unsafe: below}
  s_l_max: {means: Greatest spacing of links along the member, clause: 9.2.2(6), unit: mm, unsafe: above}
  s_t_max: {means: Greatest spacing of link legs across the web, clause: 9.2.2(8), unit: mm, unsafe: above}

symbols:
  rho_w: {means: Ratio of shear reinforcement, unsafe: above}

checks:
  link-angle: {title: Angle of the links, clause: 9.2.2(1), kind: detailing, required: true}
  link-ratio-min: {title: Least links, clause: 9.2.2(5), kind: detailing, required: true}
  link-spacing: {title: Link spacing, clause: 9.2.2(6), kind: detailing, required: true}
  link-leg-spacing: {title: Spacing of link legs, clause: 9.2.2(8), kind: detailing, for: {slab: {clause: 9.3.2(5)}}}
