format: 1
tables:
  # `ring` is the size of the standard ball bearing whose outer ring the insert has.
  - id: bores
    source: "Schaeffler, TPI 127, and the NKE general catalog"
    when: {form: {not: inch-insert}}
    keys: [bore, reduced]
    rows: |
      bore    | reduced | shaft [bore] | system | ring | insert_size
      1/2     | -       | 1/2          | inch   | 203  | 008
      5/8     | -       | 5/8          | inch   | 203  | 010
      3/4     | -       | 3/4          | inch   | 204  | 012
      7/8     | -       | 7/8          | inch   | 205  | 014
      15/16   | -       | 15/16        | inch   | 205  | 015
      1       | -       | 1            | inch   | 205  | 100
      1-1/8   | -       | 1-1/8        | inch   | 206  | 102
      1-3/16  | -       | 1-3/16       | inch   | 206  | 103
      1-1/4   | -       | 1-1/4        | inch   | 207  | 104
      1-3/8   | -       | 1-3/8        | inch   | 207  | 106
      1-7/16  | -       | 1-7/16       | inch   | 207  | 107
      1-1/2   | -       | 1-1/2        | inch   | 208  | 108
      1-5/8   | -       | 1-5/8        | inch   | 209  | 110
      1-11/16 | -       | 1-11/16      | inch   | 209  | 111
      1-3/4   | -       | 1-3/4        | inch   | 209  | 112
      1-15/16 | -       | 1-15/16      | inch   | 210  | 115
      2       | -       | 2            | inch   | 211  | 200
      2-3/16  | -       | 2-3/16       | inch   | 211  | 203
      2-7/16  | -       | 2-7/16       | inch   | 212  | 207
      2-15/16 | -       | 2-15/16      | inch   | 215  | 215
      1-1/4   | 206     | 1-1/4        | inch   | 206  | 104
      12      | -       | 12mm         | metric | 203  | 12
      15      | -       | 15mm         | metric | 203  | 15
      16      | -       | 16mm         | metric | 203  | 16
      17      | -       | 17mm         | metric | 203  | 17
      20      | -       | 20mm         | metric | 204  | 20
      25      | -       | 25mm         | metric | 205  | 25
      30      | -       | 30mm         | metric | 206  | 30
      35      | -       | 35mm         | metric | 207  | 35
      40      | -       | 40mm         | metric | 208  | 40
      45      | -       | 45mm         | metric | 209  | 45
      50      | -       | 50mm         | metric | 210  | 50
      55      | -       | 55mm         | metric | 211  | 55
      60      | -       | 60mm         | metric | 212  | 60
      65      | -, 214  | 65mm         | metric | 214  | 65
      70      | -       | 70mm         | metric | 214  | 70
      75      | -       | 75mm         | metric | 215  | 75
      80      | -       | 80mm         | metric | 216  | 80
      90      | -       | 90mm         | metric | 218  | 90
      100     | -       | 100mm        | metric | 220  | 100
      120     | -       | 120mm        | metric | 224  | 120

  - id: insert-bores
    source: "Schaeffler, TPI 127"
    when: {form: inch-insert}
    keys: [bore, reduced]
    rows: |
      bore | reduced | shaft [bore] | system | ring
      008  | -       | 1/2          | inch   | 203
      010  | -       | 5/8          | inch   | 203
      012  | -       | 3/4          | inch   | 204
      014  | -       | 7/8          | inch   | 205
      015  | -       | 15/16        | inch   | 205
      100  | -       | 1            | inch   | 205
      102  | -       | 1-1/8        | inch   | 206
      103  | -       | 1-3/16       | inch   | 206
      104  | -       | 1-1/4        | inch   | 207
      106  | -       | 1-3/8        | inch   | 207
      107  | -       | 1-7/16       | inch   | 207
      108  | -       | 1-1/2        | inch   | 208
      110  | -       | 1-5/8        | inch   | 209
      111  | -       | 1-11/16      | inch   | 209
      112  | -       | 1-3/4        | inch   | 209
      115  | -       | 1-15/16      | inch   | 210
      200  | -       | 2            | inch   | 211
      203  | -       | 2-3/16       | inch   | 211
      207  | -       | 2-7/16       | inch   | 212
      215  | -       | 2-15/16      | inch   | 215
      104  | 206     | 1-1/4        | inch   | 206

  - id: small-rings
    source: "Schaeffler, TPI 127"
    keys: [reduced]
    rows: |
      reduced | small_ring
      206     | R

  - id: units
    source: "Schaeffler, TPI 127, and the NKE general catalog"
    keys: [housing]
    rows: |
      housing | casting | lock      | duty
      PCFT    | CFT     | eccentric | light
      PCJT    | CJT     | eccentric | light
      PCJTY   | CJT     | set-screw | light
      RCJTY   | CJT     | set-screw | standard
      RCJT    | CJT     | eccentric | standard
      GLCTE   | GLCTE   | eccentric | light
      FLCTE   | LCTE    | eccentric | light
      FLCTEY  | LCTE    | set-screw | light
      PCF     | CF      | eccentric | light
      PCJ     | CJ      | eccentric | light
      PCJY    | CJ      | set-screw | light
      RCJY    | CJ      | set-screw | standard
      RCJ     | CJ      | eccentric | standard
      RCJO    | CJO     | eccentric | heavy
      PASE    | ASE     | eccentric | light
      PASEY   | ASE     | set-screw | light
      RASEY   | ASE     | set-screw | standard
      RASE    | ASE     | eccentric | standard
      RSAO    | SAO     | eccentric | heavy
      PSHE    | SHE     | eccentric | light
      PSHEY   | SHE     | set-screw | light
      RSHEY   | SHE     | set-screw | standard
      RSHE    | SHE     | eccentric | standard
      PME     | ME      | eccentric | light
      RME     | ME      | eccentric | standard
      PMEY    | ME      | set-screw | light
      RMEY    | ME      | set-screw | standard
      RMEO    | MEO     | eccentric | heavy
      PTUE    | TUE     | eccentric | light
      RTUE    | TUE     | eccentric | standard
      PTUEY   | TUE     | set-screw | light
      RTUEY   | TUE     | set-screw | standard
      RTUEO   | TUEO    | eccentric | heavy
      PAK     | AK      | eccentric | light
      RAK     | AK      | eccentric | standard
      PAKY    | AK      | set-screw | light
      RAKY    | AK      | set-screw | standard

  - id: other-units
    source: "Motion Industries product list, and INA's usual letters"
    evidence: inferred
    keys: [housing]
    rows: |
      housing    | casting | lock      | duty
      TASE, LASE | ASE     | eccentric | standard
      TSHE       | SHE     | eccentric | standard
      TCJ        | CJ      | eccentric | standard
      TCJT, LCJT | CJT     | eccentric | standard
      TME        | ME      | eccentric | standard
      TTUE       | TUE     | eccentric | standard
      PHE        | HE      | eccentric | light
      PHEY       | HE      | set-screw | light
      RHE        | HE      | eccentric | standard
      PHUSE      | HUSE    | eccentric | light
      RCJTZ      | CJTZ    | eccentric | standard
      RFE, TFE   | FE      | eccentric | standard
      PCFTR      | CFTR    | eccentric | light

  - id: sizes-made
    source: "Schaeffler, TPI 127, and the NKE general catalog"
    keys: [housing, bore]
    gives: {listed: yes}
    rows: |
      housing              | bore
      PCFT                 | 12, 15, 17, 20, 25, 30, 35, 40, 45, 50
      PCJT, PCJ, PASE      | 12, 15, 17, 20, 25, 30, 35, 40, 45, 50, 55, 60, 1/2, 5/8, 3/4, 7/8, 1, 1-1/8, 1-3/16, 1-1/4, 1-3/8, 1-7/16, 1-1/2, 1-3/4, 1-15/16, 2, 2-3/16, 2-7/16
      PCJTY, PCJY, PASEY   | 12, 15, 17, 20, 25, 30, 35, 40, 45, 50, 60, 1/2, 5/8, 3/4, 1, 1-3/16, 1-1/4, 1-7/16, 1-1/2
      RCJTY                | 12, 15, 16, 17, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 1/2, 5/8, 3/4, 7/8, 15/16, 1, 1-1/8, 1-3/16, 1-1/4, 1-3/8, 1-7/16, 1-1/2, 1-11/16, 1-3/4, 1-15/16, 2, 2-3/16, 2-7/16
      RCJT                 | 17, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 1/2, 5/8, 3/4, 7/8, 15/16, 1, 1-1/8, 1-3/16, 1-1/4, 1-3/8, 1-7/16, 1-1/2, 1-5/8, 1-11/16, 1-3/4, 1-15/16, 2, 2-3/16, 2-7/16
      GLCTE, FLCTE, FLCTEY | 12, 15, 17, 20, 25, 30, 35, 40
      PCF                  | 20, 25, 30, 35, 40, 45, 50
      RCJY                 | 12, 15, 16, 17, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 90, 1/2, 5/8, 7/8, 15/16, 1, 1-1/8, 1-3/16, 1-1/4, 1-3/8, 1-7/16, 1-1/2, 1-11/16, 1-3/4, 1-15/16, 2, 2-3/16, 2-7/16, 2-15/16
      RCJ, RASE            | 17, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 90, 100, 120, 1/2, 5/8, 3/4, 7/8, 15/16, 1, 1-1/8, 1-3/16, 1-1/4, 1-3/8, 1-7/16, 1-1/2, 1-5/8, 1-11/16, 1-3/4, 1-15/16, 2, 2-3/16, 2-7/16, 2-15/16
      RCJO, RSAO, RMEO     | 30, 35, 40, 50, 60, 70, 80, 90, 100
      RASEY                | 12, 15, 16, 17, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 90, 1/2, 5/8, 3/4, 7/8, 15/16, 1, 1-1/8, 1-3/16, 1-1/4, 1-3/8, 1-7/16, 1-1/2, 1-11/16, 1-3/4, 1-15/16, 2, 2-3/16, 2-7/16, 2-15/16
      PSHE, RSHEY          | 12, 15, 17, 20, 25, 30, 35, 40, 45, 50, 55, 60
      PSHEY                | 12, 15, 17, 20, 25, 30, 35, 40, 45, 50, 60
      RSHE                 | 17, 20, 25, 30, 35, 40, 45, 50, 55, 60
      PME, PTUE            | 20, 25, 30, 35, 40, 45, 50, 55, 60
      RME                  | 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 90, 100, 120
      PMEY                 | 20, 25, 30, 35, 40, 45, 50, 60
      RMEY                 | 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 90
      RTUE                 | 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80
      PTUEY                | 20, 30, 50, 60
      RTUEY                | 20, 25, 30, 35, 40, 50, 55, 60, 65, 70, 75, 80
      RTUEO                | 80
      PAK                  | 1/2, 5/8, 3/4, 7/8, 1, 1-1/8, 1-3/16, 1-1/4, 1-3/8, 1-7/16, 1-1/2, 1-3/4, 1-15/16, 2, 2-7/16
      RAK                  | 1/2, 5/8, 3/4, 7/8, 1, 1-1/8, 1-3/16, 1-1/4, 1-3/8, 1-7/16, 1-1/2, 1-5/8, 1-11/16, 1-3/4, 1-15/16, 2, 2-3/16, 2-7/16, 2-15/16
      PAKY                 | 1/2, 5/8, 3/4, 1, 1-3/16, 1-1/4, 1-7/16, 1-1/2
      RAKY                 | 1/2, 5/8, 3/4, 7/8, 1, 1-1/8, 1-3/16, 1-1/4, 1-3/8, 1-7/16, 1-1/2, 1-11/16, 1-3/4, 1-15/16, 2, 2-3/16, 2-7/16, 2-15/16

  - id: castings
    source: "Schaeffler, TPI 127, and the NKE general catalog"
    keys: [casting]
    rows: |
      casting     | shape                    | kind           | bolts | seat
      ASE         | pillow block             | pillow-block   | 2     |
      AK          | low-centre pillow block  | pillow-block   | 2     |
      SAO         | heavy pillow block       | pillow-block   | 2     |
      SHE         | tapped-base pillow block | pillow-block   | 2     | tapped-base
      CJ, CF      | four-bolt flange         | flange         | 4     |
      CJO         | heavy four-bolt flange   | flange         | 4     |
      CJT, CFT    | two-bolt flange          | flange         | 2     |
      LCTE, GLCTE | light two-bolt flange    | flange         | 2     |
      ME          | piloted flange           | piloted-flange |       |
      MEO         | heavy piloted flange     | piloted-flange |       |
      TUE         | take-up block            | take-up        |       |
      TUEO        | heavy take-up block      | take-up        |       |

  - id: other-castings
    source: "Motion Industries product list, and INA's usual letters"
    evidence: inferred
    keys: [casting]
    rows: |
      casting  | shape             | kind           | bolts
      ME       |                   |                | 4
      HE       | hanger            | hanger         |
      HUSE     | take-up block     | take-up        |
      CJTZ, FE | piloted flange    | piloted-flange |
      CFTR     | three-bolt flange | flange         | 3

  - id: like-housings
    source: "the interchange tables of AMI and a distributor"
    evidence: inferred
    keys: [casting]
    rows: |
      casting  | like_housing
      ASE      | NP
      AK       | NPL
      SHE      | TB
      CJ, CF   | SF
      CJT, CFT | SFT
      ME       | SFC
      TUE      | ST

  - id: series
    source: "Schaeffler, TPI 127, and the NKE general catalog"
    keys: [series]
    gives: {kind: insert}
    rows: |
      series               | insert_words                                        | lock      | duty
      GE, E, G1            | ball bearing insert with an eccentric collar        | eccentric | standard
      GYE, GY1             | ball bearing insert with set screws                 | set-screw | standard
      GRAE, RAE, RALE, GRA | narrow ball bearing insert with an eccentric collar | eccentric | light
      GAY, AY              | narrow ball bearing insert with set screws          | set-screw | light
      GNE                  | heavy ball bearing insert with an eccentric collar  | eccentric | heavy

  - id: outer-rings
    source: "Motion Industries product list, and INA's usual letters"
    evidence: inferred
    keys: [seals, sphere]
    rows: |
      seals                   | sphere | seat
      *                       | B      | sphere
      NPP, KPP, KRR, KTT, KLL | -      | cylinder

  - id: seal-types
    source: "INA's usual letters"
    evidence: inferred
    when: {housing: {not: [LASE, LCJT]}}
    keys: [seals]
    rows: |
      seals | seal_type
      KLL   | labyrinth
      *     | contact

  - id: inserts-of-units
    source: "AMI's interchange table, by the letters of the code"
    evidence: inferred
    when: {listed: yes, casting: {not: LCTE}}
    keys: [system, lock, duty]
    rows: |
      system | lock      | duty     | insert_code | insert_ending
      metric | eccentric | standard | GE          | KRR-B
      metric | set-screw | standard | GYE         | KRR-B
      metric | eccentric | light    | GRAE        | NPP-B
      metric | set-screw | light    | GAY         | NPP-B
      metric | eccentric | heavy    | GNE         | KRR-B
      inch   | eccentric | standard | G1          | KRR-B-AS2/V
      inch   | set-screw | standard | GY1         | KRR-B-AS2/V
      inch   | eccentric | light    | GRA         | NPP-B-AS2/V
      inch   | set-screw | light    | GAY         | NPP-B-AS2/V

  # The slots' length is left out, since the text does not show what its figure measures.
  - id: inch-pillow-blocks
    source: "Schaeffler, TPI 127"
    when: {system: inch}
    keys: [casting, ring]
    rows: |
      casting | ring | centre_height [in] | spacing_min [in] | spacing_max [in] | bolt_hole [in] | base_length [in] | base_width [in] | overall_height [in]
      ASE     | 203  | 1.189              | 3.622            | 3.622            | 0.433          | 4.921            | 1.260           | 2.283
      ASE     | 204  | 1.311              | 3.780            | 3.780            | 0.433          | 5.118            | 1.260           | 2.531
      ASE     | 205  | 1.438              | 4.126            | 4.126            | 0.472          | 5.500            | 1.457           | 2.813
      ASE     | 206  | 1.689              | 4.626            | 4.626            | 0.591          | 6.189            | 1.673           | 3.283
      ASE     | 207  | 1.874              | 5.118            | 5.118            | 0.591          | 6.772            | 1.831           | 3.689
      ASE     | 208  | 1.937              | 5.354            | 5.354            | 0.591          | 7.146            | 1.969           | 3.937
      ASE     | 209  | 2.126              | 5.846            | 5.846            | 0.563          | 7.677            | 2.039           | 4.213
      ASE     | 210  | 2.252              | 6.201            | 6.201            | 0.709          | 7.972            | 2.244           | 4.606
      ASE     | 211  | 2.500              | 6.919            | 6.919            | 0.709          | 8.858            | 2.461           | 4.980
      ASE     | 212  | 2.752              | 7.451            | 7.451            | 0.709          | 9.646            | 2.559           | 5.512
      ASE     | 215  | 3.248              | 8.307            | 8.307            | 0.945          | 10.748           | 2.756           | 6.457
      AK      | 203  | 1.063              | 3.622            | 3.622            | 0.433          | 4.921            | 1.260           | 2.157
      AK      | 204  | 1.252              | 3.780            | 3.780            | 0.433          | 5.118            | 1.260           | 2.472
      AK      | 205  | 1.313              | 4.085            | 4.085            | 0.472          | 5.500            | 1.457           | 2.688
      AK      | 206  | 1.563              | 4.616            | 4.616            | 0.591          | 6.187            | 1.634           | 3.169
      AK      | 207  | 1.811              | 5.118            | 5.118            | 0.591          | 6.772            | 1.831           | 3.626
      AK      | 208  | 1.937              | 5.354            | 5.354            | 0.591          | 7.146            | 1.969           | 3.937
      AK      | 209  | 2.063              | 5.846            | 5.846            | 0.563          | 7.677            | 2.028           | 4.150
      AK      | 210  | 2.189              | 6.201            | 6.201            | 0.709          | 7.972            | 2.244           | 4.543
      AK      | 211  | 2.437              | 6.919            | 6.919            | 0.709          | 8.858            | 2.461           | 4.917
      AK      | 212  | 2.689              | 7.451            | 7.451            | 0.709          | 9.646            | 2.559           | 5.449
      AK      | 215  | 3.311              | 8.307            | 8.307            | 0.945          | 10.748           | 2.756           | 6.520

  - id: inch-oval-flanges
    source: "Schaeffler, TPI 127"
    when: {system: inch, casting: CJT}
    keys: [ring]
    rows: |
      ring | bolt_circle [in] | bolt_hole [in] | base_length [in] | flange_width [in] | face_to_centre [in]
      203  | 3.012            | 0.453          | 3.898            | 2.244             | 0.669
      204  | 3.543            | 0.453          | 4.409            | 2.441             | 0.748
      205  | 3.898            | 0.453          | 4.921            | 2.795             | 0.748
      206  | 4.587            | 0.453          | 5.591            | 3.169             | 0.787
      207  | 5.118            | 0.551          | 6.142            | 3.642             | 0.827
      208  | 5.650            | 0.551          | 6.811            | 4.154             | 0.945
      209  | 5.847            | 0.551          | 7.106            | 4.409             | 0.945
      210  | 6.181            | 0.669          | 7.520            | 4.587             | 1.102
      211  | 7.244            | 0.669          | 8.898            | 5.295             | 1.220
      212  | 7.953            | 0.709          | 9.409            | 5.512             | 1.339

  - id: inch-square-flanges
    source: "Schaeffler, TPI 127"
    when: {system: inch, casting: CJ}
    keys: [ring]
    rows: |
      ring | bolt_square [in] | bolt_hole [in] | flange_width [in] | face_to_centre [in]
      203  | 2.126            | 0.453          | 2.992             | 0.669
      204  | 2.500            | 0.453          | 3.386             | 0.748
      205  | 2.756            | 0.453          | 3.760             | 0.748
      206  | 3.248            | 0.453          | 4.272             | 0.787
      207  | 3.622            | 0.551          | 4.665             | 0.827
      208  | 3.996            | 0.551          | 5.118             | 0.945
      209  | 4.134            | 0.551          | 5.413             | 0.945
      210  | 4.370            | 0.669          | 5.630             | 1.102
      211  | 5.118            | 0.669          | 6.398             | 1.221
      212  | 5.630            | 0.709          | 6.909             | 1.339
      215  | 6.024            | 0.906          | 7.874             | 1.626

  - id: inch-ratings
    source: "Schaeffler, TPI 127"
    when: {system: inch, form: [unit, shared], listed: yes}
    keys: [ring]
    gives: {rating_basis: one-million, rating_edition: "Schaeffler, TPI 127"}
    rows: |
      ring | rating [lbf] | static_rating [lbf]
      203  | 2200         | 1070
      204  | 2900         | 1480
      205  | 3150         | 1760
      206  | 4350         | 2550
      207  | 5800         | 3450
      208  | 7300         | 4450
      209  | 7400         | 4600
      210  | 7900         | 5200
      211  | 9800         | 6600
      212  | 11800        | 8100
      215  | 13950        | 10000
    errata:
      - {row: 203, column: rating, printed: 2220, value: 2200, why: The tables of inserts and square flanges print 2200 for the same insert.}

  - id: inch-inserts
    source: "Schaeffler, TPI 127"
    when: {system: inch}
    keys: [series, ring]
    gives: {rating_basis: one-million, rating_edition: "Schaeffler, TPI 127"}
    rows: |
      series | ring | outside_diameter [in] | length [in] | housing_width [in] | rating [lbf] | static_rating [lbf]
      G1     | 203  | 1.5748                | 1.472       | 0.472              | 2200         | 1070
      G1     | 204  | 1.8504                | 1.720       | 0.551              | 2900         | 1480
      G1     | 205  | 2.0472                | 1.752       | 0.591              | 3150         | 1760
      G1     | 206  | 2.4409                | 1.909       | 0.709              | 4350         | 2550
      G1     | 207  | 2.8346                | 2.020       | 0.748              | 5800         | 3450
      G1     | 208  | 3.1496                | 2.224       | 0.827              | 7300         | 4450
      G1     | 209  | 3.3465                | 2.224       | 0.866              | 7400         | 4600
      G1     | 210  | 3.5433                | 2.472       | 0.866              | 7900         | 5200
      G1     | 211  | 3.9370                | 2.811       | 0.984              | 9800         | 6500
      G1     | 212  | 4.3307                | 3.067       | 0.945              | 11700        | 8100
      G1     | 215  | 5.1181                | 2.638       | 1.102              | 13950        | 10000
      GAY    | 203  | 1.5748                | 0.866       | 0.472              | 2200         | 1070
      GAY    | 204  | 1.8504                | 0.984       | 0.551              | 2900         | 1480
      GAY    | 205  | 2.0472                | 1.063       | 0.591              | 3150         | 1760
      GAY    | 206  | 2.4409                | 1.181       | 0.709              | 4350         | 2550
      GAY    | 207  | 2.8346                | 1.378       | 0.748              | 5800         | 3450
      GAY    | 208  | 3.1496                | 1.555       | 0.827              | 7300         | 4450
      GRA    | 203  | 1.5748                | 1.126       | 0.472              | 2200         | 1070
      GRA    | 204  | 1.8504                | 1.220       | 0.551              | 2900         | 1480
      GRA    | 205  | 2.0472                | 1.220       | 0.591              | 3150         | 1760
      GRA    | 206  | 2.4409                | 1.409       | 0.709              | 4350         | 2550
      GRA    | 207  | 2.8346                | 1.535       | 0.748              | 5800         | 3450
      GRA    | 208  | 3.1496                | 1.724       | 0.827              | 7300         | 4450
      GRA    | 209  | 3.3465                | 1.724       | 0.866              | 7300         | 4600
      GRA    | 210  | 3.5433                | 1.724       | 0.866              | 7900         | 5200
      GRA    | 211  | 3.9370                | 1.906       | 0.984              | 9800         | 6500
      GRA    | 212  | 4.3307                | 2.091       | 0.945              | 11700        | 8100
      GY1    | 203  | 1.5748                | 1.079       | 0.472              | 2200         | 1070
      GY1    | 204  | 1.8504                | 1.220       | 0.551              | 2900         | 1480
      GY1    | 205  | 2.0472                | 1.343       | 0.591              | 3150         | 1760
      GY1    | 206  | 2.4409                | 1.500       | 0.709              | 4350         | 2550
      GY1    | 207  | 2.8346                | 1.689       | 0.748              | 5800         | 3450
      GY1    | 208  | 3.1496                | 1.937       | 0.827              | 7300         | 4450
      GY1    | 209  | 3.3465                | 1.937       | 0.866              | 7400         | 4600
      GY1    | 210  | 3.5433                | 2.031       | 0.866              | 7900         | 5200
      GY1    | 211  | 3.9370                | 2.189       | 0.984              | 9800         | 6500
      GY1    | 212  | 4.3307                | 2.563       | 0.945              | 11700        | 8100
      GY1    | 215  | 5.1181                | 3.063       | 1.102              | 13950        | 10000
    errata:
      - {row: GRA 207, column: rating, printed: 2800, value: 5800, why: "GRA107 alone is printed so, below its static rating. The other inserts with its ring have 5800."}

  # NKE's heights and flange holes agree with those of INA's inch units.
  - id: pillow-blocks
    source: "NKE general catalog, under INA's designations"
    evidence: inferred
    keys: [casting, bore]
    rows: |
      casting | bore           | centre_height [mm] | spacing_min [mm] | spacing_max [mm] | bolt_hole [mm] | base_length [mm] | base_width [mm] | overall_height [mm]
      ASE     | 12, 15, 16, 17 | 30.2               | 87               | 103              | 11             | 125              | 30              | 57
      ASE     | 20             | 33.3               | 89.5             | 105              | 11             | 130              | 32              | 64
      ASE     | 25             | 36.5               | 94.5             | 110.5            | 11             | 130              | 36              | 70
      ASE     | 30             | 42.9               | 109.5            | 125.5            | 14             | 158              | 40              | 82
      ASE     | 35             | 47.6               | 119.5            | 132.5            | 14             | 163              | 45              | 93
      ASE     | 40             | 49.2               | 126.5            | 150              | 14             | 179              | 48              | 99
      ASE     | 45             | 54                 | 135              | 164.3            | 14             | 192              | 48              | 107
      ASE     | 50             | 57.2               | 153              | 163              | 18             | 200              | 54              | 115
      ASE     | 55             | 63.5               | 164.5            | 187.5            | 18             | 222              | 60              | 124.5
      ASE     | 60             | 69.9               | 180              | 200              | 18             | 240              | 60              | 140
      ASE     | 65, 70         | 79.4               | 196.5            | 208.5            | 22             | 260              | 65              | 156
      ASE     | 75             | 82.5               | 202              | 218              | 22             | 265              | 66              | 164
      ASE     | 80             | 89                 | 224              | 240              | 26             | 290              | 78              | 175
      ASE     | 90             | 101.6              | 260              | 276              | 27             | 330              | 85              | 200
      ASE     | 100            | 115                | 300              | 316              | 30             | 380              | 95              | 225
      ASE     | 120            | 135                | 350              | 366              | 33             | 440              | 105             | 265
      SAO     | 30             | 50                 | 137              | 143              | 17.5           | 180              | 50              | 95
      SAO     | 35             | 56                 | 152              | 168              | 17.5           | 210              | 56              | 106
      SAO     | 40             | 60                 | 160              | 180              | 17.5           | 220              | 60              | 116
      SAO     | 50             | 75                 | 197              | 227              | 20             | 275              | 75              | 143
      SAO     | 60             | 85                 | 237              | 263              | 25             | 330              | 85              | 165
      SAO     | 70             | 95                 | 267              | 297              | 27             | 360              | 90              | 187
      SAO     | 80             | 116                | 296              | 334              | 25.5           | 390              | 110             | 226
      SAO     | 90             | 130                | 314              | 366              | 28             | 410              | 120             | 250
      SAO     | 100            | 145                | 360              | 390              | 32             | 440              | 130             | 280
    errata:
      - {row: "ASE 50", column: "spacing_max", printed: "163", value: "163", doubtful: yes, why: &as_printed_pillow_blocks "The catalog prints less than for the next smaller size."}

  - id: tapped-bases
    source: "NKE general catalog, under INA's designations"
    evidence: inferred
    keys: [casting, bore]
    rows: |
      casting | bore       | centre_height [mm] | spacing_min [mm] | spacing_max [mm] | bolt_size [mm] | base_length [mm] | base_width [mm] | overall_height [mm]
      SHE     | 12, 15, 17 | 30.2               | 47               | 47               | 8              | 63               | 30              | 57
      SHE     | 20         | 33.3               | 50.8             | 50.8             | 8              | 65               | 32              | 64
      SHE     | 25         | 36.5               | 50.8             | 50.8             | 10             | 70               | 36              | 70
      SHE     | 30         | 42.9               | 76.2             | 76.2             | 10             | 98               | 40              | 82
      SHE     | 35         | 47.6               | 82.6             | 82.6             | 10             | 103              | 45              | 93
      SHE     | 40         | 49.2               | 88.9             | 88.9             | 12             | 116              | 48              | 99
      SHE     | 45         | 54                 | 95.3             | 95.3             | 12             | 120              | 48              | 107
      SHE     | 50         | 57.2               | 101.6            | 101.6            | 16             | 135              | 54              | 115
      SHE     | 55         | 64                 | 118              | 118              | 16             | 150              | 60              | 125
      SHE     | 60         | 69.9               | 118              | 118              | 16             | 150              | 60              | 140

  - id: oval-flanges
    source: "NKE general catalog, under INA's designations"
    evidence: inferred
    keys: [casting, bore]
    rows: |
      casting | bore           | bolt_circle [mm] | bolt_hole [mm] | base_length [mm] | flange_width [mm] | face_to_centre [mm]
      CFT     | 12, 15, 17     | 76.5             | 11.5           | 99               | 57                | 10
      CFT     | 20             | 90               | 11.5           | 112              | 61                | 10.5
      CFT     | 25             | 99               | 11.5           | 124              | 70                | 12.5
      CFT     | 30             | 116.5            | 11.5           | 142              | 80                | 13.3
      CFT     | 35             | 130              | 14             | 155              | 92                | 15.5
      CFT     | 40             | 143.5            | 14             | 172              | 105               | 18.3
      CFT     | 45             | 148.5            | 14             | 180              | 111               | 19.2
      CFT     | 50             | 157              | 14             | 190              | 116               | 19.2
      CJT     | 12, 15, 16, 17 | 76.5             | 11.5           | 99               | 57                | 17
      CJT     | 20             | 90               | 11.5           | 112              | 61                | 19
      CJT     | 25             | 99               | 11.5           | 124              | 70                | 19
      CJT     | 30             | 116.5            | 11.5           | 142              | 80                | 20
      CJT     | 35             | 130              | 14             | 155              | 92                | 21
      CJT     | 40             | 143.5            | 14             | 172              | 105               | 24
      CJT     | 45             | 148.5            | 14             | 180              | 111               | 24
      CJT     | 50             | 157              | 18             | 190              | 116               | 28
      CJT     | 55             | 184              | 18             | 222              | 134               | 31
      CJT     | 60             | 202              | 18             | 238              | 138               | 34
      CJT     | 65, 70, 75     | 216              | 21             | 258              | 160               | 38
      GLCTE   | 12, 15, 17     | 63.5             | 6.6            | 81               | 58.7              | 8.4
      GLCTE   | 20             | 71.4             | 9              | 90.5             | 66.5              | 9.5
      GLCTE   | 25             | 76.2             | 9              | 97               | 71                | 9.9
      GLCTE   | 30             | 90.5             | 11.5           | 112.5            | 84                | 11.4
      GLCTE   | 35             | 100              | 11.5           | 126              | 94                | 12.4
      GLCTE   | 40             | 119              | 14             | 150              | 100               | 13.5
      LCTE    | 12, 15, 17     | 63.5             | 6.6            | 81               | 58.7              | 8.4
      LCTE    | 20             | 71.4             | 9              | 90.5             | 66.5              | 9.5
      LCTE    | 25             | 76.2             | 9              | 97               | 71                | 9.9
      LCTE    | 30             | 90.5             | 11.5           | 112.5            | 84                | 11.4
      LCTE    | 35             | 100              | 11.5           | 126              | 94                | 12.4
      LCTE    | 40             | 119              | 14             | 150              | 100               | 13.5

  - id: square-flanges
    source: "NKE general catalog, under INA's designations"
    evidence: inferred
    keys: [casting, bore]
    rows: |
      casting | bore           | bolt_square [mm] | bolt_hole [mm] | flange_width [mm] | face_to_centre [mm]
      CF      | 20             | 63.5             | 11.5           | 86                | 10.5
      CF      | 25             | 70               | 11.5           | 95                | 12.5
      CF      | 30             | 82.5             | 11.5           | 108               | 13.3
      CF      | 35             | 92               | 14             | 118               | 15.5
      CF      | 40             | 101.5            | 14             | 130               | 18.3
      CF      | 45             | 105              | 14             | 137               | 19.2
      CF      | 50             | 111              | 14             | 143               | 19.2
      CJ      | 12, 15, 16, 17 | 54               | 11.5           | 76                | 17
      CJ      | 20             | 63.5             | 11.5           | 86                | 19
      CJ      | 25             | 70               | 11.5           | 95                | 19
      CJ      | 30             | 82.5             | 11.5           | 108               | 20
      CJ      | 35             | 92               | 14             | 118               | 21
      CJ      | 40             | 101.5            | 14             | 130               | 24
      CJ      | 45             | 105              | 14             | 137               | 24
      CJ      | 50             | 111              | 18             | 143               | 28
      CJ      | 55             | 130              | 18             | 162               | 31
      CJ      | 60             | 143              | 18             | 175               | 34
      CJ      | 65, 70         | 150              | 18             | 188               | 38
      CJ      | 75, 80         | 153              | 23             | 197               | 41.3
      CJ      | 90             | 187              | 23             | 235               | 23.8
      CJ      | 100            | 210              | 27             | 265               | 28
      CJ      | 120            | 240              | 30             | 305               | 31
      CJO     | 30             | 95               | 14.5           | 125               | 20.6
      CJO     | 35             | 100              | 19             | 135               | 20
      CJO     | 40             | 112              | 19             | 150               | 23
      CJO     | 50             | 132              | 23             | 175               | 28
      CJO     | 60             | 150              | 23             | 195               | 33
      CJO     | 70             | 178              | 25             | 226               | 36
      CJO     | 80             | 196              | 28             | 250               | 50
      CJO     | 90             | 216              | 28             | 280               | 48.5
      CJO     | 100            | 242              | 32             | 310               | 55

  - id: piloted-flanges
    source: "NKE general catalog, under INA's designations"
    evidence: inferred
    keys: [casting, bore]
    rows: |
      casting | bore   | bolt_circle [mm] | bolt_hole [mm] | pilot_diameter [mm] | flange_diameter [mm]
      ME      | 20     | 78               | 9              | 62                  | 100
      ME      | 25     | 90               | 9              | 70                  | 115
      ME      | 30     | 100              | 11.5           | 80                  | 125
      ME      | 35     | 110              | 11.5           | 90                  | 135
      ME      | 40     | 120              | 11.5           | 100                 | 145
      ME      | 45     | 130              | 14             | 105                 | 155
      ME      | 50     | 135              | 14             | 110                 | 165
      ME      | 55     | 150              | 18             | 125                 | 185
      ME      | 60     | 160              | 18             | 135                 | 195
      ME      | 65, 70 | 177              | 18             | 150                 | 215
      ME      | 75, 80 | 184              | 18             | 160                 | 220
      ME      | 90     | 220              | 23             | 190                 | 265
      ME      | 100    | 245              | 23             | 210                 | 295
      ME      | 120    | 295              | 27             | 250                 | 350
      MEO     | 30     | 134              | 14.5           | 90                  | 162
      MEO     | 35     | 141              | 19             | 100                 | 174
      MEO     | 40     | 158              | 19             | 115                 | 194
      MEO     | 50     | 187              | 23             | 140                 | 230
      MEO     | 60     | 212              | 23             | 160                 | 256
      MEO     | 70     | 252              | 25             | 185                 | 300
      MEO     | 80     | 235              | 22             | 200                 | 275
      MEO     | 90     | 260              | 22             | 220                 | 300
      MEO     | 100    | 295              | 26             | 250                 | 340
    errata:
      - {row: "MEO 80", column: "bolt_circle", printed: "235", value: "235", doubtful: yes, why: &as_printed_piloted_flanges "The catalog prints less than for the next smaller size."}

  - id: take-ups
    source: "NKE general catalog, under INA's designations"
    evidence: inferred
    keys: [casting, bore]
    rows: |
      casting | bore       | slot_width [mm] | guide_spacing [mm] | overall_length [mm] | overall_height [mm]
      TUE     | 20         | 12              | 76                 | 94.5                | 90
      TUE     | 25         | 12              | 76                 | 98.5                | 90
      TUE     | 30         | 12              | 89                 | 114.5               | 102
      TUE     | 35         | 12              | 89                 | 131.5               | 102
      TUE     | 40, 45     | 16              | 102                | 141                 | 115
      TUE     | 50         | 16              | 102                | 148                 | 115
      TUE     | 55         | 22              | 130                | 169                 | 145
      TUE     | 60         | 22              | 130                | 186                 | 146
      TUE     | 65, 70, 75 | 25              | 151                | 214                 | 166
      TUE     | 80         | 28              | 165                | 230                 | 184
      TUEO    | 80         | 30              | 204                | 282                 | 230

  - id: inserts
    source: "NKE general catalog, under INA's designations"
    evidence: inferred
    keys: [series, bore]
    gives: {rating_basis: one-million, rating_edition: NKE general catalog}
    rows: |
      series | bore           | outside_diameter [mm] | length [mm] | housing_width [mm] | rating [kN] | static_rating [kN]
      AY     | 12, 15, 17     | 40                    | 22          | 12                 | 9.6         | 4.8
      AY     | 20             | 47                    | 25          | 14                 | 12.8        | 6.7
      AY     | 25             | 52                    | 27          | 15                 | 14          | 7.9
      AY     | 30             | 62                    | 30          | 18                 | 19.5        | 11.3
      GAY    | 12, 15, 17     | 40                    | 22          | 12                 | 9.6         | 4.8
      GAY    | 20             | 47                    | 25          | 14                 | 12.8        | 6.7
      GAY    | 25             | 52                    | 27          | 15                 | 14          | 7.9
      GAY    | 30             | 62                    | 30          | 18                 | 19.5        | 11.3
      GAY    | 35             | 72                    | 35          | 19                 | 25.7        | 15.3
      GAY    | 40             | 80                    | 39.5        | 21                 | 29.5        | 18.2
      GAY    | 45             | 85                    | 41.5        | 22                 | 31.7        | 20.7
      GAY    | 50             | 90                    | 43          | 22                 | 35.1        | 23.2
      GAY    | 60             | 110                   | 47          | 24                 | 47.7        | 33
      GE     | 17             | 40                    | 37.3        | 12                 | 9.6         | 4.8
      GE     | 20             | 47                    | 43.7        | 14                 | 12.8        | 6.7
      GE     | 25             | 52                    | 44.4        | 15                 | 14          | 7.9
      GE     | 30             | 62                    | 48.4        | 18                 | 19.5        | 11.3
      GE     | 35             | 72                    | 51.1        | 19                 | 25.7        | 15.3
      GE     | 40             | 80                    | 56.3        | 21                 | 29.5        | 18.2
      GE     | 45             | 85                    | 56.3        | 22                 | 31.7        | 20.7
      GE     | 50             | 90                    | 62.7        | 22                 | 35.1        | 23.2
      GE     | 55             | 100                   | 71.4        | 25                 | 43.3        | 29.2
      GE     | 60             | 110                   | 77.8        | 24                 | 47.7        | 33
      GE     | 65, 70         | 125                   | 66.1        | 28                 | 61          | 45.1
      GE     | 75             | 130                   | 67.1        | 28                 | 66          | 49.5
      GE     | 80             | 140                   | 71          | 30                 | 72          | 54
      GE     | 90             | 160                   | 69.5        | 32                 | 96          | 72
      GE     | 100            | 180                   | 75          | 36                 | 122         | 93
      GNE    | 30             | 72                    | 50          | 20                 | 27          | 15.2
      GNE    | 35             | 80                    | 51.6        | 22                 | ?           | ?
      GNE    | 40             | 90                    | 54.6        | 23                 | 40.8        | 24
      GNE    | 50             | 110                   | 66.7        | 29                 | 61.9        | 38
      GNE    | 60             | 130                   | 68.4        | 33                 | 81.8        | 52
      GNE    | 70             | 150                   | 75.4        | 37                 | 104         | 68.1
      GNE    | 80             | 170                   | 93.7        | 41                 | 123         | 87
      GNE    | 90             | 190                   | 101         | 45                 | 143         | 107
      GNE    | 100            | 215                   | 109.5       | 49                 | 173         | 141
      GRAE   | 12, 15, 17     | 40                    | 28.6        | 12                 | 9.6         | 4.8
      GRAE   | 20             | 47                    | 31          | 14                 | 12.8        | 6.7
      GRAE   | 25             | 52                    | 31          | 15                 | 14          | 7.9
      GRAE   | 30             | 62                    | 35.7        | 18                 | 19.5        | 11.3
      GRAE   | 35             | 72                    | 38.9        | 19                 | 25.7        | 15.3
      GRAE   | 40             | 80                    | 43.7        | 21                 | 29.5        | 18.2
      GRAE   | 45             | 85                    | 43.7        | 22                 | 31.7        | 20.7
      GRAE   | 50             | 90                    | 43.7        | 22                 | 35.1        | 23.2
      GRAE   | 55             | 100                   | 48.4        | 24                 | 43.5        | 29.2
      GRAE   | 60             | 110                   | 53.1        | 24                 | 47.7        | 33
      GYE    | 12, 15, 16, 17 | 40                    | 27.4        | 12                 | 9.6         | 4.8
      GYE    | 20             | 47                    | 31          | 14                 | 12.8        | 6.7
      GYE    | 25             | 52                    | 34.1        | 15                 | 14          | 7.9
      GYE    | 30             | 62                    | 38.1        | 18                 | 19.5        | 11.3
      GYE    | 35             | 72                    | 42.9        | 19                 | 25.7        | 15.3
      GYE    | 40             | 80                    | 49.2        | 21                 | 29.5        | 18.2
      GYE    | 45             | 85                    | 49.2        | 22                 | 31.7        | 20.7
      GYE    | 50             | 90                    | 51.6        | 22                 | 35.1        | 23.2
      GYE    | 55             | 100                   | 55.6        | 25                 | 43.5        | 29.2
      GYE    | 60             | 110                   | 65.1        | 24                 | 47.7        | 33
      GYE    | 65, 70         | 125                   | 74.6        | 28                 | 61          | 45.1
      GYE    | 75             | 130                   | 77.8        | 28                 | 66          | 49.5
      GYE    | 80             | 140                   | 82.6        | 30                 | 72          | 54
      GYE    | 90             | 160                   | 96          | 32                 | 96          | 72
      RAE    | 12, 15, 17     | 40                    | 28.6        | 12                 | 9.6         | 4.8
      RAE    | 20             | 47                    | 31          | 14                 | 12.8        | 6.7
      RAE    | 25             | 52                    | 31          | 15                 | 14          | 7.9
      RAE    | 30             | 62                    | 35.7        | 18                 | 19.5        | 11.3
      RAE    | 35             | 72                    | 38.9        | 19                 | 25.7        | 15.3
      RAE    | 40             | 80                    | 43.7        | 21                 | 29.5        | 18.2
      RAE    | 50             | 90                    | 43.7        | 22                 | 35.1        | 23.2
      RALE   | 20             | 42                    | 24.6        | 12                 | 9.4         | 5
      RALE   | 25             | 47                    | 25.4        | 12                 | 10.1        | 5.9
      RALE   | 30             | 55                    | 26.5        | 13                 | 13.2        | 8.3
    errata:
      - {row: GE 17, column: length, printed: 28.6, value: 37.3, why: &swapped "The widths of GE17 and GRAE17 are swapped, as the tables of units show."}
      - {row: "GRAE 12, 15, 17", column: length, printed: 37.3, value: 28.6, why: *swapped}
      - {row: GNE 35, column: "rating, static_rating", printed: "19.5, 11.3", why: These are the ratings of GE30.}

  - id: ratings
    source: "NKE general catalog, under INA's designations, for the insert of the same size"
    evidence: inferred
    when: {system: metric, form: unit, duty: [light, standard]}
    keys: [ring]
    gives: {rating_basis: one-million, rating_edition: NKE general catalog}
    rows: |
      ring | rating [kN] | static_rating [kN]
      203  | 9.6         | 4.8
      204  | 12.8        | 6.7
      205  | 14          | 7.9
      206  | 19.5        | 11.3
      207  | 25.7        | 15.3
      208  | 29.5        | 18.2
      209  | 31.7        | 20.7
      210  | 35.1        | 23.2
      211  | 43.3        | 29.2
      212  | 47.7        | 33
      214  | 61          | 45.1
      215  | 66          | 49.5
      216  | 72          | 54
      218  | 96          | 72
      220  | 122         | 93
