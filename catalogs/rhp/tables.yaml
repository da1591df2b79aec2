format: 1
tables:
  # The source names only the series. No table of RHP's sizes or dimensions is at hand.
  - id: bores
    source: The number after the letters, taken as the bore in millimetres
    evidence: unsourced
    keys: [bore]
    rows: |
      bore | shaft [bore]
      12   | 12mm
      15   | 15mm
      17   | 17mm
      20   | 20mm
      25   | 25mm
      30   | 30mm
      35   | 35mm
      40   | 40mm
      45   | 45mm
      50   | 50mm
      55   | 55mm
      60   | 60mm
      65   | 65mm
      70   | 70mm
      75   | 75mm
      80   | 80mm
      85   | 85mm
      90   | 90mm
      95   | 95mm

  - id: inserts
    source: "RHP's usual letters"
    evidence: unsourced
    keys: [ending]
    gives: {kind: insert, seat: sphere}
    rows: |
      ending             | lock
      G                  | set-screw
      EC, ECG, DEC, DECG | eccentric
