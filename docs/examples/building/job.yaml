# A made-up frame of four storeys, with model-computed forces and four planted faults.
# beams-B.csv is a revision that mends two of them and brings a new one.
annex: EN
project: {title: Four-storey frame, job: "1042", revision: A}
tables: [beams.csv, columns.csv, beam-forces.csv, column-forces.csv]
default: {concrete: C30/37, steel: B500B, cover: 30, exposure: XC1}
