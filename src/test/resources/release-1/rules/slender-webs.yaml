standard: Acme design manual
types: [beam]
checks:
  acme-slender-web: {title: Slender web, clause: "7.1", kind: detailing, required: true}
