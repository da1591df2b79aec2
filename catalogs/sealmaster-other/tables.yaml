format: 1
tables:
  # A size is the bore in sixteenths, as in Gold Line.
  - id: bores
    source: Sealmaster engineering catalog, Table 4, and the Motion Industries product list
    evidence: inferred
    keys: [size]
    rows: |
      size | shaft [bore]
      8    | 1/2
      10   | 5/8
      12   | 3/4
      14   | 7/8
      15   | 15/16
      16   | 1
      17   | 1-1/16
      18   | 1-1/8
      19   | 1-3/16
      20   | 1-1/4
      21   | 1-5/16
      22   | 1-3/8
      23   | 1-7/16
      24   | 1-1/2
      26   | 1-5/8
      27   | 1-11/16
      28   | 1-3/4
      30   | 1-7/8
      31   | 1-15/16
      32   | 2
      35   | 2-3/16
      36   | 2-1/4
      38   | 2-3/8
      39   | 2-7/16
      40   | 2-1/2
      43   | 2-11/16
      47   | 2-15/16
      48   | 3

  - id: housings
    source: &distributor Motion Industries product list
    evidence: in use
    keys: [housing]
    gives: {housing_seen: yes}
    rows: |
      housing | style                                | kind           | bolts | material      | seal_type
      SFMH    | four-bolt flange                     | flange         | 4     | cast iron     | contact
      SFTMH   | two-bolt flange                      | flange         | 2     | cast iron     | contact
      FBMH    | three-bolt flange bracket            | flange-bracket | 3     | cast iron     | contact
      NPMH    | pillow block                         | pillow-block   | 2     | cast iron     | contact
      TBMH    | tapped-base pillow block             | pillow-block   | 2     | cast iron     | contact
      STMH    | take-up                              | take-up        |       | cast iron     | contact
      SRF     | two-bolt flange                      | flange         | 2     | pressed steel | felt
      ERX     | insert with a cylindrical outer ring | cartridge      |       |               |

  # MH follows the letters of a Gold Line housing. These other ones are read, and unconfirmed.
  - id: material-handling-housings
    source: *distributor
    evidence: inferred
    keys: [housing]
    rows: |
      housing | style          | kind
      NPLMH   | pillow block   | pillow-block
      SFCMH   | piloted flange | piloted-flange

  - id: named-series
    source: AMI's and a distributor's interchange tables
    evidence: in use
    keys: [housing]
    rows: |
      housing             | style                         | kind           | bolts
      VP                  | pillow block                  | pillow-block   | 2
      VPL                 | low pillow block              | pillow-block   | 2
      RP                  | pillow block                  | pillow-block   | 2
      RPL                 | low pillow block              | pillow-block   | 2
      SSP                 | pressed steel pillow block    | pillow-block   | 2
      VTB                 | tapped-base pillow block      | pillow-block   | 2
      VF, RF              | four-bolt flange              | flange         | 4
      VFT, VSFT, RFT, LFT | two-bolt flange               | flange         | 2
      SSF                 | pressed steel flange          | flange         |
      SSFT                | pressed steel two-bolt flange | flange         | 2
      VFC                 | piloted flange                | piloted-flange |
      VST                 | take-up                       | take-up        |
      L, V, R             | insert                        | insert         |

  - id: recalled-series
    source: VER read as the V series of ER inserts
    evidence: unsourced
    keys: [housing]
    rows: |
      housing | style                                | kind
      VER     | insert with a cylindrical outer ring | cartridge

  # The other series are left out, because their tables give the lock only where it is the eccentric collar.
  - id: plain-locks
    source: *distributor
    evidence: in use
    keys: [housing]
    rows: |
      housing                                       | lock
      SFMH, SFTMH, FBMH, NPMH, TBMH, STMH, SRF, ERX | set-screw

  - id: sizes-on-sale
    source: *distributor
    evidence: in use
    keys: [form, size, reduced]
    gives: {size_seen: yes}
    rows: |
      form              | size       | reduced
      material-handling | 19, 23, 31 | -
      erx               | 12, 16     | -
      pressed-steel     | 12, 16     | -
      pressed-steel     | 20         | R

  # A family that is sold in a smaller and a larger size is taken to have the usual sizes between them.
  - id: sizes-between
    source: *distributor
    evidence: inferred
    keys: [form, size, reduced]
    gives: {size_seen: yes}
    rows: |
      form              | size           | reduced
      material-handling | 20, 22, 24, 27 | -
      material-handling | 20             | R
      erx               | 14, 15         | -
      pressed-steel     | 14, 15, 18, 19 | -

  # A paver's number does not spell its bore or its housing.
  - id: pavers
    source: *distributor
    evidence: in use
    keys: [model]
    gives: {sold: yes, bolts: 4, lock: set-screw, seal_type: contact, material: cast iron}
    rows: |
      model | shaft [bore] | style            | kind
      1102  | 2-3/16       | piloted flange   | piloted-flange
      1106  | 2-3/16       | piloted flange   | piloted-flange
      1501  | 1-3/4        | four-bolt flange | flange
      2137  | 1-15/16      | piloted flange   | piloted-flange
      2535  | 1-15/16      | four-bolt flange | flange
      2538  | 2-3/16       | four-bolt flange | flange

  - id: limits
    source: *distributor
    evidence: in use
    keys: [form]
    rows: |
      form | max_rpm [rpm] | min_temperature [F] | max_temperature [F]
      *    | ?             | ?                   | ?
    errata:
      - {row: all, column: "max_rpm, min_temperature, max_temperature", printed: no figure,
         why: No known document of Sealmaster's rates these units.}
