# How a unit meets the machine, where its kind alone does not say.
format: 1
tables:
  - id: cartridge-seats
    source: Table 34 and Table 35
    keys: [housing]
    rows: |
      housing     | seat
      ER, SC, MSC | cylinder

  - id: tapped-bases
    source: a third party's interchange table
    evidence: in use
    keys: [housing]
    rows: |
      housing | seat
      TB      | tapped-base
