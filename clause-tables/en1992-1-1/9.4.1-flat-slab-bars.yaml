standard: EN 1992-1-1:2004
types: [punching]

fields:
  A_t: {means: Top steel for the whole hogging moment of the two half panels beside the column, kind: bars, unit: mm2, range: [50, 500000], only: position == 'interior' and not base}
  A_t_core: {means: Top steel within 0.125 of the panel's width on each side of the column, kind: bars, unit: mm2, range: [50, 500000], only: position == 'interior' and not base}
  bottom_bars: {means: "Bottom bars through the column, in the direction with fewer", kind: whole, range: [0, 100], only: position == 'interior' and not base}
  b_s_1: {means: Width that holds the bars for M_Ed_1 at an edge or corner, unit: mm, range: [100, 20000], only: position != 'interior'}
  b_s_2: {means: Width that holds the bars for M_Ed_2 at a corner, unit: mm, range: [100, 20000], only: position == 'corner'}

symbols:
  b_e: {means: Width through which M_Ed_1 passes into the column, clause: 9.4.2(1), unit: mm, unsafe: above}
  b_e_2: {means: Width through which M_Ed_2 passes into the column, clause: 9.4.2(1), unit: mm}

checks:
  punching-top-steel: {title: Top steel over the column, clause: 9.4.1(2), kind: detailing}
  punching-bottom-bars: {title: Bottom bars through the column, clause: 9.4.1(3), kind: detailing}
  punching-edge-steel: {title: Edge bars within the effective width, clause: 9.4.2(1), kind: detailing}
  punching-edge-moment: {title: Moment into an edge column, clause: I.1.2(5), kind: detailing}
