# The changes that are tried on a failed member, each by itself. A change goes in steps from the value that the
# member has, or up a list of sizes or of its own words. Inputs under `with` move by as much, where they are given.
# Steel that is given as bars goes up the diameters under `bars`, with up to four more of them. `add` tries each
# combination of values on a member that has none of that reinforcement.
types: [all]

remedies:
  - {types: [beam, slab], change: links.spacing, step: -10, with: [s], say: "links at {} or closer"}
  - {types: [beam-pbab87], change: links.spacing, step: -10, least: 50, say: "links at {} or closer"}
  - {types: [beam, slab], change: s, step: -10, say: "links at {} or closer"}
  - {types: [beam, slab, column], change: zones.links.spacing, step: -10, least: 50, say: "links at {} in the zones, or closer"}
  - {types: [beam, slab], change: left.links.spacing, step: -10, least: 50, say: "links at {} or closer at the left end"}
  - {types: [beam, slab], change: right.links.spacing, step: -10, least: 50, say: "links at {} or closer at the right end"}
  - {types: [beam, slab, beam-pbab87], change: links.phi, sizes: &bars [6, 8, 10, 12, 14, 16], say: "links of {} diameter or more"}
  - {types: [beam, slab, beam-pbab87], change: legs, step: 1, most: 8, say: "links with {} legs or more"}
  - {types: [beam, slab], change: s_t, step: -10, say: "legs at {} or closer across the web"}
  - {types: [beam, slab], change: theta_given, step: 1, most: 45, say: "a strut angle of {}"}
  - {types: [beam, slab], change: theta_given, step: -1, least: 18, say: "a strut angle of {}"}
  - {types: [beam, slab], change: A_sl, step: 50, bars: &main [10, 12, 14, 16, 20, 25, 28, 32], say: "A_sl of {} or more"}
  - {types: [beam, slab], change: A_sl.spacing, step: -10, least: 50, say: "anchored bars at {} or closer"}
  - {types: [beam, slab], change: A_sl_top, step: 50, bars: *main, say: "top bars of {} or more"}
  - {types: [beam, slab], change: A_sl_bottom, step: 50, bars: *main, say: "bottom bars of {} or more"}
  - {types: [beam, slab, beam-pbab87], change: A_s, step: 50, bars: *main, say: "A_s of {} or more"}
  - {types: [beam, slab], change: zones.A_sl_top, step: 50, bars: *main, say: "top bars of {} in the zones, or more"}
  - {types: [beam, slab], change: zones.A_sl_bottom, step: 50, bars: *main, say: "bottom bars of {} in the zones, or more"}
  - {types: [beam, slab], change: left.A_sl_top, step: 50, bars: *main, say: "top bars of {} or more at the left end"}
  - {types: [beam, slab], change: left.A_sl_bottom, step: 50, bars: *main, say: "bottom bars of {} or more at the left end"}
  - {types: [beam, slab], change: right.A_sl_top, step: 50, bars: *main, say: "top bars of {} or more at the right end"}
  - {types: [beam, slab], change: right.A_sl_bottom, step: 50, bars: *main, say: "bottom bars of {} or more at the right end"}
  - {types: [beam, slab, column], change: cover, step: 5, say: "a cover of {} or more"}
  - {types: [beam, slab], change: anchorage, step: 50, say: "an anchorage of {} or more"}
  - {types: [beam, slab], change: lap, step: 50, say: "laps of {} or more"}
  - {types: [beam, beam-pbab87], change: b_w, step: 10, say: "b_w of {} or more"}
  - {types: [beam, slab], change: d, step: 10, with: [h], say: "d of {} or more, with h deeper by as much"}
  - {types: [beam-pbab87], change: d, step: 10, say: "d of {} or more"}
  - {types: [beam-pbab87], change: concrete, step: 5, say: "concrete MB{} or stronger"}

  - {types: [column], change: links.spacing, step: -10, least: 50, say: "links at {} or closer"}
  - {types: [column], change: links.phi, sizes: *bars, say: "links of {} diameter or more"}
  - {types: [column], change: legs, step: 1, most: 8, with: [legs_minor], say: "links with {} legs or more each way"}
  - {types: [column], change: bars, step: 100, bars: *main, same_number: true, say: "bars of {} or more in all"}
  - {types: [column], change: h, step: 50, say: "h of {} or more"}
  - {types: [column], change: b, step: 50, say: "b of {} or more"}
  - {types: [column], change: h, step: 50, with: [b], say: "h of {} or more, with b wider by as much"}
  - {types: [column], change: D, step: 50, say: "a diameter of {} or more"}

  - types: [punching]
    add: reinforcement
    try:
      perimeters: [2, 3, 4, 5, 6, 7, 8, 10]
      legs: [6, 8, 10, 12, 16, 20, 24, 32]
      phi: [8, 10, 12, 14, 16]
      s_0: [10 * floor(0.5 * d / 10)]
      s_r: [10 * floor(0.75 * d / 10)]
    say: "{perimeters} perimeters of {legs} legs Ø{phi}, the first at {s_0} mm from the face and the others {s_r} mm apart"
  - {types: [punching], change: reinforcement.perimeters, step: 1, most: 20, repeat: reinforcement.legs, say: "{} perimeters of legs or more"}
  - {types: [punching], change: reinforcement.legs, step: 1, say: "{} legs on the perimeters, or more"}
  - {types: [punching], change: reinforcement.phi, sizes: *bars, say: "legs of {} diameter or more"}
  - {types: [punching], change: reinforcement.s_r, step: -10, say: "perimeters of legs at {}"}
  - {types: [punching], change: reinforcement.s_0, step: -10, say: "the first perimeter at {}"}
  - {types: [punching], change: reinforcement.s_0, step: 10, say: "the first perimeter at {}"}
  - {types: [punching], change: d, step: 10, with: [h, d_x, d_y], say: "d of {} or more, with h deeper by as much"}
  - {types: [punching], change: c_1, step: 50, say: "c_1 of {} or more"}
  - {types: [punching], change: D, step: 50, say: "a column of {} diameter or more"}
  - {types: [punching], change: rho_l_given, step: 0.0005, say: "rho_l of {} or more"}
  - {types: [punching], change: rho_lx_given, step: 0.0005, say: "rho_lx of {} or more"}
  - {types: [beam, slab, column, punching, flange, interface], change: concrete, say: "concrete {} or stronger"}

  - {types: [flange], change: s_f, step: -10, say: "transverse bars at {} or closer"}
  - {types: [flange], change: h_f, step: 10, say: "a flange of {} or more"}
  - {types: [interface], change: rho, step: 0.0005, say: "rho of {} or more"}
  - {types: [interface], change: surface_given, say: "a surface that is {}"}

  - {types: [wall], change: ties.counted, step: 1, most: 1, say: "counting {} tie column"}
  - {types: [wall], change: ties.bars, step: 25, bars: *main, same_number: true, say: "tie bars of {} or more"}
  - {types: [wall], change: ties.spacing, step: -100, say: "ties at {} or closer"}
  - {types: [wall], change: ties.links.spacing, step: -25, least: 50, say: "tie links at {} or closer"}
  - {types: [wall], change: ties.links.phi, sizes: *bars, say: "tie links of {} diameter or more"}
  - {types: [wall], change: A_sw, step: 50, say: "horizontal steel of {} or more"}
  - {types: [wall], change: A_sv, step: 50, say: "end bars of {} or more"}
  - {types: [wall], change: t, step: 10, say: "t of {} or more"}
  - {types: [wall], change: l, step: 100, say: "l of {} or more, under the same actions"}
  - {types: [wall], change: mortar, sizes: [2.5, 5, 10, 15], say: "mortar of {} or stronger"}
