standard: EN 1992-1-1:2004
types: [punching]

fields:
  openings: {means: Rectangular openings in the slab, kind: list}
  openings.x: {means: From the column's centre to the opening's along c_1, unit: mm, range: [-30000, 30000], required: true}
  openings.y: {means: From the column's centre to the opening's along c_2, unit: mm, range: [-30000, 30000], required: true}
  openings.l_1: {means: Size of the opening along c_1, unit: mm, range: [50, 20000], required: true}
  openings.l_2: {means: Size of the opening along c_2, unit: mm, range: [50, 20000], required: true}

symbols:
  wide_1: {means: "Size of opening i along axis 1, as Figure 6.14 counts it", unit: mm}
  gap_1: {means: Gap along axis 1 between the loaded area's core and opening i, unit: mm}
  gap_2: {means: Gap along axis 2 between the loaded area's core and opening i, unit: mm}
  gap: {means: Clear distance between the loaded area and opening i, unit: mm}
  shade_1: {means: Size along axis 1 with which opening i counts, unit: mm}
  shade_2: {means: Size along axis 2 with which opening i counts, unit: mm}
  u_lost: {means: Part of the basic perimeter that openings take, unit: mm}

refuse:
  - field: openings
    when: position != 'interior' and min_of(i, count(openings), openings.x(i) - openings.l_1(i) / 2) < -reach_1
    because: one of them lies beyond the slab's edge
  - field: openings
    when: position == 'corner' and min_of(i, count(openings), openings.y(i) - openings.l_2(i) / 2) < -reach_2
    because: one of them lies beyond the slab's edge
