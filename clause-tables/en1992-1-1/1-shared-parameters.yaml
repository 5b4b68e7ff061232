# The national choices that beams, slabs and columns share.
standard: EN 1992-1-1:2004
types: [beam, slab, column]

parameters:
  cot_theta_min: {means: Steepest strut, clause: 6.2.3(2), range: [0.3, 3]}
  cot_theta_max: {means: Flattest strut, clause: 6.2.3(2), range: [0.3, 5]}
  nu_1: {means: Strength reduction for the struts, clause: 6.2.3(3), range: [0.1, 1], unsafe: above}
  alpha_cw: {means: Factor for the stress in the compression chord, clause: 6.2.3(3), range: [0, 1.5], unsafe: above}
  z_approx: {means: Lever arm where none is given, clause: 6.2.3(1), unit: mm}
  shear_exponent: {means: "Exponent that joins the two shears: 2 is an ellipse, 1 their sum", clause: "6.2", range: [1, 2]}
  z_minor_approx: {types: [beam, column], means: Lever arm about the minor axis where none is given, clause: 6.2.3(1), unit: mm}
  t_ef: {means: Thickness of the tube's wall, clause: 6.3.2(1), unit: mm}
  nu_torsion: {means: Strength reduction for the struts in torsion, clause: 6.3.2(4), range: [0.1, 1], unsafe: above}
  torsion_exponent: {means: Exponent that joins torsion and shear in the struts, clause: 6.3.2(4), range: [1, 2]}
  u_torsion_concrete: {means: Use of the web's concrete by torsion and shear, clause: 6.3.2(5)}
  s_clear_min: {means: Least clear distance between bars, clause: 8.2(2), unit: mm}
