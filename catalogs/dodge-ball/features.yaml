format: 1
tables:
  - id: housings
    source: Dodge, D-Lok Ball Bearings, How to Order
    evidence: published
    keys: [housing]
    rows: |
      housing        | kind           | bolts | seat
      P2B            | pillow-block   | 2     |
      TB             | pillow-block   | 2     | tapped-base
      F2B, LFT       | flange         | 2     |
      F2BZ           | piloted-flange | 2     |
      F4B            | flange         | 4     |
      LF             | flange         | 3     |
      FB             | flange-bracket |       |
      FC             | piloted-flange |       |
      WSTU, NSTU, TP | take-up        |       |

  - id: bolts-in-use
    source: a plant's storeroom list
    evidence: in use
    keys: [housing]
    rows: |
      housing | bolts
      FB      | 3
      FC      | 4

  - id: other-housings
    source: the letters of the housing
    evidence: unsourced
    keys: [housing]
    rows: |
      housing | kind         | bolts
      P4B     | pillow-block | 4
      HNG     | hanger       |

  - id: series
    source: Dodge, D-Lok Ball Bearings, How to Order, and the E-Z Kleen nomenclature
    evidence: published
    keys: [family]
    rows: |
      family | element | lock
      SC     | ball    | set-screw
      DL     | ball    | concentric

  - id: paired-series
    source: AMI's interchange table, by the units paired with them
    evidence: inferred
    keys: [family]
    rows: |
      family   | element | lock
      SXR, SXV | ball    | eccentric
      VSC      | ball    | set-screw

  - id: grip-tight
    source: the name Grip Tight, taken to mean an adapter sleeve
    evidence: unsourced
    keys: [family]
    rows: |
      family | element | lock
      GT     | ball    | adapter

  - id: duties
    source: Dodge, D-Lok Ball Bearings, How to Order, and AMI's interchange table
    evidence: inferred
    keys: [family, variant]
    rows: |
      family          | variant | duty
      *               | medium  | medium
      VSC, SXV        | *       | light
      SC, DL, SXR, GT | *       | standard

  - id: seals
    source: Motion Industries product list, for SC flanges
    evidence: inferred
    keys: [element]
    rows: |
      element | seal_type
      ball    | contact

  - id: materials
    source: Dodge, E-Z Kleen nomenclature
    evidence: published
    keys: [service, finish]
    rows: |
      service | finish | corrosion_resistant
      EZ      | *      | yes
      *       | -      | no
      *       | *      | yes

  # The VSC and GT units of the plant agree with the SC units, so the series are taken to share
  # their iron housings.
  - id: castings
    source: a distributor's product data (TSB_Xchange) and a plant's storeroom list
    evidence: inferred
    keys: [family, service, finish]
    rows: |
      family | service | finish      | casting
      PS     | *       | *           |
      *      | -, AH   | -           | iron
      *      | EZ      | P, PCR, PSS | polymer
      *      | EZ      | SHCR, SHSS  | stainless

  - id: washdown-housings
    source: Motion Industries product list, by style and material
    evidence: inferred
    when: {corrosion_resistant: yes, element: ball, variant: plain}
    keys: [housing, casting]
    rows: |
      housing | casting | washdown_housing
      P2B     | *       | CRPS
      F4B     | polymer | CRFC
      F4B     | *       | CRFS
      F2B     | polymer | CRFTC
      F2B     | *       | CRFTS
      FB      | *       | CRFBS
      WSTU    | *       | CRSTF

  - id: paired-housings
    source: AMI's interchange table and a distributor's index
    evidence: in use
    when: {floating: "", casting: iron}
    keys: [housing, series]
    rows: |
      housing | series | paired_housing
      P2B     | SC, DL | NP
      P2B     | SCB    | NPL
      P2B     | SCM    | MP
      TB      | SC     | TB
      F2B     | SC     | SFT
      F4B     | SC     | SF
      FB      | SC     | FB
      FC      | SC     | SFC
      WSTU    | SC     | ST

  - id: like-housings
    source: AMI's interchange table, for a like unit
    evidence: inferred
    when: {element: ball, paired_housing: {known: no}}
    keys: [housing, variant, floating]
    rows: |
      housing | variant       | floating | like_housing
      P2B     | plain, u-base | -        | NP
      P2B     | plain, u-base | E        | ENP
      P2B     | low           | -        | NPL
      P2B     | medium        | -        | MP
      P2B     | medium        | E        | EMP
      TB      | plain         | -        | TB
      F2B     | plain         | -        | SFT
      F2B     | medium        | -        | MSFT
      F4B     | plain         | -        | SF
      F4B     | plain         | E        | ESF
      F4B     | medium        | -        | MSF
      F4B     | medium        | E        | EMSF
      FB      | plain         | -        | FB
      FC      | plain         | -        | SFC
      FC      | medium        | -        | MFC
      WSTU    | plain         | -        | ST
      WSTU    | medium        | -        | MST
