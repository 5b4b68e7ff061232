# The beam of a thesis at Rijeka, with its links still to be designed. To see what the strut angle does:
#   sweep span-rijeka.yaml --vary theta=22,30,35,40,45
annex: HR
members:
  - id: G1
    type: span
    spans: 7 m
    support_width: 300
    g_k: 31.56
    q_k: 12.5
    concrete: C25/30
    steel: B500B
    b_w: 300
    h: 550
    d: 500
    b_eff: 2640
    h_f: 150
    A_sl: 3Ø20
    A_s: 7Ø20
