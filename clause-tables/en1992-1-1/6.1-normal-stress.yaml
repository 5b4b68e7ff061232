standard: EN 1992-1-1:2004
types: [punching, interface]

symbols:
  sigma_normal: {means: Normal stress that was given, unit: MPa, value: sigma_cp, for: {interface: {value: sigma_n}}}

checks:
  normal-stress: {title: Normal stress, clause: "6.1", kind: detailing, required: true}
