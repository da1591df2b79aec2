format: 1
tables:
  # The dimension tables merge their cells over these groups of bores.
  - id: sizes
    source: Table 2 and the dimension tables, pages 4 to 22
    keys: [bore]
    rows: |
      bore               | housing_size | split_housing
      102, 103, 104      | 103          |
      106, 107, 108      | 107          |
      111, 112           | 111          |
      115, 200           | 115          |
      203                | 203          |
      207, 208           | 207          |
      211, 212, 215, 300 | 215          |
      303, 307, 308      | 307          |
      311, 315, 400      | 315          |
      407, 408           | 407          |
      415, 500           | 415          |
      507, 508           | 507          | 5532
      515                | 515          | 5534
      607, 608           | 607          | 5536
      615, 700           | 615          | 5538
      708, 715, 800      | 708          | 5544

  # The later edition's page gives each housing from 5509 to 5526 the very rating of the insert series for its bores.
  # A housing that is on no page at hand gets no insert series, and so none of this catalog's ratings.
  - id: insert-series
    source: Table 3
    when: {any: [{series: ["", 5000, 5500, 5532, 5534, 5536, 5538, 5544]}, {later_size: {same_as: housing_size}}]}
    keys: [housing_size]
    rows: |
      housing_size | size_code
      103, 107     | 5107
      111          | 5111
      115          | 5115
      203          | 5203
      207          | 5207
      215          | 5215
      307          | 5307
      315          | 5315
      407          | 5407
      415          | 5415
      507          | 5507
      515          | 5515
      607, 615     | 5615
      708          | 5708

  - id: bore-ranges
    source: dimension tables, pages 4 to 22
    keys: [housing]
    rows: |
      housing                   | bore_range
      USRB                      | 1-1/8 to 4 in
      USRBF                     | 2-7/16 to 5 in
      USFB, USFC                | 1-3/8 to 4 in
      USRBE, USFBE, USFCE, USTU | 1-15/16 to 4 in
      USBF                      | 1-7/16, 1-15/16 and 2-7/16 in
      USF3B                     | 1-1/8 to 1-1/2 in
      USI                       | 1-1/8 to 8 in

  # The sizes of the 5000 series. The rules hold the exceptions by mount, and the bores 500 and 508.
  - id: housing-sizes
    source: dimension tables, pages 4 to 22
    keys: [housing, housing_size, bore]
    rows: |
      housing                   | housing_size                                | bore          | made
      USRB                      | 103, 107, 111, 115, 203, 207, 215, 307, 315 | *             | yes
      USRBF                     | 207, 215, 307, 315, 407, 415                | *             | yes
      USFB, USFC                | 107, 111, 115, 203, 207, 215, 307, 315      | *             | yes
      USRBE, USFBE, USFCE, USTU | 115, 203, 207, 215, 307, 315                | *             | yes
      USBF                      | *                                           | 107, 115, 207 | yes
      USF3B                     | 103, 107                                    | *             | yes
      USI                       | *                                           | *             | yes
    errata:
      - row: USRBF, 407 to 500
        column: housing
        printed: USRB5000A
        value: USRBF5000A
        why: The four largest adapter units of the four-bolt table lack the F that its title and its collar-mount twins have.

  # The tables print every valid code with the felt seal; page 30 prints two with the contact seal.
  - id: printed-codes
    source: dimension tables, pages 4 to 22, and page 30
    when: {later_size: {known: no}}
    keys: [housing, adapter, bore, seal]
    rows: |
      housing   | adapter | bore | seal | listed
      *         | *       | *    | -    | yes
      USRB, USI | -       | 207  | C    | yes

  - id: collars
    source: page 22, note to the collar-mount inserts
    when: {adapter: ""}
    keys: [size_code]
    rows: |
      size_code                                      | lock
      5107, 5111, 5115, 5203, 5207, 5215, 5307, 5315 | set-screw
      5407, 5415, 5507, 5515, 5615                   | double-set-screw

  - id: lengths
    source: dimension tables, pages 4 to 22, columns J and L
    keys: [size_code, adapter]
    rows: |
      size_code | adapter | length [in] | collar_diameter [in]
      5107      | -       | 2-3/4       | 2-49/64
      5111      | -       | 2-7/8       | 2-3/4
      5115      | -       | 2-7/8       | 3
      5203      | -       | 3-1/8       | 3-1/4
      5207      | -       | 3-3/8       | 4
      5215      | -       | 3-7/8       | 4-17/32
      5307      | -       | 4-15/32     | 5-5/16
      5315      | -       | 4-15/16     | 6
      5407      | -       | 6-3/4       | 6-1/2
      5415      | -       | 7-27/64     | 7
      5507      | -       | 9-1/32      | 8-1/2
      5515      | -       | 9-25/32     | 10
      5615      | -       | 10-1/2      | 11
      5107      | A       | 3-23/64     | 2-47/64
      5111      | A       | 3-29/64     | 2-63/64
      5115      | A       | 3-1/2       | 3-3/16
      5203      | A       | 3-57/64     | 3-29/64
      5207      | A       | 4-5/16      | 3-63/64
      5215      | A       | 4-31/64     | 4-25/64
      5307      | A       | 5-35/64     | 5-15/32
      5315      | A       | 5-15/16     | 5-13/16
      5407      | A       | 6-27/64     | 6-11/32
      5415      | A       | 7-1/8       | 7-13/64
      5507      | A       | 7-35/64     | 7-47/64
      5515      | A       | 8-17/32     | 8-1/2
      5615      | A       | 9-3/8       | 9-11/16
      5708      | A       | 10-13/32    | 11-7/64
    errata:
      - {row: "5407, A", column: length, printed: 6-3/4, value: 6-27/64, why: &copied "The adapter insert table repeats the collar insert's figure; the adapter pillow blocks give the right one."}
      - {row: "5407, A", column: collar_diameter, printed: 6-1/2, value: 6-11/32, why: *copied}
      - {row: "5415, A", column: length, printed: 7-27/64, value: 7-1/8, why: *copied}
      - {row: "5415, A", column: collar_diameter, printed: 7, value: 7-13/64, why: *copied}
      - {row: "5507, A", column: length, printed: 9-1/32, value: 7-35/64, why: *copied}
      - {row: "5507, A", column: collar_diameter, printed: 8-1/2, value: 7-47/64, why: *copied}
      - {row: "5515, A", column: length, printed: 9-25/32, value: 8-17/32, why: *copied}
      - {row: "5515, A", column: collar_diameter, printed: 10, value: 8-1/2, why: *copied}
