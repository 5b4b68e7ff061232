# What every member type has.
types: [all]

actions:
  situation:
    means: Design situation
    words: [persistent, accidental, seismic]
    default: persistent

symbols:
  bound: {means: The end of its range at which a missing input is taken, words: [worse, better], varies: true, quiet: true, value: worse}
