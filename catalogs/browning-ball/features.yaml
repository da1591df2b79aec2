format: 1
tables:
  - id: housings
    source: Motion Industries product list, and AMI's interchange table
    evidence: in use
    keys: [style]
    rows: |
      style | kind           | bolts | seat
      P, PL | pillow-block   | 2     |
      TB    | pillow-block   | 2     | tapped-base
      F2    | flange         | 2     |
      F3    | flange         | 3     |
      F4    | flange         | 4     |
      FB    | flange-bracket | 3     |
      FC    | piloted-flange |       |
      TW    | take-up        |       |

  - id: locks
    source: Motion Industries product list
    evidence: in use
    keys: [locking]
    rows: |
      locking | lock
      S       | set-screw
      E       | eccentric

  - id: lock-b
    source: the letter B, taken to mean a concentric collar
    evidence: unsourced
    keys: [locking]
    rows: |
      locking | lock
      B       | concentric

  # The list calls the 100 series light duty in some rows, and intermediate duty in others.
  - id: duties
    source: Motion Industries product list
    evidence: in use
    keys: [series]
    rows: |
      series | duty
      1      | light
      2, S2  | standard
      3      | medium

  - id: seals
    source: Motion Industries product list, for the flanges
    evidence: inferred
    keys: [element]
    rows: |
      element | seal_type
      ball    | contact

  - id: materials
    source: Motion Industries product list
    evidence: in use
    keys: [make]
    rows: |
      make       | corrosion_resistant
      S          | yes
      V, SS, SSR | no

  - id: c-range
    source: the insert mark that it shares with the stainless units
    evidence: inferred
    keys: [make]
    rows: |
      make | corrosion_resistant
      C    | yes

  - id: washdown-housings
    source: Motion Industries product list, by style and material
    evidence: inferred
    when: {corrosion_resistant: yes}
    keys: [style]
    rows: |
      style | washdown_housing
      P     | CRPS
      F4    | CRFS
      F2    | CRFTS
      FB    | CRFBS

  - id: paired-housings
    source: AMI's interchange table and a distributor's index
    evidence: in use
    when: {make: V, ductile: ""}
    keys: [style, series, locking]
    rows: |
      style | series | locking | paired_housing
      P     | 2      | S, E    | NP
      PL    | 2      | S       | NPL
      P     | 3      | S       | MP
      TB    | 2      | S       | TB
      F2    | 2      | S       | SFT
      F4    | 2      | S       | SF
      FB    | 2      | -, S    | FB
      FC    | 2      | S       | SFC
      TW    | 2      | S       | ST

  # The ductile and pressed steel housings are smaller than any of Gold Line.
  - id: like-housings
    source: AMI's interchange table, for a like unit
    evidence: inferred
    when: {make: [V, S, C], ductile: "", paired_housing: {known: no}}
    keys: [style, series]
    rows: |
      style | series   | like_housing
      P     | 1, 2, S2 | NP
      PL    | 1, 2     | NPL
      P     | 3        | MP
      TB    | 1, 2, S2 | TB
      F2    | 1, 2, S2 | SFT
      F2    | 3        | MSFT
      F4    | 1, 2, S2 | SF
      F4    | 3        | MSF
      FB    | 1, 2, S2 | FB
      FC    | 2        | SFC
      FC    | 3        | MFC
      TW    | 1, 2     | ST
      TW    | 3        | MST

  - id: inserts
    source: "AMI's interchange table and a plant's storeroom list"
    evidence: in use
    keys: [housing]
    rows: |
      housing | kind   | seat
      V       | insert | sphere
      SL      | insert |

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
