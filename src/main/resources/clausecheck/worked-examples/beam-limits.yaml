# The ratio of span to depth, inputs that contradict each other, and lightweight or existing concrete.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 500, d: 450, A_sl: 4Ø20, A_s: 4Ø20, links: Ø8/150, cot_theta: 2, V_Ed: 100, M_Ed: 180}
examples:
  - name: span to depth passes
    member: {<<: *base, M_Ed_max: 180, span: {l: 6000, l_n: 5700, t_1: 300}}
    expect: {checks: {span-depth: 0.624168}}
  - name: span to depth at the limit
    member: {<<: *base, M_Ed_max: 180, span: {l: 9612.79851698, l_n: 9313, t_1: 300}}
    expect: {checks: {span-depth: 1}}
  - name: span to depth just past it
    member: {<<: *base, M_Ed_max: 180, span: {l: 9656, l_n: 9356, t_1: 300}}
    expect: {verdict: incomplete, checks: {deflection: not-checked}}
  - name: an inner span may be longer
    member: {<<: *base, M_Ed_max: 180, span: {l: 9000, l_n: 8700, t_1: 300, kind: inner}}
    expect: {checks: {span-depth: 0.624168}}
  - name: partitions count beyond 7 m
    member: {<<: *base, M_Ed_max: 180, span: {l: 8000, l_n: 7700, t_1: 300, kind: inner}, partitions: true}
    expect: {checks: {span-depth: 0.634075}}
  - name: a diameter less than any of the bars
    member: {<<: *base, phi: 10}
    expect: {verdict: incomplete, checks: {inputs-agree: not-checked}}
  - name: a depth that the cover does not leave
    member: {<<: *base, cover: 44}
    expect: {verdict: incomplete, checks: {inputs-agree: not-checked}}
  - name: a spacing in centimetres
    member: {<<: *base, links: null, A_sw: 100, s: 25}
    expect: {refused: [s]}
  - name: tendons add to the chord
    member: {<<: *base, prestressed: true, F_p: 200}
    expect: {checks: {tension-chord: 0.729462}}
  - name: lightweight concrete carries less shear
    member: {<<: *base, density: 1600}
    expect: {values: {V_Rd_c: 57.0922}, checks: {shear-strut: 0.328902}}
  - name: a characteristic load near the support
    member: {<<: *base, V_Ed: null, M_Ed: null, a_v: 450, permanent: {V_Ed: 40, V_Ed_near: 20}, variable: {V_Ed: 20, V_Ed_near: 10}}
    expect: {checks: {shear-strut: 0.163674}}
  - name: plain links
    member: {<<: *base, f_ywk_plain: 240}
    expect: {checks: {shear-links: 0.882659}}
  - name: concrete too weak for any rule
    member: {<<: *base, concrete: null, f_ck: 10}
    expect: {refused: [f_ck]}
  - name: plain main bars
    member: {<<: *base, steel: null, f_yk: 240}
    expect: {refused: [f_yk]}
  - name: "UK: shear against the width passes"
    annex: UK
    member: {<<: *base, b_w: 100, h: 6000, d: 5900, V_Ed: 1240}
    expect: {checks: {shear-width-limit: 0.62}}
  - name: "UK: shear against the width at the limit"
    annex: UK
    member: {<<: *base, b_w: 100, h: 6000, d: 5900, V_Ed: 2000}
    expect: {checks: {shear-width-limit: 1}}
  - name: "UK: shear against the width just past it"
    annex: UK
    member: {<<: *base, b_w: 100, h: 6000, d: 5900, V_Ed: 2019}
    expect: {checks: {shear-width-limit: 1.0095}}
