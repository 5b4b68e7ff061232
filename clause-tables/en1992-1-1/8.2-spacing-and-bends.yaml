standard: EN 1992-1-1:2004
types: [beam, slab]

fields:
  bars_per_layer: {means: Main bars in the fullest layer, kind: whole, range: [1, 200], default: n_main, ask: bars_per_layer}
  bends: {means: How the links and bars are bent, kind: group}
  bends.link_mandrel: {means: Mandrel diameter of the links, unit: mm, range: [10, 500]}
  bends.link_hook: {means: Angle through which the links' ends are bent, unit: deg, range: [90, 180]}
  bends.link_tail: {means: Straight length after that bend, unit: mm, range: [20, 1000]}
  bends.mandrel: {means: Mandrel diameter of the main bars, unit: mm, range: [15, 2000]}
  bends.a_b: {means: "Half the spacing of bent main bars, or their cover plus half a diameter; give it where (8.1) applies", unit: mm, range: [10, 1000]}

parameters:
  mandrel_min: {means: Least mandrel that does not damage a bar, clause: 8.3(2), unit: mm}

symbols:
  k_mandrel: {means: Factor on a mandrel for lightweight concrete, clause: 11.8.1, rows: [{when: light, value: 1.5}, {value: 1}]}
  n_main:
    means: Number of the main bars
    rows:
      - {when: given(A_sl_top), value: "if(face < 0, A_sl_top.n, A_sl_bottom.n)"}
      - {value: "if(given(A_s), A_s.n, A_sl.n)"}
  s_main:
    means: Spacing of the main bars
    unit: mm
    rows:
      - {when: given(A_sl_top), value: "if(face < 0, A_sl_top.spacing, A_sl_bottom.spacing)"}
      - {value: "if(given(A_s), A_s.spacing, A_sl.spacing)"}
  spread:
    means: The main bars are given by their spacing
    kind: flag
    value: given(A_s.spacing) or not given(A_s) and given(A_sl.spacing) or given(A_sl_top.spacing) or given(A_sl_bottom.spacing)
  phi_layer:
    means: Diameter of the bars in tension
    unit: mm
    rows:
      - {when: given(phi) or not faces_as_bars, value: phi}
      - {value: "if(face < 0, phi_top, phi_bottom)"}
  s_clear: {means: Least clear distance between them, unit: mm, value: "if(given(A_sl_top), s_clear_min[phi = phi_layer], s_clear_min)"}
  n_layer_max: {means: Bars that fit in one layer, unsafe: above}

checks:
  bar-spacing: {title: Clear spacing of the bars, clause: 8.2(2), kind: detailing, unit: mm}
  bar-mandrel: {title: Mandrel of the bars, clause: "8.3", kind: detailing}
  link-mandrel: {title: Mandrel of the links, clause: 8.3(2), kind: detailing}
  link-hooks: {title: Hooks of the links, clause: 8.5(2), kind: detailing}
