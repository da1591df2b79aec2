format: 1
drop: [pt-select.dimensions-lost]
rules:
  - id: pt-select.seal-missing
    when: {seal: ""}
    blame: [seal]
    message: Our orders always name the seal.
    source: plant standard
    accepts: P2B-207-C
    refuses: P2B-207
