# A slab strip over two spans, with the variable load on both at once.
annex: HR
members:
  - id: P1
    type: span
    spans: [5 m, 5 m]
    g_k: 4.57
    q_k: 2
    patterned: false
    concrete: C25/30
    steel: B500B
    b_w: 1000
    h: 150
    d: 125
    A_sl_top: Ø10/100
    A_sl_bottom: Ø10/150
    links: none
    minor: true
