layout: SAF internal forces
member: ["{Member}", "{Member Rib}"]
case: [Load combination, Load case, Section at]
position: [Section at]
other_sheets: "Project|Model|(Structural|Rel|Composite|Result).*"
actions:
  V_Ed: Vz
  N_Ed: -N
  M_Ed: My
  T_Ed: Mx
  V_Ed_minor: Vy
  M_Ed_minor: Mz
single:
  - {column: Result for, is: [Load case]}
  - {column: Load combination, is: [""]}
sizes:
  - {member: "{Name}", columns: {section: Cross section, l: Length}}
