format: 1
tables:
  - id: housings
    source: a distributor's product data (TSB_Xchange) and its index
    evidence: in use
    keys: [housing]
    rows: |
      housing        | kind           | bolts
      P2B            | pillow-block   | 2
      P4B            | pillow-block   | 4
      FB             | flange         |
      F4B, F4S, EF4B | flange         | 4
      FC             | piloted-flange |

  - id: like-housings
    source: the letters of Dodge's other housings
    evidence: inferred
    keys: [housing]
    rows: |
      housing        | kind           | bolts
      EP2B           | pillow-block   | 2
      EP4B           | pillow-block   | 4
      F4R            | flange         | 4
      F3R            | flange         | 3
      EFC            | piloted-flange |
      WSTU, NSTU, TP | take-up        |

  - id: patterns
    source: a distributor's interchange index (TSB_Xchange)
    evidence: inferred
    keys: [series, housing]
    rows: |
      series | housing               | pattern
      E      | P2B, P4B, FB, F4B, FC | type-e
      *      | EP2B, EP4B, EF4B, EFC | type-e

  - id: locks
    source: the locks of the units paired with them
    evidence: inferred
    keys: [series]
    rows: |
      series | lock
      E      | double-set-screw
      S2     | set-screw

  - id: adapters
    source: the names IP, USAF and ISAF, taken to mean an adapter sleeve
    evidence: unsourced
    keys: [series]
    rows: |
      series         | lock
      IP, USAF, ISAF | adapter

  - id: seals
    source: the seal letters, taken as R and TT for contact seals, L and LER for labyrinths
    evidence: unsourced
    keys: [seal]
    rows: |
      seal   | seal_type
      R, TT  | contact
      L, LER | labyrinth

  # The index pairs a last E with floating units.
  - id: expansion
    source: Motion Industries product list, and a distributor's interchange index (TSB_Xchange)
    evidence: in use
    keys: [series, floating]
    rows: |
      series | floating | expansion
      *      | E        | yes
      E, S2  | -        | no

  - id: other-series
    source: the other series, taken to be fixed without an E as well
    evidence: unsourced
    keys: [floating]
    rows: |
      floating | expansion
      -        | no
