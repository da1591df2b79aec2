format: 1
# The codes that real lists have, one a row. They prove that a code is sold, and give no rating or limit.
tables:
  - id: unit-codes-sold
    source: Motion Industries product list
    evidence: in use
    when: {form: unit}
    keys: [floating, housing, one_collar, bore, seal, base, mark]
    gives: {sold: yes}
    rows: |
      floating | housing | one_collar | bore | seal | base | mark
      -        | RPB     | -          | 108  | -    | 2    | -
      -        | RPB     | -          | 111  | -    | 2    | -
      -        | RPB     | -          | 115  | -    | 2    | -
      -        | RPB     | -          | 115  | C    | 2    | -
      -        | RPB     | -          | 200  | C    | 2    | CR
      -        | RPB     | -          | 203  | -    | 2    | -
      -        | RPB     | -          | 203  | C    | 2    | -
      -        | RPB     | -          | 204  | C    | 2    | CR
      -        | RPB     | -          | 207  | -    | 2    | -
      -        | RPB     | -          | 207  | -    | 4    | -
      -        | RPB     | -          | 207  | C    | 2    | CR
      -        | RPB     | -          | 208  | -    | 2    | -
      -        | RPB     | -          | 211  | -    | 2    | -
      -        | RPB     | -          | 212  | -    | 2    | -
      E        | RPB     | -          | 215  | -    | 2    | -
      -        | RPB     | -          | 300  | -    | 2    | -
      -        | RPB     | -          | 307  | -    | 2    | -
      -        | RPB     | -          | 307  | C    | 2    | -
      -        | RPB     | -          | 307  | C    | 2    | CR
      -        | RPB     | -          | 307  | C    | 4    | -
      E        | RPB     | -          | 307  | -    | 2    | -
      E        | RPB     | -          | 307  | C    | 2    | -
      -        | RPB     | -          | 308  | -    | 2    | -
      -        | RPB     | -          | 308  | -    | 4    | -
      -        | RPB     | -          | 315  | -    | 4    | -
      -        | RPB     | -          | 315  | C    | 4    | -
      E        | RPB     | -          | 315  | C    | 4    | -
      -        | RPB     | -          | 400  | C    | 4    | CR

  - id: unit-codes-sold-in-plant
    source: a plant's storeroom list
    evidence: in use
    when: {form: unit}
    keys: [floating, housing, one_collar, bore, seal, base, mark]
    gives: {sold: yes}
    rows: |
      floating | housing | one_collar | bore | seal | base | mark
      -        | RPB     | -          | 200  | -    | 2    | -

  - id: unit-codes-sold-in-index
    source: a distributor's interchange index (TSB_Xchange)
    evidence: in use
    when: {form: unit}
    keys: [floating, housing, one_collar, bore, seal, base, mark]
    gives: {sold: yes}
    rows: |
      floating | housing | one_collar | bore | seal | base | mark
      E        | RPB     | -          | 215  | C    | 2    | -
      -        | RPB     | -          | 215  | -    | 2    | -

  - id: flange-codes-sold
    source: Motion Industries product list
    evidence: in use
    when: {form: flange}
    keys: [housing, one_collar, bore, seal, mark]
    gives: {sold: yes}
    rows: |
      housing | one_collar | bore | seal | mark
      RFB     | -          | 108  | -    | -
      RFB     | -          | 108  | C    | -
      RFB     | -          | 111  | -    | -
      RFB     | -          | 115  | -    | -
      RFB     | -          | 203  | -    | -
      RFB     | -          | 204  | C    | -
      RFB     | -          | 207  | -    | -
      RFB     | -          | 215  | -    | -
      RFB     | -          | 303  | C    | -
      RFB     | -          | 307  | -    | -
      RFB     | -          | 315  | -    | -
      RFP     | -          | 115  | -    | -
      RFP     | -          | 115  | C    | -
      RFP     | A          | 200  | -    | -
      RFP     | A          | 207  | -    | -
      RFP     | A          | 208  | -    | -
      RFP     | -          | 215  | C    | -
      RFP     | -          | 300  | C    | -
      RFP     | A          | 307  | -    | -

  - id: flange-codes-sold-in-index
    source: a distributor's interchange index (TSB_Xchange)
    evidence: in use
    when: {form: flange}
    keys: [housing, one_collar, bore, seal, mark]
    gives: {sold: yes}
    rows: |
      housing | one_collar | bore | seal | mark
      RFB     | -          | 111  | C    | -

  - id: insert-codes-sold
    source: Motion Industries product list
    evidence: in use
    when: {form: insert}
    keys: [floating, housing, one_collar, bore, seal]
    gives: {sold: yes}
    rows: |
      floating | housing | one_collar | bore | seal | article
      -        | RCI     | -          | 104  | C    |
      -        | RCI     | A          | 107  | -    | 552709
      -        | RCI     | -          | 108  | C    |
      -        | RCI     | -          | 112  | -    |
      -        | RCI     | -          | 115  | -    |
      -        | RCI     | -          | 115  | C    |
      -        | RCI     | -          | 207  | -    |
      -        | RCI     | -          | 207  | C    |
      E        | RCI     | -          | 207  | C    |
      -        | RCI     | -          | 212  | -    |
      -        | RCI     | -          | 215  | -    |
      -        | RCI     | -          | 215  | C    |
      E        | RCI     | -          | 215  | -    |
      E        | RCI     | A          | 215  | -    |
      -        | RCI     | -          | 300  | C    |
      -        | RCI     | -          | 303  | -    |
      -        | RCI     | -          | 307  | -    |
      -        | RCI     | -          | 307  | C    |
      E        | RCI     | -          | 307  | -    |
      E        | RCI     | -          | 315  | C    |
