format: 1
tables:
  # The catalog gives a total of 2°, which is read as the included angle.
  - id: misalignment
    source: features, and the notes to the dimension tables
    keys: [seal]
    rows: |
      seal | misalignment
      *    | ±1°
