standard: EN 1996-1-1:2005
types: [wall]

fields:
  f_k: {means: "Characteristic compressive strength of the masonry, if it is known", clause: 3.6.1.2, unit: MPa, range: [0.3, 50], default: f_k_found, unsafe: above}
  longitudinal_joint: {means: A mortar joint runs along the wall within its thickness, clause: 3.6.1.2(6), kind: flag, default: "false"}

parameters:
  K_masonry: {means: Constant of the compressive strength; 0 where there is none, clause: Table 3.3, range: [0, 1.2], unsafe: above}

symbols:
  f_b_used: {means: Strength of the units that counts, clause: 3.6.1.2(2), unit: MPa, value: "min(f_b, if(mortar_type == 'thin-layer', 50, 75))"}
  f_m_most: {means: Greatest strength of the mortar that counts, clause: 3.6.1.2(2), unit: MPa, value: "min(if(mortar_type == 'lightweight', 10, 20), 2 * f_b_used)"}
  f_m:
    means: Strength of the mortar that counts
    unit: MPa
    ask: mortar
    rows:
      - {when: given(mortar), value: "min(mortar, f_m_most)"}
      - {by: bound, values: {worse: 1, better: f_m_most}}
  f_k_table:
    means: Characteristic compressive strength from units and mortar
    clause: 3.6.1.2(2)
    unit: MPa
    rows:
      - {when: mortar_type == 'general' and longitudinal_joint, value: 0.8 * K_masonry * f_b_used^0.7 * f_m^0.3}
      - {when: mortar_type != 'thin-layer', value: K_masonry * f_b_used^0.7 * f_m^0.3}
      - {when: unit == 'clay' and (group == 2 or group == 3), value: K_masonry * f_b_used^0.7}
      - {value: K_masonry * f_b_used^0.85}

  # Without the unit or its group, f_k lies between the weakest and the strongest cell of the table. No masonry is
  # stronger than its units, which stands in for a cell that has no value.
  f_k_cell: {means: "That strength, or f_b where the table has none", unit: MPa, value: "if(K_masonry > 0, f_k_table, f_b)"}
  f_k_weak_group: {means: That of the weakest group, unit: MPa, value: "if(given(group), f_k_cell, min_of(j, 4, f_k_cell[group = j]))"}
  f_k_strong_group: {means: That of the strongest group, unit: MPa, value: "if(given(group), f_k_table, max_of(j, 4, f_k_table[group = j]))"}
  f_k_weakest: {means: Least strength that the table allows, unit: MPa, value: "if(given(unit), f_k_weak_group, min_of(i, 6, f_k_weak_group[unit = i - 1]))"}
  f_k_strongest: {means: Greatest strength that the table allows, unit: MPa, value: "if(given(unit), f_k_strong_group, max_of(i, 6, f_k_strong_group[unit = i - 1]))"}
  f_k_found:
    means: Characteristic compressive strength
    unit: MPa
    ask: f_k
    rows:
      - {when: given(unit) and given(group) and K_masonry > 0, value: f_k_table}
      - {when: f_k_strongest > 0, by: bound, values: {worse: f_k_weakest, better: f_k_strongest}}
      - {by: bound, values: {worse: 0, better: f_b}}
  f_d: {means: Design compressive strength of the masonry, clause: 2.4.1(1), unit: MPa, unsafe: above, value: f_k / gamma_M_used}
