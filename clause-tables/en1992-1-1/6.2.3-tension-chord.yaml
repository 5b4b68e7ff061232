standard: EN 1992-1-1:2004
types: [beam, slab]

symbols:
  a_l: {means: Shift of the moment line, clause: 9.2.1.3(2), unit: mm}
  dF_td: {means: Tension that the shear adds to the chord, unit: kN}
  dA_s: {means: Steel for the added tension, unit: mm2}
  y_top: {means: Depth of the centroid below the top face, unit: mm}
  y_c: {means: Distance of the centroid from the compressed face, unit: mm}
  F_M: {means: Chord force from bending and shear, unit: kN}
  F_td: {means: Force in the tension chord, unit: kN}
  F_td_Rd: {means: Resistance of the anchored tension bars, unit: kN}

checks:
  tension-chord: {title: Tension chord, clause: 6.2.3(7), kind: resistance}
