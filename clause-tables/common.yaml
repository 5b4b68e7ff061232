# What every member type has.
types: [all]

actions:
  situation:
    means: Design situation
    words: [persistent, accidental, seismic]
    default: persistent
