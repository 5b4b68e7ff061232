layout: SAF internal forces
member: ["{Member}"]
case: [Load combination, Load case, Section at]
actions:
  V_Ed: Vz
  N_Ed: -N
  M_Ed: My
  T_Ed: Mx
  V_Ed_minor: Vy
remark:
  - {column: Result for, is: [Load case], because: "single load cases, not combinations; they were taken as design values"}
