format: 1
tables:
  - id: sizes
    source: page 4
    keys: [bore]
    gives: {listed: yes}
    file: sizes.csv
