# An invented addition, to copy from: a bore that the catalog lacks, and a supplier has quoted.
format: 1
tables:
  - id: inch-inserts              # the id that the field `bore` takes its values from
    source: example quotation
    when: {form: [unit, take-up, bearing-kit]}
    keys: [series, bore]
    gives: {bore_system: inch}
    rows: |
      series | bore | size_code
      2      | 114  | 6
