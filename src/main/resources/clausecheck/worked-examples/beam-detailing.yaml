# Beams and slabs, 9.2.1.1 and 9.2.2: each check at its limit, and the bands of the annexes.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: 250}
examples:
  - name: least links passes
    member: {<<: *base, links: null, s: 200, V_Ed: 50, A_sw: 100}
    expect: {checks: {link-ratio-min: 0.525814}}
  - name: least links at the limit
    member: {<<: *base, links: null, s: 200, V_Ed: 50, A_sw: 52.5813655205}
    expect: {checks: {link-ratio-min: 1}}
  - name: least links just past it
    member: {<<: *base, links: null, s: 200, V_Ed: 50, A_sw: 52.476}
    expect: {checks: {link-ratio-min: 1.00201}}
  - name: link spacing passes
    member: {<<: *base, links: null, A_sw: 157, s: 200}
    expect: {checks: {link-spacing: 0.484848}}
  - name: link spacing at the limit
    member: {<<: *base, links: null, A_sw: 157, s: 412.5}
    expect: {checks: {link-spacing: 1}}
  - name: link spacing just past it
    member: {<<: *base, links: null, A_sw: 157, s: 413.33}
    expect: {checks: {link-spacing: 1.00201}}
  - name: leg spacing passes
    member: {<<: *base, b_w: 900, legs: 5, s_t: 200}
    expect: {checks: {link-leg-spacing: 0.484848}}
  - name: leg spacing at the limit
    member: {<<: *base, b_w: 900, legs: 5, s_t: 412.5}
    expect: {checks: {link-leg-spacing: 1}}
  - name: leg spacing just past it
    member: {<<: *base, b_w: 900, legs: 5, s_t: 413.33}
    expect: {checks: {link-leg-spacing: 1.00201}}
  - name: leg spacing in a deep beam
    member: {<<: *base, b_w: 900, legs: 3, h: 1000, d: 950, s_t: 650}
    expect: {checks: {link-leg-spacing: 1.08333}}
  - name: least tension steel passes
    member: {<<: *base, b_t: 400, A_s: 600}
    expect: {checks: {tension-steel-min: 0.55226}}
  - name: least tension steel at the limit
    member: {<<: *base, b_t: 400, A_s: 331.355956797}
    expect: {checks: {tension-steel-min: 1}}
  - name: least tension steel just past it
    member: {<<: *base, b_t: 400, A_s: 330.69}
    expect: {checks: {tension-steel-min: 1.00201}}
  - name: least steel in weak concrete
    member: {<<: *base, concrete: C20/25, A_s: 600}
    expect: {values: {A_s_min: 214.5}}
  - name: tensile strength at f_ck 50
    member: {<<: *base, concrete: null, f_ck: 50}
    expect: {values: {f_ctm: 4.07163}}
  - name: tensile strength at f_ck 55
    member: {<<: *base, concrete: null, f_ck: 55}
    expect: {values: {f_ctm: 4.21429}}
  - name: most tension steel passes
    member: {<<: *base, A_s: 3000}
    expect: {checks: {steel-max: 0.416667}}
  - name: most tension steel at the limit
    member: {<<: *base, A_s: 7200}
    expect: {checks: {steel-max: 1}}
  - name: most tension steel just past it
    member: {<<: *base, A_s: 7214.4}
    expect: {checks: {steel-max: 1.002}}
  - name: too much compression steel
    member: {<<: *base, A_s2: 7500}
    expect: {checks: {steel-max: 1.04167}}
  - name: links at 45 degrees
    member: {<<: *base, alpha: 45}
    expect: {checks: {link-angle: pass}}
  - name: links at 44.9 degrees
    member: {<<: *base, alpha: 44.9}
    expect: {checks: {link-angle: fail}}
  - name: a minor member needs no links
    member: {<<: *base, links: none, minor: true, V_Ed: 40}
    expect: {verdict: pass, checks: {link-ratio-min: not-applicable}}
  - name: a slab that relies on links meets the least ratio
    member: {<<: *base, type: slab, b_w: 1000, V_Ed: 350}
    expect: {checks: {link-ratio-min: 1.11581}}
  - name: "one that does not, need not"
    member: {<<: *base, type: slab, b_w: 1000, V_Ed: 100}
    expect: {checks: {link-ratio-min: not-applicable}}
  - name: "RS band at 0.299 of V_Rd_max, f_ck 50, d 250"
    annex: RS
    member: {<<: *base, concrete: null, f_ck: 50, d: 250, h: 300, cot_theta: 2, s_t: 200, V_Ed: 134.99}
    expect: {values: {s_l_max: 187.5, s_t_max: 187.5}}
  - name: "RS band at 0.301 of V_Rd_max, f_ck 50, d 250"
    annex: RS
    member: {<<: *base, concrete: null, f_ck: 50, d: 250, h: 300, cot_theta: 2, s_t: 200, V_Ed: 135.89}
    expect: {values: {s_l_max: 137.5, s_t_max: 187.5}}
  - name: "RS band at 0.599 of V_Rd_max, f_ck 50, d 250"
    annex: RS
    member: {<<: *base, concrete: null, f_ck: 50, d: 250, h: 300, cot_theta: 2, s_t: 200, V_Ed: 270.43}
    expect: {values: {s_l_max: 137.5, s_t_max: 187.5}}
  - name: "RS band at 0.601 of V_Rd_max, f_ck 50, d 250"
    annex: RS
    member: {<<: *base, concrete: null, f_ck: 50, d: 250, h: 300, cot_theta: 2, s_t: 200, V_Ed: 271.34}
    expect: {values: {s_l_max: 75, s_t_max: 75}}
  - name: "RS band at 0.299 of V_Rd_max, f_ck 50, d 900"
    annex: RS
    member: {<<: *base, concrete: null, f_ck: 50, d: 900, h: 950, cot_theta: 2, s_t: 200, V_Ed: 485.97}
    expect: {values: {s_l_max: 300, s_t_max: 600}}
  - name: "RS band at 0.301 of V_Rd_max, f_ck 50, d 900"
    annex: RS
    member: {<<: *base, concrete: null, f_ck: 50, d: 900, h: 950, cot_theta: 2, s_t: 200, V_Ed: 489.22}
    expect: {values: {s_l_max: 300, s_t_max: 600}}
  - name: "RS band at 0.599 of V_Rd_max, f_ck 50, d 900"
    annex: RS
    member: {<<: *base, concrete: null, f_ck: 50, d: 900, h: 950, cot_theta: 2, s_t: 200, V_Ed: 973.56}
    expect: {values: {s_l_max: 300, s_t_max: 600}}
  - name: "RS band at 0.601 of V_Rd_max, f_ck 50, d 900"
    annex: RS
    member: {<<: *base, concrete: null, f_ck: 50, d: 900, h: 950, cot_theta: 2, s_t: 200, V_Ed: 976.81}
    expect: {values: {s_l_max: 200, s_t_max: 270}}
  - name: "RS band at 0.299 of V_Rd_max, f_ck 55, d 250"
    annex: RS
    member: {<<: *base, concrete: null, f_ck: 55, d: 250, h: 300, cot_theta: 2, s_t: 200, V_Ed: 144.78}
    expect: {values: {s_l_max: 187.5, s_t_max: 187.5}}
  - name: "RS band at 0.301 of V_Rd_max, f_ck 55, d 250"
    annex: RS
    member: {<<: *base, concrete: null, f_ck: 55, d: 250, h: 300, cot_theta: 2, s_t: 200, V_Ed: 145.75}
    expect: {values: {s_l_max: 137.5, s_t_max: 187.5}}
  - name: "RS band at 0.599 of V_Rd_max, f_ck 55, d 250"
    annex: RS
    member: {<<: *base, concrete: null, f_ck: 55, d: 250, h: 300, cot_theta: 2, s_t: 200, V_Ed: 290.04}
    expect: {values: {s_l_max: 137.5, s_t_max: 187.5}}
  - name: "RS band at 0.601 of V_Rd_max, f_ck 55, d 250"
    annex: RS
    member: {<<: *base, concrete: null, f_ck: 55, d: 250, h: 300, cot_theta: 2, s_t: 200, V_Ed: 291.01}
    expect: {values: {s_l_max: 75, s_t_max: 75}}
  - name: "RS band at 0.299 of V_Rd_max, f_ck 55, d 900"
    annex: RS
    member: {<<: *base, concrete: null, f_ck: 55, d: 900, h: 950, cot_theta: 2, s_t: 200, V_Ed: 521.2}
    expect: {values: {s_l_max: 200, s_t_max: 400}}
  - name: "RS band at 0.301 of V_Rd_max, f_ck 55, d 900"
    annex: RS
    member: {<<: *base, concrete: null, f_ck: 55, d: 900, h: 950, cot_theta: 2, s_t: 200, V_Ed: 524.69}
    expect: {values: {s_l_max: 200, s_t_max: 400}}
  - name: "RS band at 0.599 of V_Rd_max, f_ck 55, d 900"
    annex: RS
    member: {<<: *base, concrete: null, f_ck: 55, d: 900, h: 950, cot_theta: 2, s_t: 200, V_Ed: 1044.14}
    expect: {values: {s_l_max: 200, s_t_max: 400}}
  - name: "RS band at 0.601 of V_Rd_max, f_ck 55, d 900"
    annex: RS
    member: {<<: *base, concrete: null, f_ck: 55, d: 900, h: 950, cot_theta: 2, s_t: 200, V_Ed: 1047.63}
    expect: {values: {s_l_max: 200, s_t_max: 270}}
  - name: "HR band at 0.299 of V_Rd_max, f_ck 50, d 250"
    annex: HR
    member: {<<: *base, concrete: null, f_ck: 50, d: 250, h: 300, cot_theta: 2, s_t: 200, V_Ed: 129.17}
    expect: {values: {s_l_max: 187.5}}
  - name: "HR band at 0.301 of V_Rd_max, f_ck 50, d 250"
    annex: HR
    member: {<<: *base, concrete: null, f_ck: 50, d: 250, h: 300, cot_theta: 2, s_t: 200, V_Ed: 130.03}
    expect: {values: {s_l_max: 137.5}}
  - name: "HR band at 0.599 of V_Rd_max, f_ck 50, d 250"
    annex: HR
    member: {<<: *base, concrete: null, f_ck: 50, d: 250, h: 300, cot_theta: 2, s_t: 200, V_Ed: 258.77}
    expect: {values: {s_l_max: 137.5}}
  - name: "HR band at 0.601 of V_Rd_max, f_ck 50, d 250"
    annex: HR
    member: {<<: *base, concrete: null, f_ck: 50, d: 250, h: 300, cot_theta: 2, s_t: 200, V_Ed: 259.63}
    expect: {values: {s_l_max: 75}}
  - name: "HR band at 0.299 of V_Rd_max, f_ck 50, d 900"
    annex: HR
    member: {<<: *base, concrete: null, f_ck: 50, d: 900, h: 950, cot_theta: 2, s_t: 200, V_Ed: 465}
    expect: {values: {s_l_max: 300}}
  - name: "HR band at 0.301 of V_Rd_max, f_ck 50, d 900"
    annex: HR
    member: {<<: *base, concrete: null, f_ck: 50, d: 900, h: 950, cot_theta: 2, s_t: 200, V_Ed: 468.12}
    expect: {values: {s_l_max: 300}}
  - name: "HR band at 0.599 of V_Rd_max, f_ck 50, d 900"
    annex: HR
    member: {<<: *base, concrete: null, f_ck: 50, d: 900, h: 950, cot_theta: 2, s_t: 200, V_Ed: 931.56}
    expect: {values: {s_l_max: 300}}
  - name: "HR band at 0.601 of V_Rd_max, f_ck 50, d 900"
    annex: HR
    member: {<<: *base, concrete: null, f_ck: 50, d: 900, h: 950, cot_theta: 2, s_t: 200, V_Ed: 934.68}
    expect: {values: {s_l_max: 200}}
  - name: "HR band at 0.299 of V_Rd_max, f_ck 55, d 250"
    annex: HR
    member: {<<: *base, concrete: null, f_ck: 55, d: 250, h: 300, cot_theta: 2, s_t: 200, V_Ed: 138.53}
    expect: {values: {s_l_max: 187.5}}
  - name: "HR band at 0.301 of V_Rd_max, f_ck 55, d 250"
    annex: HR
    member: {<<: *base, concrete: null, f_ck: 55, d: 250, h: 300, cot_theta: 2, s_t: 200, V_Ed: 139.46}
    expect: {values: {s_l_max: 137.5}}
  - name: "HR band at 0.599 of V_Rd_max, f_ck 55, d 250"
    annex: HR
    member: {<<: *base, concrete: null, f_ck: 55, d: 250, h: 300, cot_theta: 2, s_t: 200, V_Ed: 277.53}
    expect: {values: {s_l_max: 137.5}}
  - name: "HR band at 0.601 of V_Rd_max, f_ck 55, d 250"
    annex: HR
    member: {<<: *base, concrete: null, f_ck: 55, d: 250, h: 300, cot_theta: 2, s_t: 200, V_Ed: 278.46}
    expect: {values: {s_l_max: 75}}
  - name: "HR band at 0.299 of V_Rd_max, f_ck 55, d 900"
    annex: HR
    member: {<<: *base, concrete: null, f_ck: 55, d: 900, h: 950, cot_theta: 2, s_t: 200, V_Ed: 498.72}
    expect: {values: {s_l_max: 200}}
  - name: "HR band at 0.301 of V_Rd_max, f_ck 55, d 900"
    annex: HR
    member: {<<: *base, concrete: null, f_ck: 55, d: 900, h: 950, cot_theta: 2, s_t: 200, V_Ed: 502.05}
    expect: {values: {s_l_max: 200}}
  - name: "HR band at 0.599 of V_Rd_max, f_ck 55, d 900"
    annex: HR
    member: {<<: *base, concrete: null, f_ck: 55, d: 900, h: 950, cot_theta: 2, s_t: 200, V_Ed: 999.1}
    expect: {values: {s_l_max: 200}}
  - name: "HR band at 0.601 of V_Rd_max, f_ck 55, d 900"
    annex: HR
    member: {<<: *base, concrete: null, f_ck: 55, d: 900, h: 950, cot_theta: 2, s_t: 200, V_Ed: 1002.44}
    expect: {values: {s_l_max: 200}}
  - name: RS caps leg spacing at high shear
    annex: RS
    member: {<<: *base, h: 1300, d: 1200, V_Ed: 1200, s_t: 200}
    expect: {values: {s_t_max: 300}}
  - name: RS gives no relief at h = 200
    annex: RS
    member: {<<: *base, h: 200, d: 160, A_sl: 400, V_Ed: 15}
    expect: {values: {s_l_max: 120}}
  - name: nor above V_Rd_c
    annex: RS
    member: {<<: *base, h: 190, d: 150, A_sl: 200, V_Ed: 45}
    expect: {values: {s_l_max: 112.5}}
  - name: "HR: most steel without a flange"
    annex: HR
    member: {<<: *base, A_s: 1500}
    expect: {values: {A_s_max: 3960}}
  - name: "HR: most steel at f_ck 50 with a 245 mm flange"
    annex: HR
    member: {<<: *base, concrete: null, f_ck: 50, A_s: 1500, b_eff: 1000, h_f: 245}
    expect: {values: {A_s_max: 13475}}
  - name: "HR: most steel at f_ck 50 with a 250 mm flange"
    annex: HR
    member: {<<: *base, concrete: null, f_ck: 50, A_s: 1500, b_eff: 1000, h_f: 250}
    expect: {values: {A_s_max: 13200}}
  - name: "HR: most steel at f_ck 55 with a 190 mm flange"
    annex: HR
    member: {<<: *base, concrete: null, f_ck: 55, A_s: 1500, b_eff: 1000, h_f: 190}
    expect: {values: {A_s_max: 12540}}
  - name: "HR: most steel at f_ck 55 with a 195 mm flange"
    annex: HR
    member: {<<: *base, concrete: null, f_ck: 55, A_s: 1500, b_eff: 1000, h_f: 195}
    expect: {values: {A_s_max: 13200}}
