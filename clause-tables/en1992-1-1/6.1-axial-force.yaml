standard: EN 1992-1-1:2004
types: [beam, slab]

symbols:
  A_both: {means: Bars of both faces, unit: mm2, value: "if(given(A_sl_top), A_sl_top + A_sl_bottom, A_sl + A_s2) + A_side"}
  strut_like: {means: The compression is so great that the member may buckle, kind: flag, quiet: true, value: N_Ed > 0.1 * A_c * f_cd and not prestressed}

checks:
  axial-force: {title: Axial force, clause: "6.1", kind: detailing, required: true, unit: kN}
  beam-slenderness: {title: Buckling under compression, clause: 5.8.3.1, kind: resistance, required: true}
