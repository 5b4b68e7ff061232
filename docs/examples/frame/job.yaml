# A made-up frame of one bay and two storeys. The lower beam has too few top bars at its right end.
annex: EN
project: {title: Two-storey frame}
tables: [beams.csv, columns.csv, beam-forces.csv, column-forces.csv]
cases: {SLS*: skip}
default: {concrete: C30/37, steel: B500B, cover: 30}
