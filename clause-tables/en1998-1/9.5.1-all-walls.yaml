standard: EN 1998-1:2004
types: [wall]

fields:
  seismic_region: {means: "The seismic detailing applies, even with no seismic case", kind: flag, default: "false"}
  low_seismicity: {means: The site is one of low seismicity, clause: 3.2.1(4), kind: flag, default: "false"}
  f_bh: {means: Normalised strength of the units along the wall, unit: MPa, range: [0.1, 200]}
  t_ef: {means: Effective thickness, unit: mm, range: [70, 2000], default: t}
  h_ef: {means: Effective height, unit: mm, range: [300, 60000], default: rho_n * h}
  h_opening: {means: Greater clear height of the openings next to the wall, unit: mm, range: [100, 20000]}
  floors_tied: {means: "Floors and walls are tied both ways and vertically, by steel ties or ring beams", kind: flag}
  floors_stiff: {means: The floors are continuous and act as diaphragms, kind: flag}
  walls_both_ways: {means: The building has shear walls in two directions at right angles, kind: flag}

parameters:
  f_b_min: {means: Least strength of the units, clause: 9.2.2(1), unit: MPa}
  f_bh_min: {means: Least strength of the units along the wall, clause: 9.2.2(1), unit: MPa}
  f_m_min: {means: Least strength of the mortar, clause: 9.2.3(1), unit: MPa}
  t_ef_min: {means: Least effective thickness, clause: 9.5.1(5), unit: mm}
  slenderness_max: {means: Greatest effective height over thickness, clause: 9.5.1(5)}
  l_over_h_min: {means: Least length over the height of the openings next to the wall, clause: 9.5.1(5)}

symbols:
  seismic_detailing: {means: The seismic detailing applies, kind: flag, value: situation == 'seismic' or seismic_region}
  wall_kind:
    means: Row of Table 9.2
    words: [natural-stone, unreinforced, low-seismicity, confined, reinforced]
    rows:
      - {when: construction == 'confined', value: confined}
      - {when: construction == 'reinforced', value: reinforced}
      - {when: given(unit) and unit == 'natural-stone', value: natural-stone}
      - {when: low_seismicity, value: low-seismicity}
      - {value: unreinforced}

checks:
  seismic-unit-strength: {title: Strength of the units, clause: 9.2.2(1), kind: detailing}
  seismic-unit-strength-along: {title: Strength of the units along the wall, clause: 9.2.2(1), kind: detailing}
  seismic-mortar: {title: Strength of the mortar, clause: 9.2.3(1), kind: detailing}
  seismic-floors-tied: {title: Floors tied to walls, clause: 9.5.1(1), kind: detailing}
  seismic-diaphragm: {title: Floors as diaphragms, clause: 9.5.1(3), kind: detailing}
  seismic-walls-both-ways: {title: Walls in both directions, clause: 9.5.1(4), kind: detailing}
  seismic-thickness: {title: Thickness, clause: 9.5.1(5), kind: detailing}
  seismic-slenderness: {title: Slenderness, clause: 9.5.1(5), kind: detailing}
  seismic-length: {title: Length beside openings, clause: 9.5.1(5), kind: detailing}
  seismic-ring-beam-spacing: {title: Spacing of ring beams, clause: 9.5.2(1) or 9.5.3(5), kind: detailing}
  seismic-ring-beam-steel: {title: Bars of a ring beam, clause: 9.5.2(2) or 9.5.3(6), kind: detailing}
