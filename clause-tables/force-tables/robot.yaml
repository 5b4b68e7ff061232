# The first column joins three keys, as in 2/7460/101 (C). Its heading depends on the version and the language.
layout: Robot bar forces
split: {into: [Bar, Point, Case], at: /}
member: ["{Bar}"]
case: [Case, Point]
point: [Point]
actions:
  V_Ed: FZ
  N_Ed: FX
  M_Ed: MY
  T_Ed: MX
  V_Ed_minor: FY
  M_Ed_minor: MZ
# A code combination comes as its greatest and least rows, as in ULS+ and ULS-.
envelope: {column: Case, like: '(.*?) ?[+-]( ?\(C\))?'}
# A combination has a letter in brackets after its number.
single:
  - {column: Case, like: '\d+'}
