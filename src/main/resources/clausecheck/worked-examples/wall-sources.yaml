# Walls: the two Montenegrin examples, and variations on them.
examples:
  - name: "example 1: unreinforced"
    source: "Montenegrin teaching text on masonry shear walls, recomputed"
    annex: ME
    member: {type: wall, l: 5600, unit: clay, group: 2, f_mean: 10, unit_height: 238, unit_width: 250, mortar: M10, mortar_spec: prescribed, category: I, execution_class: 3, perpends: filled, situation: seismic, N_Ed: 100, M_Ed: 200, construction: unreinforced, t: 300, V_Ed: 80}
    expect:
      verdict: pass
      governing: wall-shear
      values: {delta: 1.138, f_b: 11.38, f_vk0: 0.3, gamma_M_used: 1.8, l_c: 2400, sigma_d: 0.138889, f_vk: 0.355556, f_vd: 0.197531, V_Rd_1: 142.222, V_Rd: 142.222}
      checks: {wall-shear: 0.5625}
  - name: "example 2A: the tie is not counted"
    source: "Montenegrin teaching text on masonry shear walls, recomputed"
    annex: ME
    member: {type: wall, l: 5600, unit: clay, group: 2, f_mean: 10, unit_height: 238, unit_width: 250, mortar: M10, mortar_spec: prescribed, category: I, execution_class: 3, perpends: filled, situation: seismic, N_Ed: 100, M_Ed: 200, construction: confined, t: 380, V_Ed: 300, ties: {b: 380, h: 150, d: 120, bars: 4Ø14, concrete: C25/30, steel: B500B, counted: 0}}
    expect:
      verdict: fail
      governing: wall-shear
      values: {delta: 1.138, f_b: 11.38, f_vk0: 0.3, gamma_M_used: 1.8, l_c: 4106.67, sigma_d: 0.0640807, f_vk: 0.325632, f_vd: 0.180907, V_Rd_1: 282.311, V_Rd: 282.311}
      checks: {tie-steel: 0.740558, seismic-tie-steel: 0.925697, wall-overturning: 0, wall-shear: 1.06266}
  - name: "example 2B: the tie is counted"
    source: "Montenegrin teaching text on masonry shear walls, recomputed"
    annex: ME
    member: {type: wall, l: 5600, unit: clay, group: 2, f_mean: 10, unit_height: 238, unit_width: 250, mortar: M10, mortar_spec: prescribed, category: I, execution_class: 3, perpends: filled, situation: seismic, N_Ed: 100, M_Ed: 200, construction: confined, t: 380, V_Ed: 300, ties: {b: 380, h: 150, d: 120, bars: 4Ø14, concrete: C25/30, steel: B500B}}
    expect:
      verdict: pass
      governing: wall-shear
      values: {delta: 1.138, f_b: 11.38, f_vk0: 0.3, gamma_M_used: 1.8, l_c: 4106.67, sigma_d: 0.0640807, f_vk: 0.325632, f_vd: 0.180907, V_Rd_1: 282.311, V_Rd_c: 44.5341, V_Rd: 326.845}
      checks: {tie-steel: 0.740558, seismic-tie-steel: 0.925697, wall-overturning: 0, wall-shear: 0.917866}
  - name: example 2B under the recommended values
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: wall, l: 5600, unit: clay, group: 2, f_mean: 10, unit_height: 238, unit_width: 250, mortar: M10, mortar_spec: prescribed, category: I, execution_class: 3, perpends: filled, situation: seismic, N_Ed: 100, M_Ed: 200, construction: confined, t: 380, V_Ed: 300, ties: {b: 380, h: 150, d: 120, bars: 4Ø14, concrete: C25/30, steel: B500B}}
    expect:
      verdict: pass
      governing: wall-shear
      values: {delta: 1.138, f_b: 11.38, f_vk0: 0.3, gamma_M_used: 1.5, l_c: 5300, sigma_d: 0.0496524, f_vk: 0.319861, f_vd: 0.213241, V_Rd_1: 429.467, V_Rd_c: 22.8923, V_Rd: 452.359}
      checks: {tie-steel: 0.740558, seismic-tie-steel: 0.925697, wall-overturning: 0, wall-shear: 0.66319}
  - name: persistent situation
    source: "Model-computed, separately from the rules"
    annex: ME
    member: {type: wall, l: 5600, unit: clay, group: 2, f_mean: 10, unit_height: 238, unit_width: 250, mortar: M10, mortar_spec: prescribed, category: I, execution_class: 3, perpends: filled, situation: persistent, N_Ed: 100, M_Ed: 200, construction: unreinforced, t: 300, V_Ed: 80}
    expect:
      verdict: pass
      governing: wall-shear
      values: {delta: 1.138, f_b: 11.38, f_vk0: 0.3, gamma_M_used: 2.7, l_c: 2400, sigma_d: 0.138889, f_vk: 0.355556, f_vd: 0.131687, V_Rd_1: 94.8148, V_Rd: 94.8148}
      checks: {wall-shear: 0.84375}
  - name: seismic gamma_M is not below 1.5
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: wall, l: 5600, unit: clay, group: 2, f_mean: 10, unit_height: 238, unit_width: 250, mortar: M10, mortar_spec: prescribed, category: I, execution_class: 1, perpends: filled, situation: seismic, N_Ed: 100, M_Ed: 200, construction: unreinforced, t: 300, V_Ed: 80}
    expect:
      verdict: pass
      governing: wall-shear
      values: {delta: 1.138, f_b: 11.38, f_vk0: 0.3, gamma_M_used: 1.5, l_c: 2400, sigma_d: 0.138889, f_vk: 0.355556, f_vd: 0.237037, V_Rd_1: 170.667, V_Rd: 170.667}
      checks: {wall-shear: 0.46875}
  - name: the resultant lies outside the wall
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: wall, l: 5600, unit: clay, group: 2, f_mean: 10, unit_height: 238, unit_width: 250, mortar: M10, mortar_spec: prescribed, category: I, execution_class: 3, perpends: filled, situation: seismic, N_Ed: 100, M_Ed: 300, construction: unreinforced, t: 300, V_Ed: 80}
    expect:
      verdict: fail
      governing: wall-vertical
      values: {delta: 1.138, f_b: 11.38, f_vk0: 0.3, gamma_M_used: 1.5, l_c: 0}
      checks: {wall-shear: fail}
  - name: the sign of the moment does not matter
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: wall, l: 5600, unit: clay, group: 2, f_mean: 10, unit_height: 238, unit_width: 250, mortar: M10, mortar_spec: prescribed, category: I, execution_class: 3, perpends: filled, situation: seismic, N_Ed: 100, M_Ed: "-200", construction: unreinforced, t: 300, V_Ed: 200}
    expect:
      verdict: fail
      governing: wall-shear
      values: {delta: 1.138, f_b: 11.38, f_vk0: 0.3, gamma_M_used: 1.5, l_c: 2400, sigma_d: 0.138889, f_vk: 0.355556, f_vd: 0.237037, V_Rd_1: 170.667, V_Rd: 170.667}
      checks: {wall-shear: 1.17187}
  - name: a confined wall with no moment
    source: "Model-computed, separately from the rules"
    annex: ME
    member: {type: wall, l: 5600, unit: clay, group: 2, f_mean: 10, unit_height: 238, unit_width: 250, mortar: M10, mortar_spec: prescribed, category: I, execution_class: 3, perpends: filled, situation: seismic, N_Ed: 100, M_Ed: 0, construction: confined, t: 380, V_Ed: 300, ties: {b: 380, h: 150, d: 120, bars: 4Ø14, concrete: C25/30, steel: B500B}}
    expect:
      verdict: pass
      governing: wall-shear
      values: {delta: 1.138, f_b: 11.38, f_vk0: 0.3, gamma_M_used: 1.8, l_c: 5600, sigma_d: 0.0469925, f_vk: 0.318797, f_vd: 0.177109, V_Rd_1: 376.889, V_Rd_c: 44.5341, V_Rd: 421.423}
      checks: {tie-steel: 0.740558, seismic-tie-steel: 0.925697, wall-overturning: 0, wall-shear: 0.711874}
  - name: a confined wall overturns
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: wall, l: 5600, unit: clay, group: 2, f_mean: 10, unit_height: 238, unit_width: 250, mortar: M10, mortar_spec: prescribed, category: I, execution_class: 3, perpends: filled, situation: seismic, N_Ed: 100, M_Ed: 2500, construction: confined, t: 380, V_Ed: 300, ties: {b: 380, h: 150, d: 120, bars: 4Ø14, concrete: C25/30, steel: B500B}}
    expect:
      verdict: fail
      governing: wall-overturning
      values: {delta: 1.138, f_b: 11.38, f_vk0: 0.3, gamma_M_used: 1.5, l_c: 5300, sigma_d: 0.0496524, f_vk: 0.319861, f_vd: 0.213241, V_Rd_1: 429.467, V_Rd_c: 22.8923, V_Rd: 452.359}
      checks: {tie-steel: 0.740558, seismic-tie-steel: 0.925697, wall-overturning: 1.32753, wall-shear: 0.66319}
  - name: net tension
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: wall, l: 5600, unit: clay, group: 2, f_mean: 10, unit_height: 238, unit_width: 250, mortar: M10, mortar_spec: prescribed, category: I, execution_class: 3, perpends: filled, situation: seismic, N_Ed: "-20", M_Ed: 200, construction: unreinforced, t: 300, V_Ed: 80}
    expect:
      verdict: fail
      governing: wall-shear
      values: {delta: 1.138, f_b: 11.38, f_vk0: 0.3, gamma_M_used: 1.5, l_c: 0}
      checks: {wall-shear: fail}
  - name: 0.065 f_b governs
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: wall, l: 5600, unit: clay, group: 2, f_mean: 10, unit_height: 238, unit_width: 250, mortar: M10, mortar_spec: prescribed, category: I, execution_class: 3, perpends: filled, situation: seismic, N_Ed: 2500, M_Ed: 200, construction: unreinforced, t: 300, h: 2800, V_Ed: 80}
    expect:
      verdict: pass
      values: {delta: 1.138, f_b: 11.38, f_vk0: 0.3, gamma_M_used: 1.5, l_c: 5600, sigma_d: 1.4881, f_vk: 0.7397, f_vd: 0.493133, V_Rd_1: 828.464, V_Rd: 828.464}
      checks: {wall-shear: 0.0965642}
  - name: f_vlt governs
    source: "Model-computed, separately from the rules"
    annex: ME
    member: {type: wall, l: 5600, unit: clay, group: 2, f_mean: 15, unit_height: 238, unit_width: 250, mortar: M10, mortar_spec: prescribed, category: I, execution_class: 3, perpends: filled, situation: seismic, N_Ed: 2500, M_Ed: 200, construction: unreinforced, t: 300, h: 2800, V_Ed: 80}
    expect:
      verdict: pass
      values: {delta: 1.138, f_b: 17.07, f_vk0: 0.3, gamma_M_used: 1.8, l_c: 5600, sigma_d: 1.4881, f_vk: 0.8, f_vd: 0.444444, V_Rd_1: 746.667, V_Rd: 746.667}
      checks: {wall-shear: 0.107143}
  - name: unfilled perpends
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: wall, l: 5600, unit: clay, group: 2, f_mean: 10, unit_height: 238, unit_width: 250, mortar: M10, mortar_spec: prescribed, category: I, execution_class: 3, perpends: unfilled, situation: seismic, N_Ed: 100, M_Ed: 200, construction: unreinforced, t: 300, V_Ed: 80}
    expect:
      verdict: pass
      governing: wall-shear
      values: {delta: 1.138, f_b: 11.38, f_vk0: 0.3, gamma_M_used: 1.5, l_c: 2400, sigma_d: 0.138889, f_vk: 0.205556, f_vd: 0.137037, V_Rd_1: 98.6667, V_Rd: 98.6667}
      checks: {wall-shear: 0.810811}
  - name: diagonal tension governs
    source: "Model-computed, separately from the rules"
    annex: ME
    member: {type: wall, l: 5600, unit: clay, group: 2, f_mean: 10, unit_height: 238, unit_width: 250, mortar: M10, mortar_spec: prescribed, category: I, execution_class: 3, perpends: filled, situation: seismic, N_Ed: 600, M_Ed: 200, construction: unreinforced, t: 300, V_Ed: 250, h: 2800, f_tk: 0.18}
    expect:
      verdict: fail
      governing: wall-diagonal-tension
      values: {delta: 1.138, f_b: 11.38, f_vk0: 0.3, gamma_M_used: 1.8, l_c: 5600, sigma_d: 0.357143, f_vk: 0.442857, f_vd: 0.246032, V_Rd_1: 413.333, V_Rd: 413.333, V_Rd_diag: 326.545, V_RHd: 215.519}
      checks: {wall-shear: 0.604839, wall-diagonal-tension: 1.15999}
  - name: reinforced
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: wall, l: 5600, unit: clay, group: 2, f_mean: 10, unit_height: 238, unit_width: 250, mortar: M10, mortar_spec: prescribed, category: I, execution_class: 3, perpends: filled, situation: seismic, N_Ed: 100, M_Ed: 200, construction: reinforced, t: 300, V_Ed: 450, steel: B500B, A_sw: 600, A_sv: 400}
    expect:
      values: {delta: 1.138, f_b: 11.38, f_vk0: 0.3, gamma_M_used: 1.5, l_c: 5600, sigma_d: 0.0595238, f_vk: 0.32381, f_vd: 0.215873, V_Rd_1: 362.667, V_Rd_2: 270, V_Rd: 632.667}
      checks: {wall-overturning: 0, wall-shear: 0.711275}
  - name: "reinforced: counted only up to 2 MPa"
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: wall, l: 1500, unit: clay, group: 2, f_mean: 10, unit_height: 238, unit_width: 250, mortar: M10, mortar_spec: prescribed, category: I, execution_class: 3, perpends: filled, situation: seismic, N_Ed: 100, M_Ed: 20, construction: reinforced, t: 300, V_Ed: 450, steel: B500B, A_sw: 2500, A_sv: 400}
    expect:
      values: {delta: 1.138, f_b: 11.38, f_vk0: 0.3, gamma_M_used: 1.5, l_c: 1500, sigma_d: 0.222222, f_vk: 0.388889, f_vd: 0.259259, V_Rd_1: 116.667, V_Rd_2: 1125, V_Rd: 900}
      checks: {wall-overturning: 0, wall-shear: 0.5}
  - name: ties that satisfy one standard and not the other
    source: "Model-computed, separately from the rules"
    annex: ME
    member: {type: wall, l: 5600, unit: clay, group: 2, f_mean: 10, unit_height: 238, unit_width: 250, mortar: M10, mortar_spec: prescribed, category: I, execution_class: 3, perpends: filled, situation: seismic, N_Ed: 100, M_Ed: 200, construction: confined, t: 380, V_Ed: 300, ties: {b: 380, h: 150, d: 120, bars: 4Ø14, concrete: C25/30, steel: B500B, links: Ø5/150, spacing: 4500}}
    expect:
      verdict: fail
      values: {delta: 1.138, f_b: 11.38, f_vk0: 0.3, gamma_M_used: 1.8, l_c: 4106.67, sigma_d: 0.0640807, f_vk: 0.325632, f_vd: 0.180907, V_Rd_1: 282.311, V_Rd_c: 44.5341, V_Rd: 326.845}
      checks: {tie-steel: 0.740558, seismic-tie-steel: 0.925697, tie-links: fail, seismic-tie-links: pass, tie-spacing: 1.125, seismic-tie-spacing: 0.9, wall-overturning: 0, wall-shear: 0.917866}
  - name: links too far apart for an earthquake
    source: "Model-computed, separately from the rules"
    annex: ME
    member: {type: wall, l: 5600, unit: clay, group: 2, f_mean: 10, unit_height: 238, unit_width: 250, mortar: M10, mortar_spec: prescribed, category: I, execution_class: 3, perpends: filled, situation: seismic, N_Ed: 100, M_Ed: 200, construction: confined, t: 380, V_Ed: 300, ties: {b: 380, h: 150, d: 120, bars: 4Ø14, concrete: C25/30, steel: B500B, links: Ø6/250, spacing: 3500}}
    expect:
      verdict: fail
      values: {delta: 1.138, f_b: 11.38, f_vk0: 0.3, gamma_M_used: 1.8, l_c: 4106.67, sigma_d: 0.0640807, f_vk: 0.325632, f_vd: 0.180907, V_Rd_1: 282.311, V_Rd_c: 44.5341, V_Rd: 326.845}
      checks: {tie-steel: 0.740558, seismic-tie-steel: 0.925697, tie-links: pass, seismic-tie-links: fail, tie-spacing: 0.875, seismic-tie-spacing: 0.7, wall-overturning: 0, wall-shear: 0.917866}
