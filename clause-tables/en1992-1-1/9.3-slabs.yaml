standard: EN 1992-1-1:2004
types: [beam, slab]

fields:
  A_s_secondary: {types: [slab], means: "Bars across the main ones, as Ø8/250", kind: links}
  peak_moment: {types: [slab], means: The section is under a point load or at the greatest moment, kind: flag, default: "true"}

parameters:
  s_max_main: {types: [slab], means: Greatest spacing of a slab's main bars, clause: 9.3.1.1(3), unit: mm}
  s_max_secondary: {types: [slab], means: Greatest spacing of a slab's secondary bars, clause: 9.3.1.1(3), unit: mm}

checks:
  slab-secondary-steel: {types: [slab], title: Secondary steel, clause: 9.3.1.1(2), kind: detailing, unit: mm2/m}
  slab-bar-spacing: {types: [slab], title: Spacing of the main bars, clause: 9.3.1.1(3), kind: detailing}
  slab-secondary-spacing: {types: [slab], title: Spacing of the secondary bars, clause: 9.3.1.1(3), kind: detailing}
  slab-depth: {types: [slab], title: Depth of a slab with links, clause: 9.3.2(1), kind: detailing, required: true}
