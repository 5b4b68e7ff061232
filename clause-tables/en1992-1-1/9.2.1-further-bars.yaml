standard: EN 1992-1-1:2004
types: [beam, slab]

fields:
  unbonded: {means: The member has unbonded or external tendons, kind: group, only: prestressed}
  unbonded.M_Rd: {means: Its ultimate bending resistance, unit: kNm, range: [1, 500000], required: true}
  unbonded.M_cr: {means: Its cracking moment, unit: kNm, range: [1, 500000], required: true}
  A_s_surf: {means: Surface steel in each direction outside the links, kind: bars, unit: mm2, range: [10, 50000], or_zero: true}
  A_ct_ext: {means: Area of the concrete in tension outside the links, unit: mm2, range: [1000, 1e7]}

checks:
  unbonded-tendons: {title: Resistance beyond cracking, clause: 9.2.1.1(4), kind: detailing}
  compression-bars-held: {title: Links hold the compression bars, clause: 9.2.1.2(3), kind: detailing, required: true}
  surface-steel: {title: Surface steel, clause: 9.2.4(1), kind: detailing}
