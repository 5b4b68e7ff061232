# What published examples print, by the name of the worked example that holds their input, in the symbol's own unit.
# A figure that is more than 0.5 % from ours needs its reason.
University of Belgrade, lecture on shear (J. Dragaš, 2022):
  "19: concrete alone carries the shear":
    v_min: 0.378
    V_Rd_c: 52.36
    dF_td: [50.63, "Printed as V_Ed. With a_l = d it is V_Ed d / z"]
  "20a: 250 mm links miss the annex's 244.75 mm":
    V_Rd_c: 60.82
    V_Rd_max: 317.69
    dF_td: 203.91
    s_l_max: [250, "0.55 d was rounded up, so the links that it adopts fail"]
  "20b: strut at 33 degrees": {dF_td: 125.61}
  "20c: strut at 45 degrees": {dF_td: 81.57}
University of Rijeka, thesis on design for shear (B. Nikpalj, 2019):
  thesis beam at 22 degrees:
    v_min: [0.4, "Rounded up to one figure"]
    V_Rd_c: 73.56
    V_Rd_max: 421.852
    s_req: 278.39
    V_Rd_s: [29.43, "It has tan for cot"]
  thesis beam at 30 degrees: {V_Rd_max: 525.991, s_req: 194.82}
  thesis beam at 35 degrees: {V_Rd_max: 570.73, s_req: 160.63}
  thesis beam at 40 degrees: {V_Rd_max: 597.18, s_req: 134.05}
University of Belgrade, worked example of a flat slab:
  interior column misses k_max by 0.1 %:
    v_Ed_0: 2.79
    u_1: 3988
    v_Ed_1: 1.12
    v_Rd_c: [0.755, &arithmetic "Its own expression gives our figure"]
  "edge column without legs: fails, and says what is required":
    u_0: [1000, "6.4.5(3) limits u_0 to c_2 + 3 d"]
    u_1: 2193
    v_Rd_c: [0.743, *arithmetic]
  corner column needs no legs:
    u_0: [600, "6.4.5(3) limits u_0 to 3 d"]
    u_1: 1197
    v_Ed_1: 0.644
    v_Rd_c: [0.737, *arithmetic]
Montenegrin teaching text on masonry shear walls:
  "example 1: unreinforced": {f_b: 11.38, l_c: 2400, V_Rd: 142.56}
  "example 2B: the tie is counted":
    V_Rd_1: [285.11, &rounded "f_vk was rounded up from 0.326 to 0.33 MPa"]
    V_Rd: [329.1, *rounded]
University of Belgrade, exercises on shear to PBAB 87 (J. Dragaš, M. Stojanović):
  example 1: {tau_n: 1.61, s_req: 210, dA_s: 240}
  "example 2, support B": {tau_Ru: 2.02, dA_s: 450}
  "example 2, support A": {tau_n: 1.15, tau_u: 0.89, dA_s: 225}
JRC worked examples to Eurocode 2, as quoted in lambdaclass/stabileo and Anhbq1298/mCalcPlatform:
  support A: {V_Rd_c: 47.9, V_Rd_max: 259.8}
  column B2: {v_Ed_0: 2.47, u_1: 4061, v_Ed_1: 1.22, v_Rd_c: 0.66, u_out: 7490}
The Concrete Centre's worked examples to Eurocode 2:
  column C1: {u_0: 1150, v_Ed_0: 2.97, u_1: 2771, v_Ed_1: 1.23, v_Rd_c: 0.64}
BuildSoft's validation examples:
  example DC EC 01: {A_sw_per_s_req: 0.438}
