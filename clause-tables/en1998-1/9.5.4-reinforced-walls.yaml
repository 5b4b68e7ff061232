standard: EN 1998-1:2004
types: [wall]

fields:
  detailing: {means: Details of a reinforced wall, kind: group, only: construction == 'reinforced'}
  detailing.bed_bars: {means: "Bars in the bed joints at their vertical spacing, as Ø6/400", kind: links}
  detailing.bent_round: {means: The bed-joint bars are bent round the vertical bars at the edges, kind: flag}
  detailing.A_sv_total: {means: All the vertical steel, kind: bars, unit: mm2, range: [25, 500000]}
  detailing.A_sv_inner: {means: Least vertical steel at a junction or within the wall, kind: bars, unit: mm2, range: [25, 100000], or_zero: true}
  detailing.s_v: {means: Greatest distance between those groups of vertical steel, unit: mm, range: [100, 50000]}
  detailing.in_pockets: {means: "The vertical bars lie in pockets, cavities or holes of the units", kind: flag}
  detailing.links: {means: "Links round the vertical bars, as Ø5/150", kind: links}
  detailing.lap: {means: Lap length of the vertical bars, unit: mm, range: [100, 5000]}
  detailing.recessed_units: {means: Lintels and parapets have units with recesses for their bars, kind: flag}
  detailing.lintels_tied: {means: Lintels and parapets are bonded to the walls and tied by horizontal bars, kind: flag}

checks:
  seismic-bed-spacing: {title: Spacing of bed-joint bars, clause: 9.5.4(1), kind: detailing}
  seismic-recessed-units: {title: Recessed units in lintels, clause: 9.5.4(2), kind: detailing}
  seismic-bed-bars: {title: Size and ends of bed-joint bars, clause: 9.5.4(3), kind: detailing}
  seismic-horizontal-steel: {title: Least horizontal steel, clause: 9.5.4(4), kind: detailing}
  seismic-vertical-steel: {title: Least vertical steel, clause: 9.5.4(6), kind: detailing}
  seismic-pockets: {title: Place of the vertical bars, clause: 9.5.4(7), kind: detailing}
  seismic-edge-steel: {title: Steel at free edges, clause: 9.5.4(8), kind: detailing}
  seismic-inner-steel: {title: Steel at junctions and within the wall, clause: 9.5.4(8), kind: detailing}
  seismic-links: {title: Links round vertical bars, clause: 9.5.4(9), kind: detailing}
  seismic-ductility: {title: Class of the steel, clause: 9.5.4(9), kind: detailing}
  seismic-laps: {title: Laps, clause: 9.5.4(9), kind: detailing}
  seismic-lintels: {title: Lintels and parapets tied in, clause: 9.5.4(10), kind: detailing}
