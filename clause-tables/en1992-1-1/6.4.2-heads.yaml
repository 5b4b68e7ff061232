standard: EN 1992-1-1:2004
types: [punching]

fields:
  head: {means: A column head or drop panel, kind: group}
  head.c_1: {means: Side of the head along c_1, unit: mm, range: [100, 20000], required: not given(head.D)}
  head.c_2: {means: Side of the head along c_2, unit: mm, range: [100, 20000], required: not given(head.D)}
  head.D: {means: Diameter of a circular head, unit: mm, range: [100, 20000], only: not given(head.c_1) and not given(head.c_2)}
  head.h: {means: Depth of the head below the slab, unit: mm, range: [25, 5000], required: true}

symbols:
  flat_1: {means: Straight side of the column along axis 1, unit: mm, value: "if(given(D), 0, c_1)"}
  flat_2: {means: Straight side of the column along axis 2, unit: mm, value: "if(given(D), 0, c_2)"}
  r_column: {means: Radius of a circular column, unit: mm, value: "if(given(D), D / 2, 0)"}
  beta_H_1: {means: What M_Ed_1 adds to beta within the head, auxiliary: true}
  beta_H_2: {means: What M_Ed_2 adds to it, auxiliary: true}
  head_1: {means: Size of the head along axis 1, unit: mm, value: "if(given(head.D), head.D, head.c_1)"}
  head_2: {means: Size of the head along axis 2, unit: mm, value: "if(given(head.D), head.D, head.c_2)"}
  l_H: {means: Greatest projection of the head from the column, unit: mm, value: "max(head_1 - side_1, head_2 - side_2) / 2"}
  d_H: {means: Effective depth within the head, unit: mm}
  rho_H: {means: Ratio of tension steel within the head}
  u_H: {means: Control perimeter within the head, unit: mm, unsafe: above}
  beta_H: {means: Eccentricity factor within the head}
  v_Ed_H: {means: Shear stress within the head, unit: MPa, unsafe: below}
  v_Rd_H: {means: Punching resistance within the head, unit: MPa, unsafe: above}

checks:
  punching-head: {title: Punching within the head, clause: 6.4.2(9), kind: resistance, required: true}

refuse:
  - {field: head, when: head_1 < side_1 or head_2 < side_2, because: "is smaller than the column: give the head's full size, not its projection"}
  - {field: head, when: given(head.D) and head.D^2 < c_1^2 + c_2^2, because: "does not cover the column's corners"}
