standard: EN 1992-1-1:2004
types: [punching]

fields:
  projection: {means: From the column's face to the nearest edge of the base, unit: mm, range: [50, 50000], default: 2 * d, only: base}

actions:
  soil_pressure: {means: "Net upward pressure under the base, without its own weight", unit: kN/m2, range: [0, 20000], required: base, only: base, answered_by: [punching-base]}

symbols:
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
  - {field: soil_pressure, when: soil_pressure * side_1 * side_2 > V_Ed, because: "{soil_pressure} under the column alone is more than V_Ed = {V_Ed}"}
