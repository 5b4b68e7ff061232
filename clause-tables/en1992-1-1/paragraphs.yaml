# What becomes of each paragraph. docs/clauses.md is made from this and from the clauses of the checks.
standard: EN 1992-1-1:2004
types: []

paragraphs:
  5.8.3.1(1): {about: Slenderness that may be ignored, checks: [column-slenderness]}
  5.8.3.2(3): {about: Effective length from the restraints, is: definition}
  5.8.8.2(1): {about: Design moment by nominal curvature, checks: [column-bending]}
  5.8.9(2): {about: "Both axes, with the imperfection in one", checks: [column-bending]}
  6.2.1(1): {about: Resistances and chord components, is: definition}
  6.2.1(2): {about: Resistance with links and inclined chords, checks: [shear-links]}
  6.2.1(3): {about: No designed links where the concrete suffices, checks: [shear-concrete]}
  6.2.1(4): {about: Least links all the same, checks: [link-ratio-min]}
  6.2.1(5): {about: Links where it does not, checks: [shear-links]}
  6.2.1(6): {about: "Upper limit, net of the chords", checks: [shear-strut]}
  6.2.1(7): {about: Added tension in the bars, checks: [tension-chord]}
  6.2.1(8): {about: Shear at d from the support, checks: [shear-concrete, shear-links, shear-strut]}
  6.2.1(9): {about: Hung loads, checks: [hung-load]}
  6.2.2(1): {about: Resistance without links, checks: [shear-concrete]}
  6.2.2(2): {about: Uncracked prestressed sections, checks: [uncracked-section, shear-concrete]}
  6.2.2(3): {about: Sections close to the support that need no check, is: guidance}
  6.2.2(4): {about: Reference to 12.6.3 for other uncracked members, is: guidance}
  6.2.2(5): {about: Shift of the moment line by d, checks: [tension-chord]}
  6.2.2(6): {about: Loads near supports; crushing, checks: [shear-concrete, shear-crushing]}
  6.2.2(7): {about: Strut-and-tie models as an alternative, is: guidance}
  6.2.3(1): {about: The truss model and its symbols, is: definition}
  6.2.3(2): {about: Limits of the strut angle, checks: [strut-angle]}
  6.2.3(3): {about: Vertical links and struts, checks: [shear-links, shear-strut]}
  6.2.3(4): {about: Inclined links and bent-up bars, checks: [shear-links, shear-strut]}
  6.2.3(5): {about: The least shear of an increment may be used; no use is made of this, is: guidance}
  6.2.3(6): {about: Ducts in the web, checks: [shear-strut]}
  6.2.3(7): {about: Added chord force, checks: [tension-chord]}
  6.2.3(8): {about: Links under a load near the support, checks: [shear-near-support]}
  6.2.4(1): {about: The flange as a truss, is: definition}
  6.2.4(2): {about: "Least steel, by 9.3.1: enter the flange as a slab", checks: [tension-steel-min, slab-secondary-steel]}
  6.2.4(3): {about: "Longitudinal shear stress: the limits on dx are the user's to keep", is: not-covered}
  6.2.4(4): {about: "Transverse steel, struts and their angle", checks: [flange-steel, flange-strut, flange-angle]}
  6.2.4(5): {about: Shear with transverse bending, checks: [flange-bending]}
  6.2.4(6): {about: Stress that needs no added steel, checks: [flange-steel]}
  6.2.4(7): {about: Anchorage of a tension flange's bars, checks: [flange-anchorage]}
  6.2.5(1): {about: Shear in a joint, checks: [interface-shear]}
  6.2.5(2): {about: Classes of surface, is: definition}
  6.2.5(3): {about: "Stepped steel, and lattice girders beyond 90°", is: not-covered}
  6.2.5(4): {about: Grouted joints that crack, checks: [interface-shear]}
  6.2.5(5): {about: Fatigue and dynamic loads, checks: [interface-shear]}
  6.3.1(1): {about: Torsion that equilibrium needs, checks: [torsion, torsion-shear-links]}
  6.3.1(2): {about: Torsion of compatibility, checks: [link-ratio-min, tension-steel-min]}
  6.3.1(3): {about: The thin-walled tube; flanged sections by parts, checks: [torsion]}
  6.3.1(4): {about: Shares of the parts by stiffness, is: definition}
  6.3.1(5): {about: Each part is designed alone, checks: [torsion-shear-links, torsion-chord]}
  6.3.2(1): {about: Shear flow in a wall, is: definition}
  6.3.2(2): {about: Torsion and shear at one angle, checks: [torsion-shear-links]}
  6.3.2(3): {about: Longitudinal bars, checks: [tension-chord, torsion-chord]}
  6.3.2(4): {about: Struts, checks: [torsion]}
  6.3.2(5): {about: Where the least reinforcement suffices, checks: [torsion-concrete]}
  6.3.3(1): {about: Warping may be ignored in solid sections, is: guidance}
  6.4.1(1): {about: Scope, is: definition}
  6.4.1(2): {about: The loaded area, is: definition}
  6.4.1(3): {about: The model, is: definition}
  6.4.1(4): {about: Which perimeters are checked, checks: [punching-face, punching-concrete, punching-extent]}
  6.4.1(5): {about: Load inside a base's perimeter is taken off, checks: [punching-base]}
  6.4.2(1): {about: The basic perimeter and the mean depth, is: definition}
  6.4.2(2): {about: Perimeters nearer than 2d under high pressure or a load, checks: [punching-base, punching-near-load]}
  6.4.2(3): {about: Openings, checks: [punching-concrete, punching-face]}
  6.4.2(4): {about: Perimeters near an edge, checks: [punching-concrete]}
  6.4.2(5): {about: Reinforcement of a near edge, checks: [punching-edge-bars]}
  6.4.2(6): {about: "The control section; for a varying depth, enter d at the loaded area", is: definition}
  6.4.2(7): {about: Further perimeters have the same shape, is: definition}
  6.4.2(8): {about: Steep heads, checks: [punching-concrete]}
  6.4.2(9): {about: "Wide heads, within and outside", checks: [punching-head, punching-concrete]}
  6.4.2(10): {about: Depth within a head, checks: [punching-head]}
  6.4.2(11): {about: Radii round a circular head, checks: [punching-head, punching-concrete]}
  6.4.3(1): {about: The resistances, is: definition}
  6.4.3(2): {about: The three checks, checks: [punching-face, punching-concrete, punching-reinforced]}
  6.4.3(3): {about: Eccentric load, checks: [punching-concrete]}
  6.4.3(4): {about: Edge columns, checks: [punching-concrete]}
  6.4.3(5): {about: Corner columns, checks: [punching-concrete]}
  6.4.3(6): {about: Simplified factors, checks: [punching-concrete]}
  6.4.3(7): {about: A load near a column is not reduced; none is, is: guidance}
  6.4.3(8): {about: Soil pressure relieves a foundation slab, checks: [punching-base]}
  6.4.3(9): {about: Inclined tendons, checks: [punching-concrete]}
  6.4.4(1): {about: Resistance without legs, checks: [punching-concrete]}
  6.4.4(2): {about: Column bases, checks: [punching-base]}
  6.4.5(1): {about: "Resistance with legs, and its limit", checks: [punching-reinforced, punching-limit]}
  6.4.5(2): {about: Reference to 9.4.3, is: guidance}
  6.4.5(3): {about: The column's face, checks: [punching-face]}
  6.4.5(4): {about: The outer perimeter, checks: [punching-extent]}
  6.4.5(5): {about: Proprietary products rest on their own approval, is: guidance}
  9.2.1.1(1): {about: Least tension steel, checks: [tension-steel-min]}
  9.2.1.1(2): {about: "With less, the section is unreinforced; here it fails", is: guidance}
  9.2.1.1(3): {about: Most steel, checks: [steel-max]}
  9.2.1.1(4): {about: Unbonded tendons, checks: [unbonded-tendons]}
  9.2.1.2(1): {about: Partial fixity, checks: [partial-fixity]}
  9.2.1.2(2): {about: Top steel over a flange, checks: [flange-spread]}
  9.2.1.2(3): {about: Compression bars are held, checks: [compression-bars-held]}
  9.2.1.3(1): {about: Steel covers the envelope of the chord force, checks: [curtailment, tension-chord]}
  9.2.1.3(2): {about: The shift a_l, checks: [tension-chord, curtailment]}
  9.2.1.3(3): {about: A bar may count within its anchorage; no use is made of this, is: guidance}
  9.2.1.3(4): {about: Anchorage of bent-up bars, checks: [bent-up-anchorage]}
  9.2.1.4(1): {about: Bottom steel at an end support, checks: [support-steel]}
  9.2.1.4(2): {about: The force to be anchored, checks: [support-anchorage]}
  9.2.1.4(3): {about: Where the anchorage is measured from, is: definition}
  9.2.1.5(1): {about: Bottom steel at an inner support, checks: [support-steel]}
  9.2.1.5(2): {about: Its anchorage, checks: [support-anchorage]}
  9.2.1.5(3): {about: Continuity for settlement or explosion is for the contract to specify, is: guidance}
  9.2.2(1): {about: Angle of shear reinforcement, checks: [link-angle, bent-up-angle]}
  9.2.2(2): {about: Its forms, is: definition}
  9.2.2(3): {about: Links are anchored, checks: [link-hooks]}
  9.2.2(4): {about: Share of links, checks: [link-share]}
  9.2.2(5): {about: Least ratio, checks: [link-ratio-min]}
  9.2.2(6): {about: Spacing of links, checks: [link-spacing]}
  9.2.2(7): {about: Spacing of bent-up bars, checks: [bent-up-spacing]}
  9.2.2(8): {about: Spacing of legs, checks: [link-leg-spacing]}
  9.2.3(1): {about: Form of torsion links, checks: [torsion-links]}
  9.2.3(2): {about: "Least torsion links, as for shear", checks: [link-ratio-min, link-spacing]}
  9.2.3(3): {about: Their spacing, checks: [torsion-link-spacing]}
  9.2.3(4): {about: Longitudinal bars, checks: [torsion-bars]}
  9.2.4(1): {about: Surface steel, checks: [surface-steel]}
  9.2.5(1): {about: Indirect supports, checks: [indirect-support]}
  9.2.5(2): {about: Where their links may lie, is: not-covered}
  9.3(1): {about: "For slabs whose width and span are at least 5 h", is: definition}
  9.3.1.1(1): {about: "Least and most steel, as for beams", checks: [tension-steel-min, steel-max]}
  9.3.1.1(2): {about: Secondary steel, checks: [slab-secondary-steel]}
  9.3.1.1(3): {about: Spacing of bars, checks: [slab-bar-spacing, slab-secondary-spacing]}
  9.3.1.1(4): {about: "Curtailment and anchorage, as for beams", checks: [curtailment, support-anchorage]}
  9.3.1.2(1): {about: Half the steel runs to the support, checks: [support-steel]}
  9.3.1.2(2): {about: "Top steel for partial fixity: the share is checked at an end support, its length is not", is: not-covered}
  9.3.1.3(1): {about: Corners that are held down, is: not-covered}
  9.3.1.4(1): {about: "Free edges, other than at a column", is: not-covered}
  9.3.1.4(2): {about: The slab's own bars may serve there, is: guidance}
  9.3.2(1): {about: Least depth with shear reinforcement, checks: [slab-depth, punching-slab-depth]}
  9.3.2(2): {about: "Least ratio, as for beams", checks: [link-ratio-min]}
  9.3.2(3): {about: Bent-up bars alone, checks: [link-share]}
  9.3.2(4): {about: Spacing along the slab, checks: [link-spacing, bent-up-spacing]}
  9.3.2(5): {about: Spacing across it, checks: [link-leg-spacing]}
  9.4.1(1): {about: Steel follows the slab's behaviour, is: guidance}
  9.4.1(2): {about: Top steel over an interior column, checks: [punching-top-steel]}
  9.4.1(3): {about: Bottom bars through it, checks: [punching-bottom-bars]}
  9.4.2(1): {about: Steel at edge and corner columns, checks: [punching-edge-steel]}
  9.4.3(1): {about: Perimeters and spacing of legs, checks: [punching-extent, punching-perimeter-count, punching-radial-spacing, punching-tangential-spacing]}
  9.4.3(2): {about: "Least leg; which tendons count in V_pd is the user's to keep", checks: [punching-leg-area]}
  9.4.3(3): {about: Bent-down bars near the column, checks: [punching-first-perimeter]}
  9.4.3(4): {about: First perimeter; slope, checks: [punching-first-perimeter, punching-leg-angle]}
  9.5.1(1): {about: What counts as a column, checks: [column-shape]}
  9.5.2(1): {about: Least diameter of its bars, checks: [column-bar-size]}
  9.5.2(2): {about: Least steel, checks: [column-steel-min]}
  9.5.2(3): {about: Most steel, checks: [column-steel-max]}
  9.5.2(4): {about: Bars in the corners and in a circle, checks: [column-bar-count]}
  9.5.3(1): {about: Diameter of its links, checks: [column-link-size]}
  9.5.3(2): {about: Anchorage of its links; they are taken as closed, is: not-covered}
  9.5.3(3): {about: Their spacing, checks: [column-link-spacing]}
  9.5.3(4): {about: "Closer near beams, slabs and laps", checks: [column-link-spacing]}
  9.5.3(5): {about: Links where the bars change direction, is: not-covered}
  9.5.3(6): {about: Bars held by links, checks: [column-bars-held]}
