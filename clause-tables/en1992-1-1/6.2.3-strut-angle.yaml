standard: EN 1992-1-1:2004
types: [beam, slab]

symbols:
  cot_theta_named:
    means: "The designer's strut, or the limit that it stands for"
    rows:
      - {when: abs(acot(cot_theta_given) - acot(cot_theta_max)) <= 0.05, value: cot_theta_max}
      - {when: abs(acot(cot_theta_given) - acot(cot_theta_min)) <= 0.05, value: cot_theta_min}
      - {value: cot_theta_given}
  cot_theta: {means: Cotangent of the strut angle in use, varies: true}
  theta: {means: Strut angle in use, unit: deg}
  angle_given: {means: The designer has named the strut angle, kind: flag, quiet: true, value: given(theta_given) or given(cot_theta_given)}
  cot_theta_low: {means: Steepest permitted strut worth trying; a steeper one only loses resistance}
  cot_theta_shear: {means: Strut that suits links and struts best, auxiliary: true}
  u_web: {means: Use of links and struts, value: "max(u_links, u_struts, u_share, u_near_T)[bound = 'better']"}
  u_pull: {means: Use of the chords and their anchorage in the truss, value: "u_chords[carrier = 'truss'][bound = 'better']"}
  chord_wants_steeper: {means: At that strut the chords or their anchorage are used more than links and struts, kind: flag}
  cot_theta_even: {means: Strut that uses chords and web alike, auxiliary: true}
  u_least: {means: Use of the truss at that strut, auxiliary: true}
  cot_theta_chord: {means: Flattest strut at which the chords are used no more than that, auxiliary: true}
  chord_is_capped:
    means: A steeper strut would spare the chords next to nothing
    kind: flag
    quiet: true
    auxiliary: true
    value: u_pull[cot_theta = cot_theta_shear] <= min(1.0002 * u_least, max(u_least, 1))
  both_are_capped:
    means: The same of the chords about both axes
    kind: flag
    quiet: true
    auxiliary: true
    value: u_pull_both[cot_theta = cot_theta_major] <= min(1.0002 * u_least_both, max(u_least_both, 1))
  cot_theta_major: {means: "Best strut, but for the chords about both axes", auxiliary: true}
  u_pull_both: {means: Use of the chords about both axes in the truss, value: "u_biaxial[carrier = 'truss'][bound = 'better']"}
  both_want_steeper: {means: At that strut the chords about both axes are used more than all else, kind: flag, auxiliary: true, quiet: true}
  cot_theta_even_both: {means: Strut that uses those chords and all else alike, auxiliary: true}
  u_least_both: {means: Use of those chords at that strut, auxiliary: true}
  cot_theta_both: {means: Flattest strut at which they are used no more than that, auxiliary: true}
  # With unknown links the strut can be anything from the flattest that holds to the steepest.
  cot_theta_pull:
    means: Strut that sets the pull in the chords
    ask: links
    rows:
      - {when: link_state != 'unknown' or angle_given, value: cot_theta}
      - {by: bound, values: {worse: cot_theta, better: cot_theta_low}}

checks:
  strut-angle: {title: Strut angle, clause: 6.2.3(2), kind: detailing, required: true}
