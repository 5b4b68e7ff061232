standard: EN 1996-1-1:2005
types: [wall]

fields:
  ties.links: {means: "Links of a tie, as Ø6/150", kind: links}
  ties.spacing: {means: Greatest distance between ties, unit: mm, range: [300, 50000], only: not given(ties.positions)}
  ties.anchored: {means: Ties and ring beams are joined to each other and to the structure, kind: flag}
  ties.cast_after: {means: Ties and ring beams are cast after the masonry, kind: flag}
  ties.bonded: {means: "The units are toothed into the ties, or held by Ø6 bars at 300 mm or closer", kind: flag}
  ring_beams: {means: The horizontal ties, kind: group}
  ring_beams.b: {means: Size of a ring beam across the wall, unit: mm, range: [70, 2000]}
  ring_beams.h: {means: Depth of a ring beam, unit: mm, range: [70, 2000]}
  ring_beams.bars: {means: All the bars of one ring beam, kind: bars, unit: mm2, range: [25, 50000]}
  ring_beams.links: {means: "Links of a ring beam, as Ø6/150", kind: links}
  ring_beams.spacing: {means: Greatest vertical distance between ring beams, unit: mm, range: [500, 30000]}
  ring_beams.each_floor: {means: There is a continuous ring beam at every floor, kind: flag}

symbols:
  s_ties: {means: Greatest distance between ties, unit: mm}
  place: {means: A place along the wall, unit: mm, varies: true}
  to_tie: {means: From that place to the nearest tie, unit: mm, value: "min_of(j, count(ties.positions), abs(ties.positions(j) - place))"}
  x_end: {means: End i of the wall, unit: mm, value: (i - 1) * l}
  x_side:
    means: Side i of the openings; each has two
    unit: mm
    value: openings.x(ceil(i / 2)) + if(i > 2 * floor(i / 2), 0, openings.width(ceil(i / 2)))
  x_junction: {means: Junction i, unit: mm, value: junctions(i)}
  bare_end: {means: 1 if end i has no tie}
  bare_side: {means: 1 if side i of the openings needs a tie and has none}
  bare_junction: {means: 1 if junction i has no tie}

checks:
  tie-ends: {title: Ties at the wall's ends, clause: 6.9.2(1), kind: detailing}
  tie-anchorage: {title: Ties act with the wall, clause: 8.4(1), kind: detailing}
  tie-casting: {title: Ties cast after the masonry, clause: 8.4(2), kind: detailing}
  tie-spacing: {title: Spacing of ties, clause: 8.4(3), kind: detailing}
  tie-openings: {title: Ties beside openings, clause: 8.4(3), kind: detailing}
  tie-junctions: {title: Ties at junctions, clause: 8.4(3), kind: detailing}
  ring-beam-spacing: {title: Spacing of ring beams, clause: 8.4(3), kind: detailing}
  tie-section: {title: Section of a tie, clause: 8.4(4), kind: detailing, unit: mm2}
  tie-steel: {title: Bars of a tie, clause: 8.4(4), kind: detailing}
  tie-links: {title: Links of a tie, clause: 8.4(4), kind: detailing}
  ring-beam-section: {title: Section of a ring beam, clause: 8.4(4), kind: detailing, unit: mm2}
  ring-beam-steel: {title: Bars of a ring beam, clause: 8.4(4), kind: detailing}
  ring-beam-links: {title: Links of a ring beam, clause: 8.4(4), kind: detailing}
  tie-bond: {title: Bond of units to ties, clause: 8.4(5), kind: detailing}
