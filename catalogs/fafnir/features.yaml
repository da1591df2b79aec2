format: 1
tables:
  # Codes with one `casting` differ only in their insert.
  - id: housings
    source: a distributor's product data (TSB_Xchange) and a plant's storeroom list, and the interchange tables of AMI and two distributors
    evidence: in use
    keys: [housing]
    rows: |
      housing                       | kind         | bolts | seat        | casting
      RAS, YAS, VAS, SAS, RASC      | pillow-block | 2     |             | AS
      RAK, YAK, VAK, SAK            | pillow-block | 2     |             | AK
      YASM, RAKH, PB, RPB           | pillow-block | 2     |             |
      STB, VTB                      | pillow-block | 2     | tapped-base | TB
      RCJ, YCJ, VCJ, SCJ, RCJC      | flange       | 4     |             | CJ
      RCJO, LCJO                    | flange       | 4     |             | CJO
      RCJT, YCJT, VCJT, SCJT, RCJTC | flange       | 2     |             | CJT
      FLCT                          | flange       | 2     |             |
      VFTD, GVFTD                   | flange       | 2     |             | FTD
      GVFD                          | flange       | 3     |             | FD
      YTU                           | take-up      |       |             |
      RHC                           | hanger       |       |             |

  - id: kindred-housings
    source: the letters of Fafnir's other codes
    evidence: inferred
    keys: [housing]
    rows: |
      housing        | kind         | bolts | casting
      LAS, TAS       | pillow-block | 2     | AS
      LAK, TAK, RAKC | pillow-block | 2     | AK
      LCJ, TCJ       | flange       | 4     | CJ
      YCJM           | flange       | 4     |
      LCJT, TCJT     | flange       | 2     | CJT
      VFD            | flange       | 3     | FD
      RTU, VTU       | take-up      |       |

  - id: other-housings
    source: the letters of the housing
    evidence: unsourced
    keys: [housing]
    rows: |
      housing                        | kind
      RSA, LSA, RAO, LAO, RSAO, LSAO | pillow-block
      RFC                            | piloted-flange

  - id: inserts
    source: the interchange tables of AMI and two distributors, by the units paired with them
    evidence: inferred
    keys: [housing]
    rows: |
      housing                                 | lock       | duty
      RAS, RAK, RCJ, RCJT, RTU, RHC, RFC, RSA | eccentric  | standard
      YAS, YAK, YCJ, YCJT, YTU                | set-screw  | standard
      VAS, VAK, VCJ, VCJT, VTB, VTU           | eccentric  | light
      FLCT, VFTD, GVFTD, VFD, GVFD, PB, RPB   | eccentric  | light
      SAS, SAK, SCJ, SCJT, STB                | set-screw  | light
      RASC, RAKC, RCJC, RCJTC                 | concentric | standard
      YASM, YCJM                              | set-screw  | medium
      RAKH                                    |            | medium

  - id: other-inserts
    source: the letters L, T and O, taken to mean a labyrinth seal, a triple-lip seal and the heavy series
    evidence: unsourced
    keys: [housing]
    rows: |
      housing                  | lock      | duty     | seal_type
      LAS, LAK, LCJ, LCJT, LSA | eccentric | standard | labyrinth
      TAS, TAK, TCJ, TCJT      | eccentric | standard | contact
      RAO, RSAO, RCJO          | eccentric | heavy    | contact
      LAO, LSAO, LCJO          | eccentric | heavy    | labyrinth

  - id: seals
    source: Motion Industries product list, for INA's RCJ and RCJT, which are paired with these
    evidence: inferred
    keys: [element]
    rows: |
      element | seal_type
      ball    | contact

  - id: paired-housings
    source: the interchange tables of AMI and two distributors
    evidence: in use
    keys: [housing]
    rows: |
      housing           | paired_housing
      YAS, RASC         | NP
      YAK               | NPL
      YASM, RAKH        | MP
      STB               | TB
      YCJ, RCJC         | SF
      LCJO              | MSF
      YCJT, RCJT, RCJTC | SFT
      YTU               | ST
      RHC               | SEHB

  - id: like-housings
    source: the interchange tables of AMI and two distributors, for a like unit
    evidence: inferred
    when: {paired_housing: {known: no}}
    keys: [housing, casting]
    rows: |
      housing  | casting | like_housing
      *        | AS      | NP
      *        | AK      | NPL
      *        | TB      | TB
      *        | CJ      | SF
      *        | CJO     | MSF
      YCJM     | *       | MSF
      *        | CJT     | SFT
      RTU, VTU | *       | ST

  - id: marked-materials
    source: "a plant's storeroom list"
    evidence: inferred
    keys: [mark]
    rows: |
      mark | corrosion_resistant | housing_material
      PT   | yes                 | thermoplastic
      NT   | yes                 |
