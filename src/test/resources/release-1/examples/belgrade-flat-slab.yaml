# The three kinds of column under a 240 mm flat slab, from a worked example at the University of Belgrade.
# The example has v_Rd_c = 0.755 MPa at the interior column. It is 0.746, and the column then misses k_max by 0.1 %.
annex: RS
members:
  - &slab
    id: B2 interior
    type: punching
    concrete: C35/45
    steel: B500B
    h: 240
    d_x: 200
    d_y: 180
    braced: true
    position: interior
    c_1: 400
    c_2: 400
    rho_lx: 0.915 %
    rho_ly: 0.803 %
    reinforcement: {phi: 10, legs: [11, 11, 14, 14], s_0: 90, s_r: 140, perimeters: 4}
    V_Ed: 737.8
  - <<: *slab
    id: B1 edge
    position: edge
    c_1: 300
    rho_lx: 0.857 %
    rho_ly: 0.775 %
    reinforcement: {phi: 8, legs: 8, s_0: 90, s_r: 140, perimeters: 3}
    V_Ed: 268.3
  - <<: *slab
    id: A1 corner
    position: corner
    c_1: 300
    c_2: 300
    rho_lx: 0.849 %
    rho_ly: 0.747 %
    reinforcement: null
    V_Ed: 97.6
