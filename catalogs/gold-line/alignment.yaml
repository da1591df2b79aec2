format: 1
tables:
  # The mounting instructions give this limit for every ball or roller unit in a mounted housing.
  - id: mounting-alignment
    source: shaft mounting installation procedures
    keys: [kind]
    rows: |
      kind                                                    | misalignment
      flange, piloted-flange, flange-bracket, hanger, take-up | ±2°
