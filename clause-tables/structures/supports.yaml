standard: Elastic analysis
types: [beam, slab, beam-pbab87]

symbols:
  R_least: {means: "At a support of a whole beam, its least reaction; else 0", unit: kN, quiet: true, value: 0}
  held_down:
    means: The supports hold the beam down
    kind: flag
    quiet: true
    value: "true"
    for: {span: {value: tied_down}, span-pbab87: {value: tied_down}}
  weighed_in:
    means: g_k was too small to hold the self-weight
    kind: flag
    quiet: true
    value: "false"
    for: {span: &light {value: not self_weight and g_total > g_k}, span-pbab87: *light}

checks:
  support-uplift: {title: Supports that lift are tied down, clause: "5.1", kind: detailing, required: true}
