# Runs of other programs, as public repositories record them. The expected values are theirs.
examples:
  - name: "TCC13 run 1"
    source: &tcc13 "The Concrete Centre's spreadsheet TCC13, as recorded in lukegardner43/EngineeringTools at 7264e442"
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 30, f_yk: 500, position: interior, c_1: 300, c_2: 600, h: 250, d_x: 214, d_y: 202, bands_x: [{bars: Ø12/250}], bands_y: [{bars: Ø12/125}], V_Ed: 279.9, braced: true}
    expect: {values: {v_Rd_c: 0.53434, u_0: 1800, v_Ed_0: 0.85974, u_1: 4413.8, v_Ed_1: 0.35061, v_Rd_max: 5.28, beta: 1.15}}
  - name: "TCC13 run 4"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 28, f_yk: 500, position: corner, c_1: 500, c_2: 350, h: 225, d_x: 180, d_y: 162, bands_x: [{bars: Ø20/175}], bands_y: [{bars: Ø16/250}], V_Ed: 81.4, braced: true}
    expect: {values: {v_Rd_c: 0.64821, u_0: 513, v_Ed_0: 1.3919, u_1: 1387.2, v_Ed_1: 0.51473, v_Rd_max: 4.9728, beta: 1.5}}
  - name: "TCC13 run 7"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 25, f_yk: 500, position: edge, c_1: 400, c_2: 500, h: 225, d_x: 195, d_y: 175, bands_x: [{bars: Ø20/175}], bands_y: [{bars: Ø20/100}], V_Ed: 130.8, braced: true}
    expect: {values: {v_Rd_c: 0.76306, u_0: 1055, v_Ed_0: 0.93823, u_1: 2462.4, v_Ed_1: 0.40198, v_Rd_max: 4.5, beta: 1.4}}
  - name: "TCC13 run 10"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 40, f_yk: 500, position: interior, c_1: 450, c_2: 500, h: 225, d_x: 180, d_y: 170, bands_x: [{bars: Ø10/150}], bands_y: [{bars: Ø10/200}], V_Ed: 255.2, braced: true}
    expect: {values: {v_Rd_c: 0.6261, u_0: 1900, v_Ed_0: 0.88265, u_1: 4099.1, v_Ed_1: 0.40912, v_Rd_max: 6.72, beta: 1.15}}
  - name: "TCC13 run 13"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 25, f_yk: 500, position: interior, c_1: 600, c_2: 350, h: 300, d_x: 250, d_y: 234, bands_x: [{bars: Ø20/250}], bands_y: [{bars: Ø12/125}], V_Ed: 643.9, M_Ed_1: 15.2, M_Ed_2: 69}
    expect: {values: {v_Rd_c: 0.50982, u_0: 1900, v_Ed_0: 1.5785, u_1: 4941.1, v_Ed_1: 0.60698, u_out: 5882.6, A_sw_per_s_r_req: 2.3828, v_Rd_max: 4.5, beta: 1.1272}}
  - name: "TCC13 run 16"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 50, f_yk: 500, position: interior, c_1: 400, c_2: 300, h: 200, d_x: 175, d_y: 165, bands_x: [{bars: Ø10/250}], bands_y: [{bars: Ø10/150}], V_Ed: 682.9, braced: true}
    expect: {values: {v_Rd_c: 0.7, u_0: 1400, v_Ed_0: 3.2997, u_1: 3536.3, v_Ed_1: 1.3063, u_out: 6599.5, A_sw_per_s_r_req: 6.2976, v_Rd_max: 8, beta: 1.15}}
  - name: "TCC13 run 19"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 40, f_yk: 500, position: corner, c_1: 250, c_2: 400, h: 200, d_x: 160, d_y: 140, bands_x: [{bars: Ø20/200}], bands_y: [{bars: Ø20/200}], V_Ed: 78.1, braced: true}
    expect: {values: {v_Rd_c: 0.83412, u_0: 450, v_Ed_0: 1.7356, u_1: 1121.2, v_Ed_1: 0.69655, v_Rd_max: 6.72, beta: 1.5}}
  - name: "TCC13 run 22"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 30, f_yk: 500, position: corner, c_1: 250, c_2: 250, h: 250, d_x: 217, d_y: 201, bands_x: [{bars: Ø16/100}], bands_y: [{bars: Ø16/150}], V_Ed: 163.7, braced: true}
    expect: {values: {v_Rd_c: 0.68074, u_0: 500, v_Ed_0: 2.3498, u_1: 1156.6, v_Ed_1: 1.0158, u_out: 1725.9, A_sw_per_s_r_req: 1.2889, v_Rd_max: 5.28, beta: 1.5}}
  - name: "TCC13 run 25"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 35, f_yk: 500, position: edge, c_1: 350, c_2: 450, h: 225, d_x: 182, d_y: 169, bands_x: [{bars: Ø16/200}], bands_y: [{bars: Ø10/100}], V_Ed: 148.3, braced: true}
    expect: {values: {v_Rd_c: 0.62585, u_0: 976.5, v_Ed_0: 1.2115, u_1: 2252.7, v_Ed_1: 0.52516, v_Rd_max: 6.02, beta: 1.4}}
  - name: "TCC13 run 28"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 50, f_yk: 500, position: interior, c_1: 250, c_2: 350, h: 225, d_x: 195, d_y: 185, bands_x: [{bars: Ø10/200}], bands_y: [{bars: Ø10/125}], V_Ed: 499.5, M_Ed_1: 4.2, M_Ed_2: 54.3}
    expect: {values: {v_Rd_c: 0.7, u_0: 1200, v_Ed_0: 2.6163, u_1: 3587.6, v_Ed_1: 0.8751, u_out: 4485.1, A_sw_per_s_r_req: 2.8147, v_Rd_max: 8, beta: 1.1942}}
  - name: "TCC13 run 31"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 25, f_yk: 500, position: interior, c_1: 450, c_2: 300, h: 300, d_x: 255, d_y: 240, bands_x: [{bars: Ø10/150}], bands_y: [{bars: Ø20/250}], V_Ed: 779.1, braced: true}
    expect: {values: {v_Rd_c: 0.45946, u_0: 1500, v_Ed_0: 2.4134, u_1: 4610.2, v_Ed_1: 0.78523, u_out: 7879, A_sw_per_s_r_req: 4.3424, v_Rd_max: 4.5, beta: 1.15}}
  - name: "TCC13 run 34"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 25, f_yk: 500, position: corner, c_1: 450, c_2: 300, h: 225, d_x: 180, d_y: 170, bands_x: [{bars: Ø10/200}], bands_y: [{bars: Ø10/250}], V_Ed: 150.3, braced: true}
    expect: {values: {v_Rd_c: 0.49497, u_0: 525, v_Ed_0: 2.4539, u_1: 1299.8, v_Ed_1: 0.99116, u_out: 2602.7, A_sw_per_s_r_req: 1.8287, v_Rd_max: 4.5, beta: 1.5}, checks: {punching-limit: fail}}
  - name: "TCC13 run 37"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 28, f_yk: 500, position: corner, c_1: 300, c_2: 250, h: 350, d_x: 304, d_y: 288, bands_x: [{bars: Ø12/200}], bands_y: [{bars: Ø20/150}], V_Ed: 321.7, braced: true}
    expect: {values: {v_Rd_c: 0.47568, u_0: 550, v_Ed_0: 2.9641, u_1: 1479.9, v_Ed_1: 1.1016, u_out: 3427.2, A_sw_per_s_r_req: 2.268, v_Rd_max: 4.9728, beta: 1.5}, checks: {punching-limit: fail}}
  - name: "TCC13 run 40"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 30, f_yk: 500, position: edge, c_1: 250, c_2: 450, h: 350, d_x: 309, d_y: 298, bands_x: [{bars: Ø12/100}], bands_y: [{bars: Ø10/150}], V_Ed: 193.3, braced: true}
    expect: {values: {v_Rd_c: 0.4675, u_0: 950, v_Ed_0: 0.93859, u_1: 2856.9, v_Ed_1: 0.3121, v_Rd_max: 5.28, beta: 1.4}}
  - name: "TCC13 run 43"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 28, f_yk: 500, position: edge, c_1: 500, c_2: 250, h: 350, d_x: 315, d_y: 305, bands_x: [{bars: Ø10/250}], bands_y: [{bars: Ø10/175}], V_Ed: 707.5, braced: true}
    expect: {values: {v_Rd_c: 0.44846, u_0: 1180, v_Ed_0: 2.7078, u_1: 3197.8, v_Ed_1: 0.99918, u_out: 7124.8, A_sw_per_s_r_req: 4.3147, v_Rd_max: 4.9728, beta: 1.4}, checks: {punching-limit: fail}}
  - name: "TCC13 run 46"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 45, f_yk: 500, position: interior, c_1: 600, c_2: 250, h: 200, d_x: 169, d_y: 157, bands_x: [{bars: Ø12/250}], bands_y: [{bars: Ø12/175}], V_Ed: 557.7, braced: true}
    expect: {values: {v_Rd_c: 0.66408, u_0: 1700, v_Ed_0: 2.3145, u_1: 3748.3, v_Ed_1: 1.0497, u_out: 5925.1, A_sw_per_s_r_req: 4.7413, v_Rd_max: 7.38, beta: 1.15}}
  - name: "TCC13 run 49"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 50, f_yk: 500, position: interior, c_1: 600, c_2: 450, h: 300, d_x: 255, d_y: 240, bands_x: [{bars: Ø10/175}], bands_y: [{bars: Ø20/100}], V_Ed: 1154.9, M_Ed_1: 96.7, M_Ed_2: 154.3}
    expect: {values: {v_Rd_c: 0.65729, u_0: 2100, v_Ed_0: 2.6307, u_1: 5210.2, v_Ed_1: 1.0603, u_out: 8405.1, A_sw_per_s_r_req: 6.319, v_Rd_max: 8, beta: 1.1839}}
  - name: "TCC13 run 52 (u_0 left out: TCC13 caps each face at 1.5d)"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 25, f_yk: 500, position: corner, c_1: 500, c_2: 250, h: 275, d_x: 244, d_y: 228, bands_x: [{bars: Ø12/125}], bands_y: [{bars: Ø20/100}], V_Ed: 159.1, braced: true}
    expect: {values: {v_Rd_c: 0.60254, u_1: 1491.4, v_Ed_1: 0.67803, u_out: 1678.3, A_sw_per_s_r_req: 0.72761, v_Rd_max: 4.5, beta: 1.5}}
  - name: "TCC13 run 55"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 32, f_yk: 500, position: edge, c_1: 400, c_2: 250, h: 350, d_x: 309, d_y: 297, bands_x: [{bars: Ø12/250}], bands_y: [{bars: Ø12/100}], V_Ed: 443.2, braced: true}
    expect: {values: {v_Rd_c: 0.4831, u_0: 1050, v_Ed_0: 1.9503, u_1: 2953.8, v_Ed_1: 0.69327, u_out: 4238.9, A_sw_per_s_r_req: 2.0006, v_Rd_max: 5.5808, beta: 1.4}}
  - name: "TCC13 run 58"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 40, f_yk: 500, position: edge, c_1: 600, c_2: 500, h: 200, d_x: 170, d_y: 154, bands_x: [{bars: Ø20/250}], bands_y: [{bars: Ø12/175}], V_Ed: 95.1, braced: true}
    expect: {values: {v_Rd_c: 0.67532, u_0: 986, v_Ed_0: 0.83352, u_1: 2717.9, v_Ed_1: 0.30239, v_Rd_max: 6.72, beta: 1.4}}
  - name: "TCC13 run 61"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 30, f_yk: 500, position: interior, c_1: 500, c_2: 500, h: 350, d_x: 325, d_y: 310, bands_x: [{bars: Ø10/175}], bands_y: [{bars: Ø20/125}], V_Ed: 831.6, braced: true}
    expect: {values: {v_Rd_c: 0.46431, u_0: 2000, v_Ed_0: 1.506, u_1: 5989.8, v_Ed_1: 0.50287, u_out: 6487.3, A_sw_per_s_r_req: 1.8748, v_Rd_max: 5.28, beta: 1.15}}
  - name: "TCC13 run 64"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 28, f_yk: 500, position: interior, c_1: 250, c_2: 600, h: 225, d_x: 197, d_y: 179, bands_x: [{bars: Ø16/100}], bands_y: [{bars: Ø20/100}], V_Ed: 803.5, M_Ed_1: 92.2, M_Ed_2: 10.2}
    expect: {values: {v_Rd_c: 0.80314, u_0: 1700, v_Ed_0: 2.9024, u_1: 4062.5, v_Ed_1: 1.2146, u_out: 6143.5, A_sw_per_s_r_req: 5.5826, v_Rd_max: 4.9728, beta: 1.1545}}
  - name: "TCC13 run 67"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 50, f_yk: 500, position: interior, c_1: 350, c_2: 250, h: 275, d_x: 245, d_y: 230, bands_x: [{bars: Ø10/150}], bands_y: [{bars: Ø20/100}], V_Ed: 1104.9, braced: true}
    expect: {values: {v_Rd_c: 0.69048, u_0: 1200, v_Ed_0: 4.4584, u_1: 4184.5, v_Ed_1: 1.2785, u_out: 7748.3, A_sw_per_s_r_req: 6.8591, v_Rd_max: 8, beta: 1.15}}
  - name: "TCC13 run 70"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 25, f_yk: 500, position: corner, c_1: 400, c_2: 500, h: 200, d_x: 160, d_y: 145, bands_x: [{bars: Ø20/175}], bands_y: [{bars: Ø10/125}], V_Ed: 73.8, braced: true}
    expect: {values: {v_Rd_c: 0.62229, u_0: 457.5, v_Ed_0: 1.5867, u_1: 1379.1, v_Ed_1: 0.52636, v_Rd_max: 4.5, beta: 1.5}}
  - name: "TCC13 run 73"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 50, f_yk: 500, position: edge, c_1: 400, c_2: 600, h: 250, d_x: 224, d_y: 212, bands_x: [{bars: Ø12/100}], bands_y: [{bars: Ø12/175}], V_Ed: 450.8, braced: true}
    expect: {values: {v_Rd_c: 0.67798, u_0: 1254, v_Ed_0: 2.3086, u_1: 2769.7, v_Ed_1: 1.0452, u_out: 4270.2, A_sw_per_s_r_req: 3.2549, v_Rd_max: 8, beta: 1.4}}
  - name: "TCC13 run 76"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 28, f_yk: 500, position: interior, c_1: 350, c_2: 450, h: 200, d_x: 160, d_y: 144, bands_x: [{bars: Ø20/125}], bands_y: [{bars: Ø12/200}], V_Ed: 131.3, braced: true}
    expect: {values: {v_Rd_c: 0.6724, u_0: 1600, v_Ed_0: 0.62087, u_1: 3510.1, v_Ed_1: 0.28301, v_Rd_max: 4.9728, beta: 1.15}}
  - name: "TCC13 run 79"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 45, f_yk: 500, position: interior, c_1: 500, c_2: 600, h: 325, d_x: 285, d_y: 274, bands_x: [{bars: Ø10/100}], bands_y: [{bars: Ø12/250}], V_Ed: 931.8, M_Ed_1: 121.1, M_Ed_2: 94}
    expect: {values: {v_Rd_c: 0.58883, u_0: 2200, v_Ed_0: 1.7828, u_1: 5712.3, v_Ed_1: 0.6866, u_out: 6660.8, A_sw_per_s_r_req: 2.9165, v_Rd_max: 7.38, beta: 1.1765}}
  - name: "TCC13 run 82"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 32, f_yk: 500, position: interior, c_1: 300, c_2: 600, h: 350, d_x: 314, d_y: 303, bands_x: [{bars: Ø12/150}], bands_y: [{bars: Ø10/100}], V_Ed: 1617.6, braced: true}
    expect: {values: {v_Rd_c: 0.4802, u_0: 1800, v_Ed_0: 3.35, u_1: 5676.7, v_Ed_1: 1.0622, u_out: 12557, A_sw_per_s_r_req: 8.1223, v_Rd_max: 5.5808, beta: 1.15}, checks: {punching-limit: fail}}
  - name: "TCC13 run 85"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 30, f_yk: 500, position: corner, c_1: 400, c_2: 300, h: 200, d_x: 175, d_y: 160, bands_x: [{bars: Ø10/125}], bands_y: [{bars: Ø20/125}], V_Ed: 159, braced: true}
    expect: {values: {v_Rd_c: 0.67784, u_0: 502.5, v_Ed_0: 2.8336, u_1: 1226.2, v_Ed_1: 1.1612, u_out: 2100.6, A_sw_per_s_r_req: 1.8284, v_Rd_max: 5.28, beta: 1.5}}
  - name: "TCC13 run 88"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 25, f_yk: 500, position: corner, c_1: 450, c_2: 500, h: 275, d_x: 237, d_y: 219, bands_x: [{bars: Ø16/125}], bands_y: [{bars: Ø20/150}], V_Ed: 69.3, braced: true}
    expect: {values: {v_Rd_c: 0.63228, u_0: 684, v_Ed_0: 0.66655, u_1: 1666.3, v_Ed_1: 0.27362, v_Rd_max: 4.5, beta: 1.5}}
  - name: "TCC13 run 91"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 30, f_yk: 500, position: edge, c_1: 250, c_2: 400, h: 200, d_x: 164, d_y: 152, bands_x: [{bars: Ø12/100}], bands_y: [{bars: Ø12/200}], V_Ed: 143.9, braced: true}
    expect: {values: {v_Rd_c: 0.59445, u_0: 874, v_Ed_0: 1.4589, u_1: 1892.7, v_Ed_1: 0.67366, u_out: 2145, A_sw_per_s_r_req: 0.99299, v_Rd_max: 5.28, beta: 1.4}}
  - name: "TCC13 run 94"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 40, f_yk: 500, position: interior, c_1: 500, c_2: 250, h: 275, d_x: 229, d_y: 217, bands_x: [{bars: Ø12/125}], bands_y: [{bars: Ø12/100}], V_Ed: 678.7, M_Ed_1: 27.5, M_Ed_2: 2.8}
    expect: {values: {v_Rd_c: 0.61403, u_0: 1500, v_Ed_0: 2.159, u_1: 4302.3, v_Ed_1: 0.75275, u_out: 5274.3, A_sw_per_s_r_req: 2.7413, v_Rd_max: 6.72, beta: 1.0641}}
  - name: "TCC13 run 97"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 28, f_yk: 500, position: interior, c_1: 500, c_2: 500, h: 275, d_x: 240, d_y: 230, bands_x: [{bars: Ø10/100}], bands_y: [{bars: Ø10/200}], V_Ed: 984.6, braced: true}
    expect: {values: {v_Rd_c: 0.49369, u_0: 2000, v_Ed_0: 2.4091, u_1: 4953.1, v_Ed_1: 0.97278, u_out: 9759.6, A_sw_per_s_r_req: 6.4438, v_Rd_max: 4.9728, beta: 1.15}}
  - name: "TCC13 run 100"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 45, f_yk: 500, position: corner, c_1: 600, c_2: 450, h: 225, d_x: 195, d_y: 184, bands_x: [{bars: Ø10/175}], bands_y: [{bars: Ø12/125}], V_Ed: 68.9, braced: true}
    expect: {values: {v_Rd_c: 0.66408, u_0: 568.5, v_Ed_0: 0.95934, u_1: 1645.3, v_Ed_1: 0.33147, v_Rd_max: 7.38, beta: 1.5}}
  - name: "TCC13 run 103"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 45, f_yk: 500, position: corner, c_1: 600, c_2: 600, h: 200, d_x: 150, d_y: 134, bands_x: [{bars: Ø20/250}], bands_y: [{bars: Ø12/125}], V_Ed: 47.5, braced: true}
    expect: {values: {v_Rd_c: 0.77632, u_0: 426, v_Ed_0: 1.1778, u_1: 1646.1, v_Ed_1: 0.30482, v_Rd_max: 7.38, beta: 1.5}}
  - name: "TCC13 run 106"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 50, f_yk: 500, position: edge, c_1: 400, c_2: 500, h: 275, d_x: 240, d_y: 227, bands_x: [{bars: Ø10/250}], bands_y: [{bars: Ø16/150}], V_Ed: 202.5, braced: true}
    expect: {values: {v_Rd_c: 0.66125, u_0: 1200.5, v_Ed_0: 1.0114, u_1: 2767.1, v_Ed_1: 0.43877, v_Rd_max: 8, beta: 1.4}}
  - name: "TCC13 run 109"
    source: *tcc13
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 25, f_yk: 500, position: edge, c_1: 250, c_2: 350, h: 200, d_x: 160, d_y: 145, bands_x: [{bars: Ø10/175}], bands_y: [{bars: Ø20/200}], V_Ed: 207.8, braced: true}
    expect: {values: {v_Rd_c: 0.5754, u_0: 807.5, v_Ed_0: 2.3624, u_1: 1808.2, v_Ed_1: 1.055, u_out: 3315.4, A_sw_per_s_r_req: 2.6085, v_Rd_max: 4.5, beta: 1.4}}
  - name: "TCC81 pad 2"
    source: &tcc81 "The Concrete Centre's spreadsheet TCC81, as recorded in lukegardner43/EngineeringTools at ce9a0b25"
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 32, f_yk: 500, position: interior, base: true, c_1: 350, c_2: 400, h: 800, d_x: 740, d_y: 722, rho_lx: 0.0021227, rho_ly: 0.0016122, projection: 1000, V_Ed: 3270, soil_pressure: 358.553, beta: 1}
    expect: {values: {v_Rd_c: 0.37215}}
  - name: "TCC81 pad 5"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 25, f_yk: 500, position: interior, base: true, c_1: 300, c_2: 450, h: 400, d_x: 324, d_y: 298, rho_lx: 0.0147096, rho_ly: 0.0055221, projection: 1125, V_Ed: 1470, soil_pressure: 129.63, beta: 1}
    expect: {values: {v_Rd_c: 0.61073, u_1: 5408.1}}
  - name: "TCC81 pad 9"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 40, f_yk: 500, position: interior, base: true, c_1: 600, c_2: 450, h: 500, d_x: 442, d_y: 428, rho_lx: 0.002816, rho_ly: 0.0018753, projection: 625, V_Ed: 1800, soil_pressure: 276.498, beta: 1}
    expect: {values: {v_Rd_c: 0.48118}}
  - name: "TCC81 pad 13"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 28, f_yk: 500, position: interior, base: true, c_1: 350, c_2: 400, h: 800, d_x: 732, d_y: 716, rho_lx: 0.0014592, rho_ly: 0.0015068, projection: 1200, V_Ed: 2310, soil_pressure: 176.067, beta: 1}
    expect: {values: {v_Rd_c: 0.34898}}
  - name: "TCC81 pad 16"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 40, f_yk: 500, position: interior, base: true, c_1: 600, c_2: 300, h: 450, d_x: 374, d_y: 348, rho_lx: 0.017024, rho_ly: 0.0062499, projection: 900, V_Ed: 2460, soil_pressure: 262.821, beta: 1}
    expect: {values: {v_Rd_c: 0.7233, u_1: 6336.5}}
  - name: "TCC81 pad 19"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 28, f_yk: 500, position: interior, base: true, c_1: 700, c_2: 700, h: 900, d_x: 852, d_y: 836, rho_lx: 0.0014421, rho_ly: 0.001443, projection: 400, V_Ed: 4380, soil_pressure: 973.333, beta: 1}
    expect: {values: {v_Rd_c: 0.33576}}
  - name: "TCC81 pad 23"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 28, f_yk: 500, position: interior, base: true, c_1: 300, c_2: 400, h: 1000, d_x: 942, d_y: 924, rho_lx: 0.0015246, rho_ly: 0.001445, projection: 850, V_Ed: 1170, soil_pressure: 139.286, beta: 1}
    expect: {values: {v_Rd_c: 0.32773}}
  - name: "TCC81 pad 26"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 40, f_yk: 500, position: interior, base: true, c_1: 700, c_2: 350, h: 500, d_x: 424, d_y: 395.5, rho_lx: 0.0113809, rho_ly: 0.005792, projection: 575, V_Ed: 3870, soil_pressure: 860, beta: 1}
    expect: {values: {v_Rd_c: 0.65034}}
  - name: "TCC81 pad 29"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 30, f_yk: 500, position: interior, base: true, c_1: 450, c_2: 500, h: 400, d_x: 330, d_y: 310, rho_lx: 0.0056415, rho_ly: 0.0055913, projection: 975, V_Ed: 1755, soil_pressure: 224.138, beta: 1}
    expect: {values: {v_Rd_c: 0.55085, u_1: 5921.2}}
  - name: "TCC81 pad 32"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 25, f_yk: 500, position: interior, base: true, c_1: 500, c_2: 450, h: 450, d_x: 380, d_y: 344, rho_lx: 0.0214951, rho_ly: 0.014612, projection: 775, V_Ed: 3240, soil_pressure: 675, beta: 1}
    expect: {values: {v_Rd_c: 0.74024, u_1: 6449}}
  - name: "TCC81 pad 35"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 32, f_yk: 500, position: interior, base: true, c_1: 500, c_2: 700, h: 450, d_x: 370, d_y: 330, rho_lx: 0.0533707, rho_ly: 0.0418879, projection: 1400, V_Ed: 3780, soil_pressure: 270, beta: 1}
    expect: {values: {v_Rd_c: 0.84285, u_1: 6798.2}}
  - name: "TCC81 pad 38"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 35, f_yk: 500, position: interior, base: true, c_1: 300, c_2: 400, h: 800, d_x: 742, d_y: 726, rho_lx: 0.001737, rho_ly: 0.0016745, projection: 1550, V_Ed: 2355, soil_pressure: 140.429, beta: 1}
    expect: {values: {v_Rd_c: 0.3888, u_1: 10624}}
  - name: "TCC81 pad 41"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 32, f_yk: 500, position: interior, base: true, c_1: 400, c_2: 600, h: 700, d_x: 632, d_y: 616, rho_lx: 0.0019884, rho_ly: 0.0016924, projection: 500, V_Ed: 2115, soil_pressure: 489.583, beta: 1}
    expect: {values: {v_Rd_c: 0.38805}}
  - name: "TCC81 pad 44"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 25, f_yk: 500, position: interior, base: true, c_1: 700, c_2: 500, h: 600, d_x: 537.5, d_y: 519, rho_lx: 0.0050229, rho_ly: 0.0013819, projection: 750, V_Ed: 3225, soil_pressure: 393.293, beta: 1}
    expect: {values: {v_Rd_c: 0.36335}}
  - name: "TCC81 pad 48"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 35, f_yk: 500, position: interior, base: true, c_1: 450, c_2: 700, h: 400, d_x: 340, d_y: 325, rho_lx: 0.0048631, rho_ly: 0.00175, projection: 600, V_Ed: 1695, soil_pressure: 307.623, beta: 1}
    expect: {values: {v_Rd_c: 0.4899}}
  - name: "TCC81 pad 52"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 30, f_yk: 500, position: interior, base: true, c_1: 700, c_2: 400, h: 700, d_x: 630, d_y: 594, rho_lx: 0.0099733, rho_ly: 0.0067698, projection: 1100, V_Ed: 6240, soil_pressure: 705.882, beta: 1}
    expect: {values: {v_Rd_c: 0.54889}}
  - name: "TCC81 pad 55"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: punching, f_ck: 25, f_yk: 500, position: interior, base: true, c_1: 350, c_2: 400, h: 600, d_x: 520, d_y: 487.5, rho_lx: 0.0241661, rho_ly: 0.0050346, projection: 800, V_Ed: 4200, soil_pressure: 552.632, beta: 1}
    expect: {values: {v_Rd_c: 0.59098}}
  - name: "TCC81 pad 1y, beam shear (printed stress 0.31103 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 25, f_yk: 500, b_w: 4100, h: 1000, d: 916, A_sl: 5026.55, V_Ed: 100}
    expect: {values: {V_Rd_c: 1168.1}}
  - name: "TCC81 pad 3x, beam shear (printed stress 0.36669 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 35, f_yk: 500, b_w: 3500, h: 1000, d: 930, A_sl: 5654.87, V_Ed: 100}
    expect: {values: {V_Rd_c: 1193.58}}
  - name: "TCC81 pad 4y, beam shear (printed stress 0.87956 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 35, f_yk: 500, b_w: 3900, h: 450, d: 330, A_sl: 56548.7, V_Ed: 100}
    expect: {values: {V_Rd_c: 1131.99}}
  - name: "TCC81 pad 6x, beam shear (printed stress 0.89503 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 35, f_yk: 500, b_w: 4200, h: 400, d: 305, A_sl: 242531, V_Ed: 100}
    expect: {values: {V_Rd_c: 1146.53}}
  - name: "TCC81 pad 7y, beam shear (printed stress 0.36149 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 30, f_yk: 500, b_w: 3700, h: 800, d: 722, A_sl: 4222.3, V_Ed: 100}
    expect: {values: {V_Rd_c: 965.68}}
  - name: "TCC81 pad 9x, beam shear (printed stress 0.47887 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 40, f_yk: 500, b_w: 2100, h: 500, d: 442, A_sl: 2613.81, V_Ed: 100}
    expect: {values: {V_Rd_c: 444.49}}
  - name: "TCC81 pad 10y, beam shear (printed stress 0.39491 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 30, f_yk: 500, b_w: 4000, h: 600, d: 522, A_sl: 3820.18, V_Ed: 100}
    expect: {values: {V_Rd_c: 824.57}}
  - name: "TCC81 pad 12x, beam shear (printed stress 0.84118 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 30, f_yk: 500, b_w: 3000, h: 400, d: 320, A_sl: 405894, V_Ed: 100}
    expect: {values: {V_Rd_c: 807.53}}
  - name: "TCC81 pad 13y, beam shear (printed stress 0.34999 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 28, f_yk: 500, b_w: 4100, h: 800, d: 716, A_sl: 4423.36, V_Ed: 100}
    expect: {values: {V_Rd_c: 1027.43}}
  - name: "TCC81 pad 15x, beam shear (printed stress 0.92584 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 40, f_yk: 500, b_w: 2300, h: 400, d: 320, A_sl: 25132.7, V_Ed: 100}
    expect: {values: {V_Rd_c: 681.42}}
  - name: "TCC81 pad 16y, beam shear (printed stress 0.61688 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 40, f_yk: 500, b_w: 3900, h: 450, d: 348, A_sl: 8482.3, V_Ed: 100}
    expect: {values: {V_Rd_c: 837.23}}
  - name: "TCC81 pad 18x, beam shear (printed stress 0.33778 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 30, f_yk: 500, b_w: 2900, h: 1000, d: 950, A_sl: 4398.23, V_Ed: 100}
    expect: {values: {V_Rd_c: 930.58}}
  - name: "TCC81 pad 19y, beam shear (printed stress 0.33654 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 28, f_yk: 500, b_w: 2500, h: 900, d: 836, A_sl: 3015.93, V_Ed: 100}
    expect: {values: {V_Rd_c: 703.37}}
  - name: "TCC81 pad 21x, beam shear (printed stress 0.78625 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 25, f_yk: 500, b_w: 3800, h: 400, d: 330, A_sl: 191009, V_Ed: 100}
    expect: {values: {V_Rd_c: 985.96}}
  - name: "TCC81 pad 22y, beam shear (printed stress 0.43832 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 40, f_yk: 500, b_w: 3400, h: 700, d: 601, A_sl: 3820.18, V_Ed: 100}
    expect: {values: {V_Rd_c: 895.66}}
  - name: "TCC81 pad 24x, beam shear (printed stress 0.45845 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 35, f_yk: 500, b_w: 1500, h: 800, d: 727.5, A_sl: 4908.74, V_Ed: 100}
    expect: {values: {V_Rd_c: 500.28}}
  - name: "TCC81 pad 25y, beam shear (printed stress 0.44014 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 40, f_yk: 500, b_w: 3400, h: 700, d: 592, A_sl: 3820.18, V_Ed: 100}
    expect: {values: {V_Rd_c: 885.91}}
  - name: "TCC81 pad 27x, beam shear (printed stress 0.45781 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 25, f_yk: 500, b_w: 3600, h: 500, d: 430, A_sl: 7225.66, V_Ed: 100}
    expect: {values: {V_Rd_c: 708.69}}
  - name: "TCC81 pad 28y, beam shear (printed stress 0.34481 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 25, f_yk: 500, b_w: 4400, h: 700, d: 612, A_sl: 3820.18, V_Ed: 100}
    expect: {values: {V_Rd_c: 928.5}}
  - name: "TCC81 pad 30x, beam shear (printed stress 0.56115 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 32, f_yk: 500, b_w: 3700, h: 700, d: 609, A_sl: 18497.7, V_Ed: 100}
    expect: {values: {V_Rd_c: 1264.44}}
  - name: "TCC81 pad 31y, beam shear (printed stress 0.3628 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 30, f_yk: 500, b_w: 2800, h: 800, d: 712, A_sl: 3015.93, V_Ed: 100}
    expect: {values: {V_Rd_c: 723.28}}
  - name: "TCC81 pad 33x, beam shear (printed stress 0.34694 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 30, f_yk: 500, b_w: 3400, h: 900, d: 850, A_sl: 4398.23, V_Ed: 100}
    expect: {values: {V_Rd_c: 1002.66}}
  - name: "TCC81 pad 34y, beam shear (printed stress 0.32952 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 25, f_yk: 500, b_w: 2700, h: 800, d: 726, A_sl: 2814.87, V_Ed: 100}
    expect: {values: {V_Rd_c: 645.93}}
  - name: "TCC81 pad 36x, beam shear (printed stress 0.83749 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 40, f_yk: 500, b_w: 3600, h: 500, d: 430, A_sl: 27646, V_Ed: 100}
    expect: {values: {V_Rd_c: 1296.43}}
  - name: "TCC81 pad 37y, beam shear (printed stress 0.34835 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 30, f_yk: 500, b_w: 4100, h: 900, d: 836, A_sl: 5227.61, V_Ed: 100}
    expect: {values: {V_Rd_c: 1194}}
  - name: "TCC81 pad 39x, beam shear (printed stress 0.34886 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 32, f_yk: 500, b_w: 2700, h: 1000, d: 950, A_sl: 4084.07, V_Ed: 100}
    expect: {values: {V_Rd_c: 894.83}}
  - name: "TCC81 pad 40y, beam shear (printed stress 0.35207 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 30, f_yk: 500, b_w: 3600, h: 900, d: 801, A_sl: 4423.36, V_Ed: 100}
    expect: {values: {V_Rd_c: 1015.23}}
  - name: "TCC81 pad 42x, beam shear (printed stress 0.34799 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 28, f_yk: 500, b_w: 3100, h: 800, d: 732, A_sl: 3418.05, V_Ed: 100}
    expect: {values: {V_Rd_c: 789.66}}
  - name: "TCC81 pad 43y, beam shear (printed stress 0.45696 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 35, f_yk: 500, b_w: 2300, h: 500, d: 414, A_sl: 1696.46, V_Ed: 100}
    expect: {values: {V_Rd_c: 435.12}}
  - name: "TCC81 pad 45x, beam shear (printed stress 0.86869 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 32, f_yk: 500, b_w: 3100, h: 400, d: 305, A_sl: 234991, V_Ed: 100}
    expect: {values: {V_Rd_c: 821.35}}
  - name: "TCC81 pad 46y, beam shear (printed stress 0.34013 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 28, f_yk: 500, b_w: 3300, h: 900, d: 801, A_sl: 3820.18, V_Ed: 100}
    expect: {values: {V_Rd_c: 899.07}}
  - name: "TCC81 pad 48x, beam shear (printed stress 0.54543 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 35, f_yk: 500, b_w: 1900, h: 400, d: 340, A_sl: 3141.59, V_Ed: 100}
    expect: {values: {V_Rd_c: 352.35}}
  - name: "TCC81 pad 49y, beam shear (printed stress 0.84037 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 28, f_yk: 500, b_w: 2100, h: 400, d: 290, A_sl: 46495.6, V_Ed: 100}
    expect: {values: {V_Rd_c: 511.79}}
  - name: "TCC81 pad 51x, beam shear (printed stress 0.3082 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 25, f_yk: 500, b_w: 1500, h: 1000, d: 952, A_sl: 2010.62, V_Ed: 100}
    expect: {values: {V_Rd_c: 440.11}}
  - name: "TCC81 pad 52y, beam shear (printed stress 0.51738 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 30, f_yk: 500, b_w: 3400, h: 700, d: 594, A_sl: 13672.2, V_Ed: 100}
    expect: {values: {V_Rd_c: 1044.9}}
  - name: "TCC81 pad 54x, beam shear (printed stress 0.66599 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 30, f_yk: 500, b_w: 3400, h: 600, d: 505, A_sl: 22619.5, V_Ed: 100}
    expect: {values: {V_Rd_c: 1143.5}}
  - name: "TCC81 pad 55y, beam shear (printed stress 0.45793 MPa times b d)"
    source: *tcc81
    annex: UK
    tolerance: 0.002
    member: {type: slab, f_ck: 25, f_yk: 500, b_w: 3800, h: 600, d: 487.5, A_sl: 9326.6, V_Ed: 100}
    expect: {values: {V_Rd_c: 848.32}}
  - name: "ANTHEA f_ck 20, N 400, no links"
    source: &structuralcodes "fib structuralcodes, as recorded in Giulio-Itec/ANTHEA at 07c67f8a"
    annex: EN
    parameters: {alpha_cc: 0.85}
    tolerance: 0.0001
    member: {type: beam, f_ck: 20, f_yk: 500, b_w: 300, h: 600, d: 550, A_c: 300000, A_sl: 2500, N_Ed: 400, V_Ed: 140, M_Ed: 80, links: none}
    expect: {values: {V_Rd_c: 131.95404}}
  - name: "ANTHEA f_ck 20, N 0, links"
    source: *structuralcodes
    annex: EN
    parameters: {alpha_cc: 0.85}
    tolerance: 0.0001
    member: {type: beam, f_ck: 20, f_yk: 500, b_w: 300, h: 600, d: 550, A_c: 300000, A_sl: 2500, N_Ed: 0, V_Ed: 140, M_Ed: 80, A_sw: 157.08, s: 150, cot_theta: 1.6}
    expect: {values: {V_Rd_s: 360.60104, V_Rd_max: 417.53528}}
  - name: "ANTHEA f_ck 35, N 400, no links"
    source: *structuralcodes
    annex: EN
    parameters: {alpha_cc: 0.85}
    tolerance: 0.0001
    member: {type: beam, f_ck: 35, f_yk: 500, b_w: 300, h: 600, d: 550, A_c: 300000, A_sl: 2500, N_Ed: 400, V_Ed: 140, M_Ed: 80, links: none}
    expect: {values: {V_Rd_c: 152.24666}}
  - name: "ANTHEA f_ck 35, N 0, links"
    source: *structuralcodes
    annex: EN
    parameters: {alpha_cc: 0.85}
    tolerance: 0.0001
    member: {type: beam, f_ck: 35, f_yk: 500, b_w: 300, h: 600, d: 550, A_c: 300000, A_sl: 2500, N_Ed: 0, V_Ed: 140, M_Ed: 80, A_sw: 157.08, s: 150, cot_theta: 1.6}
    expect: {values: {V_Rd_s: 360.60104, V_Rd_max: 683.03326}}
  - name: "ANTHEA f_ck 70, N 400, no links"
    source: *structuralcodes
    annex: EN
    parameters: {alpha_cc: 0.85}
    tolerance: 0.0001
    member: {type: beam, f_ck: 70, f_yk: 500, b_w: 300, h: 600, d: 550, A_c: 300000, A_sl: 2500, N_Ed: 400, V_Ed: 140, M_Ed: 80, links: none}
    expect: {values: {V_Rd_c: 183.24138}}
  - name: "ANTHEA f_ck 70, N 0, links"
    source: *structuralcodes
    annex: EN
    parameters: {alpha_cc: 0.85}
    tolerance: 0.0001
    member: {type: beam, f_ck: 70, f_yk: 500, b_w: 300, h: 600, d: 550, A_c: 300000, A_sl: 2500, N_Ed: 0, V_Ed: 140, M_Ed: 80, A_sw: 157.08, s: 150, cot_theta: 1.6}
    expect: {values: {V_Rd_s: 360.60104, V_Rd_max: 1143.6836}}
  - name: "ANTHEA f_ck 80, N 400, no links"
    source: *structuralcodes
    annex: EN
    parameters: {alpha_cc: 0.85}
    tolerance: 0.0001
    member: {type: beam, f_ck: 80, f_yk: 500, b_w: 300, h: 600, d: 550, A_c: 300000, A_sl: 2500, N_Ed: 400, V_Ed: 140, M_Ed: 80, links: none}
    expect: {values: {V_Rd_c: 190.07975}}
  - name: "ANTHEA f_ck 80, N 0, links"
    source: *structuralcodes
    annex: EN
    parameters: {alpha_cc: 0.85}
    tolerance: 0.0001
    member: {type: beam, f_ck: 80, f_yk: 500, b_w: 300, h: 600, d: 550, A_c: 300000, A_sl: 2500, N_Ed: 0, V_Ed: 140, M_Ed: 80, A_sw: 157.08, s: 150, cot_theta: 1.6}
    expect: {values: {V_Rd_s: 360.60104, V_Rd_max: 1234.45213}}
  - name: "CYPE quay beam"
    source: &cype "A printout of CYPE, as recorded in Masrhalsp/MarshalSp at 74078f1c"
    annex: EN
    tolerance: 0.002
    member: {type: beam, f_ck: 35, f_yk: 500, b_w: 500, h: 550, d: 480, z: 432, A_sl: 1571, links: Ø10/100, legs: 3, theta: 45, reduced_link_stress: true, V_Ed: 390.18}
    expect: {values: {V_Rd_s: 407.15, V_Rd_max: 1512}, checks: {shear-links: 0.958, shear-strut: 0.258}}
