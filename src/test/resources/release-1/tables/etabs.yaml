layout: ETABS beam forces
member: ["{Story}/{Beam}", "{Unique Name}", "{Beam}"]
case: [Story, Output Case, Station]
actions:
  V_Ed: V2
  N_Ed: -P
  M_Ed: M3
  T_Ed: T
  V_Ed_minor: V3
envelope: {column: Step Type, is: [Max, Min]}
skip:
  - {column: Case Type, is: [LinModEigen, LinModRitz, LinModal, LinBuckling], because: "mode shapes, which are not design forces"}
  - {column: Step Type, is: [Mode], because: "mode shapes, which are not design forces"}
remark:
  - {column: Case Type, is: [LinStatic, LinRespSpec], because: "single load cases, not combinations; they were taken as design values"}
