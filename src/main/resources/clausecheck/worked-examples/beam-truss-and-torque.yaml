# The choice of the strut angle, shear with a torque or about both axes, and resistances that fall to zero.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl_top: 4Ø20, A_sl_bottom: 4Ø20, links: Ø10/150, torsion: {closed: true}, V_Ed: 200, M_Ed: 0}
examples:
  - name: an inclined chord that hinders adds to the crushing of a web without links
    member: {<<: *base, links: none, minor: true, V_Ed: 60, V_ccd: -20, T_Ed: 2}
    expect: {checks: {shear-crushing: 0.0918274, torsion: 0.110767}}
  - name: it does so under both shears too
    member: {<<: *base, links: none, minor: true, V_Ed: 60, V_ccd: -20, V_Ed_minor: 20}
    expect: {checks: {biaxial-shear-strut: 0.0952363}}
  - name: inclined links are checked where their struts do better than the plain web
    member: {<<: *base, alpha: 45, cot_theta: 1, V_Ed: 400, V_Ed_red: 20, M_Ed: 200, M_Ed_max: 200}
    expect: {checks: {shear-strut: 0.255076, shear-links: 0.0627493}}
  - name: links weaker than the concrete are not relied on where the chord is capped
    member: {<<: *base, links: Ø8/300, cot_theta: 1, V_Ed: 60, M_Ed: 250, M_Ed_max: 250}
    expect: {checks: {shear-links: not-applicable, shear-concrete: 0.666189, tension-chord: 0.924385}}
  - name: a torque adds to the use of the links under a load near the support
    member: {<<: *base, cot_theta: 1.5, V_Ed: 100, a_v: 250, V_Ed_near: 80, T_Ed: 5}
    expect: {values: {u_truss: 0.499168}, checks: {torsion-shear-links: 0.499168}}
  - name: the free angle balances those links against the struts
    member: {<<: *base, A_sl_top: 6Ø25, A_sl_bottom: 6Ø25, links: Ø12/100, V_Ed: 400, a_v: 550, V_Ed_near: 300, T_Ed: 20}
    expect: {values: {cot_theta: 1.47883}, checks: {torsion: 0.753774}}
  - name: beside strong bent-up bars, the free angle suits the least share of the links
    member: {<<: *base, A_sl_bottom: 6Ø25, links: Ø8/125, bent_up: {bars: 2Ø20, s: 400}, V_Ed: 400}
    expect: {values: {cot_theta: 1.87882}, checks: {link-share: 0.615005}}
  - name: bent-up bars of class B keep the flattest Danish strut
    annex: DK
    member: {<<: *base, cot_theta: 2.5, curtailed: false, bent_up: {bars: 2Ø16, s: 400}}
    expect: {checks: {strut-angle: pass}, values: {cot_theta_max: 2.5}}
  - name: limits that are both steeper than 45° hold the free angle
    parameters: {cot_theta_min: 0.5, cot_theta_max: 0.8}
    member: {<<: *base, links: Ø12/50 mm, A_sl_bottom: 6Ø25, V_Ed: 500}
    expect: {values: {cot_theta: 0.8}, checks: {shear-strut: 0.653632}}
  - name: the bottom bars of a section that hogs steepen the strut where the span sags
    member: {<<: *base, A_sl_bottom: 3Ø16, V_Ed: 300, M_Ed: -10, M_Ed_max: 100}
    expect: {values: {cot_theta: 1.59437}, checks: {opposite-chord: 0.834886}}
  - name: a chord that is used a little more than the links steepens the strut a little
    member: {<<: *base, A_sl_bottom: 6Ø20, V_Ed: 300, M_Ed: 60}
    expect: {values: {cot_theta: 2.32286}, checks: {tension-chord: 0.57305}}
  - name: a chord at its limit takes the steepest strut, though the shear is a trace
    member: {<<: *base, V_Ed: 0.15, M_Ed: 270.3914}
    expect: {values: {cot_theta: 1}, checks: {tension-chord: 0.99992}}
  - name: so do the chords about both axes
    member: {<<: *base, V_Ed: 0.1, M_Ed: 219.8459, M_Ed_minor: 65.9612}
    expect: {values: {cot_theta: 1}, checks: {biaxial-chord: 0.99996}}
  - name: below their limit, a trace of shear leaves the strut flat
    member: {<<: *base, V_Ed: 0.1, M_Ed: 200, M_Ed_minor: 60}
    expect: {values: {cot_theta: 2.4409}, checks: {biaxial-chord: 0.909736}}
  - name: links that fail at every angle are not blamed on the chords
    member: {<<: *base, links: Ø8/250, V_Ed: 227}
    expect: {checks: {shear-links: 1.04918}, notes: [not No angle suits]}
  - name: a small minor-axis shear takes two legs across, though none is given
    member: {<<: *base, cot_theta: 2, legs_minor: 0, V_Ed_minor: 7}
    expect: {values: {V_Rd_s_minor: 204.886}, checks: {minor-axis-shear: 0.445018}}
  - name: open links fail a greater one, and the links required are those of a closed pair
    member: {<<: *base, cot_theta: 2, torsion: {closed: false}, V_Ed_minor: 60}
    expect: {checks: {minor-axis-shear: fail}, values: {A_sw_per_s_req: 0.556723}}
  - name: links that are not needed shift the minor-axis moment as their truss does
    member: {<<: *base, cot_theta: 1.5, V_Ed: 40, V_Ed_minor: 40, M_Ed: 100}
    expect: {values: {a_l_minor: 168.75}, checks: {biaxial-chord: 0.423655}}
  - name: but by no more than the effective depth
    member: {<<: *base, cot_theta: 2.5, V_Ed: 40, V_Ed_minor: 40, M_Ed: 100}
    expect: {values: {a_l_minor: 250}, checks: {biaxial-chord: 0.454985}}
  - name: a minor-axis moment just over a tenth of the cracking moment is not small
    member: {<<: *base, cot_theta: 2, M_Ed: 100, M_Ed_minor: 2.74}
    expect: {values: {M_cr_minor: 26.0682, small_minor: false}}
  - name: compression counts up to 0.2 f_cd about the minor axis
    member: {<<: *base, cot_theta: 2, d_minor: 250, N_Ed: 900, V_Ed_minor: 50}
    expect: {values: {V_Rd_c_minor: 164.979}}
  - name: where tension leaves the concrete nothing, a trace of minor-axis shear is still small
    member: {<<: *base, cot_theta: 2, A_sl_top: 4Ø25, A_sl_bottom: 4Ø25, d_minor: 250, N_Ed: -900, V_Ed: 50, V_Ed_minor: 0.71}
    expect: {values: {V_Rd_c: 0, V_Rd_c_minor: 0}, checks: {minor-link-spacing: not-applicable, shear-links: 0.110926}}
  - name: just over a hundredth of the unstressed resistance is not
    member: {<<: *base, cot_theta: 2, A_sl_top: 4Ø25, A_sl_bottom: 4Ø25, d_minor: 250, N_Ed: -900, V_Ed: 50, V_Ed_minor: 0.79}
    expect: {checks: {minor-link-spacing: 0.8}}
  - name: a trace of torque is still small there too
    member: {<<: *base, cot_theta: 2, A_sl_top: 4Ø25, A_sl_bottom: 4Ø25, d_minor: 250, N_Ed: -900, V_Ed: 50, T_Ed: 0.257}
    expect: {values: {T_Rd_c: 0}, checks: {torsion-link-spacing: not-applicable}}
  - name: just over a hundredth of the cracking torque is not
    member: {<<: *base, cot_theta: 2, A_sl_top: 4Ø25, A_sl_bottom: 4Ø25, d_minor: 250, N_Ed: -900, V_Ed: 50, T_Ed: 0.284}
    expect: {checks: {torsion-link-spacing: 0.666667}}
  - name: the struts of a stout outstand govern over those of a thin web
    tolerance: 0.0001
    member: {<<: *base, b_w: 200, b_eff: 600, h_f: 350, torsion: {closed: true, flanges: [{b: 400, h: 350, links: Ø10/150, A_s: 4Ø16}]}, cot_theta: 1.5, V_Ed: 5, T_Ed: 30}
    expect: {values: {T: 9.52154}, checks: {torsion: 0.280114}}
  - name: so does its concrete
    member: {<<: *base, b_w: 200, b_eff: 600, h_f: 350, torsion: {closed: true, flanges: [{b: 400, h: 350, links: Ø10/150, A_s: 4Ø16}]}, links: none, V_Ed: 2, T_Ed: 15}
    expect: {checks: {torsion-concrete: 0.505011}}
  - name: under a small torque, links given by their area have two legs
    member: {<<: *base, links: null, s: 100, cot_theta: 2, A_sw: 157, T_Ed: 2}
    expect: {checks: {torsion-shear-links: 0.310603}}
  - name: under a greater one they pass if an outer leg of 6 mm would do
    member: {<<: *base, links: null, s: 100, cot_theta: 2, A_sw: 157, T_Ed: 10}
    expect: {checks: {torsion-shear-links: 0.499318}}
  - name: and fail if half of their area would not
    member: {<<: *base, links: null, s: 100, cot_theta: 2, A_sw: 157, T_Ed: 110}
    expect: {checks: {torsion-shear-links: 1.10169}}
  - name: no leg is more than half of their area
    member: {<<: *base, links: null, s: 100, cot_theta: 2, A_sw: 40, V_Ed: 80, T_Ed: 10}
    expect: {checks: {torsion-shear-links: 0.752146}}
  - name: the corner bars of a shallow beam lie within a third of its depth
    member: {<<: *base, b_w: 600, h: 240, d: 145, V_Ed: 50, T_Ed: 5}
    expect: {values: {a_corner: 80}}
  - name: a deep cover that is given puts them further in
    member: {<<: *base, b_w: 600, h: 240, d: 145, V_Ed: 50, T_Ed: 5, cover: 75}
    expect: {values: {a_corner: 95}}
  - name: but no further than lets the bars of the two faces touch
    member: {<<: *base, b_w: 600, h: 240, d: 115, V_Ed: 50, T_Ed: 5, cover: 100}
    expect: {values: {a_corner: 110}}
  - name: corner bars that are given may lie almost at mid-depth
    member: {<<: *base, b_w: 600, h: 240, d: 145, V_Ed: 50, T_Ed: 5, torsion: {a: 115}}
    expect: {values: {T_Rd_c: 18.6857}}
  - name: but not at it
    member: {<<: *base, b_w: 600, h: 240, d: 145, V_Ed: 50, T_Ed: 5, torsion: {a: 120}}
    expect: {refused: [torsion.a]}
  - name: corner bars of 8 mm may touch the link
    member: {<<: *base, cover: 30, T_Ed: 10, torsion: {a: 44}}
    expect: {values: {T_Rd_c: 27.0337}}
  - name: corner bars just further apart than the stated spacing need side bars
    member: {<<: *base, T_Ed: 10, h: 400, d: 350, torsion: {closed: true, corner_bars: true, s_bars: 295}}
    expect: {notes: [need side bars]}
  - name: a hung load that takes all the links leaves none for the shears or the torque
    member: {<<: *base, q_hung: 500, T_Ed: 10, V_Ed_minor: 20, a_v: 550, V_Ed_near: 100}
    expect: {checks: {hung-load: 1.09817, shear-links: fail, torsion-shear-links: fail}, values: {lifted: 0, V_Rd_w: 0}, notes: [not no finite value]}
  - name: so does it under shear alone
    member: {<<: *base, q_hung: 500}
    expect: {checks: {shear-links: fail}, values: {V_Rd_w: 0}, notes: [not no finite value]}
  - name: bent-up bars without links carry neither a hung load nor a torque
    member: {<<: *base, links: none, bent_up: {bars: 2Ø20, s: 400}, q_hung: 20, T_Ed: 10}
    expect: {checks: {hung-load: fail, link-share: fail, torsion-shear-links: fail}, notes: [not no finite value]}
  - name: compression beyond f_cd leaves the struts nothing
    member: {<<: *base, b_w: 200, b_eff: 600, h_f: 350, torsion: {closed: true, flanges: [{b: 400, h: 350, links: Ø10/150, A_s: 4Ø16}]}, N_Ed: 5400, V_Ed: 300, T_Ed: 30, V_Ed_minor: 20}
    expect: {values: {V_Rd_max: 0}, checks: {shear-strut: fail, torsion: fail, biaxial-chord: fail}, notes: [not no finite value]}
  - name: nor those of a beam without links
    member: {<<: *base, links: none, N_Ed: 3700, V_Ed: 50, T_Ed: 5}
    expect: {checks: {torsion: fail}, notes: [not no finite value]}
  - name: tension that cracks an outstand leaves its concrete no torque
    member: {<<: *base, b_w: 200, b_eff: 600, h_f: 350, torsion: {closed: true, flanges: [{b: 400, h: 350, links: Ø10/150, A_s: 4Ø16}]}, links: none, N_Ed: -400, V_Ed: 5, T_Ed: 5}
    expect: {values: {T_Rd_c: 0}, checks: {torsion-concrete: fail}, notes: [not no finite value]}
  - name: a section with no anchored bars fails its chords
    member: {<<: *base, A_sl_top: 0, A_sl_bottom: 0, N_Ed: -20, V_Ed_minor: 2}
    expect: {checks: {tension-chord: fail, opposite-chord: fail, biaxial-chord: fail}, notes: [not no finite value]}
  - name: an end support with no bottom bars fails its anchorage
    member: {<<: *base, support: {kind: end, A_s_span: 4Ø20, A_s_bottom: 0}}
    expect: {checks: {support-anchorage: fail, support-steel: fail}, notes: [not no finite value]}
  - name: tension beyond f_ctd leaves an uncracked web nothing
    member: {<<: *base, links: none, prestressed: true, uncracked: {I: 5.4e9, S: 1.35e7, alpha_l: 1}, N_Ed: -260, V_Ed: 50}
    expect: {values: {V_Rd_c: 0}, checks: {shear-concrete: fail}}
