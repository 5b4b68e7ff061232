# What becomes of each paragraph. docs/clauses.md is made from this and from the clauses of the checks.
standard: EN 1998-1:2004
types: []

paragraphs:
  5.4.1.1(1): {about: "Class of concrete", checks: [seismic-concrete]}
  5.4.1.1(2): {about: "Only ribbed bars, but for hoops: every grade that can be entered for bars is ribbed", is: definition}
  5.4.1.1(3): {about: "Steel of class B or C", checks: [seismic-steel]}
  5.4.1.1(4): {about: "Welded mesh on the same terms", checks: [seismic-steel]}
  5.4.1.2.1(1): {about: "A beam's offset from its column is limited", checks: [seismic-beam-offset]}
  5.4.1.2.1(2): {about: "To a quarter of the column's width", checks: [seismic-beam-offset]}
  5.4.1.2.1(3): {about: "Width of a beam", checks: [seismic-beam-width]}
  5.4.1.2.2: {about: "Size of a column", checks: [seismic-column-size]}
  5.4.1.2.3: {about: "Thickness of ductile walls", is: not-covered}
  5.4.1.2.4: {about: "Large lightly reinforced walls", is: not-covered}
  5.4.1.2.5: {about: "Beams that carry discontinued columns or walls", is: not-covered}
  5.4.2.1: {about: "Moments and axial forces come from the analysis", is: definition}
  5.4.2.2: {about: "Shear of a beam from its hinges and its gravity load", checks: [seismic-beam-shear, shear-links, shear-strut]}
  5.4.2.3: {about: "Shear of a column from its hinges", checks: [seismic-column-shear]}
  5.4.2.4: {about: "Actions on ductile walls", is: not-covered}
  5.4.2.5: {about: "Actions on large lightly reinforced walls", is: not-covered}
  5.4.3.1.1(1): {about: "Bending and shear of a beam to EN 1992", checks: [bending, shear-links]}
  5.4.3.1.1(2): {about: "Where the top bars of a flanged beam lie", is: not-covered}
  5.4.3.1.1(3): {about: "The effective width, within which the user gives the slab bars", is: definition}
  5.4.3.1.2(1): {about: "Length of a beam's critical regions", checks: [seismic-beam-hoops]}
  5.4.3.1.2(2): {about: "Critical regions under a discontinued column", is: not-covered}
  5.4.3.1.2(3): {about: "Curvature ductility of a beam", checks: [seismic-beam-steel-max]}
  5.4.3.1.2(4): {about: "Compression steel, and the most tension steel", checks: [seismic-beam-compression-steel, seismic-beam-steel-max]}
  5.4.3.1.2(5): {about: "Least tension steel all along", checks: [seismic-beam-steel-min]}
  5.4.3.1.2(6): {about: "Diameter, spacing and start of the hoops", checks: [seismic-beam-hoops, seismic-beam-first-hoop]}
  5.4.3.2.1(1): {about: "Bending and shear of a column to EN 1992", checks: [column-bending, seismic-column-shear]}
  5.4.3.2.1(2): {about: "Each plane apart, with 30 % less resistance: the section is checked under both moments at once", is: guidance}
  5.4.3.2.1(3): {about: "Greatest axial force", checks: [seismic-column-axial]}
  5.4.3.2.2(1): {about: "Ratio of the bars, which the input can only place symmetrically", checks: [seismic-column-steel]}
  5.4.3.2.2(2): {about: "A bar between the corners", checks: [seismic-column-steel]}
  5.4.3.2.2(3): {about: "Both ends are critical regions", checks: [seismic-column-hoops]}
  5.4.3.2.2(4): {about: "Their length", checks: [seismic-column-hoops]}
  5.4.3.2.2(5): {about: "A short column is critical all along", checks: [seismic-column-hoops]}
  5.4.3.2.2(6): {about: "Curvature ductility at the base", checks: [seismic-confinement]}
  5.4.3.2.2(7): {about: "Confinement makes up for spalling", checks: [seismic-confinement]}
  5.4.3.2.2(8): {about: "Its amount", checks: [seismic-confinement]}
  5.4.3.2.2(9): {about: "Its least amount", checks: [seismic-confinement-min]}
  5.4.3.2.2(10): {about: "Hoops and ties of 6 mm or more", checks: [seismic-column-hoops]}
  5.4.3.2.2(11): {about: "Their spacing, and the distance between held bars", checks: [seismic-column-hoops]}
  5.4.3.2.2(12): {about: "The links of EN 1992 suffice under a low force and behaviour factor", checks: [seismic-column-hoops]}
  5.4.3.3: {about: "Joints", checks: [seismic-joints]}
  5.4.3.4: {about: "Ductile walls", checks: [seismic-ductile-wall]}
  5.4.3.5: {about: "Large lightly reinforced walls", is: not-covered}
  9.5.1(1): {about: Floors and walls are connected, checks: [seismic-floors-tied]}
  9.5.1(2): {about: By steel ties or ring beams, checks: [seismic-floors-tied]}
  9.5.1(3): {about: Diaphragm action, checks: [seismic-diaphragm]}
  9.5.1(4): {about: Walls both ways, checks: [seismic-walls-both-ways]}
  9.5.1(5): {about: Geometry of a shear wall, checks: [seismic-thickness, seismic-slenderness, seismic-length]}
  9.5.1(6): {about: Other walls may count as secondary, is: guidance}
  9.5.4(5): {about: Avoid so much horizontal steel that the units crush first; no figure is given, is: guidance}
