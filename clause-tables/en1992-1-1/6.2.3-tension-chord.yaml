standard: EN 1992-1-1:2004
types: [beam, slab]

symbols:
  a_l: {means: Shift of the moment line, clause: 9.2.1.3(2), unit: mm, unsafe: below}
  dF_td: {means: Tension that the shear adds to the chord, unit: kN, unsafe: below}
  dA_s: {means: Steel for the added tension, unit: mm2, unsafe: below}
  y_top: {means: Depth of the centroid below the top face, unit: mm}
  y_c: {means: Distance of the centroid from the compressed face, unit: mm}
  F_M: {means: Chord force from bending and shear, unit: kN}
  F_td: {means: Force in the tension chord, unit: kN, unsafe: below}
  A_chord: {means: Bars of the tension chord, unit: mm2, value: A_sl, for: {span: {value: "if(given(A_s) and at_support == 0, A_s, A_sl)"}}}
  F_td_Rd: {means: Resistance of the anchored tension bars, unit: kN, unsafe: above}

checks:
  tension-chord: {title: Tension chord, clause: 6.2.3(7), kind: resistance}
