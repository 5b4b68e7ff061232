# The second generation of Eurocode 2, as far as open programs show it.
standard: EN 1992-1-1:2023
types: [beam, slab, column, punching, flange, interface]

edition:
  annex: EN-2023
  replaces: [en1992-1-1/, en1998-1/5.]
  # What the two editions have in common, with the clause in which it stands here. Of any other table that is replaced,
  # only the inputs remain. A name that this folder declares takes the place of the earlier one.
  shares:
    en1992-1-1/1-beams-and-slabs: {}
    en1992-1-1/11-lightweight: {}
    en1992-1-1/3-grades: {clause: "5.1"}
    en1992-1-1/4.4.1-cover: {clause: "6.5", without: [4.4.1.1(2), 4.4.1 The exposure]}
    en1992-1-1/5.3.1-columns: {}
    en1992-1-1/5.3.2-effective-width-and-span: {rules: false}
    en1992-1-1/6.1-axial-force: {clause: "8.1"}
    en1992-1-1/6.1-bending: {clause: "8.1"}
    en1992-1-1/6.1-normal-stress: {clause: "8.1"}
    en1992-1-1/6.1-section: {clause: "8.1"}
    en1992-1-1/6.2.1-general: {clause: 8.2.1, without: [shear-crushing, uncracked-section]}
    en1992-1-1/6.2.1-hung-loads: {clause: 8.2.1}
    en1992-1-1/6.2.2-near-supports: {clause: 8.2.2(9), rules: false}
    en1992-1-1/6.2.3-bent-up-bars: {clause: 8.2.3(13), without: [bent-up-anchorage, 9.2.2(4) Links carry, 9.3.2(3)]}
    en1992-1-1/6.2.3-links: {clause: 8.2.3(5), without: [6.2.3(6), 6.2.3(3) Links and struts, 6.2.3(3) More links]}
    en1992-1-1/6.2.3-strut-angle: {clause: 8.2.3(4)}
    en1992-1-1/6.2.3-tension-chord: {clause: 8.2.3(8)}
    en1992-1-1/6.2.3-two-way-shear: {clause: "8.2", without: [6.2 The concrete carries both]}
    en1992-1-1/6.2.4-flanges: {clause: 8.2.5}
    en1992-1-1/6.3-torsion: {clause: "8.3", rules: false}
    en1992-1-1/6.4.1-slab-column-connection: {clause: 8.4.1, rules: false}
    en1992-1-1/6.4.2-heads: {rules: false}
    en1992-1-1/6.4.2-openings: {clause: 8.4.2}
    en1992-1-1/6.4.4-bases: {clause: 8.4.2(6), rules: false}
    en1992-1-1/6.4.4-steel-ratio: {clause: 8.4.3}
    en1992-1-1/6.4.5-with-legs: {clause: 8.4.4, rules: false}
    en1992-1-1/7.4.2-span-to-depth: {clause: "7.2", without: [7.4.2]}
    en1992-1-1/9.2.1-longitudinal-steel: {clause: 12.2(2), without: [9.2.1.1(3)]}
    en1992-1-1/9.2.1-supports: {clause: Table 12.1, rules: false}
    en1992-1-1/9.2.2-shear-reinforcement: {clause: Table 12.1}
    en1992-1-1/9.2.3-torsion-reinforcement: {clause: Table 12.1, rules: false}
    en1992-1-1/9.3-slabs: {clause: Table 12.2, without: [9.3.2(1) A slab that relies]}
    en1992-1-1/9.4.1-flat-slab-bars: {clause: "12.5", without: [punching-top-steel, punching-edge-steel]}
    en1992-1-1/9.8.2-pad-footings: {clause: "12.8", without: [6.2.2(1) A base spans]}

checks:
  within-edition: {title: Within what is known of this edition, clause: "1", kind: detailing, required: true, in_every_scope: true}
  column-slenderness: {types: [column], clause: "7.4", required: true}
