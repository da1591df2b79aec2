format: 1
# The codes that real lists have, one a row. They prove that a code is sold, and give no rating or limit.
tables:
  - id: unit-codes-sold
    source: Motion Industries product list
    evidence: in use
    when: {form: unit}
    keys: [housing, size, reduced, locking, mark]
    gives: {sold: yes}
    rows: |
      housing | size | reduced | locking | mark | article
      CRBFTS  | 20   | R       | T       | RMW  | 713892
      CREHBF  | 16   | -       | -       | -    |
      CRFBS   | 20   | R       | -       | -    |
      CRFBS   | 23   | -       | -       | -    |
      CRFC    | 19   | -       | -       | -    |
      CRFC    | 22   | -       | -       | -    |
      CRFS    | 16   | -       | -       | -    |
      CRFS    | 16   | -       | T       | -    |
      CRFS    | 20   | -       | T       | -    |
      CRFS    | 24   | -       | -       | -    |
      CRFS    | 24   | -       | -       | RMW  |
      CRFTC   | 12   | -       | -       | -    |
      CRFTC   | 20   | R       | -       | -    |
      CRFTS   | 12   | -       | -       | -    |
      CRFTS   | 16   | -       | T       | -    |
      CRFTS   | 20   | -       | -       | -    |
      CRFTS   | 20   | R       | -       | -    |
      CRFTS   | 23   | -       | -       | -    |
      CRFTS   | 32   | R       | -       | RMW  |
      CRPS    | 12   | -       | -       | -    | 711188
      CRPS    | 20   | -       | -       | -    | 711193
      CRPS    | 23   | -       | -       | -    | 711194
      CRPS    | 24   | -       | -       | RMW  | 707392
      CRPS    | 31   | -       | -       | -    | 711201
      CRPS    | 32   | -       | -       | -    | 711202
      CRPS    | 39   | -       | -       | -    | 711204
      CRSTF   | 16   | -       | -       | -    |
      ERX     | 16   | -       | T       | -    |

  - id: unit-codes-sold-in-plant
    source: a plant's storeroom list
    evidence: in use
    when: {form: unit}
    keys: [housing, size, reduced, locking, mark]
    gives: {sold: yes}
    rows: |
      housing | size | reduced | locking | mark
      CRFS    | 32   | R       | -       | -
      CRFTS   | 16   | -       | -       | -
      CRPS    | 19   | -       | -       | -
      CRPS    | 19   | -       | T       | -
      CRPS    | 23   | -       | T       | -
      CRPS    | 23   | -       | T       | RMW
      CRPS    | 31   | -       | T       | -
