standard: EN 1992-1-1:2004
types: [beam, slab]

parameters:
  cot_theta_min: {means: Steepest strut, clause: 6.2.3(2), range: [0.3, 3]}
  cot_theta_max: {means: Flattest strut, clause: 6.2.3(2), range: [0.3, 5]}

symbols:
  cot_theta: {means: Cotangent of the strut angle in use, varies: true}
  theta: {means: Strut angle in use, unit: deg}
  cot_theta_low: {means: Steepest permitted strut worth trying; a steeper one only loses resistance}
  cot_theta_shear: {means: Strut that suits the shear best}
  cot_theta_chord: {means: Flattest strut at which the tension chord holds}
  chord_wants_steeper: {means: "The chord fails at cot_theta_shear, but chord, links and struts all hold at a steeper strut", kind: flag}

checks:
  strut-angle: {title: Strut angle, clause: 6.2.3(2), kind: detailing, required: true}
