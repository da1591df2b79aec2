format: 1
# The codes that real lists have, one a row. They prove that a code is sold, and give no rating or limit.
tables:
  - id: material-handling-codes-sold
    source: Motion Industries product list
    evidence: in use
    when: {form: material-handling}
    keys: [housing, size, reduced, locking]
    gives: {sold: yes}
    rows: |
      housing | size | reduced | locking | article
      FBMH    | 23   | -       | T       | 716666
      NPMH    | 23   | -       | T       | 716563
      SFMH    | 19   | -       | T       | 716592
      SFMH    | 23   | -       | T       | 716596
      SFTMH   | 23   | -       | -       |
      SFTMH   | 23   | -       | T       | 716562
      STMH    | 19   | -       | T       | 716607
      STMH    | 31   | -       | T       | 716615
      TBMH    | 23   | -       | T       | 716645

  - id: erx-codes-sold
    source: Motion Industries product list
    evidence: in use
    when: {form: erx}
    keys: [housing, size, reduced, locking, mark]
    gives: {sold: yes}
    rows: |
      housing | size | reduced | locking | mark
      ERX     | 12   | -       | T       | XLO
      ERX     | 16   | -       | T       | XLO

  - id: pressed-steel-codes-sold
    source: Motion Industries product list
    evidence: in use
    when: {form: pressed-steel}
    keys: [housing, size, reduced]
    gives: {sold: yes}
    rows: |
      housing | size | reduced
      SRF     | 12   | -
      SRF     | 16   | -
      SRF     | 20   | R
