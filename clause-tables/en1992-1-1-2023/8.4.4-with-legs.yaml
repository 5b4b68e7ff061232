standard: EN 1992-1-1:2023
types: [punching]

parameters:
  eta_sys_links: {means: "Limit of what legs or links can add, as a multiple of tau_Rd_c", clause: (8.111), range: [0.5, 4]}
  eta_sys_studs: {means: The same for studs, clause: (8.110), range: [0.5, 4]}

symbols:
  eta_sys: {means: That limit for these legs, clause: 8.4.4(5), value: "if(given(reinforcement.system) and reinforcement.system == 'studs', eta_sys_studs, eta_sys_links)"}
  tau_Rd_max: {means: Most that legs can carry, clause: (8.109), unit: MPa, unsafe: above, value: eta_sys * tau_Rd_c}
  system_decides:
    means: Only studs would do, and the system is not given
    kind: flag
    quiet: true
    value: given(reinforcement) and not given(reinforcement.system) and (tau_Ed > tau_Rd_max and tau_Ed <= eta_sys_studs * tau_Rd_c)[bound = 'better']
  f_ywd: {means: Design yield strength of the legs, unit: MPa, value: f_ywk / gamma_s}
  eta_c: {means: Share of the concrete, clause: (8.105), value: "min(tau_Rd_c / tau_Ed, 1)"}
  eta_s: {means: Share of the legs, clause: (8.106), value: "min(d_v / (150 * reinforcement.phi) + sqrt(15 * d_dg / d_v) / max(eta_c * k_pb * max(k_pp, 1), 0.001)^1.5, 0.8)"}
  s_r_ef: {means: Radial spacing that counts, clause: (8.107), unit: mm, value: "max(reinforcement.s_0 + reinforcement.s_r / 2, reinforcement.s_r)"}
  s_t_ef: {means: "Tangential spacing that counts: of the fewest legs, on the whole perimeter", clause: (8.107), unit: mm, value: "u_1 / min_of(i, reinforcement.perimeters, legs_i)", provenance: reading}
  rho_w: {means: Ratio of the legs, clause: (8.107), unsafe: above, value: A_leg * sin(reinforcement.alpha) / (s_r_ef * s_t_ef)}
  tau_Rd_cs: {means: Punching strength with legs, clause: (8.104), unit: MPa, unsafe: above, value: "max(eta_c * tau_Rd_c + eta_s * rho_w * f_ywd, rho_w * f_ywd)"}
  d_v_out: {means: Depth outside the legs, clause: (8.108), unit: mm, value: "max(d_v - reinforcement.c_v, 1)"}
  b_0_5_out: {means: Perimeter that needs no legs, clause: (8.112), unit: mm, unsafe: below, value: "b_0_5 * (d_v / (d_v_out * max(eta_c, 0.001)))^2"}
  a_out: {clause: 8.4.4(7), value: "lowest(a, 0, 1000 * d, u - b_idle >= b_0_5_out)"}
  a_req: {clause: 8.4.4(7), value: a_out - 0.5 * d_v_out}
  a_last: {clause: 8.4.4(7), value: "a_i[i = reinforcement.perimeters]"}
  s_t_i: {clause: 12.5.1(2), value: "u[a = a_i] / legs_i"}
  s_t_first: {means: Spacing on the first perimeter, clause: 12.5.1(2), unit: mm, value: "s_t_i[i = 1]"}
  s_t: {clause: 12.5.1(2), value: "max(max_of(i, reinforcement.perimeters, if(a_i <= 2 * d_v, s_t_i, 0)), if(given(reinforcement.s_t), reinforcement.s_t, 0))"}
  s_t_out_given: {clause: 12.5.1(2), value: "if(a_last > 2 * d_v and given(reinforcement.s_t_out), reinforcement.s_t_out, 0)"}
  s_t_out: {clause: 12.5.1(2), value: "max(max_of(i, reinforcement.perimeters, if(a_i > 2 * d_v, s_t_i, 0)), s_t_out_given)"}
  k_leg:
    means: Coefficient of the greatest diameter
    clause: (12.7)
    ask: reinforcement.system
    rows:
      - {when: given(reinforcement.system), by: reinforcement.system, values: {open: 10, closed: 11, studs: 16}}
      - {by: bound, values: {worse: 10, better: 16}}
  phi_w_max: {means: Greatest diameter of a leg, clause: 12.5.1, unit: mm, unsafe: above, value: k_leg * sqrt(d / 200)}

  # Where only the unknown aggregate calls for legs, they are relied on if they hold; else the concrete is in doubt.
  legs_placed: {value: "given(h) and h >= 200 and reinforcement.alpha >= 45 and reinforcement.perimeters > 1 and reinforcement.s_r <= 0.75 * d_v and 0.3 * d_v <= reinforcement.s_0 and reinforcement.s_0 <= 0.5 * d_v"}
  legs_spaced: {value: s_t_first <= 0.75 * d_v and s_t <= 1.5 * d_v and s_t_out <= 3 * d_v_out and reinforcement.phi <= phi_w_max}
  legs_hold: {means: The legs meet every rule, kind: flag, quiet: true, value: "legs_placed and legs_spaced and tau_Ed <= min(tau_Rd_cs, tau_Rd_max) and a_req <= a_last"}
  legs_needed: {means: The concrete does not suffice with any aggregate, kind: flag, quiet: true, value: "(tau_Ed > tau_concrete)[bound = 'better']"}
  legs_relied:
    means: Legs are relied on
    kind: flag
    quiet: true
    value: given(reinforcement) and (legs_needed or (tau_Ed > tau_concrete and legs_hold)[bound = 'worse'])

  k_int: {means: Share of the bottom bars that can hang the slab, clause: 12.5.2, by: steel_class, points: {0: 0, 1: 0, 2: 0.37, 3: 0.49}}
  legs_hang: {means: The legs are placed to cross the crack, kind: flag, quiet: true, value: given(reinforcement) and covered and (legs_relied or legs_placed)}
  V_Rd_int:
    means: Resistance after punching
    clause: (12.10)
    unit: kN
    unsafe: above
    value: A_s_int * f_yd * k_int + if(legs_hang, rho_w * f_ywd * b_0_5 * min(d_v, reinforcement.perimeters * s_r_ef), 0)

checks:
  punching-limit: {clause: 8.4.4(5)}
  punching-reinforced: {clause: 8.4.4(1)}
  punching-extent: {clause: 8.4.4(7)}
  punching-slab-depth: {clause: 12.4.2(2)}
  punching-leg-angle: {clause: 12.5.1}
  punching-perimeter-count: {clause: 12.5.1(2)}
  punching-radial-spacing: {clause: 12.5.1(2)}
  punching-first-perimeter: {clause: 12.5.1(2)}
  punching-tangential-spacing: {clause: 12.5.1(2)}
  punching-leg-diameter: {title: Diameter of the legs, clause: 12.5.1, kind: detailing, required: true}
  punching-leg-area: {clause: 12.5.1}
  punching-integrity: {title: Integrity after punching, clause: 12.5.2, kind: resistance}
  punching-bottom-bars: {clause: 12.5.2}
  punching-top-steel: {clause: "12.5"}
  punching-edge-steel: {clause: "12.5"}
  punching-edge-bars: {clause: "12.5"}
