standard: EN 1992-1-1:2004
types: [column]

fields:
  zone: {means: "Where the links are: near a beam or slab, at a lap, or neither", clause: 9.5.3(4), words: [end, lap, middle], default: end}
  s_held: {means: Greatest distance from a bar to one that a link holds, unit: mm, range: [20, 2000], or_zero: true, default: s_held_legs}

parameters:
  phi_min_column: {means: Least diameter of a column's bars, clause: 9.5.2(1), unit: mm, range: [6, 20]}
  n_min_round: {means: Fewest bars in a circular column, clause: 9.5.2(4), range: [4, 8]}
  A_s_min_column: {means: Least steel of a column, clause: 9.5.2(2), unit: mm2, unsafe: below}
  A_s_max_column: {means: Most steel of a column, clause: 9.5.2(3), unit: mm2, unsafe: above}
  s_cl_tmax: {means: Greatest spacing of a column's links, clause: 9.5.3(3), unit: mm, unsafe: above}

symbols:
  near_an_end: {means: The station lies within the greater side of an end, kind: flag, quiet: true, value: "given(to_end) and to_end < max(side_b, side_h)"}
  close_links: {means: The links must be closer here, kind: flag, value: near_an_end or zone == 'lap' and phi > 14 or zone == 'end' and (given(zone) or not given(to_end))}
  s_cl_max: {means: Greatest spacing of the links here, unit: mm, unsafe: above}
  # Legs that are spread evenly leave so many spaces between held bars.
  s_held_legs:
    means: Greatest distance to a held bar that the legs allow
    unit: mm
    rows:
      - {when: round, value: 0}
      - {value: "max(pitch_b * floor(ceil((bars_b - 1) / (legs - 1)) / 2), pitch_h * floor(ceil((bars_h - 1) / (legs_minor - 1)) / 2))"}

checks:
  column-shape: {title: Proportions of the section, clause: 9.5.1(1), kind: detailing, required: true}
  column-bar-size: {title: Least diameter of the bars, clause: 9.5.2(1), kind: detailing, required: true}
  column-steel-min: {title: Least longitudinal steel, clause: 9.5.2(2), kind: detailing, required: true}
  column-steel-max: {title: Most longitudinal steel, clause: 9.5.2(3), kind: detailing, required: true}
  column-bar-count: {title: Number of bars, clause: 9.5.2(4), kind: detailing, required: true}
  column-link-size: {title: Diameter of the links, clause: 9.5.3(1), kind: detailing, required: true, unit: mm}
  column-link-spacing: {title: Spacing of the links, clause: 9.5.3(3), kind: detailing, required: true}
  column-bars-held: {title: Bars held by links, clause: 9.5.3(6), kind: detailing, required: true}
  bar-spacing: {title: Clear spacing of the bars, clause: 8.2(2), kind: detailing, unit: mm}

refuse:
  - {field: bars, when: "min(pitch_b, pitch_h) < bars.phi_min and min(r_b, r_h) > phi / 2", because: do not fit side by side along the faces}
