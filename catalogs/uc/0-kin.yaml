# What the letters of an insert and of a housing mean, and which of the family's tables hold for them.
format: 1
tables:
  - id: forms
    source: "FYH, Ball Bearing Units"
    keys: [form]
    rows: |
      form                | kind   | bare_housing | sold_as            | insert_letters | ring_type | lock      | seal_type
      unit                |        |              |                    | UC             | UC        | set-screw | contact
      kin, short, covered |        |              |                    |                |           |           | contact
      insert              | insert |              |                    |                |           |           | contact
      bare                |        | yes          | bare housing for a |                |           |           |

  - id: outer-rings
    source: "FYH, Ball Bearing Units"
    when: {form: insert}
    keys: [series]
    rows: |
      series                                         | seat
      ER, SER, MSER, SSER, UCS, UELS, AELS, CSA, CSB | cylinder
      *                                              | sphere

  # `ring_type` is the FYH insert with the same kind of inner ring and lock.
  - id: series
    source: "FYH, Ball Bearing Units"
    keys: [series]
    rows: |
      series | insert_words                           | lock      | ring_type | stainless_insert
      UC     | insert with set screws                 | set-screw | UC        | no
      UK     | insert on an adapter sleeve            | adapter   | UK        | no
      NA     | insert with an eccentric collar        | eccentric | NA        | no
      SA, A  | narrow insert with an eccentric collar | eccentric | SA        | no
      SB, B  | narrow insert with set screws          | set-screw | SB        | no
      ER     | cylindrical insert with set screws     | set-screw | ER        | no

  - id: paired-series
    source: "the interchange tables of AMI and a distributor, and a plant's storeroom list"
    evidence: inferred
    keys: [series]
    rows: |
      series         | insert_words                                       | lock       | ring_type | stainless_insert
      UEL, UG, EW    | insert with an eccentric collar                    | eccentric  | NA        | no
      AEL, KH, EN    | narrow insert with an eccentric collar             | eccentric  | SA        | no
      AS, UB, FHS    | narrow insert with set screws                      | set-screw  | SB        | no
      UE             | insert with a concentric collar                    | concentric |           | no
      SUC, SSUC, MUC | stainless insert with set screws                   | set-screw  | UC        | yes
      SNA, SHC       | stainless insert with an eccentric collar          | eccentric  | NA        | yes
      SSB            | stainless narrow insert with set screws            | set-screw  | SB        | yes
      UCS            | cylindrical insert with set screws                 | set-screw  | UC        | no
      AELS           | narrow cylindrical insert with an eccentric collar | eccentric  | SA        | no
      MSER, SSER     | stainless cylindrical insert with set screws       | set-screw  | ER        | yes

  - id: other-series
    source: "the makers' usual letters"
    evidence: unsourced
    keys: [series]
    rows: |
      series    | insert_words                                       | lock      | ring_type | stainless_insert
      HC, EX    | insert with an eccentric collar                    | eccentric | NA        | no
      ES, FH    | narrow insert with an eccentric collar             | eccentric | SA        | no
      US        | narrow insert with set screws                      | set-screw | SB        | no
      SSHC, SEX | stainless insert with an eccentric collar          | eccentric | NA        | yes
      SSA, SES  | stainless narrow insert with an eccentric collar   | eccentric | SA        | yes
      SER       | cylindrical insert with set screws                 | set-screw | ER        | no
      UELS      | cylindrical insert with an eccentric collar        | eccentric | NA        | no
      CSA       | narrow cylindrical insert with an eccentric collar | eccentric | SA        | no
      CSB       | narrow cylindrical insert with set screws          | set-screw | SB        | no

  - id: insert-letters
    source: "the letters of the code"
    evidence: inferred
    keys: [series]
    rows: |
      series | insert_letters
      UC     | UC
      UK     | UK
      NA     | NA
      ER     | ER
      UEL    | UEL
      UG     | UG
      EW     | EW
      AEL    | AEL
      KH     | KH
      EN     | EN
      AS     | AS
      UB     | UB
      FHS    | FHS
      SUC    | SUC
      SSUC   | SSUC
      MUC    | MUC
      SNA    | SNA
      SHC    | SHC
      SSB    | SSB
      UCS    | UCS
      AELS   | AELS
      MSER   | MSER
      SSER   | SSER
      HC     | HC
      EX     | EX
      ES     | ES
      FH     | FH
      US     | US
      SSHC   | SSHC
      SSA    | SSA
      SER    | SER
      UELS   | UELS
      CSA    | CSA
      CSB    | CSB
      SA, A  | SA
      SB     | SB
      B      | SB

  - id: narrow-inserts
    source: "FYH, Ball Bearing Units"
    keys: [ring_type]
    rows: |
      ring_type | duty
      SA, SB    | light

  - id: marked-materials
    source: "a plant's storeroom list, and the makers' usual suffixes"
    evidence: inferred
    when: {form: [kin, short, bare]}
    keys: [suffix]
    rows: |
      suffix       | housing_material
      TP, PBT      | thermoplastic
      SS, S6, H1S6 | stainless

  # These letters name another housing after these inserts than after the rest.
  - id: frames-by-series
    source: "FYH, Ball Bearing Units, and the interchange tables of AMI and a distributor, and a plant's storeroom list"
    evidence: inferred
    keys: [series, frame]
    rows: |
      series | frame | shape                           | kind         | bolts | style | housing_material
      A, B   | LP    | light pillow block              | pillow-block | 2     | P     |
      SSB    | SLF   | stainless light two-bolt flange | flange       | 2     | LF    | stainless
      UC     | NFL   | thermoplastic two-bolt flange   | flange       | 2     | FL    | thermoplastic

  - id: pressed-flanges
    source: "FYH, Ball Bearing Units"
    keys: [frame, size]
    rows: |
      frame | size                                                   | bolts
      PF    | 201, 202, 203, 204, 205, 206, 207, 1, 2, 3, 4, 5, 6, 7 | 3

  - id: frames
    source: "FYH, Ball Bearing Units, and the interchange tables of AMI and a distributor, and a plant's storeroom list"
    evidence: inferred
    keys: [frame]
    rows: |
      frame                  | shape                                  | kind           | bolts | seat        | style | housing_material
      P                      | pillow block                           | pillow-block   | 2     |             | P     |
      LP, PL, SL, AK         | low-centre pillow block                | pillow-block   | 2     |             | PL    |
      PA, UP, TB             | tapped-base pillow block               | pillow-block   | 2     | tapped-base | PA    |
      F                      | four-bolt flange                       | flange         | 4     |             | F     |
      NF, FU, SLF            | four-bolt flange of the inch pattern   | flange         | 4     |             | F     |
      FL                     | two-bolt flange                        | flange         | 2     |             | FL    |
      NFL, FT, FLU, FLH, FJT | two-bolt flange of the inch pattern    | flange         | 2     |             | FL    |
      LF, FD, FX, CTE        | light two-bolt flange                  | flange         | 2     |             |       |
      FB, FK                 | three-bolt flange bracket              | flange-bracket | 3     |             | FB    |
      FC                     | piloted flange                         | piloted-flange | 4     |             | FC    |
      T, ST                  | take-up block                          | take-up        |       |             | T     |
      HA, EH                 | hanger                                 | hanger         |       |             | HA    |
      PP, RPP, PPR, PPZ      | pressed steel pillow block             | pillow-block   | 2     |             |       | pressed-steel
      PF                     | pressed steel round flange             | flange         |       |             |       | pressed-steel
      PFL                    | pressed steel two-bolt flange          | flange         | 2     |             |       | pressed-steel
      SP, SPM                | stainless pillow block                 | pillow-block   | 2     |             | P     | stainless
      SPA, MTB, PAS          | stainless tapped-base pillow block     | pillow-block   | 2     | tapped-base | PA    | stainless
      SF                     | stainless four-bolt flange             | flange         | 4     |             | F     | stainless
      SFL                    | stainless two-bolt flange              | flange         | 2     |             | FL    | stainless
      SFB                    | stainless three-bolt flange bracket    | flange-bracket | 3     |             | FB    | stainless
      TPA                    | thermoplastic tapped-base pillow block | pillow-block   | 2     | tapped-base | PA    | thermoplastic
      TF                     | thermoplastic four-bolt flange         | flange         | 4     |             | F     | thermoplastic
      TFL                    | thermoplastic two-bolt flange          | flange         | 2     |             | FL    | thermoplastic

  - id: other-frames
    source: "the makers' usual letters"
    evidence: unsourced
    keys: [frame]
    rows: |
      frame          | shape                                  | kind           | bolts | seat        | style | housing_material
      PE, PG, PW, IP | pillow block                           | pillow-block   | 2     |             | P     |
      PH, HP         | high-centre pillow block               | pillow-block   | 2     |             |       |
      PAE            | tapped-base pillow block               | pillow-block   | 2     | tapped-base | PA    |
      FE             | four-bolt flange                       | flange         | 4     |             | F     |
      FLE, FTE       | two-bolt flange                        | flange         | 2     |             | FL    |
      LFL            | light two-bolt flange                  | flange         | 2     |             |       |
      FA, FAE        | adjustable two-bolt flange             | flange         | 2     |             |       |
      FS             | square piloted flange                  | piloted-flange | 4     |             |       |
      FCE            | piloted flange                         | piloted-flange | 4     |             | FC    |
      C              | cartridge                              | cartridge      |       | cylinder    |       |
      EHE            | hanger                                 | hanger         |       |             | HA    |
      PFT            | pressed steel three-bolt flange        | flange         | 3     |             |       | pressed-steel
      TP, VP, PPL    | thermoplastic pillow block             | pillow-block   | 2     |             | P     | thermoplastic
      TBL            | thermoplastic tapped-base pillow block | pillow-block   | 2     | tapped-base | PA    | thermoplastic
      VF, FPL        | thermoplastic four-bolt flange         | flange         | 4     |             | F     | thermoplastic
      VFL            | thermoplastic two-bolt flange          | flange         | 2     |             | FL    | thermoplastic
      TPL            | thermoplastic take-up block            | take-up        |       |             | T     | thermoplastic

  # A stainless insert is taken to be in a stainless housing, unless the code names another.
  - id: stainless-units
    source: "a plant's storeroom list, for Peer's SSUCP and AMI's MUCTB"
    evidence: inferred
    when: {form: kin}
    keys: [stainless_insert]
    rows: |
      stainless_insert | housing_material
      yes              | stainless

  - id: corrosion-resistance
    source: "the letters of the code"
    evidence: inferred
    keys: [housing_material, stainless_insert]
    rows: |
      housing_material         | stainless_insert | corrosion_resistant
      stainless, thermoplastic | *                | yes
      *                        | yes              | yes

  - id: uc-castings
    source: "FYH, Ball Bearing Units"
    keys: [housing]
    rows: |
      housing | casting | housing_letters
      UCP     | UCP     | P
      UCAK    | UCAK    |
      UCLP    | UCLP    |
      UCPL    | UCPL    |
      UCPA    | UCPA    | PA
      UCUP    | UCUP    | UP
      UCPAN   | UCPAN   |
      UCTB    | UCTB    |
      UCF     | UCF     | F
      UCFS    | UCFS    |
      UCFL    | UCFL    | FL
      UCFT    | UCFT    |
      UCFLU   | UCFLU   |
      UCFB    | UCFB    | FB
      UCFC    | UCFC    | FC
      UCFCS   | UCFCS   |
      UCT     | UCT     | T
      UCST    | UCST    |
      UCHA    | UCHA    |
      UCHB    | UCHB    |
      UCECH   | UCECH   |

  - id: housing-letters
    source: "the letters of the code"
    evidence: inferred
    when: {any: [{corrosion_resistant: no}, {frame: [SP, SPA, SFL, TP, TPA, TF, TFL]}]}
    keys: [frame]
    rows: |
      frame | housing_letters
      P     | P
      PA    | PA
      UP    | UP
      F     | F
      FL    | FL
      FB    | FB
      FC    | FC
      T     | T
      PH    | PH
      FA    | FA
      FK    | FK
      PE    | PE
      FE    | FE
      FLE   | FLE
      PP    | PP
      PF    | PF
      PFL   | PFL
      SP    | SP
      SPA   | SPA
      SFL   | SFL
      TP    | TP
      TPA   | TPA
      TF    | TF
      TFL   | TFL

  # `casting` names the rows of the mounting tables that hold for a code.
  - id: washdown-castings
    source: "the letters of the code"
    evidence: inferred
    when: {corrosion_resistant: yes, inch_pattern: "", frame: [P, SP, TP, F, SF, TF, FL, SFL, TFL, SPA, TPA]}
    keys: [style]
    rows: |
      style | casting
      P     | SP
      F     | SF
      FL    | SFL
      PA    | SPA

  - id: light-castings
    source: "FYH, Ball Bearing Units"
    evidence: inferred
    keys: [series, frame]
    rows: |
      series       | frame | casting
      A, B         | LP    | LP
      A, B, SA, SB | LF    | LF
      *            | PP    | PP
      *            | PF    | PF
      *            | PFL   | PFL

  # The narrow inserts 201 to 203 have a smaller outer ring than UC, and so a housing of their own.
  - id: iron-castings
    source: "the letters of the code"
    evidence: inferred
    when: {corrosion_resistant: no, any: [{ring_type: {known: no}}, {ring_type: {not: [SA, SB]}}, {size: {not: [201, 202, 203]}}]}
    keys: [frame]
    rows: |
      frame | casting
      P     | UCP
      PA    | UCPA
      F     | UCF
      FL    | UCFL
      FB    | UCFB
      FC    | UCFC
      FS    | UCFS
      T     | UCT

  - id: like-housings
    source: "the interchange tables of AMI and a distributor, and a plant's storeroom list"
    evidence: inferred
    keys: [style, duty]
    rows: |
      style | duty            | like_housing
      P     | standard, light | NP
      P     | medium          | MP
      PL    | standard, light | NPL
      PA    | standard, light | TB
      F     | standard, light | SF
      F     | medium          | MSF
      FL    | standard, light | SFT
      FL    | medium          | MSFT
      FB    | standard, light | FB
      FC    | standard, light | SFC
      FC    | medium          | MFC
      T     | standard, light | ST
      T     | medium          | MST
      HA    | standard, light | SEHB

  - id: washdown-housings
    source: "Motion Industries product list, by style and material"
    evidence: inferred
    when: {corrosion_resistant: yes}
    keys: [style, housing_material]
    rows: |
      style | housing_material | washdown_housing
      P     | *                | CRPS
      F     | thermoplastic    | CRFC
      F     | *                | CRFS
      FL    | thermoplastic    | CRFTC
      FL    | *                | CRFTS
      FB    | *                | CRFBS
      T     | *                | CRSTF
