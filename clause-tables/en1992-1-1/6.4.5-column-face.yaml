standard: EN 1992-1-1:2004
types: [punching]

parameters:
  v_Rd_max: {means: Greatest shear stress at the column's face, clause: 6.4.5(3), unit: MPa, range: [0.5, 25], unsafe: above}

symbols:
  V_face: {means: "Force at the face, where tendons are level", unit: kN, value: "if(given(V_pd) or given(V_Ed_near), max(V_Ed, 1), V)"}
  column_1: {means: Side of the column that counts along axis 1, unit: mm, quiet: true, value: "if(given(D), pi * D / 4, c_1)"}
  column_2: {means: The same along axis 2, unit: mm, quiet: true, value: "if(given(D), pi * D / 4, c_2)"}
  head_side_1: {means: Side of the head within the slab along axis 1, unit: mm, value: "min(head_1, head_1 / 2 + reach_1) * if(given(head.D), pi / 4, 1)"}
  head_side_2: {means: The same along axis 2, unit: mm, value: "if(position == 'corner', min(head_2, head_2 / 2 + reach_2), head_2) * if(given(head.D), pi / 4, 1)"}
  u_0_H_most:
    means: Most of the column's perimeter that counts within a head
    unit: mm
    by: position
    values: {interior: 2 * (side_1 + side_2), edge: "column_2 + min(3 * d_H, 2 * column_1)", corner: "min(3 * d_H, column_1 + column_2)"}
  u_0_H: {means: Perimeter of the column under a head, unit: mm}
  face_1: {means: Side c_1 for the face of an edge or corner column, unit: mm}
  face_2: {means: Side c_2 for the face of an edge or corner column, unit: mm}
  u_0: {means: Perimeter at the face of the loaded area, unit: mm, unsafe: above}
  u_0_kept: {means: Share of the face that openings leave}
  v_Ed_0: {means: Shear stress at the face of the loaded area, unit: MPa, unsafe: below}
  v_Ed_0_H: {means: Shear stress at the column's face within the head, unit: MPa, unsafe: below}

checks:
  punching-face: {title: Crushing at the column's face, clause: 6.4.5(3), kind: resistance, required: true}
