# Flanges, joints, and the PBAB 87 examples of the Belgrade exercises.
examples:
  - name: flange needs transverse steel
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: flange, concrete: C30/37, steel: B500B, h_f: 150, dx: 1500, A_sf: 113, s_f: 200, cot_theta_f: 2, flange: compression, dF_d: 500}
    expect:
      verdict: pass
      governing: flange-steel
      values: {v_Ed: 2.22222, v_Rd_max_f: 4.224, A_sf_per_s_req: 0.383333}
      checks: {flange-strut: 0.526094, flange-angle: pass, flange-steel: 0.678466}
  - name: flange stress is low enough without it
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: flange, concrete: C30/37, steel: B500B, h_f: 150, dx: 1500, A_sf: 113, s_f: 200, cot_theta_f: 2, flange: compression, dF_d: 100}
    expect:
      verdict: pass
      governing: flange-strut
      values: {v_Ed: 0.444444, v_Rd_max_f: 4.224}
      checks: {flange-strut: 0.105219, flange-angle: pass, flange-steel: not-applicable}
  - name: a tension flange allows less angle
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: flange, concrete: C30/37, steel: B500B, h_f: 150, dx: 1500, A_sf: 113, s_f: 200, cot_theta_f: 2, flange: tension, dF_d: 500}
    expect:
      verdict: fail
      values: {v_Ed: 2.22222, v_Rd_max_f: 4.224, A_sf_per_s_req: 0.383333}
      checks: {flange-strut: 0.526094, flange-angle: fail, flange-steel: 0.678466}
  - name: rough joint
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: interface, concrete: C30/37, steel: B500B, surface: rough, b_i: 300, z: 500, rho: 0.005, V_Ed: 180}
    expect:
      verdict: pass
      governing: interface-shear
      values: {v_Edi: 1.2, v_Rdi: 2.06241}
      checks: {interface-shear: 0.581843}
  - name: tension across a joint drops cohesion
    source: "Model-computed, separately from the rules"
    annex: EN
    member: {type: interface, concrete: C30/37, steel: B500B, surface: rough, b_i: 300, z: 500, rho: 0.005, V_Ed: 180, sigma_n: -0.5}
    expect:
      verdict: fail
      governing: interface-shear
      values: {v_Edi: 1.2, v_Rdi: 1.17174}
      checks: {interface-shear: 1.02412}
  - name: example 1
    source: "University of Belgrade, exercises on shear to PBAB 87 (J. Dragaš, M. Stojanović), recomputed"
    annex: RS
    member: {type: beam-pbab87, steel: RA400/500, concrete: MB30, b_w: 250, d: 530, V_Ed: 192, links: Ø8/200}
    expect:
      verdict: pass
      governing: pbab-reinforcement
      values: {tau_r: 1.1, tau_n: 1.61006, tau_Ru: 0.765094, tau_u: 0.804248, s_req: 210.235, s_l_max: 250, dA_s: 240}
      checks: {pbab-limit: 0.292739, pbab-concrete: not-applicable, pbab-link-spacing: 0.8, pbab-link-ratio: 0.994718, pbab-strut-angle: pass, pbab-reinforcement: 0.951317}
  - name: "example 2, support B"
    source: "University of Belgrade, exercises on shear to PBAB 87 (J. Dragaš, M. Stojanović), recomputed"
    annex: RS
    member: {type: beam-pbab87, steel: RA400/500, concrete: MB25, b_w: 300, d: 580, V_Ed: 360, links: Ø10/100}
    expect:
      verdict: pass
      governing: pbab-reinforcement
      values: {tau_r: 0.95, tau_n: 2.29885, tau_Ru: 2.02328, tau_u: 2.0944, s_req: 103.515, s_l_max: 250, dA_s: 450}
      checks: {pbab-limit: 0.483969, pbab-concrete: not-applicable, pbab-link-spacing: 0.4, pbab-link-ratio: 0.381972, pbab-strut-angle: pass, pbab-reinforcement: 0.966043}
  - name: "example 2, support A"
    source: "University of Belgrade, exercises on shear to PBAB 87 (J. Dragaš, M. Stojanović), recomputed"
    annex: RS
    member: {type: beam-pbab87, steel: RA400/500, concrete: MB25, b_w: 300, d: 580, V_Ed: 180, links: Ø8/150}
    expect:
      verdict: pass
      governing: pbab-reinforcement
      values: {tau_r: 0.95, tau_n: 1.14943, tau_Ru: 0.299138, tau_u: 0.893609, s_req: 448.092, s_l_max: 250, dA_s: 225}
      checks: {pbab-limit: 0.241984, pbab-concrete: not-applicable, pbab-link-spacing: 0.6, pbab-link-ratio: 0.895247, pbab-strut-angle: pass, pbab-reinforcement: 0.334753}
  - name: example 2 with bent-up bars
    source: "University of Belgrade, exercises on shear to PBAB 87 (J. Dragaš, M. Stojanović), recomputed"
    annex: RS
    member: {type: beam-pbab87, steel: RA400/500, concrete: MB25, b_w: 300, d: 580, V_Ed: 360, links: Ø8/150, bent_up: {bars: 2Ø25, length: 1500}}
    expect:
      verdict: pass
      governing: pbab-reinforcement
      values: {tau_r: 0.95, tau_n: 2.29885, tau_Ru: 2.02328, tau_u: 0.893609, s_req: 66.2496, s_l_max: 250, dA_s: 228.868, A_bent_req: 898.645}
      checks: {pbab-limit: 0.483969, pbab-concrete: not-applicable, pbab-link-spacing: 0.6, pbab-link-ratio: 0.895247, pbab-strut-angle: pass, pbab-reinforcement: 0.950902}
  - name: above 3 tau_r the concrete carries nothing
    source: "Model-computed, separately from the rules"
    annex: RS
    member: {type: beam-pbab87, steel: RA400/500, concrete: MB25, b_w: 300, d: 580, V_Ed: 500, links: Ø12/100}
    expect:
      verdict: fail
      governing: pbab-reinforcement
      values: {tau_r: 0.95, tau_n: 3.19285, tau_Ru: 3.19285, tau_u: 3.01593, s_req: 94.4589, s_l_max: 250, dA_s: 625}
      checks: {pbab-limit: 0.672179, pbab-concrete: not-applicable, pbab-link-spacing: 0.4, pbab-link-ratio: 0.265258, pbab-strut-angle: pass, pbab-reinforcement: 1.05866}
  - name: a strut at 10 degrees fails
    source: "Model-computed, separately from the rules"
    annex: RS
    member: {type: beam-pbab87, steel: RA400/500, concrete: MB25, b_w: 300, d: 580, V_Ed: 360, links: Ø8/150, theta: 10}
    expect:
      verdict: fail
      values: {tau_r: 0.95, tau_n: 2.29885, tau_Ru: 2.02328, tau_u: 5.06791, s_req: 375.72, s_l_max: 250, dA_s: 2552.08}
      checks: {pbab-limit: 0.483969, pbab-concrete: not-applicable, pbab-link-spacing: 0.6, pbab-link-ratio: 0.895247, pbab-strut-angle: fail, pbab-reinforcement: 0.399233}
  - name: above 5 tau_r nothing helps
    source: "Model-computed, separately from the rules"
    annex: RS
    member: {type: beam-pbab87, steel: RA400/500, concrete: MB25, b_w: 300, d: 580, V_Ed: 800, links: Ø12/100, legs: 4}
    expect:
      verdict: fail
      governing: pbab-limit
      values: {tau_r: 0.95, tau_n: 5.10856, tau_Ru: 5.10856, tau_u: 6.03186, s_req: 118.074, s_l_max: 250, dA_s: 1000}
      checks: {pbab-limit: 1.07549, pbab-concrete: not-applicable, pbab-link-spacing: 0.4, pbab-link-ratio: 0.132629, pbab-strut-angle: pass, pbab-reinforcement: 0.846929}
