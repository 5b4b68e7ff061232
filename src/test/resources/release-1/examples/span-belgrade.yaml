# The Belgrade beam from its loads. Two bars are anchored at the supports, and four lie in the span.
annex: RS
members:
  - id: B1
    type: span
    spans: 5 m
    g_k: 15
    q_k: 30
    concrete: C25/30
    steel: B500B
    b_w: 300
    h: 500
    d: 445
    b_eff: 600
    h_f: 120
    A_sl: 2Ø20
    A_s: 4Ø20
    links: Ø8/300
    zones:
      - {from: 0, to: 1600, links: Ø8/240}
      - {from: 3400, to: 5000, links: Ø8/240}
