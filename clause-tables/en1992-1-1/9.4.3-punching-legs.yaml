standard: EN 1992-1-1:2004
types: [punching]

symbols:
  s_t_i: {means: Tangential spacing on perimeter i, unit: mm}
  s_t: {means: Greatest tangential spacing within the basic perimeter, unit: mm}
  s_t_out: {means: Greatest tangential spacing beyond the basic perimeter, unit: mm}
  s_t_arm: {means: Spacing of the legs across an arm, unit: mm, auxiliary: true}
  s_t_gap: {means: Gap between two arms on perimeter i, unit: mm, auxiliary: true}
  s_t_out_given: {means: "Spacing given beyond the basic perimeter, or 0", unit: mm, value: "if(a_last > 2 * d and given(reinforcement.s_t_out), reinforcement.s_t_out, 0)"}
  rho_legs: {means: Ratio of a leg to the area that it serves, clause: 9.4.3(2)}
  rho_legs_min: {means: Least such ratio, clause: 9.4.3(2), value: 0.08 * sqrt(f_ck) / f_ywk}
  spacing_known: {means: The layout is one whose spacing can be worked out, kind: flag, quiet: true, value: reinforcement.layout != 'cruciform' or position == 'interior'}
  # Legs that are not needed count only if they meet all of the checks below, so that they cannot fail the member.
  legs_placed:
    means: The perimeters of legs lie as 9.4.3 asks
    kind: flag
    quiet: true
    rows:
      - {when: bent_down, value: reinforcement.alpha >= 30 and reinforcement.s_0 <= 0.25 * d}
      - {when: reinforcement.alpha < 45 or reinforcement.perimeters < 2, value: "false"}
      - {value: reinforcement.s_r <= 0.75 * d and 0.3 * d <= reinforcement.s_0 and reinforcement.s_0 <= 0.5 * d}
  legs_spaced: {means: The legs are close and thick enough, kind: flag, quiet: true, value: spacing_known and s_t <= 1.5 * d and s_t_out <= 2 * d and rho_legs >= rho_legs_min}
  legs_stronger:
    means: "There are legs that meet 9.4.3, and carry more than the concrete"
    kind: flag
    value: given(reinforcement) and given(h) and h >= 200 and legs_placed and legs_spaced and min(v_Rd_cs, k_max * v_Rd_c) > v_Rd_c

checks:
  punching-slab-depth: {title: Depth of a slab with legs, clause: 9.3.2(1), kind: detailing, required: true}
  punching-leg-angle: {title: Angle of the legs, clause: 9.4.3(4), kind: detailing, required: true}
  punching-perimeter-count: {title: Number of perimeters, clause: 9.4.3(1), kind: detailing, required: true}
  punching-radial-spacing: {title: Radial spacing, clause: 9.4.3(1), kind: detailing, required: true}
  punching-first-perimeter: {title: First perimeter, clause: 9.4.3(3) or 9.4.3(4), kind: detailing, required: true}
  punching-tangential-spacing: {title: Tangential spacing, clause: 9.4.3(1), kind: detailing, required: true}
  punching-leg-area: {title: Least area of a leg, clause: 9.4.3(2), kind: detailing, required: true}
