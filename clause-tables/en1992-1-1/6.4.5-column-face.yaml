standard: EN 1992-1-1:2004
types: [punching]

parameters:
  v_Rd_max: {means: Greatest shear stress at the column's face, clause: 6.4.5(3), unit: MPa, range: [0.5, 25], unsafe: above}

symbols:
  u_0_H: {means: Perimeter of the column under a head, unit: mm}
  face_1: {means: Side c_1 for the face of an edge or corner column, unit: mm}
  face_2: {means: Side c_2 for the face of an edge or corner column, unit: mm}
  u_0: {means: Perimeter at the face of the loaded area, unit: mm, unsafe: above}
  u_0_kept: {means: Share of the face that openings leave}
  v_Ed_0: {means: Shear stress at the face of the loaded area, unit: MPa, unsafe: below}
  v_Ed_0_H: {means: Shear stress at the column's face within the head, unit: MPa, unsafe: below}

checks:
  punching-face: {title: Crushing at the column's face, clause: 6.4.5(3), kind: resistance, required: true}
