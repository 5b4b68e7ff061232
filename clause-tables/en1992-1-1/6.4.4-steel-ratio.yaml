standard: EN 1992-1-1:2004
types: [punching]

fields:
  rho_l:
    means: Ratio of bonded tension steel
    unsafe: above
    as: rho_l_given
    range: [0.0001, 0.08]
    or_zero: true
    derive: sqrt(rho_lx_given * rho_ly_given)
    required: not (given(rho_lx_given) or given(rho_ly_given) or given(bands_x) or given(bands_y))
    only: not given(bands_x) and not given(bands_y)
  rho_lx:
    means: Ratio of the steel along c_1
    unsafe: above
    as: rho_lx_given
    range: [0.0001, 0.08]
    or_zero: true
    required: count(bands_x) == 0 and (given(rho_ly_given) or given(bands_y) or given(bands_x))
    only: count(bands_x) == 0
  rho_ly:
    means: Ratio of the steel along c_2
    unsafe: above
    as: rho_ly_given
    range: [0.0001, 0.08]
    or_zero: true
    required: count(bands_y) == 0 and (given(rho_lx_given) or given(bands_x) or given(bands_y))
    only: count(bands_y) == 0
  bands_x: {means: "Bands of the bars along c_1, centred on the column, from the narrowest", kind: list}
  bands_x.bars: &bars {means: "Bars of the band, as Ø20/150", kind: links, required: true}
  bands_x.width: &width {means: "Overall width of the band, with the narrower ones inside it", unit: mm, range: [100, 100000], default: 100000}
  bands_y: {means: "Bands of the bars along c_2, centred on the column, from the narrowest", kind: list}
  bands_y.bars: *bars
  bands_y.width: *width

parameters:
  rho_l_max_punching: {means: Greatest steel ratio that counts in punching, clause: 6.4.4(1), range: [0.001, 0.04]}

symbols:
  width_y: {means: Width of band i of the bars along y that counts, unit: mm}
  A_s_y: {means: Bars along y that count, unit: mm2}
  d_bars_y: {means: Depth of the bars along y, unit: mm, value: "if(given(d_y), d_y, d)"}
  width_x: {means: Width of band i of the bars along x that counts, unit: mm}
  A_s_x: {means: Bars along x that count, unit: mm2}
  d_bars_x: {means: Depth of the bars along x, unit: mm, value: "if(given(d_x), d_x, d)"}
  rho_l: {means: Ratio of tension steel that counts, varies: true, unsafe: above}
  rho_lx: {means: Ratio of the steel along c_1, unsafe: above}
  rho_ly: {means: Ratio of the steel along c_2, unsafe: above}
  band: {means: Overall width of a band, unit: mm, varies: true}
  within_x: {means: Part of that width within 3d of the column along axis 2, unit: mm}
  within_y: {means: Part of that width within 3d of the column along axis 1, unit: mm}
  b_x: {means: Width over which the steel along c_1 is averaged, unit: mm}
  b_y: {means: Width over which the steel along c_2 is averaged, unit: mm}

refuse:
  - {field: bands_x, when: "min_of(i, count(bands_x) - 1, bands_x.width(i + 1) - bands_x.width(i)) <= 0", because: each band must be wider than the one before it}
  - {field: bands_y, when: "min_of(i, count(bands_y) - 1, bands_y.width(i + 1) - bands_y.width(i)) <= 0", because: each band must be wider than the one before it}

checks:
  punching-tension-steel: {title: Tension steel at the column, clause: 9.3.1.1(1), kind: detailing, required: true}
