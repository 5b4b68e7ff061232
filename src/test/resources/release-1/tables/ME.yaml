id: ME
title: Montenegro
edition: MEST EN 1996-1-1 and MEST EN 1998-1, as taught in Montenegro
extends: EN
source: Montenegrin teaching text on the shear of masonry walls
provenance: quoted

as_recommended:
  parameters: [gamma_M_seismic, f_vk0_table]

parameters:
  gamma_c:
    by: situation
    values: {persistent: 1.5, accidental: 1.2, seismic: 1.2}
    note: Only the seismic value is quoted. The others are as recommended.
  gamma_M_table:
    rows:
      - {when: execution_class > 3, refuse: execution_class, because: annex ME has execution classes 1 to 3 only}
      - {when: category == 'II', by: execution_class, points: {1: 2.0, 2: 2.5, 3: 3.0}}
      - {when: mortar_spec == 'designed', by: execution_class, points: {1: 1.5, 2: 2.0, 3: 2.5}}
      - {by: execution_class, points: {1: 1.7, 2: 2.2, 3: 2.7}}
  f_vlt:
    note: From the earlier code PZZ'91. Where unit or group is not given, the lowest value is taken.
    rows:
      - {when: given(unit) and unit == 'clay' and given(group) and group == 1, value: "if(f_b <= 15, 1.0, 1.5)"}
      - {value: 0.8}
  l_c_confined:
    note: The teaching text's method. It is not known to be the annex's.
    rows:
      - {when: M_Ed == 0, value: l}
      - {value: "min(l / 2 * (1 + l * N_Ed / (6 * abs(M_Ed))), l)"}
  A_sl_tie:
    value: ties.bars
    note: The teaching text's worked example counts all of a tie's bars. That is not known to be the annex's rule.
