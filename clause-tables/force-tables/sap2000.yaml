layout: SAP2000 frame forces
member: ["{Frame}"]
case: [OutputCase, StepNum, Station]
position: [Station]
carry: [[Frame], [OutputCase, CaseType, StepType, StepNum]]
actions:
  V_Ed: V2
  N_Ed: -P
  M_Ed: M3
  T_Ed: T
  V_Ed_minor: V3
  M_Ed_minor: M2
envelope: {column: StepType, is: [Max, Min]}
skip:
  - {column: CaseType, is: [LinModal, LinModEigen, LinModRitz, LinBuckling], because: "mode shapes, which are not design forces"}
  - {column: StepType, is: [Mode], because: "mode shapes, which are not design forces"}
single:
  - {column: CaseType, like: "(?i)(Lin|Non).*"}
sizes:
  - {member: "{Frame}", columns: {section: AnalSect}}
  - {section: "{SectionName}", columns: {b_w: t2, b: t2, h: t3}}
