-- The request of the load benchmark in docs/performance.md, for wrk.
wrk.method = "POST"
wrk.headers["Content-Type"] = "application/json"
wrk.body = [[{"annex": "RS", "members": [{"id": "B1", "type": "beam", "concrete": "C25/30", "steel": "B500B",
  "b_w": 300, "h": 500, "d": 445, "A_sl": "2Ø20", "links": "Ø8/200", "V_Ed": 163.13}]}]]
