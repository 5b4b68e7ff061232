id: HR
title: Croatia
edition: HRN EN 1992-1-1/NA, as applied in Rijeka in 2019
extends: EN
source: University of Rijeka, Faculty of Civil Engineering, thesis on design for shear (B. Nikpalj, 2019)
provenance: quoted

parameters:
  alpha_cc: {value: 1.0}
  rho_w_min:
    value: 0.15 * f_ctm / f_ywk
    note: As the thesis prints it. Other Croatian texts may divide by f_yd, which is 15 % stricter.
  s_l_max:
    rows:
      - when: V_design <= 0.3 * V_Rd_max
        rows:
          - {when: f_ck > 50, value: "min(0.75 * d, 200)"}
          - {value: "min(0.75 * d, 300)"}
      - when: V_design <= 0.6 * V_Rd_max
        rows:
          - {when: f_ck > 50, value: "min(0.55 * d, 200)"}
          - {value: "min(0.55 * d, 300)"}
      - {value: "min(0.3 * d, 200)"}
  A_s_max:
    rows:
      - {when: not given(b_eff), value: 0.022 * h * b_w}
      - {when: f_ck <= 50 and 0.45 * d > h_f, value: 0.022 * 2.5 * h_f * b_eff}
      - {when: f_ck > 50 and 0.35 * d > h_f, value: 0.022 * 3.0 * h_f * b_eff}
      - {value: 0.022 * h * b_eff}

checks:
  neutral-axis-depth:
    title: Depth of the neutral axis
    types: [beam, slab]
    clause: "6.1"
    kind: detailing
    required: false
    when: f_ck <= 50 and not A_s2_counted and given(M_Ed) and M_bend > 0 and N_Ed <= 0.1 * A_c * f_cd
    require: x_over_d <= 0.45
