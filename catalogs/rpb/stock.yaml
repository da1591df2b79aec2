format: 1
tables:
  # The catalog's tables of units are not known, so the few codes that it prints say nothing about stock.
  # Every size of its table of inserts counts as a regular size.
  - id: stock-sizes
    source: Table 17
    evidence: inferred
    when: {size_group: {known: yes}}
    keys: [form]
    rows: |
      form                 | stock
      unit, flange, insert | yes
