format: 1
tables:
  - id: inserts
    source: "Dodge, D-Lok Ball Bearings, How to Order"
    evidence: published
    keys: [housing]
    rows: |
      housing | kind   | seat
      INS     | insert | sphere

  - id: insert-diameters
    source: "SKF, Rolling bearings, 2018, for the insert of the same series"
    evidence: inferred
    when: {form: insert}
    keys: [ring]
    rows: |
      ring | outside_diameter [mm]
      203  | 40
      204  | 47
      205  | 52
      206  | 62
      207  | 72
      208  | 80
      209  | 85
      210  | 90
      211  | 100
      212  | 110
      213  | 120
      214  | 125
      215  | 130

  - id: insert-series
    source: "Dodge, D-Lok Ball Bearings, How to Order, and AMI's interchange table"
    evidence: inferred
    keys: [family, variant]
    rows: |
      family | variant | insert_series
      SC     | medium  | SCM
      DL     | medium  | DLM
      SC     | *       | SC
      DL     | *       | DL
      SXR    | *       | SXR
      SXV    | *       | SXV
      VSC    | *       | VSC

  - id: insert-articles
    source: "Motion Industries product list"
    evidence: in use
    when: {form: insert, finish: "", seal: "", no_lube: ""}
    keys: [housing, series, service, bore]
    rows: |
      housing | series | service | bore | article
      INS     | SCM    | ED      | 215  | 076216
