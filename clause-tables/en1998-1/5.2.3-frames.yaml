# What the beams and columns of a DCM or DCH frame share.
standard: EN 1998-1:2004
types: [beam, column]

fields:
  ductility.q_0: {means: "Basic behaviour factor, before any reduction for the failure mode or for irregularity", clause: 5.2.2.2, range: [1.5, 7]}
  ductility.T_1: {means: "Fundamental period, in seconds", range: [0.05, 10]}
  ductility.T_C: {means: "Upper end of the spectrum's plateau, in seconds", range: [0.1, 2]}
  ductility.mu_phi: {means: "Curvature ductility factor, with the 1.5 for class B steel in it", clause: 5.2.3.4, range: [1, 60]}
  ductility.l_cl: {means: "Clear length; of a column beside a part-height infill, its free part", unit: mm, range: [200, 50000]}
  ductility.critical: {means: "The section lies in a critical region, where no x tells", kind: flag, default: "true"}
  ductility.joint: {means: "At this end, or the start: the resistances of the other kind of member over those of this kind", range: [0.05, 20], default: 1}
  ductility.joint_far: {means: The same at the other end, range: [0.05, 20], default: 1}
  ductility.s_first: {types: [beam], means: From the column's face to the first hoop, unit: mm, range: [10, 1000], or_zero: true}
  ductility.l_hoops: {means: Length of close hoops from each end, unit: mm, range: [100, 50000]}
  bends: {types: [column], means: Bends of the links, kind: group}
  bends.link_hook: {types: [column], means: Angle of a link's hook, unit: deg, range: [90, 180]}
  bends.link_tail: {types: [column], means: Straight length beyond the hook, unit: mm, range: [20, 1000]}

actions:
  l_stations: {means: Length over which a force table's stations run, unit: mm, range: [1, 400000], answered_by: [seismic-design], waived: "true"}
  seismic_gap: {means: "Other cases reach an end or a zone that no seismic case does; it follows from x", kind: flag, default: "false", answered_by: [seismic-design], waived: "true"}

symbols:
  q_hinge:
    means: Behaviour factor that the hinge is detailed for
    rows: [{value: ductility.q_0}]
    for:
      column:
        clause: 5.5.3.2.2(7)
        rows:
          - {when: "high and not ductility.base and 1.3 * max(ductility.joint, ductility.joint_far) <= 1", value: q_above_base}
          - {value: ductility.q_0}
  mu_phi_q:
    means: Curvature ductility that the behaviour factor asks for
    clause: 5.2.3.4(3)
    rows:
      - {when: ductility.T_1 >= ductility.T_C, value: 2 * q_hinge - 1}
      - {value: 1 + 2 * (q_hinge - 1) * ductility.T_C / ductility.T_1}
  mu_phi_steel: {means: "The same, for this steel", clause: 5.2.3.4(4), value: "if(steel_class == 3, 1, 1.5) * mu_phi_q"}
  mu_phi:
    means: Curvature ductility factor
    clause: 5.2.3.4
    unsafe: below
    rows:
      - {when: not given(ductility.mu_phi), value: mu_phi_steel}
      - {when: given(ductility.q_0) and given(ductility.T_1) and given(ductility.T_C), value: "max(ductility.mu_phi, mu_phi_steel)"}
      - {when: given(ductility.q_0), value: "max(ductility.mu_phi, if(steel_class == 3, 1, 1.5) * (2 * q_hinge - 1))"}
      - {value: ductility.mu_phi}
  eps_syd: {means: Design yield strain, value: f_yd / 200000}
  nu_d:
    means: Normalised axial force
    unsafe: below
    value: N_Ed / (A_c * f_cd)
    for: {column: {value: "if(given(N_Ed_most), max(N_Ed, N_Ed_most), N_Ed) / (A_c * f_cd)"}}
  joint_1:
    means: Share of the resistance that the joint lets develop at this end or the start
    value: min(1, ductility.joint)
    for: {column: {value: "if(given(ductility.base) and ductility.base, 1, min(1, ductility.joint))"}}
  joint_2: {means: The same at the other end, value: "min(1, ductility.joint_far)"}
  l_run: {means: Length that x runs over, unit: mm, value: "if(given(l_stations), l_stations, l)"}
  placed: {means: The section's place is known, kind: flag, quiet: true, value: given(to_end) or given(x_along) and given(l)}
  from_end: {means: Distance from the nearer end, unit: mm, value: "if(given(to_end), to_end, min(x_along, l - x_along))"}
  critical:
    means: The section lies in a critical region
    kind: flag
    quiet: true
    rows:
      - {when: not placed, value: ductility.critical or length_known and l_cl <= 2 * l_cr}
      - {value: from_end - l_joint < l_cr}
  any_critical:
    means: "A seismic case lies in a critical region, or is said not to"
    kind: flag
    quiet: true
    auxiliary: true
    in_any_case: dissipative and quake and (not placed or critical)
  any_first: &end
    means: A seismic case lies in the first critical region
    kind: flag
    quiet: true
    auxiliary: true
    in_any_case: dissipative and quake and (not placed or critical and (given(l_stations) or not given(l) or x_along <= l / 2))
  any_second:
    <<: *end
    means: A seismic case lies in the second
    in_any_case: dissipative and quake and (not placed or critical and (given(l_stations) or not given(l) or x_along >= l / 2))
  zoned:
    means: The member has zones
    kind: flag
    quiet: true
    value: given(zones)
    for: {beam: {value: given(zones) or given(left) or given(right)}}

checks:
  seismic-hooks: {title: Hooks of the hoops, clause: 5.6.1(2), kind: detailing}
  seismic-hoop-extent: {title: Extent of the close hoops, clause: 5.4.3.1.2(1) or 5.4.3.2.2(4), kind: detailing}
  seismic-joints: {title: Joints of beams and columns, clause: 5.4.3.3, kind: resistance}
  seismic-overstrength: {title: Greatest yield strength, clause: 5.5.1.1(3), kind: detailing}
