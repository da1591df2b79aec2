format: 1
tables:
  - id: sizes
    source: sample sizes  # Name the page or table that your figures are from.
    keys: [bore]
    file: sizes.csv  # A CSV file or a workbook in this folder.

  - id: pillow-blocks
    source: sample pillow blocks
    when: {kind: pillow-block}
    keys: [bore]
    gives: {listed: yes}
    file: pillow-blocks.csv
