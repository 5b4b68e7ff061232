layout: SAP2000 frame forces
member: ["{Frame}"]
case: [OutputCase, Station]
actions:
  V_Ed: V2
  N_Ed: -P
  M_Ed: M3
  T_Ed: T
  V_Ed_minor: V3
envelope: {column: StepType, is: [Max, Min]}
skip:
  - {column: CaseType, is: [LinModal, LinModEigen, LinModRitz, LinBuckling], because: "mode shapes, which are not design forces"}
  - {column: StepType, is: [Mode], because: "mode shapes, which are not design forces"}
remark:
  - {column: CaseType, is: [LinStatic, LinRespSpec], because: "single load cases, not combinations; they were taken as design values"}
