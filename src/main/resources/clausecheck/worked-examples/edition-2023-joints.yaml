# Joints and flanges under EN 1992-1-1:2023.
source: Model-computed from the formulas of the standard, separately from the rules
base: &base {type: interface, concrete: C30/37, steel: B500B, surface: rough, b_i: 300, z: 500, rho: 0.005, V_Ed: 180}
examples:
  - name: a rough joint passes
    annex: EN-2023
    member: {<<: *base, V_Ed: 279.3773278719}
    expect: {checks: {interface-shear: 0.9}}
  - name: a rough joint at the limit
    annex: EN-2023
    member: {<<: *base, V_Ed: 310.419253191}
    expect: {checks: {interface-shear: 1}}
  - name: a rough joint just past it
    annex: EN-2023
    member: {<<: *base, V_Ed: 313.5234457229}
    expect: {checks: {interface-shear: 1.01}}
  - name: very-smooth under pressure
    annex: EN-2023
    member: {<<: *base, surface: very-smooth, sigma_n: 0.5}
    expect: {values: {v_Rdi: 1.373471}}
  - name: very-smooth with steel that does not yield
    annex: EN-2023
    member: {<<: *base, surface: very-smooth, yielding: false}
    expect: {values: {v_Rdi: 0.6447952}, notes: [10 diameters]}
  - name: smooth under pressure
    annex: EN-2023
    member: {<<: *base, surface: smooth, sigma_n: 0.5}
    expect: {values: {v_Rdi: 1.896467}}
  - name: smooth with steel that does not yield
    annex: EN-2023
    member: {<<: *base, surface: smooth, yielding: false}
    expect: {values: {v_Rdi: 1.125024}, notes: [10 diameters]}
  - name: rough under pressure
    annex: EN-2023
    member: {<<: *base, surface: rough, sigma_n: 0.5}
    expect: {values: {v_Rdi: 2.419462}}
  - name: rough with steel that does not yield
    annex: EN-2023
    member: {<<: *base, surface: rough, yielding: false}
    expect: {values: {v_Rdi: 1.439865}, notes: [10 diameters]}
  - name: very-rough under pressure
    annex: EN-2023
    member: {<<: *base, surface: very-rough, sigma_n: 0.5}
    expect: {values: {v_Rdi: 3.100304}}
  - name: very-rough with steel that does not yield
    annex: EN-2023
    member: {<<: *base, surface: very-rough, yielding: false}
    expect: {values: {v_Rdi: 1.912861}, notes: [10 diameters]}
  - name: keys count on their own area
    annex: EN-2023
    member: {<<: *base, surface: indented, key_ratio: 0.5, rho: 0.002}
    expect: {values: {v_Rdi: 1.458133}}
  - name: and so does the cap
    annex: EN-2023
    member: {<<: *base, surface: indented, key_ratio: 0.5, rho: 0.01}
    expect: {values: {v_Rdi: 2.55}}
  - name: keys of unknown size are rough
    annex: EN-2023
    member: {<<: *base, surface: indented}
    expect: {values: {v_Rdi: 2.069462}}
  - name: the cap with leaning steel
    annex: EN-2023
    member: {<<: *base, rho: 0.02, alpha: 60, sigma_n: 2}
    expect: {values: {v_Rdi: 9.447826}}
  - name: the cap without yielding
    annex: EN-2023
    member: {<<: *base, rho: 0.03, yielding: false}
    expect: {values: {v_Rdi: 4.25}}
  - name: a tension takes steel first
    annex: EN-2023
    member: {<<: *base, sigma_n: -1}
    expect: {values: {v_Rdi: 0.8217391}}
  - name: steel for a tension passes
    annex: EN-2023
    member: {<<: *base, V_Ed: 0, sigma_n: -1.95652173913}
    expect: {checks: {normal-stress: 0.9}}
  - name: steel for a tension at the limit
    annex: EN-2023
    member: {<<: *base, V_Ed: 0, sigma_n: -2.173913043478}
    expect: {checks: {normal-stress: 1}}
  - name: steel for a tension just past it
    annex: EN-2023
    member: {<<: *base, V_Ed: 0, sigma_n: -2.195652173913}
    expect: {checks: {normal-stress: 1.01}}
  - name: a cracked joint has no cohesion
    annex: EN-2023
    member: {<<: *base, cracked: true}
    expect: {values: {v_Rdi: 1.521739}}
  - name: nor has a dynamic one
    annex: EN-2023
    member: {<<: *base, dynamic: true}
    expect: {values: {v_Rdi: 1.521739}, checks: {fatigue: not-checked}}
  - name: steel that leans the wrong way
    annex: EN-2023
    member: {<<: *base, alpha: 120, V_Ed: 50}
    expect: {values: {v_Rdi: 0.7786308}}
  - name: not across a very smooth joint
    annex: EN-2023
    member: {<<: *base, alpha: 100, surface: very-smooth, V_Ed: 50}
    expect: {verdict: incomplete}
  - name: nor in the earlier edition
    annex: EN
    member: {<<: *base, alpha: 120}
    expect: {refused: [alpha]}
  - name: there very rough is rough
    annex: EN
    member: {<<: *base, surface: very-rough}
    expect: {values: {v_Rdi: 2.062413}}
  - name: and steel that does not yield is none
    annex: EN
    member: {<<: *base, yielding: false}
    expect: {values: {v_Rdi: 0.5406741}}
  - name: a flange takes a flatter strut
    annex: EN-2023
    member: {type: flange, concrete: C30/37, steel: B500B, flange: compression, h_f: 150, dx: 1500, A_sf: 100, s_f: 200, dF_d: 500}
    expect: {values: {cot_theta_f: 3, v_Rd_max_f: 2.55}, checks: {flange-steel: 0.5111111}}
  - name: it needs steel at any stress
    annex: EN-2023
    member: {type: flange, concrete: C30/37, steel: B500B, flange: compression, h_f: 150, dx: 1500, A_sf: 0, s_f: 200, dF_d: 20}
    expect: {checks: {flange-steel: fail}}
