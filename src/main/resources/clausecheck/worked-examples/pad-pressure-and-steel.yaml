# Pad footings under both editions: uplift, bands of bars, the least steel, and an unknown plan.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: punching, concrete: C30/37, steel: B500B, position: interior, base: true, c_1: 400, c_2: 400, h: 500, d: 440, rho_l: 0.004, M_Ed_1: 0, base_1: 2400, base_2: 2400, V_Ed: 1000, d_g: 16}
examples:
  - name: an oblong column on a pad with its own bars and depth each way
    member: {<<: *base, c_1: 600, c_2: 300, d: null, d_x: 450, d_y: 430, rho_l: null, rho_lx: 0.005, rho_ly: 0.003}
    expect: {values: {pad_arm: 900, d_pad: 450, rho_pad: 0.005, M_pad: 168.75, M_Rd_pad: 993.36, V_Rd_pad: 532.702}, checks: {base-bending: 0.411585}}
  - name: a resultant just within the middle third keeps the whole pad in contact
    member: {<<: *base, M_Ed_1: 365}
    expect: {values: {e_pad: 365, q_edge: 796.875, q_fall: 0.31684, V_pad: 396.569, M_pad: 345.631}, checks: {base-shear: 0.816469, base-bending: 0.449208}}
  - name: beyond the middle third part of the pad lifts
    member: {<<: *base, V_Ed: 600, M_Ed_1: 360}
    expect: {values: {q_edge: 666.667, q_fall: 0.37037, V_pad: 315.259, M_pad: 271.605}, checks: {base-shear: 0.649065, base-bending: 0.352998}}
  - name: a resultant near the edge puts all the force beyond the sections
    member: {<<: *base, V_Ed: 200, M_Ed_1: 224}
    expect: {values: {q_edge: 1666.67, V_pad: 200, M_pad: 184}, checks: {base-shear: 0.411766, base-bending: 0.23914}}
  - name: a resultant on the very edge overturns the pad
    member: {<<: *base, V_Ed: 200, M_Ed_1: 240}
    expect: {verdict: fail, values: {V_pad: 200}, checks: {base-shear: 0.411766, base-bending: fail}}
  - name: "heavy bars count up to 2 % in shear, and as far as they yield in bending"
    member: {<<: *base, concrete: C25/30, h: 350, d: 280, rho_l: 0.025}
    expect: {values: {V_Rd_pad: 548.159, M_Rd_pad: 905.426}, checks: {base-shear: 0.547286, base-bending: 0.230094}}
  - name: bands along c_2 are spread over the whole width
    member: {<<: *base, rho_l: null, base_1: 4000, base_2: 4400, V_Ed: 1100, bands_x: [{bars: Ø20/125}], bands_y: [{bars: Ø25/100, width: 1500}, {bars: Ø16/200}]}
    expect: {checks: {base-shear: 0.430356, base-bending: 0.283668}}
  - name: bands that give the least steel only near the column leave the pad brittle
    member: {<<: *base, rho_l: null, base_1: 5000, base_2: 3600, V_Ed: 1000, bands_x: [{bars: Ø20/125}], bands_y: [{bars: Ø16/200, width: 2000}, {bars: Ø10/300}]}
    expect: {checks: {base-bending: fail}, notes: [plain concrete]}
  - name: a band wider than the pad counts only within it
    member: {<<: *base, rho_l: null, base_2: 2800, bands_x: [{bars: Ø20/150, width: 3000}, {bars: Ø12/200}], bands_y: [{bars: Ø20/150, width: 3000}, {bars: Ø12/200}]}
    expect: {values: {rho_pad: 0.00475999, M_Rd_pad: 1058.02}, checks: {base-shear: 0.527344, base-bending: 0.283549}}
  - name: "just the least steel lets the bars carry the moment, and v_min the shear"
    member: {<<: *base, rho_l: 0.00155}
    expect: {values: {V_Rd_pad: 438.534}, checks: {base-shear: 0.532075, base-bending: 0.677895}}
  - name: in weak concrete the least steel is 0.13 %
    member: {<<: *base, concrete: C20/25, rho_l: 0.00135}
    expect: {checks: {base-bending: 0.782854}}
  - name: "with less, a moment just beyond plain concrete fails"
    member: {<<: *base, concrete: C20/25, rho_l: 0.00125, V_Ed: 300}
    expect: {checks: {base-bending: fail}, notes: [plain concrete]}
  - name: and one just within it passes
    member: {<<: *base, concrete: C20/25, rho_l: 0.00125, V_Ed: 275}
    expect: {checks: {base-bending: 0.232081}}
  - name: a small given beta leaves a pad near its limit in doubt
    member: {<<: *base, M_Ed_1: null, beta: 1.08, base_1: 3600, base_2: 1500, V_Ed: 900}
    expect: {checks: {base-shear: not-checked}, needs: {base-shear: [M_Ed_1]}}
  - name: a projection a little under that of the plan keeps the column in the middle
    member: {<<: *base, projection: 970}
    expect: {checks: {base-shear: 0.480394, base-bending: 0.270766}}
  - name: with no plan the projection gives the width beside the lesser side
    member: {<<: *base, base_1: null, base_2: null, c_1: 500, c_2: 300, soil_pressure: 200, projection: 700}
    expect: {values: {pad_along: 2941.18, pad_across: 1700, V_pad: 265.4, M_pad: 253.272}, checks: {base-shear: 0.870231, base-bending: 0.543978}}
  - name: but no more width than a square of that area has
    member: {<<: *base, base_1: null, base_2: null, c_1: 400, c_2: 400, soil_pressure: 250, projection: 850}
    expect: {values: {pad_along: 2000, pad_across: 2000, V_pad: 180, M_pad: 160}, checks: {base-shear: 0.444707, base-bending: 0.249538}}
  - name: "with no projection either, the pad may project only d"
    member: {<<: *base, base_1: null, base_2: null, c_1: 500, c_2: 300, soil_pressure: 250, V_Ed: 600}
    expect: {values: {pad_along: 2033.9, pad_across: 1180, V_pad: 96.45, M_pad: 86.7611}, checks: {base-shear: 0.527409, base-bending: 0.293051}}
  - name: a small pad under a blade may be a square that ends within its length
    member: {<<: *base, base_1: null, base_2: null, c_1: 1200, c_2: 250, soil_pressure: 400, V_Ed: 450}
    expect: {values: {pad_along: 1060.66, pad_across: 1060.66, pad_arm: 0, V_pad: 0, M_pad: 0}, checks: {base-bending: 0.102493}}
  - name: "in 2023, a round column spans its pad as a square of the same perimeter"
    annex: EN-2023
    member: {<<: *base, c_1: null, c_2: null, D: 500, base_1: 2600, rho_l: null, rho_lx: 0.01, rho_ly: 0.006}
    expect: {values: {V_net: 850.569, pad_arm: 1103.65, M_pad: 234.239, V_Rd_pad: 581.115}, checks: {punching-base: 0.546658, base-shear: 0.439242, base-bending: 0.174548}}
  - name: "in 2023, the soil relieves a narrow pad only as far as it projects"
    annex: EN-2023
    member: {<<: *base, base_1: 2400, base_2: 800, V_Ed: 500}
    expect: {values: {V_net: 342.275}, checks: {punching-base: 0.272845}}
  - name: "in 2023, a horizontal force alone sets the factor for eccentricity"
    annex: EN-2023
    member: {<<: *base, M_Ed_1: null, H_Ed_1: 200}
    expect: {values: {beta_e: 1.15535, M_pad: 245.949}, checks: {punching-base: 0.739366}}
  - name: "in 2023, an unloaded pad passes"
    annex: EN-2023
    member: {<<: *base, V_Ed: 0}
    expect: {verdict: pass, checks: {punching-base: pass, base-shear: pass, base-bending: pass}}
  - name: "in 2023, soil that pushes 5 % more than the column is refused"
    annex: EN-2023
    member: {<<: *base, base_1: null, base_2: null, projection: 800, soil_pressure: 305}
    expect: {refused: [soil_pressure]}
  - name: "in 2023, bands along c_2 are spread over the whole width"
    annex: EN-2023
    member: {<<: *base, rho_l: null, base_1: 4000, base_2: 4400, V_Ed: 1100, bands_x: [{bars: Ø25/125}], bands_y: [{bars: Ø25/100, width: 2000}, {bars: Ø16/200}]}
    expect: {checks: {base-shear: 0.442356, base-bending: 0.244038}}
  - name: "in 2023, bands that give the least steel only near the column leave the pad brittle"
    annex: EN-2023
    member: {<<: *base, rho_l: null, base_1: 5000, base_2: 3600, V_Ed: 1000, bands_x: [{bars: Ø20/125}], bands_y: [{bars: Ø16/200, width: 2000}, {bars: Ø10/300}]}
    expect: {checks: {base-bending: fail}, notes: [plain concrete]}
  - name: "in 2023, bars just stronger than the uncracked section carry the moment"
    annex: EN-2023
    member: {<<: *base, rho_l: 0.00143}
    expect: {checks: {base-bending: 0.735968}}
  - name: "in 2023, with weaker bars a moment just beyond plain concrete fails"
    annex: EN-2023
    member: {<<: *base, rho_l: 0.00133, V_Ed: 390}
    expect: {checks: {base-bending: fail}, notes: [plain concrete]}
  - name: "in 2023, one just within it passes"
    annex: EN-2023
    member: {<<: *base, rho_l: 0.00133, V_Ed: 360}
    expect: {checks: {base-bending: 0.284461}}
  - name: "in 2023, a beta_e just over its least leaves a pad near its limit in doubt"
    annex: EN-2023
    member: {<<: *base, M_Ed_1: null, beta_e: 1.08, base_1: 3600, base_2: 1500, V_Ed: 980}
    expect: {checks: {base-shear: not-checked}, needs: {base-shear: [M_Ed_1]}}
