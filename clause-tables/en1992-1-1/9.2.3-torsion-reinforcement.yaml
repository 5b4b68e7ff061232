standard: EN 1992-1-1:2004
types: [beam, slab]

fields:
  torsion.closed: {means: The links are closed and anchored by laps or hooks, kind: flag}
  torsion.corner_bars: {means: There is a longitudinal bar in each corner, kind: flag}
  torsion.s_bars: {means: Greatest spacing of the longitudinal bars round the links, unit: mm, range: [30, 3000]}

symbols:
  great_torque: {means: The torque is more than small, kind: flag, quiet: true, value: has_torque and not small_torque, for: {slab: {value: "false"}}}
  # Details that are given with no torque are checked too: they say that there is one.
  torsion_links_due: {means: The links are held to 9.2.3, kind: flag, quiet: true, value: great_torque or not given(T_Ed) and not given(V_Ed_minor) and given(torsion.closed)}
  torsion_bars_due: {means: The bars are held to 9.2.3, kind: flag, quiet: true, value: great_torque or not given(T_Ed) and given(torsion.corner_bars) and given(torsion.s_bars)}
  s_T_max: {means: Greatest spacing of torsion links, clause: 9.2.3(3), unit: mm, unsafe: above, value: "min((b_T + h_T) / 4, b_T, h_T)"}

checks:
  torsion-links: {title: Form of torsion links, clause: 9.2.3(1), kind: detailing, required: true}
  torsion-link-spacing: {title: Spacing of torsion links, clause: 9.2.3(3), kind: detailing, required: true}
  torsion-bars: {title: Longitudinal torsion bars, clause: 9.2.3(4), kind: detailing, required: true}
