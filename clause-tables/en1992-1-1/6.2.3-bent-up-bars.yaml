standard: EN 1992-1-1:2004
types: [beam, slab]

fields:
  bent_up: {means: Bent-up bars, kind: group}
  bent_up.bars: {means: Bars bent up at one place, kind: bars, unit: mm2, range: [25, 50000], required: true}
  bent_up.s: {means: Distance between those places, unit: mm, range: [50, 5000], required: true}
  bent_up.alpha: {means: Angle of the bars to the axis, unit: deg, range: [10, 90], default: 45}
  bent_up.anchorage: {means: Length of the bars beyond the bend, unit: mm, range: [50, 10000]}
  bent_up.zone: {means: Where that length lies, words: [tension, compression], default: tension}

parameters:
  beta_3: {means: Least share of the shear reinforcement that is links, clause: 9.2.2(4), range: [0, 1]}
  s_b_max: {means: Greatest spacing of bent-up bars, clause: 9.2.2(7), unit: mm, unsafe: above}

symbols:
  V_Rd_b: {means: Shear resistance of the bent-up bars, unit: kN, auxiliary: true, unsafe: above}

checks:
  bent-up-angle: {title: Angle of the bent-up bars, clause: 9.2.2(1), kind: detailing, required: true}
  link-share: {title: Share of links, clause: 9.2.2(4), kind: detailing, required: true}
  bent-up-spacing: {title: Spacing of bent-up bars, clause: 9.2.2(7), kind: detailing, required: true, for: {slab: {clause: 9.3.2(4)}}}
  bent-up-anchorage: {title: Anchorage of bent-up bars, clause: 9.2.1.3(4), kind: detailing}
