# The inputs that this edition adds. Every edition accepts them, so that one member file serves all.
standard: EN 1992-1-1:2023
types: [beam, slab, column, punching, flange, interface]
every_edition: true

fields:
  late_loading: {means: "No design load acts for three months, and f_ck is that at 28 days", clause: 5.1.6, kind: flag, default: "false"}
  control_section: {types: &bent [beam, slab], means: M_Ed and the shear act together at the section that governs, clause: 8.2.2(3), kind: flag, default: "false"}
  refined_nu: {types: *bent, means: Take nu from the strains of the chords, clause: 8.2.3(7), kind: flag, default: "false"}
  a_F: {types: *bent, means: From the support's axis to the load that a_v places, clause: 8.2.3(12), unit: mm, range: [50, 20000], only: given(a_v)}
  torsion.A_sl: {types: *bent, means: "Bars round the links, beyond those for bending", clause: 8.3.4, kind: bars, unit: mm2, range: [20, 200000], or_zero: true}
  d_y: {types: [slab], means: Effective depth of the bars across the strip, clause: 8.2.1(5), unit: mm, range: [40, 5000]}
  A_sl_y: {types: [slab], means: "Those bars, on the same width", clause: 8.2.2(7), kind: bars, unit: mm2, range: [20, 500000], or_zero: true, derive: pi * A_sl_y.phi^2 / 4 * b_w / A_sl_y.spacing}
  yielding: {types: [interface], means: The steel is anchored for its yield strength, clause: 8.2.6(7), kind: flag, default: "true"}
  key_ratio: {types: [interface], means: Share of the joint that its keys take, clause: Table 8.2, range: [0.05, 1], only: surface_given == 'indented'}
  d_g: {types: &punching [punching], means: Greatest size of the aggregate, clause: 8.2.1(4), unit: mm, range: [4, 63]}
  beta_e: {types: *punching, as: beta_e_given, means: Factor for eccentricity on the perimeter at half the depth, clause: Table 8.3, range: [1, 5]}
  a_p: {types: *punching, means: From the column's axis to contraflexure, clause: 8.4.3, unit: mm, range: [100, 20000]}
  A_s_int: {types: *punching, means: "Bottom bars at all the column's faces; one that runs through counts twice", clause: 12.5.2, kind: bars, unit: mm2, range: [20, 200000], or_zero: true}
  reinforcement.system: {types: *punching, means: "Single legs or open links, closed links, or studs", clause: 8.4.4(5), words: [open, closed, studs]}
  reinforcement.c_v: {types: *punching, means: Cover to the legs on the compressed face, clause: 8.4.4(7), unit: mm, range: [10, 200], default: h - d}

actions:
  # In the 2004 edition no check of a slab resists it, so it leaves the member incomplete there.
  V_Ed_y: {types: [slab], means: "Shear in the other direction, on the same width", clause: 8.2.1(5), unit: kN, range: [0, 50000], unsigned: true, answered_by: [minor-axis-shear]}

refuse:
  - {types: [slab], field: d_y, when: d_y >= h, because: "{d_y} is not less than the overall depth h = {h}"}
  - {types: *bent, field: a_F, when: a_F < a_v, because: "{a_F} is less than the clear distance a_v = {a_v}"}
  - {types: *punching, field: reinforcement.c_v, when: given(reinforcement.c_v) and reinforcement.c_v >= d / 2, because: "{reinforcement.c_v} is half the effective depth or more"}
