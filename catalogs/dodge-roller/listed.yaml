# The units that each source lists. Their figures are second-hand. Any other unit in a housing of
# the same size gets those figures as inferred.
format: 1
tables:
  - id: in-product-data
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    keys: [housing, series, bore]
    gives: {in_product_data: yes, sold: yes}
    rows: |
      housing | series | bore
      P2B     | E      | 111, 115, 203, 207, 215, 307
      P4B     | E      | 207, 215, 303, 400, 407, 415, 507, 607, 140M, 180M
      P2B     | S2     | 107, 111, 115, 203, 207, 215, 307, 315
      P4B     | S2     | 115, 203, 207, 300, 307, 315, 407, 415
      F4B     | E      | 104, 107, 111, 115, 203, 207, 215, 307, 315, 407
      F4S     | S2     | 107, 112, 115, 203, 207, 215, 307, 315

  - id: articles
    source: "Motion Industries product list"
    evidence: in use
    when: {form: unit}
    keys: [housing, series, bore, seal, floating]
    gives: {sold: yes}
    rows: |
      housing | series | bore | seal | floating | article
      P2B     | E      | 103  | R    | -        | 023000
      P4B     | S2     | 307  | R    | -        | 070371

  - id: split-articles
    source: "Motion Industries product list"
    evidence: in use
    when: {form: plummer-block}
    keys: [housing, frame, series, bore, seal, floating]
    gives: {sold: yes}
    rows: |
      housing | frame | series | bore | seal | floating | article
      P4B     | 520   | USAF   | 307  | LER  | -        | 040989

  - id: other-articles
    source: "Motion Industries product list"
    evidence: in use
    when: {form: metric-block}
    keys: [housing, frame, series, bore, location, seal]
    rows: |
      housing | frame | series | bore | location | seal | article
      P2B     | 513   | ISN    | 060M | F        | R    | 071006
      P2B     | 513   | ISN    | 060M | L        | R    | 071023

  - id: interlock-articles
    source: "Motion Industries product list"
    evidence: in use
    when: {form: interlock}
    keys: [housing, series, bore, seal, floating]
    rows: |
      housing | series | bore | seal | floating | article
      P2B     | DI     | 107  | R    | E        | 023378
