# What becomes of each paragraph. docs/clauses.md is made from this and from the clauses of the checks.
standard: EN 1996-1-1:2005
types: []

paragraphs:
  8.4(1): {about: Masonry and ties act together, checks: [tie-anchorage]}
  8.4(2): {about: Order of casting, checks: [tie-casting]}
  8.4(3): {about: Where ties and ring beams stand, checks: [tie-spacing, tie-openings, tie-junctions, ring-beam-spacing]}
  8.4(4): {about: "Their section, bars and links", checks: [tie-section, tie-steel, tie-links, ring-beam-section, ring-beam-steel, ring-beam-links]}
  8.4(5): {about: Bond to the units, checks: [tie-bond]}
