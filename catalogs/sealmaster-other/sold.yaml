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
      SFMH    | 19   | -       | T       | 716592
      SFTMH   | 23   | -       | -       |

  - id: unit-codes-sold
    source: Motion Industries product list
    evidence: in use
    when: {form: unit}
    keys: [housing, size, reduced, locking]
    gives: {sold: yes}
    rows: |
      housing | size | reduced | locking
      SRF     | 16   | -       | -
