standard: EN 1992-1-1:2004
types: [punching]

fields:
  reinforcement: {means: Punching reinforcement, kind: group}
  reinforcement.layout:
    means: "Legs on concentric perimeters, in the four arms of a cross, or one line of bent-down bars"
    words: [radial, cruciform, bent-down]
    default: radial
  reinforcement.phi: {means: Diameter of a leg, unit: mm, range: [5, 40], required: true}
  reinforcement.legs: {means: "Legs on each perimeter, without those in an opening's shade", kind: whole, many: true, range: [1, 500], required: true}
  reinforcement.s_0: {means: From the face to the first perimeter, unit: mm, range: [20, 3000], or_zero: true, required: true}
  reinforcement.s_r: {means: Radial spacing of the perimeters, unit: mm, range: [40, 3000], required: not bent_down, only: not bent_down}
  reinforcement.perimeters: {means: Number of perimeters, kind: whole, range: [1, 50], default: count(reinforcement.legs)}
  reinforcement.s_t: {means: Greatest tangential spacing within the basic perimeter, unit: mm, range: [40, 5000]}
  reinforcement.s_t_out: {means: Greatest tangential spacing beyond the basic perimeter, unit: mm, range: [40, 5000]}
  reinforcement.alpha: {means: Angle of the legs to the slab, unit: deg, range: [10, 90], default: 90, required: bent_down}
  reinforcement.arm:
    means: "Width of an arm of the cross, between its outer legs"
    unit: mm
    range: [50, 10000]
    required: reinforcement.layout == 'cruciform'
    only: reinforcement.layout == 'cruciform'
  reinforcement.k_max: {means: "For studs, the k_max of their approval", range: [1, 2.5], required: given(reinforcement.approval)}
  reinforcement.approval: {means: "The approval that states it, as ETA-12/0454", kind: text, required: given(reinforcement.k_max)}

parameters:
  kappa_sw: {means: Factor on the area needed on perimeter i, clause: 6.4.5(1), range: [1, 5]}
  k_out: {means: "Greatest distance from the last legs to the outer perimeter, over d", clause: 6.4.5(4), range: [0.5, 3]}
  v_Rd_c_out: {means: Resistance on the outer perimeter, clause: 6.4.5(4), unit: MPa, unsafe: above}

symbols:
  u_cross: {means: "Perimeter beyond a cross of legs, before any opening", unit: mm}
  bent_down: {means: The reinforcement is one line of bent-down bars, kind: flag, value: given(reinforcement) and reinforcement.layout == 'bent-down'}
  legs_i: {means: Legs on perimeter i, value: "reinforcement.legs(min(i, count(reinforcement.legs)))"}
  a_i: {means: Distance of perimeter i from the face, unit: mm, value: "reinforcement.s_0 + if(i > 1, (i - 1) * reinforcement.s_r, 0)"}
  A_leg: {means: Area of one leg, unit: mm2, value: pi * reinforcement.phi^2 / 4}
  s_r: {means: Radial spacing that counts, unit: mm}
  f_ywd_ef: {means: Effective design strength of the legs, unit: MPa, unsafe: above, auxiliary: true}
  A_sw_per_s_r_req: {means: Area of a perimeter of legs over their radial spacing that just suffices, unit: mm2/mm, unsafe: below}
  A_sw: {means: Area of the weakest perimeter of legs, unit: mm2, unsafe: above}
  v_Rd_cs: {means: Punching resistance with legs, unit: MPa, unsafe: above}
  u_out: {means: Perimeter beyond which no legs are needed, clause: 6.4.5(4), unit: mm, unsafe: below}
  a_out: {means: Distance of that perimeter from the face, clause: 6.4.5(4), unit: mm, unsafe: below}
  a_req: {means: Distance that the legs must reach, clause: 6.4.5(4), unit: mm, unsafe: below}
  a_last: {means: Distance of the last perimeter of legs, clause: 6.4.5(4), unit: mm}
  u_out_ef: {means: Effective outer perimeter of the cross, unit: mm, unsafe: above}

checks:
  punching-reinforced: {title: Punching with legs, clause: 6.4.5(1), kind: resistance, required: true}
  punching-extent: {title: Reach of the legs, clause: 6.4.5(4), kind: detailing, required: true}

refuse:
  - field: reinforcement.legs
    when: count(reinforcement.legs) > 1 and count(reinforcement.legs) != reinforcement.perimeters or given(reinforcement) and reinforcement.perimeters == 0
    because: "must be one number, or one for each of the {reinforcement.perimeters} perimeters"
  - field: reinforcement.perimeters
    when: bent_down and reinforcement.perimeters > 1
    because: "must be 1 for bent-down bars; give several lines as radial legs with their alpha"
  - field: reinforcement.arm
    when: reinforcement.arm > min(side_1, side_2) + 2 * reinforcement.s_0
    because: "{reinforcement.arm} is so wide that the arms overlap on the first perimeter"
