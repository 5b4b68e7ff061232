standard: PBAB 87
types: [beam-pbab87]

symbols:
  gamma_G_sup: {means: Factor on an unfavourable permanent load, clause: Art. 80, value: 1.6}
  gamma_G_inf: {means: Factor on a favourable permanent load, clause: Art. 80, value: 1.0}
  gamma_Q: {means: Factor on a variable load, clause: Art. 80, value: 1.8}

combinations:
  - types: [beam-pbab87]
    clause: Art. 80
    situation: persistent
    permanent: {G: gamma_G_sup, G inf: gamma_G_inf}
    leading: gamma_Q
    accompanying: gamma_Q
