# The method of nominal curvature. Its symbols are those of the plane of h; [plane = 2] gives the other's.
standard: EN 1992-1-1:2004
types: [column]

fields:
  l: {means: Clear height, unit: mm, range: [200, 50000], required: true}
  braced: {means: The storey does not sway in the plane of h, kind: flag, required: true}
  braced_minor: {means: Nor in the plane of b, kind: flag, default: braced}
  l_0: {means: Effective length in the plane of h, as: l_0_given, unit: mm, range: [100, 150000], required: not braced and not given(k_1_given)}
  l_0_minor: {means: Effective length in the plane of b, as: l_0_minor_given, unit: mm, range: [100, 150000], required: not braced_minor and not given(k_1_minor)}
  k_1: {means: "Flexibility of one end's restraint in the plane of h, in place of l_0", as: k_1_given, range: [0, 1000], required: given(k_2), only: not given(l_0_given)}
  k_2: {means: That of the other end, range: [0, 1000], required: given(k_1_given)}
  k_1_minor: {means: The same in the plane of b, range: [0, 1000], required: given(k_2_minor), only: not given(l_0_minor_given)}
  k_2_minor: {means: That of the other end, range: [0, 1000], required: given(k_1_minor)}
  phi_ef: {means: Effective creep ratio; the default gives A = 0.7, clause: 5.8.4(2), range: [0, 6], default: 2.14}

parameters:
  theta_0: {means: Basic inclination, clause: 5.2(5), range: [0.001, 0.02]}
  alpha_h_min: {means: Least reduction of the inclination for height, clause: 5.2(5), range: [0, 1]}
  lambda_lim: {means: Slenderness up to which second-order effects are ignored, clause: 5.8.3.1(1), unsafe: above}

