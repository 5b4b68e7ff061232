standard: EN 1992-1-1:2004
types: [beam, slab, column]

fields:
  cover: {means: Nominal cover to the outermost bars, unit: mm, range: [10, 200], for: {column: {required: true}}}
  exposure: {means: Exposure class, clause: "4.2", words: [X0, XC1, XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3]}
  design_life: {means: Design working life in years, kind: whole, range: [10, 100], default: 50}
  quality_control: {means: The concrete is made under special quality control, kind: flag, default: "false"}
  d_g: {means: Largest size of the aggregate, unit: mm, range: [4, 63]}
  phi: {types: &bent [beam, slab], means: Diameter of the main bars, unit: mm, range: [4, 50], default: phi_bars, varies: true, ask: phi}

parameters:
  structural_class: {means: Structural class, clause: 4.4.1.2(5), range: [1, 6]}
  f_ck_durable: {means: Strength that lowers the structural class, clause: 4.4.1.2(5), unit: MPa}
  c_min_dur_S4: {means: Least cover for durability in structural class 4, clause: 4.4.1.2(5), unit: mm}
  c_min_dur: {means: Least cover for durability, clause: 4.4.1.2(5), unit: mm}
  dc_dev: {means: Allowance for deviation, clause: 4.4.1.3(1), unit: mm, range: [0, 50]}

symbols:
  c_aggregate: {means: Cover added for coarse or lightweight aggregate, unit: mm, value: "if(given(d_g) and d_g > 32, 5, 0) + if(light, 5, 0)"}
  faces_as_bars:
    types: *bent
    means: The bars of both faces are given by their diameters
    kind: flag
    quiet: true
    value: given(A_sl_top) and (given(A_sl_top.phi) or A_sl_top == 0) and (given(A_sl_bottom.phi) or A_sl_bottom == 0) and phi_faces > 0
  phi_known: {types: *bent, means: The diameter of the main bars is known, kind: flag, value: given(phi) or given(A_s.phi) or not given(A_s) and given(A_sl.phi) or faces_as_bars}
  phi_top: {types: *bent, means: "Largest diameter of the top bars, or 0", unit: mm, value: "if(given(A_sl_top.phi), A_sl_top.phi, 0)"}
  phi_bottom: {types: *bent, means: "Largest diameter of the bottom bars, or 0", unit: mm, value: "if(given(A_sl_bottom.phi), A_sl_bottom.phi, 0)"}
  phi_faces: {types: *bent, means: Largest diameter of either face, unit: mm, value: "max(phi_top, phi_bottom)"}
  # Which face is anchored, lapped or bent is not said, so either may be.
  phi_bars:
    types: *bent
    means: Largest diameter of the main bars
    unit: mm
    ask: phi
    rows:
      - {when: faces_as_bars, by: bound, values: {worse: phi_faces, better: "if(min(phi_top, phi_bottom) > 0, min(phi_top, phi_bottom), phi_faces)"}}
      - {when: given(A_s), value: A_s.phi}
      - {value: A_sl.phi}
  phi_most:
    types: *bent
    means: Largest diameter of any main bar
    unit: mm
    ask: phi
    rows:
      - {when: given(phi) or phi_faces == 0, value: phi}
      - {when: faces_as_bars, value: phi_faces}
      - {by: bound, values: {worse: phi, better: phi_faces}}
  phi_w: {types: *bent, means: Diameter of the links, unit: mm, value: "if(has_links, links.phi, 0)"}
  c_min_b: {means: "Least cover for bond, at the outermost bars", clause: 4.4.1.2(3), unit: mm}
  c_nom: {means: Nominal cover required, unit: mm, unsafe: below}
  phi_thinnest:
    types: *bent
    means: Smallest diameter of the bars as they are given
    unit: mm
    quiet: true
    rows:
      - {when: given(A_sl_top.phi_min) and given(A_sl_bottom.phi_min), value: "min(A_sl_top.phi_min, A_sl_bottom.phi_min)"}
      - {when: given(A_s.phi_min) and given(A_sl.phi_min), value: "min(A_s.phi_min, A_sl.phi_min)"}
      - {when: given(A_s.phi_min), value: A_s.phi_min}
      - {when: given(A_sl.phi_min) and not given(A_s), value: A_sl.phi_min}
      - {value: 0}
  d_most: {types: *bent, means: Greatest effective depth that the cover leaves, unit: mm, value: "h - cover - if(given(links.phi), links.phi, 0) - phi_thinnest / 2"}
  phi_belied: {types: *bent, means: phi is less than any of the bars, kind: flag, quiet: true, value: given(phi) and phi < phi_thinnest}
  d_belied: {types: *bent, means: d is over 2 % more than the cover leaves, kind: flag, quiet: true, value: given(cover) and d > 1.02 * d_most}

checks:
  cover: {title: Cover, clause: 4.4.1, kind: detailing}
  inputs-agree: {types: *bent, title: The inputs agree, clause: 4.4.1, kind: detailing, required: true}

refuse:
  - {types: *bent, field: cover, when: cover >= h - d, because: "{cover} leaves no room for the bars between d = {d} and h = {h}"}
