standard: EN 1992-1-1:2004
types: [beam, slab]

parameters:
  A_s_min: {means: Least tension steel, clause: 9.2.1.1(1), unit: mm2, unsafe: below}
  A_s_max: {means: Most tension or compression steel, clause: 9.2.1.1(3), unit: mm2, unsafe: above}

symbols:
  b_t: {means: Mean width of the tension zone, unit: mm, varies: true}
  # A_s is at least A_sl. More may be there, but that is a doubt only where a moment calls for it.
  A_s_sure:
    means: Tension steel that is surely there
    unit: mm2
    ask: A_s
    rows:
      - {when: steel_known, value: A_s}
      - {by: bound, values: {worse: A_sl, better: "if(M_bend > 0, max(A_s_max, A_sl), A_s)"}}
  A_s_whole:
    means: All the tension steel
    unit: mm2
    ask: A_s
    rows:
      - {when: steel_known, value: A_s}
      - {by: bound, values: {worse: A_s, better: A_sl}}

checks:
  tension-steel-min: {title: Least tension steel, clause: 9.2.1.1(1), kind: detailing}
  steel-max: {title: Most longitudinal steel, clause: 9.2.1.1(3), kind: detailing}
