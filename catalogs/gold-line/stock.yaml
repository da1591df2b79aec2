format: 1
tables:
  # The catalog's tables of units are not known, so the few codes that it prints say nothing about stock.
  # A size counts as stock when a distributor lists it in any housing of that duty. Inserts follow by their bore.
  - id: stock-sizes
    source: a distributor's product list
    evidence: in use
    keys: [duty, shaft]
    rows: |
      duty     | shaft                                                                                          | stock
      standard | 1/2, 5/8, 3/4, 15/16, 1, 1-1/8, 1-3/16, 1-1/4, 1-3/8, 1-7/16, 1-1/2, 1-5/8, 1-11/16, 1-3/4     | yes
      standard | 1-7/8, 1-15/16, 2, 2-3/16, 2-1/4, 2-3/8, 2-7/16, 2-1/2, 2-11/16, 2-15/16, 3-7/16               | yes
      standard | 20mm, 25mm, 30mm, 35mm, 40mm, 50mm, 55mm, 60mm                                                 | yes
      medium   | 1, 1-3/16, 1-1/4, 1-7/16, 1-1/2, 1-11/16, 1-3/4, 1-15/16, 2, 2-3/16, 2-1/4, 2-7/16, 2-1/2      | yes
      medium   | 2-11/16, 2-15/16, 3, 3-3/16, 3-7/16, 3-1/2, 4, 4-15/16, 30mm, 40mm                             | yes

  - id: other-sizes
    source: a distributor's product list
    evidence: inferred
    keys: [duty]
    rows: |
      duty             | stock
      standard, medium | no
