format: 1
# How far the shaft may lean from the housing's axis, either way.
tables:
  # The catalog gives the caps an included angle of 2°.
  - id: misalignment-with-caps
    source: D-60, auxiliary cap seals
    when: {form: [unit, take-up]}
    keys: [caps]
    rows: |
      caps                                     | misalignment
      open, closed, open-pair, open-and-closed | ±1°
  - id: misalignment
    source: Integral Self-Alignment
    when: {form: [unit, take-up], caps: [none, end-cover]}
    keys: [seal]
    rows: |
      seal | misalignment
      *    | ±1.5°
