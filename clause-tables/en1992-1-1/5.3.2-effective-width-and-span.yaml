standard: EN 1992-1-1:2004
types: [beam, slab]

fields:
  span: {means: The span that the section lies in, kind: group}
  span.l: {means: Span used in the analysis, unit: mm, range: [500, 100000], required: true}
  span.kind: {means: "A simple span, or an end or inner span of a continuous member", words: [simple, end, inner], default: simple}
  span.l_0: {means: "Distance between the points of zero moment, if it is known", as: l_0_given, unit: mm, range: [200, 100000]}
  span.l_n: {means: Clear span, unit: mm, range: [300, 100000]}
  span.t_1: {means: Width of one support, unit: mm, range: [50, 10000]}
  span.t_2: {means: Width of the other support, unit: mm, range: [50, 10000], default: span.t_1}
  span.b_1: {means: Half the clear distance to the next web on one side, unit: mm, range: [50, 20000], or_zero: true}
  span.b_2: {means: The same on the other side, unit: mm, range: [50, 20000], or_zero: true}

symbols:
  k_span: {means: Share of the span between the points of zero moment, clause: 5.3.2.1(2), by: span.kind, values: {simple: 1, end: 0.85, inner: 0.7}}
  whole_beam: {means: The member is a whole beam with its loads, kind: flag, quiet: true, value: "false", for: {span: {value: "true"}}}
  l_eff: {means: Effective span, unit: mm, unsafe: below}
  l_0: {means: Distance between the points of zero moment, clause: 5.3.2.1(2), unit: mm}
  b_eff_max: {means: Greatest effective width of the flange, unit: mm, unsafe: above}

checks:
  effective-width: {title: Effective width of the flange, clause: 5.3.2.1(3), kind: detailing}
  effective-span: {title: Effective span, clause: 5.3.2.2(1), kind: detailing}
