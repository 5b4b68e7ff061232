standard: EN 1998-1:2004
types: [wall]

fields:
  ties.lap: {means: Lap length of the bars in ties and ring beams, unit: mm, range: [100, 5000]}

symbols:
  far_junction: {means: 1 if junction i is more than 1.5 m from a tie}

checks:
  seismic-tie-anchorage: {title: Ties joined to the structure, clause: 9.5.3(1), kind: detailing}
  seismic-tie-casting: {title: Ties cast after the masonry, clause: 9.5.3(2), kind: detailing}
  seismic-tie-section: {title: Section of a tie, clause: 9.5.3(3), kind: detailing, unit: mm}
  seismic-ring-beam-section: {title: Section of a ring beam, clause: 9.5.3(3), kind: detailing, unit: mm}
  seismic-tie-spacing: {title: Spacing of ties, clause: 9.5.3(4), kind: detailing}
  seismic-tie-ends: {title: Ties at free ends, clause: 9.5.3(4), kind: detailing}
  seismic-tie-openings: {title: Ties beside openings, clause: 9.5.3(4), kind: detailing}
  seismic-tie-junctions: {title: Ties near junctions, clause: 9.5.3(4), kind: detailing}
  seismic-tie-steel: {title: Bars of a tie, clause: 9.5.3(6), kind: detailing}
  seismic-tie-links: {title: Links of a tie, clause: 9.5.3(7), kind: detailing}
  seismic-ring-beam-links: {title: Links of a ring beam, clause: 9.5.3(7), kind: detailing}
  seismic-tie-ductility: {title: Class of the steel, clause: 9.5.3(8), kind: detailing}
  seismic-tie-laps: {title: Laps, clause: 9.5.3(9), kind: detailing}
