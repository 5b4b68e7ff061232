standard: EN 1992-1-1:2004
types: [beam, slab]

fields:
  bond: {means: Bond condition of the main bars, clause: 8.4.2(2), words: [good, poor], default: poor}
  sigma_sd: {means: Design stress of the bars where they are anchored or lapped, unit: MPa, range: [20, 600], default: f_yd, varies: true}
  c_d: {means: "Least of the bars' covers and half their clear spacing", clause: Figure 8.3, unit: mm, range: [5, 500]}
  hooked: {means: The anchored bars end in a bend or a hook, kind: flag, default: "false"}
  anchorage: {means: Anchorage length provided, unit: mm, range: [50, 10000]}
  lap: {means: Lap length provided, unit: mm, range: [100, 10000]}
  lapped_share: {means: Share of the bars that are lapped at one place, range: [0.05, 1], default: 1}
  curtailed: {means: Some of the tension bars stop within the span, kind: flag, default: given(curtailed_at)}
  curtailed_at: {means: Length of a curtailed bar beyond where the moment alone needs it, unit: mm, range: [50, 20000]}

symbols:
  c_idle: {means: Cover up to which the anchorage gains nothing, clause: Table 8.2, unit: mm, auxiliary: true}
  f_bd: {means: Design bond strength, clause: 8.4.2(2), unit: MPa, unsafe: above}
  l_b_rqd: {means: Basic anchorage length, clause: 8.4.3(2), unit: mm, unsafe: below}
  alpha_1: {means: Factor for the shape of the bars' ends, clause: Table 8.2}
  alpha_2: {means: Factor for the cover, clause: Table 8.2}
  l_bd: {means: Design anchorage length, clause: 8.4.4(1), unit: mm, unsafe: below}
  alpha_2_lap: {means: Factor for the cover of straight bars, clause: Table 8.2}
  alpha_6: {means: Factor for the share of lapped bars}
  l_lap: {means: Design lap length, unit: mm, unsafe: below}
  curtailment_due: {means: Bars are not known to run through, kind: flag, quiet: true, value: given(curtailed_at) or not given(curtailed) or curtailed}
  curtailment_audited: {means: The curtailment is within the scope, kind: flag, auxiliary: true, quiet: true, audits: [curtailment]}
  u_curtailed: {means: Use of a curtailed bar's length, value: "if(given(curtailed_at) and phi_known and curtailment_audited, (a_l + l_bd) / curtailed_at, 0)"}
  u_anchorage: {means: Use of the chord's anchorage, value: "max(u_curtailed, u_support)"}

checks:
  anchorage: {title: Anchorage, clause: 8.4.4(1), kind: detailing}
  lap: {title: Laps, clause: 8.7.3(1), kind: detailing}
  curtailment: {title: Curtailment, clause: 9.2.1.3(1), kind: detailing}
