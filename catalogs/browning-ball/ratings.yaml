format: 1
tables:
  - id: ratings
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {make: V, series: [2, 3], in_product_data: yes}
    keys: [ring]
    rows: &ratings |
      ring | rating [lbf] | max_rpm [rpm]
      203  | 2108         | 7500
      204  | 2611         | 6500
      205  | 2801         | 5500
      206  | 4381         | 4500
      207  | 5782         | 4000
      208  | 7340         | 3500
      209  | 7901         | 3000
      210  | 7889         | 3000
      211  | 9752         | 2500
      212  | 11789        | 2500
    errata: &ratings-errata
      - {row: "206", column: rating, printed: "5782 for VPS-220S, 2801 for VPS-316", value: "4381",
         why: "Every other unit on this insert has 4381."}
      - {row: "210", column: rating, printed: "7889", value: "7889",
         why: "It is just below the next smaller size in every housing, and is kept."}
      - {row: "211", column: rating, printed: "11789 for VF2S-235", value: "9752",
         why: "Every other unit on this insert has 9752."}

  - id: ratings-inferred
    source: a distributor's product data (TSB_Xchange), for the same insert series
    evidence: inferred
    when: {make: V, series: [2, 3]}
    keys: [ring]
    rows: *ratings
    errata: *ratings-errata

  - id: rating-basis
    source: the usual basis of ball bearing ratings, which these figures agree with
    evidence: inferred
    keys: [element]
    rows: |
      element | rating_basis
      ball    | one-million
