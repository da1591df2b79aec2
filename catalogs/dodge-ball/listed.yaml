# The units that each source lists. Their figures are second-hand. Any other unit in a housing of
# the same size gets those figures as inferred.
format: 1
tables:
  - id: in-product-data
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {floating: ""}
    keys: [housing, series, service, finish, bore]
    gives: {in_product_data: yes, sold: yes}
    rows: |
      housing | series | service | finish | bore
      P2B     | SC     | -       | -      | 008, 012, 100, 107, 108, 111, 115, 207, 211, 215
      P2B     | SCU    | -       | -      | 008, 101, 215
      P2B     | SCM    | -       | -      | 100, 200, 204
      P2B     | SCB    | -       | -      | 012, 100, 103, 107, 108, 111, 115, 203, 207, 215
      F4B     | SC     | -       | -      | 008, 012, 100, 103, 107, 108, 112, 115, 203, 207
      F4B     | SC     | -       | -      | 211, 215
      F2B     | SC     | -       | -      | 008, 012, 100, 103, 106, 108, 112, 115, 203, 207
      F4B     | SCM    | -       | -      | 100, 200
      F2B     | SCM    | -       | -      | 200

  - id: in-plant-list
    source: a plant's storeroom list
    evidence: in use
    when: {floating: ""}
    keys: [housing, series, service, finish, bore]
    gives: {in_plant_list: yes}
    rows: |
      housing | series | service | finish | bore
      F2B     | DL     | EZ      | PCR    | 107
      F2B     | DL     | EZ      | SHCR   | 107
      F2B     | SC     | -       | -      | 103, 110
      F2B     | SC     | EZ      | PCR    | 100, 107
      F2B     | SC     | EZ      | SHCR   | 100, 107
      F2B     | SCM    | -       | -      | 115
      F4B     | DL     | EZ      | PCR    | 103
      F4B     | SC     | -       | -      | 100, 107, 200
      F4B     | SC     | EZ      | PCR    | 107, 200
      F4B     | VSC    | -       | -      | 111
      FB      | SC     | -       | -      | 107
      FB      | SC     | EZ      | PCR    | 107
      FC      | SCM    | -       | -      | 111
      LF      | SC     | -       | -      | 100
      LFT     | SC     | -       | -      | 012
      P2B     | GT     | -       | -      | 14
      P2B     | GTM    | -       | -      | 208
      P2B     | SC     | -       | -      | 104, 108, 60M
      P2B     | SC     | EZ      | PCR    | 012, 107
      P2B     | SC     | EZ      | SHCR   | 107
      P2B     | SC     | EZ      | SHSS   | 200
      P2B     | SCB    | -       | -      | 207
      P2B     | SCM    | -       | -      | 200, 215
      P2B     | VSCB   | -       | -      | 012, 111
      TB      | SC     | -       | -      | 012, 100, 103
      TB      | SC     | EZ      | PCR    | 107
      TB      | SC     | EZ      | SHSS   | 107
      WSTU    | SC     | -       | -      | 103, 107, 115

  - id: articles
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {form: unit}
    keys: [housing, series, bore]
    gives: {sold: yes}
    rows: |
      housing | series | bore | article
      P2B     | SC     | 008  | 123830
      P2B     | SC     | 012  | 123803
      P2B     | SC     | 100  | 123806
      P2B     | SC     | 107  | 123813
      P2B     | SC     | 108  | 123814
      P2B     | SC     | 111  | 123816
      P2B     | SC     | 115  | 123818
      P2B     | SC     | 203  | 123820
      P2B     | SC     | 207  | 123822
      P2B     | SC     | 211  | 123839
      P2B     | SC     | 215  | 123823
      P2B     | SCU    | 008  | 123753
      P2B     | SCU    | 215  | 123728
      P2B     | SCM    | 200  | 126815
      P2B     | SCM    | 204  | 126817
      P2B     | SCB    | 012  | 123860
      P2B     | SCB    | 100  | 123863
      P2B     | SCB    | 103  | 123865
      P2B     | SCB    | 107  | 123868
      P2B     | SCB    | 108  | 123869
      P2B     | SCB    | 111  | 123870
      P2B     | SCB    | 115  | 123872
      P2B     | SCB    | 203  | 123874
      P2B     | SCB    | 207  | 123875
      P2B     | SCB    | 215  | 123727
      F4B     | SC     | 008  | 124048
      F4B     | SC     | 012  | 124100
      F4B     | SC     | 100  | 124103
      F4B     | SC     | 103  | 124205
      F4B     | SC     | 107  | 124208
      F4B     | SC     | 108  | 124209
      F4B     | SC     | 112  | 124212
      F4B     | SC     | 115  | 124213
      F4B     | SC     | 203  | 124215
      F4B     | SC     | 207  | 124217
      F4B     | SC     | 211  | 124261
      F4B     | SC     | 215  | 124220
      F2B     | SC     | 008  | 124198
      F2B     | SC     | 012  | 124170
      F2B     | SC     | 100  | 124173
      F2B     | SC     | 103  | 124275
      F2B     | SC     | 106  | 124277
      F2B     | SC     | 108  | 124268
      F2B     | SC     | 112  | 124413
      F2B     | SC     | 115  | 124269
      F2B     | SC     | 203  | 124034
      F4B     | SCM    | 200  | 126192
      F2B     | SCM    | 200  | 126293

  - id: listed-articles
    source: "Motion Industries product list"
    evidence: in use
    when: {form: unit, floating: "", seal: ""}
    keys: [housing, series, service, bore, finish, no_lube]
    gives: {sold: yes}
    rows: |
      housing | series | service | bore | finish | no_lube | article
      P2B     | SCM    | AH      | 103  | -      | -       | 126112
      P2B     | DL     | -       | 60M  | -      | -       | 126609
      LFT     | SC     | -       | 010  | -      | NL      | 124661

  - id: plant-articles
    source: "a plant's storeroom list"
    evidence: in use
    when: {form: unit, floating: "", seal: ""}
    keys: [housing, series, service, bore, finish, no_lube]
    rows: |
      housing | series | service | bore | finish | no_lube | article
      LF      | SC     | -       | 103  | -      | -       | 124608
      LF      | SC     | -       | 104S | -      | -       | 124609
      NSTU    | SC     | -       | 103  | -      | -       | 125153
      F2B     | DL     | EZ      | 104S | SHCR   | -       | 127726
      TB      | SC     | EZ      | 103  | SHSS   | -       | 136786
      F4B     | SC     | EZ      | 103  | SHSS   | -       | 136827
