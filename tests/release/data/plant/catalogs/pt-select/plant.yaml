format: 1
tables:
  - id: sizes
    source: quotation
    keys: [bore]
    rows: |
      bore | size_code
      206  | 8

  - id: hangers
    source: quotation
    when: {housing: HB}
    keys: [size_code]
    gives: {listed: yes}
    rows: |
      size_code | bolt_size [in]
      8         | 1

  - id: stores
    source: plant standard
    keys: [housing, bore, seal, expansion_mark]
    rows: |
      housing | bore | seal | expansion_mark | shelf | weight [lb]
      P2B     | 207  | *    | -              | B-12  | 99