symbols:
  plane: {means: "Plane of bending: 1 for that of h, 2 for that of b", varies: true, quiet: true, value: 1}
  imperfect: {means: Plane in which the imperfection acts, varies: true, quiet: true, value: plane}
  depth: {means: Size in this plane, unit: mm, quiet: true, value: "if(plane == 1, side_h, side_b)"}
  is_braced: {means: This plane is braced, kind: flag, quiet: true, value: plane == 1 and braced or plane == 2 and braced_minor}
  M_top: {means: Moment at the top, unit: kNm, quiet: true, value: "if(plane == 1, M_Ed_top, M_Ed_top_minor)"}
  M_bottom: {means: Moment at the bottom, unit: kNm, quiet: true, value: "if(plane == 1, M_Ed_bottom, M_Ed_bottom_minor)"}
  M_trace: {means: "Moment of the axial force at 1 mm, below which such a load is none", unit: kNm, quiet: true, value: abs(N_Ed) * 1}
  M_span: {means: Moment of a load along the column, unit: kNm, quiet: true, value: "if(plane == 1, abs(M_Ed_span), abs(M_Ed_span_minor))"}
  M_here: {means: Moment at this section, unit: kNm, quiet: true, value: "if(plane == 1, abs(M_Ed), abs(M_Ed_minor))"}
  k_a: {means: Flexibility of one end that counts, clause: 5.8.3.2(3), value: "if(plane == 1, max(k_1_given, 0.1), max(k_1_minor, 0.1))"}
  k_b: {means: Flexibility of the other end that counts, clause: 5.8.3.2(3), value: "if(plane == 1, max(k_2, 0.1), max(k_2_minor, 0.1))"}
  l_0:
    means: Effective length
    clause: 5.8.3.2
    unit: mm
    unsafe: below
    rows:
      - {when: plane == 1 and given(l_0_given), value: l_0_given}
      - {when: plane == 2 and given(l_0_minor_given), value: l_0_minor_given}
      - {when: not is_braced, value: "l * max(sqrt(1 + 10 * k_a * k_b / (k_a + k_b)), (1 + k_a / (1 + k_a)) * (1 + k_b / (1 + k_b)))"}
      - {when: plane == 1 and given(k_2) or plane == 2 and given(k_2_minor), value: 0.5 * l * sqrt((1 + k_a / (0.45 + k_a)) * (1 + k_b / (0.45 + k_b)))}
      - {value: l}
  i_c: {means: Radius of gyration of the concrete, clause: 5.8.3.2(1), unit: mm, value: "if(round, D / 4, depth / sqrt(12))"}
  bars_across: {means: Bars on the face across this plane, quiet: true, value: "if(plane == 1, bars_b, bars_h)"}
  bars_along: {means: Bars on the face along it, quiet: true, value: "if(plane == 1, bars_h, bars_b)"}
  i_s:
    means: Radius of gyration of the bars
    clause: 5.8.8.3(2)
    unit: mm
    rows:
      - {when: round, value: r_h / sqrt(2)}
      - {value: "(depth / 2 - torsion.a) * sqrt(2 * (bars_across - 2 + bars_along * (bars_along + 1) / (3 * (bars_along - 1))) / bars.n)"}
  N_c: {means: Compression, unit: kN, quiet: true, value: "max(N_Ed, 0)"}
  n: {means: Relative axial force}
  omega: {means: Mechanical ratio of the bars}
  alpha_h: {means: Reduction of the inclination for height}
  e_i: {means: Eccentricity of the imperfection, unit: mm, unsafe: below}
  e_0: {means: Least eccentricity, clause: 6.1(4), unit: mm, value: "max(depth / 30, 20)"}
  M_i: {means: Moment of the imperfection, unit: kNm, value: "if(imperfect == plane and not second_order, N_c * e_i, 0)"}
  M_least: {means: Least moment, clause: 6.1(4), unit: kNm, value: "if(imperfect == plane, N_c * e_0, 0)"}
  M_greater: {means: Greater end moment, unit: kNm}
  M_lesser: {means: Lesser end moment, unit: kNm}
  M_02: {means: Greater end moment with the imperfection, unit: kNm}
  M_01: {means: "Lesser end moment with the imperfection, negative in double curvature", unit: kNm}
  uniform: {means: The greatest moment may act anywhere along the column, kind: flag, value: "not is_braced or M_span > M_trace or M_here > M_greater"}
  r_m:
    means: Ratio of the end moments
    clause: 5.8.3.1(1)
    rows:
      - {when: uniform or N_c * e_i >= M_greater, value: 1}
      - {value: "(M_01 / M_02)[imperfect = plane]"}
  lambda: {means: Slenderness, unsafe: below}
  slender: {means: Second-order effects count, kind: flag, value: N_Ed > 0 and not second_order and lambda > lambda_lim}
  K_r: {means: Correction for the axial force, auxiliary: true}
  K_phi: {means: Correction for creep, auxiliary: true}
  curvature: {means: Nominal curvature per mm, auxiliary: true}
  c_curve: {means: Factor for the spread of the curvature, clause: 5.8.8.2(4), value: "if(M_top * M_bottom > 0 and M_lesser >= max(0.9 * M_greater, 0.01 * N_c * e_i), 8, 10)"}
  e_2: {means: Deflection, unit: mm, auxiliary: true, unsafe: below}
  M_2: {means: Second-order moment, unit: kNm, unsafe: below}
  M_0e: {means: Equivalent first-order moment, unit: kNm, auxiliary: true}
  M_Ed_tot: {means: Design moment with imperfection and second-order effects, unit: kNm, unsafe: below}
  M_worst:
    means: Greatest of the moments along the column
    clause: 5.8.8.2
    unit: kNm
    unsafe: below
    rows:
      - {when: uniform, value: "max(max(M_greater, M_span, M_here) + M_i + M_2, M_least)"}
      - {value: "max(M_02, M_0e + M_2, M_lesser + M_i + M_2 / 2, M_least)"}
  lambda_minor: {means: Slenderness in the plane of b, unsafe: below}
  lambda_lim_minor: {means: Its limit, auxiliary: true, unsafe: above}
  M_2_minor: {means: Second-order moment in the plane of b, unit: kNm, unsafe: below}
  M_Ed_tot_minor: {means: Design moment in the plane of b with imperfection and second-order effects, unit: kNm, unsafe: below}

checks:
  column-slenderness: {title: Slenderness, clause: 5.8.3.1, kind: detailing}

refuse:
  - {field: l_0, when: "l_0_given < if(braced, 0.49, 0.99) * l", because: "{l_0_given} is shorter than a column of {l} can buckle over: half of it if braced, else all"}
  - {field: l_0_minor, when: "l_0_minor_given < if(braced_minor, 0.49, 0.99) * l", because: "{l_0_minor_given} is shorter than a column of {l} can buckle over: half of it if braced, else all"}
