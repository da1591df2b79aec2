format: 1
tables:
  - id: steel-housings
    source: page 187
    keys: [housing]
    rows: |
      housing | steel_housing
      SPB     | yes
