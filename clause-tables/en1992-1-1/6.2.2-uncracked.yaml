standard: EN 1992-1-1:2004
types: [beam, slab]

fields:
  uncracked: {means: A prestressed single span that is uncracked in bending here, kind: group, only: prestressed}
  uncracked.I: {means: Second moment of area, unit: mm4, range: [1e6, 1e15], required: true}
  uncracked.S: {means: First moment of the area above the centroid, unit: mm3, range: [1e4, 1e12], required: true}
  uncracked.alpha_l: {means: "Share of the transmission length reached; 1 unless pretensioned", range: [0, 1], required: true}

actions:
  sigma_ct: {means: "Greatest flexural stress at the section, tension positive", unit: MPa, range: [-60, 60], only: given(uncracked), answered_by: [uncracked-section]}

checks:
  uncracked-section: {title: Uncracked in bending, clause: 6.2.2(2), kind: detailing, required: true}

refuse:
  - {field: uncracked, when: uncracked.I / uncracked.S > h, because: "I / S is a lever arm, and cannot be more than h = {h}"}
  - {field: sigma_ct, when: sigma_ct < -f_ck, because: "{sigma_ct} is more compression than the concrete can bear"}
