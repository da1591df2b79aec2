format: 1
# The codes that real lists have. They prove that a code is sold, and give no rating or limit.
tables:
  - id: saf-codes-sold
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {form: unit}
    keys: [seal, housing, series, bore, redesigned, four_bolt]
    gives: {sold: yes}
    rows: |
      seal | housing | series | bore | redesigned | four_bolt
      Z    | AF      | 5      | 115  | -          | -
      Z    | AF, AFS | 5      | 203  | -          | -
      Z    | AF, AFS | 5      | 207  | -          | -
      Z    | AF, AFS | 5      | 207  | -          | F
      Z    | AF      | 5      | 211  | -          | -
      Z    | AF, AFS | 5      | 215  | -          | -
      Z    | AF, AFS | 5      | 215  | -          | F
      Z    | AF      | 5      | 303  | -          | -
      Z    | AF, AFS | 5      | 307  | -          | -
      Z    | AF, AFS | 5      | 307  | -          | F
      Z    | AF, AFS | 5      | 315  | -          | F
      Z    | AF, AFS | 5      | 407  | Y          | F
      Z    | AF, AFS | 5      | 415  | -          | F
      Z    | AF, AFS | 5      | 507  | -          | F
      Z    | AF      | 5      | 515  | -          | F
      Z    | AF      | 5      | 600  | -          | F
      Z    | AF      | 5      | 607  | -          | F
      Z    | AF      | 5      | 615  | -          | F
      Z    | AF      | 5      | 700  | -          | F
      Z    | AF      | 6      | 115  | -          | -
      Z    | AF      | 6      | 207  | -          | -
      Z    | AF      | 6      | 211  | -          | -
      Z    | AF      | 6      | 215  | -          | -
      Z    | AF      | 6      | 215  | -          | F
      Z    | AF      | 6      | 307  | -          | -
      Z    | AF      | 6      | 307  | -          | F
      Z    | AF      | 6      | 315  | -          | F
      Z    | AF      | 6      | 407  | Y          | F
      Z    | AF      | 6      | 415  | -          | F

  - id: saf-bolts
    source: Rex catalog, D-4, and the ZAF codes that are sold with and without F
    evidence: inferred
    when: {housing: [AF, AFS]}
    keys: [four_bolt]
    rows: |
      four_bolt | bolts
      -         | 2
      F         | 4
