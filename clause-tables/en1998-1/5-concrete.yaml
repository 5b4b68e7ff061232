# The ductility class, and what it asks of the materials.
standard: EN 1998-1:2004
types: [beam, slab, column, punching, flange, interface]

fields:
  ductility: {means: Seismic design, kind: group}
  ductility.class:
    means: "Ductility class of the structure; or secondary, for a member that is no part of the seismic system"
    clause: 5.2.1
    words: [DCL, DCM, DCH, secondary]

symbols:
  quake: {means: The case is seismic, kind: flag, quiet: true, value: situation == 'seismic'}
  any_quake: {means: A member with a ductility class has a seismic case, kind: flag, quiet: true, auxiliary: true, in_any_case: given(ductility.class) and quake}
  dissipative:
    means: The class is DCM or DCH
    kind: flag
    quiet: true
    value: given(ductility.class) and (ductility.class == 'DCM' or ductility.class == 'DCH')
  primary:
    means: The member is, or may be, part of the seismic system
    kind: flag
    quiet: true
    value: given(ductility.class) and ductility.class != 'secondary' or not given(ductility.class) and quake
  high: {means: The class is DCH, kind: flag, quiet: true, value: dissipative and ductility.class == 'DCH'}
  steel_class:
    means: "Class of the bars: 1 for A, 2 for B, 3 for C, and 0 if the grade names none"
    quiet: true
    rows:
      - {when: not given(steel), value: 0}
      - by: steel
        values: &classes {B400A: 1, B400B: 2, B400C: 3, B450A: 1, B450C: 3, B500: 0, B500A: 1, B500B: 2, B500C: 3,
                          B550A: 1, B550B: 2, B600A: 1, B600B: 2, B600C: 3}
  link_class:
    means: Class of the links
    quiet: true
    rows: [{value: steel_class}]
    for:
      beam: &own {rows: [{when: given(steel_w), by: steel_w, values: *classes}, {value: steel_class}]}
      column: *own

checks:
  seismic-design: {title: Seismic design of concrete, clause: "5", kind: detailing, required: true}
  seismic-concrete: {title: Class of concrete for ductility, clause: 5.4.1.1(1) or 5.5.1.1(1), kind: detailing, required: true}
  seismic-steel: {title: Class of steel for ductility, clause: 5.3.2(1) or 5.4.1.1(3) or 5.5.1.1(3), kind: detailing, required: true}
