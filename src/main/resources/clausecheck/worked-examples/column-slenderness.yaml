# Effective lengths, design moments and the section of a column: 5.8 and 6.1.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: column, concrete: C30/37, steel: B500B, b: 400, h: 500, bars: 8Ø20, bars_b: 3, bars_h: 3, cover: 30, links: Ø8/200, legs: 3, legs_minor: 3, l: 3000, braced: true, N_Ed: 1500}
examples:
  - name: fixed ends of a braced column count as k = 0.1 in both planes
    member: {<<: *base, k_1: 0, k_2: 0, k_1_minor: 0, k_2_minor: 0}
    expect: {values: {l_0: 1772.73, lambda_minor: 15.3523}}
  - name: so do those of a sway column
    member: {<<: *base, braced: false, k_1: 0, k_2: 0, k_1_minor: 0, k_2_minor: 0}
    expect: {values: {l_0: 3674.23, lambda_minor: 31.8198}}
  - name: a braced column may be given half its height as its effective length
    member: {<<: *base, l_0: 1500, l_0_minor: 1500}
    expect: {values: {lambda: 10.3923, lambda_minor: 12.9904}}
  - name: a sway column may be given its height, and keeps the least eccentricity
    member: {<<: *base, braced: false, l_0: 3000, l_0_minor: 3000, N_Ed: 600}
    expect: {values: {lambda: 20.7846, lambda_minor: 25.9808, M_2: 0, M_Ed_tot: 12, M_Ed_tot_minor: 12}}
  - name: the least eccentricity of a deep section is a thirtieth of its depth
    member: {<<: *base, h: 750}
    expect: {values: {e_0: 25, M_Ed_tot: 37.5}}
  - name: in double curvature the lesser end with half of M_2 can govern
    member: {<<: *base, l: 10000, M_Ed_top: 200, M_Ed_bottom: -190, M_Ed_top_minor: 40, M_Ed_bottom_minor: -30}
    expect: {values: {i_s: 174.937, lambda_lim: 69.206, M_2: 184.439, M_Ed_tot: 307.22}, checks: {column-bending: 1.29299}}
  - name: double curvature in the plane of b raises its limit
    member: {<<: *base, l: 5000, M_Ed_top_minor: 100, M_Ed_bottom_minor: -60}
    expect: {values: {lambda_lim_minor: 58.8784, M_2_minor: 0, M_Ed_tot_minor: 116.771}}
  - name: a moment at the section above both end moments takes all of M_2
    member: {<<: *base, l: 6000, M_Ed: 120, M_Ed_top: 80, M_Ed_bottom: -40}
    expect: {values: {r_m: 1, M_2: 90.6699, M_Ed_tot: 229.041}}
  - name: a span moment just above that of the axial force at 1 mm is a load along the column
    member: {<<: *base, l: 6000, M_Ed_span: 1.57, M_Ed_top: 80, M_Ed_bottom: -40}
    expect: {values: {r_m: 1, M_2: 90.6699, M_Ed_tot: 189.041}}
  - name: equal end moments under a hundredth of that of the imperfection are no constant moment
    member: {<<: *base, l: 4000, M_Ed: 0.14}
    expect: {values: {c_curve: 10, M_2: 45.6915}}
  - name: just over a hundredth they are
    member: {<<: *base, l: 4000, M_Ed: 0.157}
    expect: {values: {c_curve: 8, M_2: 57.1143}}
  - name: a tie has no slenderness to check, and the exponent of (5.39) is 1
    member: {<<: *base, N_Ed: -300, M_Ed: 60, M_Ed_minor: 30}
    expect: {values: {a_biaxial: 1}, checks: {column-bending: 0.384611, column-slenderness: not-applicable}}
  - name: beyond the squash load no curvature is left
    member: {<<: *base, l: 6000, N_Ed: 5400, M_Ed: 50}
    expect: {values: {K_r: 0, M_2: 0, M_resultant: 119.013}, checks: {axial-force: 1.0898, column-bending: fail}}
  - name: near the squash load the exponent of (5.39) nears 2
    member: {<<: *base, N_Ed: 4200}
    expect: {values: {a_biaxial: 1.70784}, checks: {column-bending: 0.734247}}
  - name: under two moments the corner reaches the ultimate strain
    member: {<<: *base, N_Ed: 800, M_Ed_top: 150, M_Ed_bottom: -100, M_Ed_top_minor: 120, M_Ed_bottom_minor: -80}
    expect: {values: {eps_corner: 0.0035}, checks: {column-bending: 0.702305}}
  - name: a ring of four bars is weakest with a gap at the top
    member: {<<: *base, b: null, h: null, bars_b: null, bars_h: null, legs: null, legs_minor: null, D: 400, bars: 4Ø25, N_Ed: 0, M_Ed: 80}
    expect: {values: {M_Rd: 106.698, a_biaxial: 2, pitch_b: 211.425}, checks: {column-bending: 0.749779}}
