# The rules are shared. No stress is low enough to need no steel.
standard: EN 1992-1-1:2023
types: [flange]

parameters:
  nu_longitudinal: {clause: (8.71)}
  cot_theta_f_min: {clause: (8.67)}
  cot_theta_f_max: {clause: (8.67)}

symbols:
  k_flange: {value: 0, quiet: true}
  A_sf_per_s_req: {clause: (8.69), value: v_Ed * h_f / (f_yd * cot_theta_f)}

checks:
  flange-steel: {clause: 8.2.5}
  flange-strut: {clause: 8.2.5}
  flange-angle: {clause: 8.2.5}
  flange-bending: {clause: 8.2.5(6)}
  flange-anchorage: {clause: 8.2.5}
