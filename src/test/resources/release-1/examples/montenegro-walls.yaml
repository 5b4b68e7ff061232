# Two walls in an earthquake, from a Montenegrin teaching text. The second holds only if a tie column is counted.
annex: ME
members:
  - &wall
    id: unreinforced
    type: wall
    construction: unreinforced
    l: 5.6 m
    t: 300
    unit: clay
    group: 2
    f_mean: 10
    unit_height: 238
    unit_width: 250
    mortar: M10
    mortar_spec: prescribed
    category: I
    execution_class: 3
    perpends: filled
    situation: seismic
    N_Ed: 100
    M_Ed: 200
    V_Ed: 80
  - &confined
    <<: *wall
    id: confined, tie counted
    construction: confined
    t: 380
    ties: &ties {b: 380, h: 150, d: 120, bars: 4Ø14, concrete: C25/30, steel: B500B}
    V_Ed: 300
  - <<: *confined
    id: confined, tie not counted
    ties: {<<: *ties, counted: 0}
