annex: EN
project: {title: An edge beam under all six forces and the wall that carries it}
members:
  - id: E1
    type: beam
    concrete: C30/37
    steel: B500B
    b_w: 300
    h: 600
    d: 550
    cover: 30
    A_sl_top: 3Ø20
    A_sl_bottom: 4Ø20
    links: Ø10/150
    torsion: {closed: true, corner_bars: true, s_bars: 250, A_s_side: 1Ø12}
    cases:
      - {id: span, V_Ed: 40, M_Ed: 150, N_Ed: 50, T_Ed: 12, V_Ed_minor: 15, M_Ed_minor: 10}
      - {id: support, V_Ed: 120, M_Ed: -60, N_Ed: 50, T_Ed: 12, V_Ed_minor: 15, M_Ed_minor: 10}
  - id: W1
    type: wall
    construction: unreinforced
    l: 4 m
    t: 250
    h: 2.8 m
    unit: clay
    group: 2
    f_b: 10
    mortar: M5
    perpends: filled
    gamma_M: 2.2
    cases:
      - {id: ULS1, N_Ed: 600, V_Ed: 0, M_Ed: 0, M_Ed_top: 12, M_Ed_mid: 6, M_Ed_bottom: 0}
