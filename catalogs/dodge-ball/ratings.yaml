format: 1
tables:
  # Only the SC insert in an iron housing has ratings at hand.
  - id: ratings
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {family: SC, casting: iron, in_product_data: yes}
    keys: [ring]
    rows: &ratings |
      ring | rating [lbf] | max_rpm [rpm]
      203  | 2158         | 7500
      204  | 2899         | 7500
      205  | 3146         | 7500
      206  | 4368         | 6500
      207  | 5759         | 5500
      208  | 7332         | 5000
      209  | 7891         | 5000
      210  | 7891         | 4500
      211  | 9755         | 4000
      212  | 11791        | 3500
      214  | 13995        | 3000
      215  | 14872        | 3000

  - id: ratings-inferred
    source: a distributor's product data (TSB_Xchange), for the same insert series
    evidence: inferred
    when: {family: SC, casting: iron}
    keys: [ring]
    rows: *ratings

  - id: rating-basis
    source: the usual basis of ball bearing ratings, which these figures agree with
    evidence: inferred
    keys: [element]
    rows: |
      element | rating_basis
      ball    | one-million
