# Older versions join the load case and the half of an envelope under Load Case/Combo, and do not say which are combinations.
layout: ETABS beam forces
member: ["{Story}/{Beam}", "{Unique Name}", "{Beam}"]
case: [Story, Output Case, Load Case/Combo, Step Number, Station, Loc]
position: [Station, Loc]
carry:
  - [Story, Beam, Column, Brace, Pier, Spandrel, Label, Unique Name]
  - [Output Case, Load Case/Combo, Case Type, Step Type, Step Number]
actions: {V_Ed: V2, N_Ed: -P, M_Ed: M3, T_Ed: T, V_Ed_minor: V3, M_Ed_minor: M2}
envelope:
  - {column: Step Type, is: [Max, Min]}
  - {column: Load Case/Combo, like: "(?i)(.*) (?:Max|Min)"}
skip:
  - {column: Case Type, is: [LinModEigen, LinModRitz, LinModal, LinBuckling], because: &modes "mode shapes, which are not design forces"}
  - {column: Step Type, is: [Mode], because: *modes}
  - {column: Load Case/Combo, like: '(?i)Modal( \d+)?', because: *modes}
single:
  - {column: Case Type, like: "(?i)(Lin|Non).*"}
  - {column: Load Case/Combo, like: '(?i)(S?Dead|Live|S?DL|LL|Snow|Wind ?[XY]?|EQ ?[XY]?)( \d+| Max| Min)?'}
sizes:
  - &assigned {member: "{Story}/{Label}", columns: {section: Section Property}}
  - {section: "{Name}", columns: {b_w: Width, h: Depth}}

# Each is this layout with some keys replaced, and is tried before it.
variants:
  - layout: ETABS column forces
    type: column
    needs: [Column]
    member: ["{Story}/{Column}", "{Unique Name}", "{Column}"]
    sizes:
      - *assigned
      - {section: "{Name}", columns: {b: Width, h: Depth}}
      - {section: "{Name}", columns: {D: Diameter}}
  - layout: ETABS brace forces
    type: column
    needs: [Brace]
    member: ["{Story}/{Brace}", "{Unique Name}", "{Brace}"]
    sizes: [*assigned]
  - layout: ETABS pier forces
    type: wall
    needs: [Pier]
    member: ["{Story}/{Pier}", "{Pier}"]
    case: &levels [Story, Output Case, Load Case/Combo, Step Number, Location]
    point: [Location]
    start: {column: Location, is: [Bottom]}
    end: {column: Location, is: [Top]}
    sizes: [{member: "{Story}/{Pier}", columns: {l: Width Bottom, t: Thickness Bottom}}]
  - layout: ETABS spandrel forces
    needs: [Spandrel]
    member: ["{Story}/{Spandrel}", "{Spandrel}"]
    case: *levels
    point: [Location]
    start: {column: Location, is: [Left]}
    end: {column: Location, is: [Right]}
    sizes: [{member: "{Story}/{Spandrel}", columns: {l: Length, b_w: Thickness Left, h: Depth Left}}]
  - layout: ETABS joint reactions
    type: punching
    needs: [Story, MX, MY]
    member: ["{Story}/{Label}", "{Story}/{Joint Label}", "{Unique Name}", "{Label}"]
    case: [Story, Output Case, Load Case/Combo, Step Number]
    actions: {V_Ed: FZ, M_Ed_1: MY, M_Ed_2: MX, H_Ed_1: FX, H_Ed_2: FY}
    positive: [FZ]
    sizes: []
