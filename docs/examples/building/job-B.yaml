annex: EN
project: {title: Four-storey frame, job: "1042", revision: B}
tables: [beams-B.csv, columns.csv, beam-forces.csv, column-forces.csv]
default: {concrete: C30/37, steel: B500B, cover: 30, exposure: XC1}
