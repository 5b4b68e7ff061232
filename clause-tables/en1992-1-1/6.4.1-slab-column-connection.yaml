# Axis 1 runs along c_1 and axis 2 along c_2, from the column's centre. A slab's edge lies on the negative side.
standard: EN 1992-1-1:2004
types: [punching]

member_types:
  punching:
    title: Punching of a slab or a base at a column
    sweep: [v_Ed_1, v_Rd_c, v_Rd_cs]
    schedule: [concrete, steel, position, base, c_1, c_2, base_1, base_2, h, d, rho_l]
    example: {concrete: C30/37, steel: B500B, position: interior, c_1: 400, c_2: 400, h: 260, d: 220, rho_l: 0.009, braced: true, V_Ed: 700,
              reinforcement: {phi: 10, legs: 14, s_0: 100, s_r: 160, perimeters: 3}}

fields:
  position: {means: Where the column stands in the slab, words: [interior, edge, corner], required: true}
  c_1: {means: "Side of the column; at an edge, the one at right angles to it", unit: mm, range: [100, 10000], required: not given(D)}
  c_2: {means: Other side of the column, unit: mm, range: [100, 10000], required: not given(D)}
  D: {means: Diameter of a circular column, unit: mm, range: [100, 10000], only: not given(c_1) and not given(c_2)}
  h: {means: Depth of the slab, unit: mm, range: [80, 5000]}
  d: {means: Mean effective depth, clause: 6.4.2(1), unit: mm, range: [60, 5000], derive: (d_x + d_y) / 2, required: not given(d_x) and not given(d_y), varies: true}
  d_x: {means: Effective depth of the bars along c_1, unit: mm, range: [60, 5000], required: given(d_y)}
  d_y: {means: Effective depth of the bars along c_2, unit: mm, range: [60, 5000], required: given(d_x)}
  setback_1: {means: From the column's face to the slab's edge along c_1, unit: mm, range: [0, 20000], default: 0, only: position != 'interior'}
  setback_2: {means: From the column's face to the slab's edge along c_2, unit: mm, range: [0, 20000], default: 0, only: position == 'corner'}
  base: {means: The slab is a column base that bears on the ground, clause: 6.4.4(2), kind: flag, default: "false"}
  wall: {means: "The support is a wall's end (position edge, c_2 its thickness) or corner (position corner), with the lengths that count", kind: flag, default: "false", only: position != 'interior'}
  a_v: {means: From the face to a concentrated load within 2d, clause: 6.4.2(2), unit: mm, range: [25, 10000], only: not base and not given(head)}

actions:
  V_Ed: {means: Design force that the column transfers, unit: kN, range: [0, 100000], unsigned: true, required: true, unsafe: below, answered_by: [punching-concrete, punching-reinforced, punching-base]}
  V_pd: {means: "Part of that force which inclined tendons carry; only those within 0.5 d of the column count", clause: 6.4.3(9), unit: kN, range: [0, 100000], only: not base, answered_by: [punching-concrete, punching-reinforced, punching-base]}
  V_Ed_near: {means: Part of that force which comes from the load at a_v, unit: kN, range: [0, 100000], unsigned: true, required: given(a_v), only: given(a_v), answered_by: [punching-near-load]}
  M_Ed_1: {means: "Moment that shifts the load along c_1; at an edge, positive towards the interior", unit: kNm, range: [-100000, 100000], default: 0, answered_by: [punching-concrete, punching-reinforced, punching-base, punching-edge-moment]}
  M_Ed_2: {means: "Moment that shifts the load along c_2; at a corner, positive towards the interior", unit: kNm, range: [-100000, 100000], default: 0, answered_by: [punching-concrete, punching-reinforced, punching-base, punching-edge-moment]}

symbols:
  i: {means: "Number of a perimeter, an opening or a band", varies: true}
  side_1: {means: Size of the column along axis 1, unit: mm, value: "if(given(D), D, c_1)"}
  side_2: {means: Size of the column along axis 2, unit: mm, value: "if(given(D), D, c_2)"}
  reach_1: {means: From the column's centre to the edge along axis 1, unit: mm, value: side_1 / 2 + setback_1}
  reach_2: {means: From the column's centre to the edge along axis 2, unit: mm, value: side_2 / 2 + setback_2}
  covered:
    means: The rules cover this arrangement
    kind: flag
    rows:
      - {when: base, value: position == 'interior' and not given(head) and count(openings) == 0 and not given(reinforcement)}
      - {value: not (wall and given(head))}

refuse:
  - {field: d, when: d >= h, because: "{d} is not less than the slab's depth h = {h}"}
  - {field: d_x, when: "max(d_x, d_y) >= h", because: "d_x = {d_x} or d_y = {d_y} is not less than the slab's depth h = {h}"}
  - {field: V_pd, when: V_pd > V_Ed, because: "{V_pd} is more than V_Ed = {V_Ed}"}
  - {field: a_v, when: a_v >= 2 * d, because: "{a_v} is not within 2d, so the load is an ordinary part of V_Ed"}
  - {field: V_Ed_near, when: "V_Ed_near + if(given(V_pd), V_pd, 0) > V_Ed", because: "{V_Ed_near} is more than the rest of V_Ed = {V_Ed}"}
  - field: wall
    when: wall and (given(D) or setback_1 + setback_2 > 0 or c_1 > 1.5 * d or c_2 > if(position == 'edge', 3, 1.5) * d)
    because: "counts for at most 1.5 d along each face and 3 d across an end, with no setback: give those lengths as c_1 and c_2"
