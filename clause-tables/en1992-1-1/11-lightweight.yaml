# Section 11, from memory. Its coefficients are taken as shares of the annex's values for normal concrete.
standard: EN 1992-1-1:2004
types: [beam, slab, column, punching, flange, interface, wall]

fields:
  density: {types: &light [beam, slab, punching], means: Oven-dry density of lightweight concrete in kg/m3, clause: 11.3.1, range: [800, 2200]}

symbols:
  light: {means: The concrete is lightweight, kind: flag, quiet: true, value: "false", for: {beam: &given {value: given(density)}, slab: *given, punching: *given}}
  eta_1: {means: Factor on the tensile strength, clause: (11.1), value: 1, for: {beam: &eta {value: 0.4 + 0.6 * density / 2200}, slab: *eta, punching: *eta}}
  eta_E: {types: *light, means: Factor on the modulus, clause: (11.2), value: (density / 2200)^2}
  eta_C: {means: Factor on C_Rd_c, clause: 11.6.1(1), quiet: true, value: "if(light, eta_1 * 0.15 / 0.18, 1)"}
  eta_min: {means: Factor on v_min, clause: 11.6.1(1), quiet: true, value: "if(light, eta_1 * 0.028 / 0.035, 1)"}
  f_cd_chord: {types: [beam, slab, column], means: Strength that the axial stress is set against in shear, unit: MPa, quiet: true, value: "if(light, f_cd_shear / eta_nu, f_cd_shear)"}
  eta_nu: {means: Factor on the strength of the struts, clause: (11.6.6N), value: eta_1 * 0.5 / 0.6}

refuse:
  - {types: *light, field: density, when: given(density) and f_ck > 50, because: "is covered up to f_ck = 50 MPa, above which the strain limits differ"}
