format: 1
tables:
  - id: bores
    source: "the bores of the UC inserts of the same sizes"
    evidence: inferred
    keys: [size, bore]
    rows: |
      size | bore | shaft [bore] | small_ring
      03   | -    | 17mm         |
      04   | -    | 20mm         |
      05   | -    | 25mm         |
      06   | -    | 30mm         |
      07   | -    | 35mm         |
      08   | -    | 40mm         |
      09   | -    | 45mm         |
      10   | -    | 50mm         |
      11   | -    | 55mm         |
      12   | -    | 60mm         |
      04   | 012  | 3/4          |
      05   | 014  | 7/8          |
      05   | 015  | 15/16        |
      05   | 100  | 1            |
      06   | 102  | 1-1/8        |
      06   | 103  | 1-3/16       |
      06   | 104  | 1-1/4        | R
      07   | 104  | 1-1/4        |
      07   | 106  | 1-3/8        |
      07   | 107  | 1-7/16       |
      08   | 108  | 1-1/2        |
      09   | 111  | 1-11/16      |
      09   | 112  | 1-3/4        |
      10   | 115  | 1-15/16      |
      11   | 200  | 2            |
      11   | 203  | 2-3/16       |
      12   | 207  | 2-7/16       |

  - id: housings
    source: "a distributor's series interchange table, and FAG's usual letters"
    evidence: inferred
    keys: [housing]
    rows: |
      housing | shape                    | kind           | bolts | seat        | like_housing
      SG, P   | pillow block             | pillow-block   | 2     |             | NP
      PA      | tapped-base pillow block | pillow-block   | 2     | tapped-base | TB
      FG, F   | four-bolt flange         | flange         | 4     |             | SF
      FL, FGB | two-bolt flange          | flange         | 2     |             | SFT
      FGF     | light two-bolt flange    | flange         | 2     |             |
      FC      | piloted flange           | piloted-flange | 4     |             | SFC
      T       | take-up block            | take-up        |       |             | ST

  - id: series
    source: "a distributor's series interchange table, by the units paired with them"
    evidence: inferred
    keys: [series]
    rows: |
      series | lock      | duty
      162    | eccentric | light
      362    | eccentric | standard
      562    | set-screw | standard
