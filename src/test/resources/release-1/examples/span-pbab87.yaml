# A beam to PBAB 87, from exercises at the University of Belgrade. The annex plays no part.
annex: RS
members:
  - id: POS 1
    type: span-pbab87
    spans: 6 m
    g_k: 40
    concrete: MB30
    steel: RA400/500
    b_w: 250
    d: 530
    A_s: 6RØ19
    links: URØ8/20
