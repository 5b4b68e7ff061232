# The same frame, detailed for DCM. The upper beam has far more bars than its moments need, so its hinges
# can bring more shear than its links carry, though the shear of the analysis is within them.
annex: EN
project: {title: Two-storey frame in DCM}
tables: [ductile-beams.csv, ductile-columns.csv, beam-forces.csv, column-forces.csv, seismic-beam-forces.csv, seismic-column-forces.csv]
cases: {SLS*: skip, EQ*: seismic, QP: gravity}
default:
  concrete: C30/37
  steel: B500B
  cover: 30
  ductility: {class: DCM, q_0: 3.9, T_1: 0.45, T_C: 0.4}
