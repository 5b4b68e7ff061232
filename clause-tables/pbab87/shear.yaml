# The Yugoslav rules for concrete and reinforced concrete of 1987. No annex plays a part.
standard: PBAB 87
types: [beam-pbab87]

member_types:
  beam-pbab87:
    title: Section of a concrete beam to PBAB 87
    example: {concrete: MB30, steel: RA400/500, b_w: 250, d: 530, links: Ø8/200, V_Ed: 192}

fields:
  concrete: {means: "Grade of the concrete, as MB30", prefix: MB, range: [15, 60], required: true}
  steel: {means: Grade of the bars, words: &grades [RA400/500, GA240/360], required: true}
  steel_w: {means: "Grade of the links, if it differs", words: *grades}
  b_w: {means: Width of the web, unit: mm, range: [50, 20000], required: true}
  d: {means: Effective depth, unit: mm, range: [60, 10000], required: true}
  links: {means: "Links, as URØ8/20, or none; leave out if they are not known yet", kind: links}
  legs: {means: Legs of each link, kind: whole, range: [1, 100], default: 2, only: given(links) and links == 'bars'}
  alpha: {means: Angle of the links to the axis, unit: deg, range: [45, 90], default: 90}
  theta: {means: Strut angle, unit: deg, range: [5, 85], default: 45}
  bent_up: {means: Bent-up bars, kind: group}
  bent_up.bars: {means: All the bent-up bars, kind: bars, unit: mm2, range: [25, 50000], required: true}
  bent_up.length: {means: Length over which they act, unit: mm, range: [100, 20000], required: true}
  bent_up.alpha: {means: Their angle to the axis, unit: deg, range: [30, 90], default: 45}

actions:
  V_Ed: {means: Ultimate shear force T_u, unit: kN, range: [0, 50000], unsigned: true, required: true, unsafe: below, answered_by: [pbab-concrete, pbab-reinforcement]}

symbols:
  pull_links: {means: Pull on the chord from the links' share of the stress, unit: MPa}
  pull_bars: {means: The same from the bent-up bars' share, unit: MPa}
  tau_r: {means: Shear strength of the concrete, clause: Art. 89, unit: MPa, by: concrete, points: {15: 0.6, 20: 0.8, 30: 1.1, 40: 1.3, 50: 1.5, 60: 1.6}, unsafe: above}
  sigma_v: {means: Yield strength of the bars, unit: MPa, by: steel, values: &yield {RA400/500: 400, GA240/360: 240}}
  sigma_v_w:
    means: Yield strength of the links
    unit: MPa
    rows:
      - {when: given(steel_w), by: steel_w, values: *yield}
      - {value: sigma_v}
  unreinforced: {means: There are neither links nor bent-up bars, kind: flag, value: given(links) and links == 'none' and not given(bent_up)}
  A_sw: {means: Area of all legs of one link, unit: mm2, value: pi * links.phi^2 / 4 * legs, unsafe: above}
  mu_u: {means: Ratio of links, value: "if(links == 'none', 0, A_sw / (b_w * links.spacing))"}
  z: {means: Lever arm, unit: mm, unsafe: above}
  tau_n: {means: Nominal shear stress, clause: Art. 89, unit: MPa, unsafe: below}
  tau_Ru: {means: Shear stress that the reinforcement must carry, unit: MPa, unsafe: below}
  tau_u: {means: Shear stress that the links carry, unit: MPa, unsafe: above}
  tau_k: {means: Shear stress that the bent-up bars carry, unit: MPa, unsafe: above}
  s_req: {means: Spacing at which the links alone suffice, unit: mm, unsafe: above}
  A_sw_per_s_req: {means: Link area per length that alone suffices, unit: mm2/mm, unsafe: below}
  A_bent_req: {means: Bent-up bars that make up what the links lack, unit: mm2, unsafe: below}
  s_l_max: {means: Greatest spacing of the links, unit: mm, unsafe: above, value: "min(d / 2, b_w, 250)"}
  links_count:
    means: There are links that meet the rules
    kind: flag
    quiet: true
    value: given(links.spacing) and links.spacing <= s_l_max and mu_u >= 0.002 and 25 <= theta and theta <= 55
  dA_s: {means: Tension steel that the shear adds, clause: Art. 93, unit: mm2, unsafe: below}
  a_l: {means: Shift of the tension line, unit: mm, unsafe: below}

checks:
  pbab-concrete: {title: Shear without reinforcement, clause: Art. 89, kind: resistance, required: true}
  pbab-limit: {title: Greatest shear stress, clause: Art. 89, kind: resistance, required: true}
  pbab-reinforcement: {title: Shear reinforcement, clause: Art. 90-92, kind: resistance, required: true}
  pbab-strut-angle: {title: Strut angle, clause: Art. 90-92, kind: detailing, required: true}
  pbab-link-spacing: {title: Link spacing, clause: Art. 94, kind: detailing, required: true}
  pbab-link-ratio: {title: Least links, clause: Art. 94, kind: detailing, required: true}
