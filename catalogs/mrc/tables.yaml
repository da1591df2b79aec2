format: 1
tables:
  - id: housings
    source: "a plant's storeroom list, by the letters of its codes"
    evidence: inferred
    keys: [material, housing]
    rows: |
      material | housing | kind         | bolts | housing_material | washdown_housing
      S        | PB      | pillow-block | 2     | stainless        | CRPS
      S        | 2F      | flange       | 2     | stainless        | CRFTS
      S        | 4F      | flange       | 4     | stainless        | CRFS
      C        | PB      | pillow-block | 2     | thermoplastic    | CRPS
      C        | 2F      | flange       | 2     | thermoplastic    | CRFTC
      C        | 4F      | flange       | 4     | thermoplastic    | CRFC

  - id: bores
    source: "a plant's storeroom list, with the usual sizes near its own"
    evidence: inferred
    keys: [bore]
    rows: |
      bore | shaft [bore]
      012  | 3/4
      015  | 15/16
      100  | 1
      103  | 1-3/16
      104  | 1-1/4
      106  | 1-3/8
      107  | 1-7/16
      108  | 1-1/2
      115  | 1-15/16
      20   | 20mm
      25   | 25mm
      30   | 30mm
      35   | 35mm
      40   | 40mm
      50   | 50mm
