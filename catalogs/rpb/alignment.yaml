format: 1
tables:
  # The mounting instructions give this limit for every ball or roller unit in a mounted housing.
  - id: mounting-alignment
    source: shaft mounting installation procedures
    keys: [kind]
    rows: |
      kind                                 | misalignment
      pillow-block, flange, piloted-flange | ±2°
