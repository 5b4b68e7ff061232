# The Belgrade flat slab from its loads: three by three bays on sixteen columns.
# The corner columns fail, since the frames load them more than the equivalent beam of the teaching text does.
annex: RS
members:
  - id: POS 101
    type: flat-slab
    bays_x: 3
    bays_y: 3
    l_x: 6 m
    l_y: 5 m
    g_k: 9.5
    q_k: 5
    patterned: false
    braced: true
    concrete: C35/45
    steel: B500B
    h: 240
    d_x: 200
    d_y: 180
    c_1: 400
    c_2: 400
    rho_l: 0.857 %
    reinforcement: {phi: 10, legs: [11, 11, 14, 14], s_0: 90, s_r: 140}
    edge: {c_1: 300, c_2: 400, rho_l: 0.815 %, reinforcement: {phi: 8, legs: 8, s_0: 90, s_r: 140, perimeters: 3}}
    corner: {c_1: 300, c_2: 300, rho_l: 0.796 %}
