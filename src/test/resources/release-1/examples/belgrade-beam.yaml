# A 5 m beam at its support, from a lecture at the University of Belgrade.
# The lecture rounds the limit on link spacing up to 25 cm. It is 244.75 mm.
annex: RS
project: {title: Belgrade beam, example: Support section of a simply supported beam}
members:
  - id: B1
    type: beam
    concrete: C25/30
    steel: B500B
    b_w: 300
    h: 500
    d: 445
    A_sl: 2Ø20
    links: Ø8/250
    claims: {V_Rd_c: 60.82, s_l_max: 25 cm}
    cases:
      - {id: ULS1, V_Ed: 163.13, M_Ed: 0}
