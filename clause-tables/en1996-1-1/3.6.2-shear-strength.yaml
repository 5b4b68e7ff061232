standard: EN 1996-1-1:2005
types: [wall]

fields:
  f_b: {means: Normalised compressive strength of the units, clause: 3.1.2, unit: MPa, range: [1, 200], derive: delta * f_mean, required: not given(f_mean), unsafe: above}
  f_mean: {means: Mean compressive strength of the units, unit: MPa, range: [1, 200]}
  unit_height: {means: Height of a unit, unit: mm, range: [30, 1000], required: given(f_mean)}
  unit_width: {means: Least horizontal size of a unit, unit: mm, range: [30, 1000], required: given(f_mean)}
  unit:
    means: Material of the units
    words: [clay, calcium-silicate, concrete, aac, manufactured-stone, natural-stone]
    required: not given(f_vk0)
    varies: true
  group: {means: Group of the units, clause: 3.1.1, kind: whole, range: [1, 4], varies: true}
  mortar: {means: "Strength of the mortar, as M10", prefix: M, unit: MPa, range: [1, 50], required: not given(f_vk0) and mortar_type == 'general'}
  mortar_type: {means: Kind of mortar, words: [general, thin-layer, lightweight], default: general}
  perpends: {means: Whether the vertical joints are filled, words: [filled, unfilled], required: true}
  f_vk0: {means: "Initial shear strength, if it is known", unit: MPa, range: [0.01, 1.5], or_zero: true, default: f_vk0_table, unsafe: above}
  gamma_M: {means: "Partial factor of the masonry in the persistent situation, if it is known", range: [1, 5], default: gamma_M_table}
  category: {means: Category of the units, words: [I, II], required: not given(gamma_M)}
  mortar_spec: {means: How the mortar is specified, words: [designed, prescribed], required: not given(gamma_M) and category == 'I'}
  execution_class: {means: Class of execution control, kind: whole, range: [1, 5], required: not given(gamma_M)}

parameters:
  gamma_M_table: {means: Partial factor of masonry, clause: 2.4.3(1), range: [1, 5]}
  gamma_M_accidental: {means: Partial factor of masonry in an accidental situation, clause: 2.4.3(1), range: [1, 5]}
  gamma_M_seismic: {means: Partial factor of masonry in the seismic situation, standard: "EN 1998-1:2004", clause: 9.6(3), range: [1, 5]}
  gamma_s_masonry: {means: Partial factor of the steel in masonry, clause: 2.4.3(1), range: [1, 2]}
  f_vk0_table: {means: Initial shear strength, clause: Table 3.4, unit: MPa, range: [0, 1.5]}
  f_vlt: {means: Limit on the shear strength, clause: 3.6.2(3), unit: MPa, range: [0, 15], unsafe: above}

symbols:
  delta:
    means: Shape factor of the units
    unsafe: above
    standard: EN 772-1
    clause: Table A.1
    by: ["min(unit_height, 250)", "min(unit_width, 250)"]
    points:
      50:  {50: 0.85, 100: 0.75, 150: 0.70}
      65:  {50: 0.95, 100: 0.85, 150: 0.75, 200: 0.70, 250: 0.65}
      100: {50: 1.15, 100: 1.00, 150: 0.90, 200: 0.80, 250: 0.75}
      150: {50: 1.30, 100: 1.20, 150: 1.10, 200: 1.00, 250: 0.95}
      200: {50: 1.45, 100: 1.35, 150: 1.25, 200: 1.15, 250: 1.10}
      250: {50: 1.55, 100: 1.45, 150: 1.35, 200: 1.25, 250: 1.15}
  gamma_M_used: {means: Partial factor of the masonry in this situation, unsafe: below}
  gamma_M_situation:
    means: Partial factor that the situation calls for
    by: situation
    values: {persistent: gamma_M, accidental: gamma_M_accidental, seismic: gamma_M_seismic}
  f_yd: {means: Design yield strength of the bars, unit: MPa, unsafe: above}
  sigma_d: {means: Compressive stress on the compressed length, clause: 3.6.2(3), unit: MPa, varies: true}
  f_vk: {means: Characteristic shear strength, unit: MPa, unsafe: above}
  f_vd: {means: Design shear strength, unit: MPa, unsafe: above}
