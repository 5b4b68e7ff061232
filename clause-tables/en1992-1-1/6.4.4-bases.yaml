standard: EN 1992-1-1:2004
types: [punching]

fields:
  projection: {means: From the column's face to the nearest edge of the base, unit: mm, range: [50, 50000], default: projection_plan, only: base}
  base_1: {means: Plan size of the base along c_1, unit: mm, range: [300, 100000], required: given(base_2), only: base}
  base_2: {means: Plan size of the base along c_2, unit: mm, range: [300, 100000], required: given(base_1), only: base}

actions:
  H_Ed_1: &H {means: Horizontal force on a base along c_1, unit: kN, range: [0, 50000], unsigned: true, default: 0, answered_by: [punching-base]}
  H_Ed_2: {<<: *H, means: Horizontal force on a base along c_2}
  soil_pressure: {means: "Net upward pressure under the base, without its own weight", unit: kN/m2, range: [0, 20000], default: V_Ed / (base_1 * base_2), required: base and not given(base_1), only: base, answered_by: [punching-base]}

symbols:
  projection_plan: {means: Projection that the plan size gives, unit: mm, quiet: true, value: "if(given(base_1), min(base_1 - side_1, base_2 - side_2) / 2, 2 * d)"}
  M_base_1: {means: Moment along c_1 under the base, unit: kNm, value: "if(H_Ed_1 > 0, abs(M_Ed_1) + H_Ed_1 * h, abs(M_Ed_1))"}
  M_base_2: {means: Moment along c_2 under the base, unit: kNm, value: "if(H_Ed_2 > 0, abs(M_Ed_2) + H_Ed_2 * h, abs(M_Ed_2))"}
  A_a: {means: Area within the perimeter at the distance a, unit: mm2}
  V_a: {means: Net force through the perimeter at the distance a, unit: kN}
  q_moments: {means: "Shear per length of that perimeter, with the moments", unit: kN/m, auxiliary: true}
  v_Ed_a: {means: Shear stress on the perimeter at the distance a, unit: MPa, unsafe: below}
  v_Rd_a: {means: Resistance on the perimeter at the distance a, unit: MPa, unsafe: above}
  a_crit: {means: Distance of the governing perimeter, unit: mm}
  u_crit: {means: Governing perimeter, unit: mm}
  V_Ed_red: {means: Net force through the governing perimeter, unit: kN, unsafe: below}
  v_Ed_base: {means: Shear stress on the governing perimeter, unit: MPa, unsafe: below}
  v_Rd_base: {means: Resistance on the governing perimeter, unit: MPa, unsafe: above}

checks:
  punching-base: {title: Punching of the base, clause: 6.4.4(2), kind: resistance, required: true}

refuse:
  - {field: base_1, when: base_1 <= side_1 or base_2 <= side_2, because: "{base_1} by {base_2} does not reach beyond the column"}
  - {field: projection, when: "given(projection) and given(base_1) and projection > 1.01 * projection_plan", because: "{projection} is more than the plan size leaves"}
  - {field: soil_pressure, when: soil_pressure * side_1 * side_2 > V_Ed, because: "{soil_pressure} under the column alone is more than V_Ed = {V_Ed}"}
  - {field: soil_pressure, when: "given(soil_pressure) and given(base_1) and soil_pressure * base_1 * base_2 > 1.02 * V_Ed", because: "{soil_pressure} over {base_1} by {base_2} is more than V_Ed = {V_Ed}"}
