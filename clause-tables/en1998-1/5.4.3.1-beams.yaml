# The geometry, bars and hoops of a beam in a DCM or DCH frame.
standard: EN 1998-1:2004
types: [beam]

fields:
  ductility.b_c: {means: Side of the column across the beam, unit: mm, range: [150, 5000]}
  ductility.e: {means: Offset of the beam's axis from the column's, unit: mm, range: [0, 2500], unsigned: true}
  ductility.nu_d: {means: Least normalised axial force of the column, range: [-0.5, 0.65]}
  ductility.inner: {means: Its bars pass through an inner joint, kind: flag}

symbols:
  l_cr: {means: Length of a critical region, clause: 5.4.3.1.2(1), unit: mm, unsafe: below, value: "if(high, 1.5 * h, h)"}
  rho_hog: {means: Ratio of the top and slab bars, value: (A_upper + A_slab) / (b_w * d)}
  b_sag: {means: Width that a sagging moment compresses, unit: mm, value: "if(given(b_eff), b_eff, b_w)"}
  rho_sag: {means: Ratio of the bottom bars, value: A_lower / (b_sag * d)}
  rho_ductile: {means: Ratio by which the tension bars may exceed the others, clause: 5.4.3.1.2(4), value: 0.0018 * f_cd / (mu_phi * eps_syd * f_yd)}
  rho_max_hog: {means: Greatest ratio at the top, clause: 5.4.3.1.2(4), unsafe: above, value: A_lower / (b_w * d) + rho_ductile}
  rho_max_sag: {means: Greatest ratio at the bottom, clause: 5.4.3.1.2(4), unsafe: above, value: A_upper / (b_sag * d) + rho_ductile}
  A_s_ductile: {means: Least tension bars, clause: 5.4.3.1.2(5), unit: mm2, unsafe: below, value: 0.5 * f_ctm / f_yk * b_w * d}
  A_s2_req:
    means: Compression bars that bending needs
    unit: mm2
    rows:
      - {when: A_s2_counted and M_bend > M_yield - F_s2_yield * (d - d_2), value: (M_bend - M_yield) / (f_yd * (d - d_2)) + F_s2_yield / f_yd}
      - {value: 0}
  F_s2_yield: {means: Their force as the tension bars yield, unit: kN, quiet: true, value: "F_s2[x = x_yield]"}
  phi_least:
    means: Least diameter of the main bars
    unit: mm
    ask: phi
    rows:
      - {when: given(A_sl_top.phi_min) and given(A_sl_bottom.phi_min), value: phi_drawn}
      - {when: given(A_s2.phi_min) and (given(A_s.phi_min) or given(A_sl.phi_min) and not given(A_s)), value: phi_drawn}
      - {value: "min(phi, phi_drawn)"}
  phi_drawn:
    means: Least diameter in any bars that are given
    unit: mm
    quiet: true
    value: >-
      min(if(given(A_sl_top.phi_min), A_sl_top.phi_min, 50), if(given(A_sl_bottom.phi_min), A_sl_bottom.phi_min, 50),
      if(given(A_sl.phi_min), A_sl.phi_min, 50), if(given(A_s.phi_min), A_s.phi_min, 50), if(given(A_s2.phi_min), A_s2.phi_min, 50))
  in_hand: {means: Bars in hand, words: [top, bottom, tension, compression], varies: true, quiet: true, value: top}
  A_in_hand: {means: Their area, unit: mm2, quiet: true, by: in_hand, values: {top: A_sl_top, bottom: A_sl_bottom, tension: A_s, compression: A_s2}}
  n_in_hand: {means: Their number, quiet: true, by: in_hand, values: {top: A_sl_top.n, bottom: A_sl_bottom.n, tension: A_s.n, compression: A_s2.n}}
  phi_max_in_hand: {means: Their largest diameter, unit: mm, quiet: true, by: in_hand, values: {top: A_sl_top.phi, bottom: A_sl_bottom.phi, tension: A_s.phi, compression: A_s2.phi}}
  phi_min_in_hand: {means: Their smallest, unit: mm, quiet: true, by: in_hand, values: {top: A_sl_top.phi_min, bottom: A_sl_bottom.phi_min, tension: A_s.phi_min, compression: A_s2.phi_min}}
  # Of bars of two sizes, the area tells how many are the larger. Of more sizes, it tells that only if it is ample.
  n_largest: {means: How many are of the largest size, quiet: true, value: (4 * A_in_hand / pi - n_in_hand * phi_min_in_hand^2) / (phi_max_in_hand^2 - phi_min_in_hand^2)}
  two_thick:
    means: Two of them are Ø14 or more
    kind: flag
    quiet: true
    rows:
      - {when: phi_max_in_hand < 14 or n_in_hand < 2, value: "false"}
      - {when: phi_min_in_hand >= 14 or n_largest == floor(n_largest) and n_largest >= 2, value: "true"}
      - {value: 4 * A_in_hand / pi >= phi_max_in_hand^2 + (n_in_hand - 2) * 14^2 + phi_min_in_hand^2 and n_in_hand > 2}
  thin_face:
    means: A face is drawn without two bars of Ø14
    kind: flag
    quiet: true
    value: >-
      given(A_sl_top.n) and not two_thick or given(A_sl_bottom.n) and not two_thick[in_hand = 'bottom']
      or given(A_s.n) and not two_thick[in_hand = 'tension'] or given(A_s2.n) and not two_thick[in_hand = 'compression']
      or given(A_sl_top.spacing) and A_sl_top.phi < 14 or given(A_sl_bottom.spacing) and A_sl_bottom.phi < 14
      or given(A_s.spacing) and A_s.phi < 14
  s_cr_max:
    means: Greatest spacing of hoops in a critical region
    clause: 5.4.3.1.2(6)
    unit: mm
    unsafe: above
    rows:
      - {when: high, value: "min(h / 4, 24 * links.phi, 175, 6 * phi_least)"}
      - {value: "min(h / 4, 24 * links.phi, 225, 8 * phi_least)"}
  k_inner: {means: Loss of bond where bars are pushed and pulled at once, value: "1 + 0.75 * if(high, 1, 2 / 3) * A_lower / (b_w * d) / rho_max_hog"}
  k_joint:
    means: That loss at this joint
    ask: ductility.inner
    rows:
      - {when: given(ductility.inner), value: "if(ductility.inner, k_inner, 1)"}
      - {by: bound, values: {worse: k_inner, better: 1}}
  phi_joint:
    means: Greatest diameter of a bar in a joint
    clause: 5.6.2.2(2)
    unit: mm
    unsafe: above
    value: ductility.h_c * 7.5 * f_ctm * (1 + 0.8 * ductility.nu_d) / (gamma_Rd * f_yd * k_joint)

checks:
  seismic-beam-axial: {title: Axial force in a ductile beam, clause: 5.1.2, kind: detailing, required: true}
  seismic-beam-width: {title: Width of a ductile beam, clause: 5.4.1.2.1(3), kind: detailing, unit: mm}
  seismic-beam-offset: {title: Offset from the column, clause: 5.4.1.2.1(2), kind: detailing}
  seismic-beam-steel-min: {title: Least steel for ductility, clause: 5.4.3.1.2(5), kind: detailing, required: true, unit: mm2}
  seismic-beam-steel-max: {title: Most steel for ductility, clause: 5.4.3.1.2(4), kind: detailing, required: true}
  seismic-beam-compression-steel: {title: Compression steel in a hinge, clause: 5.4.3.1.2(4), kind: detailing, required: true, unit: mm2}
  seismic-beam-hoops: {title: Hoops of a beam's critical region, clause: 5.4.3.1.2(6), kind: detailing, required: true, unit: mm}
  seismic-beam-first-hoop: {title: First hoop, clause: 5.4.3.1.2(6), kind: detailing}
  seismic-bar-in-joint: {title: Diameter of bars in a joint, clause: 5.6.2.2(2), kind: detailing}
