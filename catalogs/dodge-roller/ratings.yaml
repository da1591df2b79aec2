# The source states no basis for these ratings. They have no `rating_basis`, so they are shown but
# never compared.
format: 1
tables:
  - id: ratings
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {in_product_data: yes}
    keys: [series, size]
    rows: &ratings |
      series | size | rating [lbf]
      E      | 104  | 3450
      E      | 107  | 5500
      E      | 111  | 7070
      E      | 115  | 9300
      E      | 203  | 9850
      E      | 207  | 10600
      E      | 215  | 11120
      E      | 307  | 17750
      E      | 315  | 24400
      E      | 407  | 30000
      E      | 415  | 41310
      E      | 507  | 40700
      E      | 607  | 69200
      S2     | 107  | 20800
      S2     | 111  | 20800
      S2     | 115  | 22000
      S2     | 203  | 27000
      S2     | 207  | 39000
      S2     | 215  | 41500
      S2     | 307  | 65500
      S2     | 315  | 83000
      S2     | 407  | 104000
      S2     | 415  | 146000
    errata: &ratings-errata
      - {row: "E, 507", column: rating, printed: "40700", value: "40700",
         why: "It is below the rating of the next smaller size, and there is no second source."}

  - id: ratings-inferred
    source: a distributor's product data (TSB_Xchange), for the same insert size
    evidence: inferred
    keys: [series, size]
    rows: *ratings
    errata: *ratings-errata

  - id: speeds
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {in_product_data: yes}
    keys: [series, seal, size]
    rows: &speeds |
      series | seal | size | max_rpm [rpm]
      E      | R    | 104  | 4490
      E      | R    | 107  | 3820
      E      | R    | 111  | 3320
      E      | R    | 115  | 3050
      E      | R    | 203  | 2730
      E      | R    | 207  | 2420
      E      | R    | 215  | 2060
      E      | R    | 307  | 1640
      E      | R    | 315  | 1530
      E      | R    | 407  | 1360
      E      | R    | 415  | 1200
      E      | R    | 507  | 915
      E      | R    | 607  | 790
      S2     | R    | 107  | 2900
      S2     | R    | 111  | 2460
      S2     | R    | 115  | 2200
      S2     | R    | 203  | 1950
      S2     | R    | 207  | 1740
      S2     | R    | 215  | 1490
      S2     | R    | 307  | 1280
      S2     | R    | 315  | 1075
      S2     | R    | 407  | 990
      S2     | L    | 207  | 2250
      S2     | L    | 415  | 1020

  - id: speeds-inferred
    source: a distributor's product data (TSB_Xchange), for the same insert size
    evidence: inferred
    keys: [series, seal, size]
    rows: *speeds
