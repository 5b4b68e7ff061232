standard: EN 1992-1-1:2004
types: [column]

symbols:
  eps: {means: Strain, varies: true}
  concrete_law: {means: "Law of the concrete, and its stress at eps_cu2", clause: 3.1.7(1), unit: MPa, auxiliary: true}
  sigma_c: {means: Stress of the concrete at a strain, unit: MPa}
  steel_law: {means: "Law of the bars, less the concrete that they displace, and its greatest stress", clause: 3.2.7(2), unit: MPa, auxiliary: true}
  turn: {means: "Place of the top bar in a ring: 0 at the top, 0.5 for a gap there", varies: true, quiet: true, value: 0}
  section_parts: {means: Concrete and bars, unit: mm2, auxiliary: true}
  N_Rd: {means: Resistance to compression alone, unit: kN, unsafe: above}
  N_Rd_t: {means: Resistance to tension alone, unit: kN, unsafe: above, auxiliary: true}
  N_bend: {means: Axial force for the bending check, unit: kN, varies: true, quiet: true, value: N_Ed}
  worse_plane:
    means: "Plane in which the imperfection does most harm: 1 for that of h, 2 for that of b"
    rows:
      - {when: "(u_bending[tried = 1] - u_bending[tried = 2])[N_bend = N_Ed] >= 0", value: 1}
      - {value: 2}
  M_bend: {means: Design moment in the plane of h, unit: kNm, varies: true, value: "M_Ed_tot[imperfect = tried]"}
  M_bend_minor: {means: Design moment in the plane of b, unit: kNm, varies: true, value: "M_Ed_tot[plane = 2][imperfect = tried]"}
  tried: {means: Plane in which the imperfection is put, varies: true, quiet: true, value: worse_plane}
  M_resultant: {means: Resultant moment, unit: kNm, unsafe: below}
  M_Rd_N: {means: "Bending resistance under the axial force, in the moment's direction", unit: kNm, auxiliary: true, unsafe: above}
  M_Rd: {means: Bending resistance, unit: kNm, unsafe: above}
  u_bending: {means: Use of the section in bending, quiet: true, value: "M_resultant / max(M_Rd, 0.001)"}
  # The plane of strain that was found, and the result of (5.39). No check reads them.
  x_n: {means: From the most compressed point to the neutral axis, unit: mm}
  theta_n: {means: Angle of the neutral axis to the side b, unit: deg}
  eps_corner: {means: Strain at the most compressed point}
  F_cc: {means: Force in the gross concrete, unit: kN}
  y_cc: {means: Depth of that force, unit: mm}
  e_cc: {means: Side distance of that force, unit: mm}
  F_bars: {means: Net force in the bars, unit: kN}
  M_Rd_major: {means: Bending resistance in the plane of h alone, unit: kNm, unsafe: above}
  M_Rd_minor: {means: Bending resistance in the plane of b alone, unit: kNm, unsafe: above}
  a_biaxial:
    means: Exponent of (5.39)
    clause: 5.8.9(4)
    rows:
      - {when: round, value: 2}
      - {by: "min(max(N_Ed / (A_c * f_cd + A_s * f_yd), 0.1), 1)", points: {0.1: 1, 0.7: 1.5, 1: 2}}
  u_biaxial: {means: "Sum of (5.39), for comparison only"}

checks:
  axial-force: {title: Axial force, clause: "6.1", kind: resistance, required: true, unit: kN}
  column-bending: {title: Bending with axial force, clause: 6.1 or 5.8.8 or 5.8.9, kind: resistance, required: true, unit: kNm}
