layout: ETABS beam forces
member: ["{Story}/{Beam}", "{Unique Name}", "{Beam}"]
case: [Story, Output Case, Station]
actions:
  V_Ed: V2
  N_Ed: -P
  M_Ed: M3
  T_Ed: T
  V_Ed_minor: V3
  M_Ed_minor: M2
envelope: {column: Step Type, is: [Max, Min]}
skip:
  - {column: Case Type, is: [LinModEigen, LinModRitz, LinModal, LinBuckling], because: "mode shapes, which are not design forces"}
  - {column: Step Type, is: [Mode], because: "mode shapes, which are not design forces"}
single:
  - {column: Case Type, like: "(?i)(Lin|Non).*"}
