# Beams and slabs, the rest of 6.2: chords, loads near supports, ducts, prestress, bent-up bars, hung loads.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: 250, cot_theta: 2}
examples:
  - name: chords that help
    member: {<<: *base, V_ccd: 30, V_td: 20, V_Ed_red: 230}
    expect: {values: {V: 230, dF_td: 230}, checks: {shear-links: 0.532446, shear-strut: 0.318845}}
  - name: a chord that hinders
    member: {<<: *base, V_td: "-40"}
    expect: {values: {dF_td: 290}, checks: {shear-links: 0.857829, shear-strut: 0.462325}}
  - name: a chord that more than helps
    member: {<<: *base, V_ccd: 400, V_Ed_red: 200}
    expect: {checks: {shear-links: 0.591606, shear-strut: 0.318845}}
  - name: chords do not help the concrete
    member: {<<: *base, V_Ed: 80, V_ccd: 30}
    expect: {checks: {shear-concrete: 0.837354, shear-crushing: 0.0918274}}
  - name: a chord that reverses the shear
    member: {<<: *base, V_Ed: 50, V_ccd: 300, links: none}
    expect: {checks: {shear-concrete: 2.61673}}
  - name: but they hinder it
    member: {<<: *base, V_Ed: 50, V_ccd: "-20", V_td: "-10"}
    expect: {values: {dF_td: 80}, checks: {shear-concrete: 0.837354, shear-crushing: 0.0918274}}
  - name: "a load near the support, on the concrete"
    member: {<<: *base, V_Ed: 120, a_v: 200, V_Ed_near: 80}
    expect: {values: {dF_td: 133.333}, checks: {shear-concrete: 0.628015, shear-near-support: not-applicable, shear-crushing: 0.137741}, notes: [fully anchored]}
  - name: "a load near the support, on links passes"
    member: {<<: *base, a_v: 825, V_Ed_near: 100, V_Ed: 150}
    expect: {checks: {shear-near-support: 0.591606}}
  - name: "a load near the support, on links at the limit"
    member: {<<: *base, a_v: 825, V_Ed_near: 100, V_Ed: 236.289179827}
    expect: {checks: {shear-near-support: 1}}
  - name: "a load near the support, on links just past it"
    member: {<<: *base, a_v: 825, V_Ed_near: 100, V_Ed: 236.71}
    expect: {checks: {shear-near-support: 1.00199}}
  - name: a load at 2d is not reduced
    member: {<<: *base, a_v: 1100, V_Ed_near: 100}
    expect: {values: {V: 250}, checks: {shear-near-support: not-applicable}, notes: [not fully anchored]}
  - name: more near the support than in all
    member: {<<: *base, a_v: 500, V_Ed_near: 240, V_Ed_red: 230}
    expect: {refused: [V_Ed_near]}
  - name: two grouted-metal ducts of 38
    member: {<<: *base, ducts: {kind: grouted-metal, phi: 38, n: 2}}
    expect: {values: {V_Rd_max: 547.811, A_sw_max: 636.346}}
  - name: two grouted-metal ducts of 37
    member: {<<: *base, ducts: {kind: grouted-metal, phi: 37, n: 2}}
    expect: {values: {V_Rd_max: 627.264, A_sw_max: 728.64}}
  - name: two other ducts of 30
    member: {<<: *base, ducts: {kind: other, phi: 30, n: 2}}
    expect: {values: {V_Rd_max: 476.721, A_sw_max: 553.766}}
  - name: ducts that fill the web
    member: {<<: *base, ducts: {kind: other, phi: 125, n: 2}}
    expect: {refused: [ducts]}
  - name: reduced link stress at f_ck 30
    member: {<<: *base, concrete: null, f_ck: 30, reduced_link_stress: true}
    expect: {values: {V_Rd_s: 311.018, V_Rd_max: 712.8}}
  - name: reduced link stress at f_ck 70
    member: {<<: *base, concrete: null, f_ck: 70, reduced_link_stress: true}
    expect: {values: {V_Rd_s: 311.018, V_Rd_max: 1524.6}}
  - name: reduced link stress at f_ck 90
    member: {<<: *base, concrete: null, f_ck: 90, reduced_link_stress: true}
    expect: {values: {V_Rd_s: 311.018, V_Rd_max: 1782}}
  - name: uncracked passes
    member: {<<: *base, prestressed: true, N_Ed: 900, uncracked: {I: 5400000000, S: 13500000, alpha_l: 0.8}, sigma_ct: 0.5}
    expect: {checks: {uncracked-section: 0.369909}, values: {V_Rd_c: 322.749}}
  - name: uncracked at the limit
    member: {<<: *base, prestressed: true, N_Ed: 900, uncracked: {I: 5400000000, S: 13500000, alpha_l: 0.8}, sigma_ct: 1.35168513845}
    expect: {checks: {uncracked-section: 1}}
  - name: uncracked just past it
    member: {<<: *base, prestressed: true, N_Ed: 900, uncracked: {I: 5400000000, S: 13500000, alpha_l: 0.8}, sigma_ct: 1.3544}
    expect: {checks: {uncracked-section: 1.00201}}
  - name: tension on an uncracked section counts in full
    member: {<<: *base, prestressed: true, N_Ed: "-180", uncracked: {I: 5400000000, S: 13500000, alpha_l: 0.8}}
    expect: {values: {V_Rd_c: 82.7363}, needs: {uncracked-section: [sigma_ct]}}
  - name: a lever arm above the depth
    member: {<<: *base, prestressed: true, N_Ed: 900, uncracked: {I: 5400000000, S: 8000000, alpha_l: 1}}
    expect: {refused: [uncracked]}
  - name: a hung load passes
    member: {<<: *base, V_Ed: 50, alpha: 60, q_hung: 0.5}
    expect: {checks: {hung-load: 0.00169074}}
  - name: a hung load at the limit
    member: {<<: *base, V_Ed: 50, alpha: 60, q_hung: 295.728157212}
    expect: {checks: {hung-load: 1}}
  - name: a hung load just past it
    member: {<<: *base, V_Ed: 50, alpha: 60, q_hung: 296.32}
    expect: {checks: {hung-load: 1.002}}
  - name: a hung load uses up links
    member: {<<: *base, q_hung: 40, alpha: 60}
    expect: {checks: {shear-links: 0.766272}, values: {A_sw_per_s_req: 0.626658}}
  - name: a hung load with no links
    member: {<<: *base, V_Ed: 50, links: none, q_hung: 5}
    expect: {checks: {hung-load: fail}}
  - name: a hung load of zero
    member: {<<: *base, q_hung: 0}
    expect: {checks: {hung-load: not-applicable}}
  - name: bent-up bars add to the links
    member: {<<: *base, bent_up: {bars: 2Ø16, s: 500}, V_Ed: 500}
    expect: {checks: {shear-links: 0.708981, bent-up-angle: pass}, values: {s_req: 509.036}}
  - name: at the reduced stress too
    member: {<<: *base, bent_up: {bars: 2Ø16, s: 500}, reduced_link_stress: true}
    expect: {values: {V_Rd_b: 337.801}}
  - name: and near a support
    member: {<<: *base, bent_up: {bars: 2Ø16, s: 500}, a_v: 825, V_Ed_near: 100}
    expect: {values: {V_Rd_near: 293.849}}
  - name: bent up too flat
    member: {<<: *base, bent_up: {bars: 2Ø16, s: 500, alpha: 44.5}}
    expect: {checks: {bent-up-angle: fail}}
  - name: share of links passes
    member: {<<: *base, bent_up: {bars: 2Ø16, s: 500}, V_Ed: 400}
    expect: {checks: {link-share: 0.591606}}
  - name: share of links at the limit
    member: {<<: *base, bent_up: {bars: 2Ø16, s: 500}, V_Ed: 676.125375446}
    expect: {checks: {link-share: 1}}
  - name: share of links just past it
    member: {<<: *base, bent_up: {bars: 2Ø16, s: 500}, V_Ed: 677.48}
    expect: {checks: {link-share: 1.002}}
  - name: bent-up spacing passes
    member: {<<: *base, bent_up: {bars: 2Ø16, s: 500}}
    expect: {checks: {bent-up-spacing: 0.757576}}
  - name: bent-up spacing at the limit
    member: {<<: *base, bent_up: {bars: 2Ø16, s: 660}}
    expect: {checks: {bent-up-spacing: 1}}
  - name: bent-up spacing just past it
    member: {<<: *base, bent_up: {bars: 2Ø16, s: 661.32}}
    expect: {checks: {bent-up-spacing: 1.002}}
  - name: bent-up anchorage passes
    member: {<<: *base, bent_up: {bars: 2Ø16, s: 500, anchorage: 1500}}
    expect: {checks: {bent-up-anchorage: 0.707992}}
  - name: bent-up anchorage at the limit
    member: {<<: *base, bent_up: {bars: 2Ø16, s: 500, anchorage: 1061.98751395}}
    expect: {checks: {bent-up-anchorage: 1}}
  - name: bent-up anchorage just past it
    member: {<<: *base, bent_up: {bars: 2Ø16, s: 500, anchorage: 1059.9}}
    expect: {checks: {bent-up-anchorage: 1.00197}}
  - name: in the compression zone
    member: {<<: *base, bent_up: {bars: 2Ø16, s: 500, anchorage: 900, zone: compression}}
    expect: {checks: {bent-up-anchorage: 0.635377}}
  - name: a beam with bent-up bars alone
    member: {<<: *base, bent_up: {bars: 2Ø16, s: 500}, links: none, V_Ed: 200}
    expect: {checks: {shear-links: 0.544699, link-share: fail, link-ratio-min: fail}}
  - name: bent-up bars that are not needed
    member: {<<: *base, bent_up: {bars: 2Ø16, s: 500}, V_Ed: 50}
    expect: {checks: {link-share: not-applicable}}
  - name: a slab with bent-up bars alone
    member: {<<: *base, type: slab, b_w: 1000, links: null, bent_up: {bars: 6Ø16, s: 500}, V_Ed: 696}
    expect: {checks: {link-share: not-applicable, bent-up-spacing: 0.909091}, values: {rho_w: 0.00341213}}
  - name: but not at higher shear
    member: {<<: *base, type: slab, b_w: 1000, links: null, bent_up: {bars: 6Ø16, s: 500}, V_Ed: 698}
    expect: {checks: {link-share: fail}}
