standard: EN 1992-1-1:2004
types: [beam, slab]

fields:
  A_s_secondary: {types: [slab], means: "Bars across the main ones, as Ø8/250", kind: links}
  peak_moment: {means: A slab's section is under a point load or at the greatest moment, kind: flag, default: "true"}

parameters:
  s_max_main: {means: Greatest spacing of a slab's main bars, clause: 9.3.1.1(3), unit: mm}
  s_max_secondary: {types: [slab], means: Greatest spacing of a slab's secondary bars, clause: 9.3.1.1(3), unit: mm}

symbols:
  strip_like:
    means: A beam is really a strip of a slab
    kind: flag
    quiet: true
    value: given(A_sl.spacing) or given(A_s.spacing) or given(A_sl_top.spacing) or given(A_sl_bottom.spacing) or link_state == 'none' and b_w >= 5 * h
  s_bars_given:
    means: Spacing of the bars that are given for the tension face
    unit: mm
    rows:
      - {when: given(A_sl_top) and face < 0, value: "if(given(A_sl_top.n), b_w / A_sl_top.n, A_sl_top.spacing)"}
      - {when: given(A_sl_top), value: "if(given(A_sl_bottom.n), b_w / A_sl_bottom.n, A_sl_bottom.spacing)"}
      - {when: given(A_s), value: "if(given(A_s.n), b_w / A_s.n, A_s.spacing)"}
      - {value: "if(given(A_sl.n), b_w / A_sl.n, A_sl.spacing)"}
  # Further bars may lie between the anchored ones, but that is a doubt only where a moment calls for them.
  s_slab:
    means: Spacing of the main bars
    unit: mm
    ask: A_s
    rows:
      - {when: steel_known, value: s_bars_given}
      - {by: bound, values: {worse: s_bars_given, better: "if(M_bend > 0, 0, A_s.spacing)"}}

checks:
  slab-secondary-steel: {types: [slab], title: Secondary steel, clause: 9.3.1.1(2), kind: detailing, unit: mm2/m}
  slab-bar-spacing: {title: Spacing of the main bars, clause: 9.3.1.1(3), kind: detailing}
  slab-secondary-spacing: {types: [slab], title: Spacing of the secondary bars, clause: 9.3.1.1(3), kind: detailing}
  slab-depth: {types: [slab], title: Depth of a slab with links, clause: 9.3.2(1), kind: detailing, required: true}
