format: 1
tables:
  - id: housings
    source: "AMI's interchange table and a plant's storeroom list"
    evidence: inferred
    keys: [housing]
    rows: |
      housing      | shape                    | kind         | bolts | seat        | lock      | like_housing
      PB251        | pillow block             | pillow-block | 2     |             | set-screw | NP
      PB221        | pillow block             | pillow-block | 2     |             | eccentric | NP
      PB250, PB100 | low-centre pillow block  | pillow-block | 2     |             | set-screw | NPL
      PB220        | low-centre pillow block  | pillow-block | 2     |             | eccentric | NPL
      PB350        | medium-duty pillow block | pillow-block | 2     |             | set-screw | MP
      TPB250       | tapped-base pillow block | pillow-block | 2     | tapped-base | set-screw | TB
      FB250        | four-bolt flange         | flange       | 4     |             | set-screw | SF
      FB220        | four-bolt flange         | flange       | 4     |             | eccentric | SF
      FB260        | two-bolt flange          | flange       | 2     |             | set-screw | SFT
      FB230        | two-bolt flange          | flange       | 2     |             | eccentric | SFT
      FB110, FB160 | light two-bolt flange    | flange       | 2     |             |           |
      WSTU250      | wide-slot take-up        | take-up      |       |             | set-screw | ST
      TU250        | take-up                  | take-up      |       |             | set-screw |

  - id: bores
    source: "AMI's interchange table and a plant's storeroom list, with the sixteenths between their sizes"
    evidence: inferred
    keys: [bore]
    rows: |
      bore    | shaft [bore]
      1/2     | 1/2
      9/16    | 9/16
      5/8     | 5/8
      11/16   | 11/16
      3/4     | 3/4
      13/16   | 13/16
      7/8     | 7/8
      15/16   | 15/16
      1       | 1
      1-1/16  | 1-1/16
      1-1/8   | 1-1/8
      1-3/16  | 1-3/16
      1-1/4   | 1-1/4
      1-5/16  | 1-5/16
      1-3/8   | 1-3/8
      1-7/16  | 1-7/16
      1-1/2   | 1-1/2
      1-9/16  | 1-9/16
      1-5/8   | 1-5/8
      1-11/16 | 1-11/16
      1-3/4   | 1-3/4
      1-13/16 | 1-13/16
      1-7/8   | 1-7/8
      1-15/16 | 1-15/16
      2       | 2
      2-1/16  | 2-1/16
      2-1/8   | 2-1/8
      2-3/16  | 2-3/16
      2-1/4   | 2-1/4
      2-5/16  | 2-5/16
      2-3/8   | 2-3/8
      2-7/16  | 2-7/16
