format: 1
# The codes that real lists have, one a row. They prove that a code is sold, and give no rating or limit.
tables:
  - id: unit-codes-sold
    source: Motion Industries product list
    evidence: in use
    when: {form: unit}
    keys: [housing, series, adapter, floating, bore, seal]
    gives: {sold: yes}
    rows: |
      housing | series | adapter | floating | bore | seal
      USBF    | 5000   | -       | -        | 115  | -
      USFB    | 5000   | -       | -        | 215  | -
      USFB    | 5000   | -       | -        | 315  | -
      USFBE   | 5000   | -       | -        | 200  | C
      USFC    | 5000   | -       | -        | 207  | -
      USFC    | 5000   | -       | E        | 207  | -
      USFC    | 5000   | -       | -        | 208  | -
      USRB    | 5000   | -       | -        | 107  | -
      USRB    | 5000   | -       | -        | 111  | -
      USRB    | 5000   | -       | -        | 115  | -
      USRB    | 5000   | -       | -        | 207  | -
      USRB    | 5000   | -       | -        | 211  | -
      USRB    | 5000   | -       | -        | 215  | -
      USRB    | 5000   | -       | -        | 315  | -

  - id: unit-codes-sold-in-index
    source: a distributor's interchange index (TSB_Xchange)
    evidence: in use
    when: {form: unit}
    keys: [housing, series, adapter, floating, bore, seal]
    gives: {sold: yes}
    rows: |
      housing | series | adapter | floating | bore | seal
      USFCE   | 5000   | A       | -        | 307  | -
      USRB    | 5000   | -       | E        | 107  | -
      USRB    | 5000   | -       | E        | 115  | C
      USRB    | 5000   | -       | -        | 207  | C
      USRB    | 5000   | -       | -        | 211  | C
      USRB    | 5000   | -       | -        | 307  | C
      USRBE   | 5000   | -       | -        | 215  | -
      USRBF   | 5000   | -       | E        | 215  | -
