# The readiness check. With the recommended values the links carry 423 kN at most.
annex: EN
members:
  - &beam {id: light, type: beam, concrete: C30/37, steel: B500B, b_w: 300, h: 600, d: 550, A_sl: 1500, links: Ø10/200, V_Ed: 200}
  - {<<: *beam, id: heavy, V_Ed: 600}
