# The names of concretes and steels, and the strengths that they stand for.
standard: EN 1992-1-1:2004
types: [beam, slab, column, punching, flange, interface, wall]

fields:
  concrete:
    types: &concrete [beam, slab, column, punching, flange, interface]
    means: Strength class of the concrete
    words: &classes [C12/15, C16/20, C20/25, C25/30, C28/35, C30/37, C32/40, C35/45, C40/50, C45/55, C50/60, C55/67, C60/75, C70/85, C80/95, C90/105]
    required: not given(f_ck)
  f_ck:
    types: *concrete
    means: Characteristic cylinder strength, in place of the class
    unsafe: above
    clause: Table 3.1
    unit: MPa
    range: [5, 90]
    varies: true
    derive:
      by: concrete
      values: &cylinder {C12/15: 12, C16/20: 16, C20/25: 20, C25/30: 25, C28/35: 28, C30/37: 30, C32/40: 32, C35/45: 35, C40/50: 40,
                         C45/55: 45, C50/60: 50, C55/67: 55, C60/75: 60, C70/85: 70, C80/95: 80, C90/105: 90}
  steel:
    means: Grade of the reinforcement
    words: &grades [B400A, B400B, B400C, B450A, B450C, B500, B500A, B500B, B500C, B550A, B550B, B600A, B600B, B600C]
    required: not given(f_yk)
    for: {wall: {required: construction == 'reinforced', only: construction == 'reinforced'}}
  f_yk:
    types: *concrete
    means: Characteristic yield strength, in place of the grade
    unsafe: above
    clause: 3.2.2
    unit: MPa
    range: [200, 600]
    derive:
      by: steel
      values: &yield {B400A: 400, B400B: 400, B400C: 400, B450A: 450, B450C: 450, B500: 500, B500A: 500, B500B: 500, B500C: 500,
                      B550A: 550, B550B: 550, B600A: 600, B600B: 600, B600C: 600}
  steel_w: {types: &linked [beam, slab, column, punching], means: "Grade of the shear reinforcement, if it differs", words: *grades}
  f_ywk_plain: {types: [beam, slab], means: Yield strength of plain links with hooks in existing work, unit: MPa, range: [200, 400], only: not given(steel_w)}
  ties.concrete: {types: [wall], means: Strength class of the ties, words: *classes, required: true}
  ties.steel: {types: [wall], means: Grade of the bars in ties and ring beams, words: *grades, required: true}

symbols:
  f_ywk:
    types: *linked
    means: Characteristic yield strength of the shear reinforcement
    unit: MPa
    rows:
      - {when: given(steel_w), by: steel_w, values: *yield}
      - {value: f_yk}
    for:
      beam: &plain
        rows:
          - {when: given(steel_w), by: steel_w, values: *yield}
          - {when: given(f_ywk_plain), value: f_ywk_plain}
          - {value: f_yk}
      slab: *plain
  f_ck: {types: [wall], means: Characteristic cylinder strength of the ties, clause: Table 3.1, unit: MPa, by: ties.concrete, values: *cylinder, unsafe: above}
  f_yk:
    types: [wall]
    means: Characteristic yield strength
    unsafe: above
    unit: MPa
    rows:
      - {when: given(ties), by: ties.steel, values: *yield}
      - {by: steel, values: *yield}
  ductile:
    types: [wall]
    means: The steel is known to be of class B or C
    kind: flag
    rows:
      - when: given(ties)
        by: ties.steel
        values: &ductile {B400A: false, B400B: true, B400C: true, B450A: false, B450C: true, B500: false, B500A: false, B500B: true,
                          B500C: true, B550A: false, B550B: true, B600A: false, B600B: true, B600C: true}
      - {by: steel, values: *ductile}
  links_ductile:
    types: [beam, slab, column]
    means: The shear reinforcement is known to be of class B or C
    kind: flag
    rows:
      - &of_links {when: given(steel_w), by: steel_w, values: *ductile}
      - &of_bars {when: given(steel), by: steel, values: *ductile}
      - {value: false}
    for:
      beam: &with_bent_up
        rows:
          - {when: given(bent_up) and steel_class < 2, value: false}
          - *of_links
          - *of_bars
          - {value: false}
      slab: *with_bent_up
  f_yk_most:
    types: *concrete
    means: Strength of the strongest steel
    unit: MPa
    value: "max(f_yk, f_ywk)"
    for: {flange: &bars_alone {value: f_yk}, interface: *bars_alone}

refuse:
  - {types: *concrete, field: f_ck, when: f_ck < 12, because: "{f_ck} is below C12/15, and no rule is known here for concrete so weak"}
  - types: *concrete
    field: f_yk
    when: f_yk < 400
    because: "{f_yk} is below the standard's 400 MPa, and its rules for bond and cracking presume ribbed bars; for plain links alone, give f_ywk_plain"
