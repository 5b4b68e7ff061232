standard: EN 1992-1-1:2023
types: [beam, slab]

parameters:
  A_s_min: {clause: 12.2(2)}
  rho_w_min: {clause: (12.4)}
  s_l_max: {clause: Table 12.1}
  s_t_max: {clause: Table 12.1}
  beta_1: {clause: Table 12.2}
  beta_2: {clause: Table 12.1}
  s_max_main: {clause: Table 12.2}
  s_max_secondary: {types: [slab], clause: Table 12.2}

symbols:
  M_cr: {means: Cracking moment, clause: (12.1), unit: kNm, value: "max(f_ctm + N_Ed / A_c, 0) * W_c"}
  z_cr: {means: Lever arm at which the least steel carries the cracking moment, clause: 12.2(2), unit: mm, value: 0.9 * d, provenance: reading}
  b_t: {}

checks:
  tension-steel-min: {clause: 12.2(2)}
  steel-max: {clause: "12.2"}
  link-angle: {clause: 8.2.3(13)}
  link-ratio-min: {clause: 12.2(4)}
  link-spacing: {clause: 12.3.1, for: {slab: {clause: 12.4.1}}}
  link-leg-spacing: {clause: 12.3.1, for: {slab: {clause: 12.4.1}}}
  minor-link-spacing: {types: [beam], clause: 12.3.1}
  support-steel: {clause: 12.3.1, for: {slab: {clause: 12.4.1}}}
  partial-fixity: {clause: 12.4.1}
  slab-secondary-steel: {types: &slab [slab], clause: 12.4.1}
  slab-bar-spacing: {clause: 12.4.1}
  slab-secondary-spacing: {types: *slab, clause: 12.4.1}
  slab-depth: {types: *slab, clause: 12.4.2(2)}
  # These changed too, and are not known.
  cover: {clause: "6.5"}
  effective-width: {clause: "7.2"}
  span-depth: {clause: "9.3"}
  bar-spacing: {clause: "11.2"}
  bar-mandrel: {clause: "11.3"}
  anchorage: {clause: "11.4"}
  lap: {clause: "11.5"}
  curtailment: {clause: 12.3.2}
  bent-up-anchorage: {clause: 12.3.2(4)}
  support-anchorage: {clause: 12.3.2}
  flange-spread: {clause: "12.3"}
  indirect-support: {clause: "12.3"}
  compression-bars-held: {clause: "12.3"}
  surface-steel: {clause: "12.2"}
  unbonded-tendons: {clause: "12.2"}
