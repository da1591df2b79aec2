# Take-ups. The drawings are not known, so the dimensions keep their letters, apart from the cartridge length L.
format: 1
tables:
  - id: tension-take-ups-01
    source: Take Up, Tension Type, Series 01
    when: {any: [{series: 01, housing: BCTT}, {casting_series: 01, casting: TT}]}
    keys: [size_group]
    rows: |
      size_group | casting_code | take_up_b [mm] | take_up_n [mm] | take_up_d [mm] | take_up_a [mm] | take_up_t [mm] | take_up_x [mm] | take_up_v [mm] | take_up_k [mm] | take_up_p [mm] | take_up_h [mm] | take_up_w [mm] | take_up_r [mm] | length [mm] | weight [kg]
      40         | TT 01        | 102            | 172            | 153            | 114            | 216            | 20             | 76             | 27             | 14             | 29             | 25             | 24             | 86          | 7
      50         | TT 02        | 114            | 204            | 178            | 128            | 242            | 24             | 88             | 29             | 16             | 29             | 25             | 25             | 98          | 10
      60         | TT 03        | 128            | 235            | 203            | 146            | 280            | 24             | 102            | 30             | 20             | 32             | 30             | 29             | 104         | 13
      70         | TT 04        | 152            | 266            | 229            | 158            | 305            | 24             | 114            | 35             | 22             | 40             | 30             | 32             | 114         | 19
      80         | TT 05        | 190            | 318            | 280            | 190            | 368            | 30             | 140            | 40             | 22             | 40             | 38             | 35             | 136         | 30
      100        | TT 06        | 204            | 342            | 305            | 210            | 414            | 36             | 152            |                | 22             | 43             | 44             | 35             | 134         | 34
      110        | TT 07        | 216            | 382            | 343            | 228            | 445            | 42             | 162            |                | 22             | 48             | 44             | 41             | 142         | 51
      120        | TT 08        | 254            | 420            | 381            | 260            | 508            | 42             | 190            |                | 25             | 51             | 44             | 44             | 156         | 71
      135        | TT 09        | 266            | 438            | 400            | 266            | 514            | 42             | 196            |                | 25             | 54             | 44             | 48             | 168         | 89
      150        | TT 10        | 266            | 464            | 426            | 280            | 546            | 48             | 204            |                | 25             | 57             | 50             | 51             | 174         | 100
    errata:
      - {row: 120, column: casting_code, printed: (blank), value: TT 08, why: The merged cells of this group are printed on its second row.}

  - id: tension-take-ups-02
    source: Take Up, Tension Type, Series 02
    when: {any: [{series: 02, housing: BCTT}, {casting_series: 02, casting: TT}]}
    keys: [size_group]
    rows: |
      size_group | casting_code | take_up_b [mm] | take_up_n [mm] | take_up_d [mm] | take_up_a [mm] | take_up_t [mm] | take_up_x [mm] | take_up_v [mm] | take_up_k [mm] | take_up_p [mm] | take_up_h [mm] | take_up_w [mm] | take_up_r [mm] | length [mm] | weight [kg]
      50         | TT 03        | 128            | 235            | 203            | 146            | 280            | 24             | 102            | 35             | 20             | 32             | 30             | 29             | 114         | 14
      60         | TT 04        | 152            | 266            | 229            | 158            | 305            | 24             | 114            | 38             | 22             | 40             | 30             | 32             | 126         | 20
      70         | TT 05        | 190            | 318            | 280            | 190            | 368            | 30             | 140            | 41             | 22             | 40             | 38             | 35             | 140         | 32
      80         | TT 06        | 204            | 342            | 305            | 210            | 414            | 36             | 152            | 48             | 22             | 43             | 44             | 35             | 154         | 37
      100        | TT 07        | 216            | 382            | 343            | 228            | 445            | 42             | 162            |                | 22             | 48             | 44             | 41             | 146         | 51
      110        | TT 08        | 254            | 420            | 381            | 260            | 508            | 42             | 190            |                | 25             | 51             | 44             | 44             | 162         | 74
      120        | TT 10        | 266            | 464            | 426            | 280            | 546            | 48             | 204            |                | 25             | 57             | 50             | 51             | 184         | 103
      140        | TT 30        | 280            | 502            | 464            | 298            | 584            | 48             | 222            |                | 25             | 60             | 50             | 54             | 188         | 119
      150        | TT 31        | 305            | 528            | 489            | 312            | 616            | 48             | 235            |                | 25             | 64             | 50             | 57             | 204         | 141
    errata:
      - {row: 120, column: casting_code, printed: (blank), value: TT 10, why: The merged cells of this group are printed on its second row.}

  - id: push-take-ups-01
    source: Take Up, Push Type, Series 01
    when: {series: 01, housing: BCTP}
    keys: [size_group]
    rows: |
      size_group | take_up_b [mm] | take_up_n [mm] | take_up_d [mm] | take_up_v [mm] | take_up_k [mm] | take_up_p [mm] | take_up_h [mm] | length [mm] | take_up_s [mm] | take_up_y [mm] | take_up_u [mm] | weight [kg]
      40         | 102            | 172            | 153            | 76             | 27             | 14             | 29             | 86          | 25             | 13             | 5              | 6
      50         | 114            | 204            | 178            | 88             | 29             | 16             | 29             | 98          | 29             | 13             | 5              | 9
      60         | 128            | 235            | 203            | 102            | 30             | 20             | 32             | 104         | 38             | 16             | 6              | 12
      70         | 152            | 266            | 229            | 114            | 35             | 22             | 40             | 114         | 41             | 16             | 6              | 17
      80         | 190            | 318            | 280            | 140            | 40             | 22             | 40             | 136         | 51             | 16             | 6              | 27
      100        | 204            | 342            | 305            | 152            |                | 22             | 43             | 134         | 51             | 19             | 6              | 31
      110        | 216            | 382            | 343            | 162            |                | 22             | 48             | 142         | 70             | 19             | 6              | 46
      120        | 254            | 420            | 381            | 190            |                | 25             | 51             | 156         | 76             | 19             | 6              | 65
      135        | 266            | 438            | 400            | 196            |                | 25             | 54             | 168         | 76             | 23             | 8              | 80
      150        | 266            | 464            | 426            | 204            |                | 25             | 57             | 174         | 86             | 23             | 8              | 91
    errata:
      - {row: 70, column: size_group, printed: 65, value: 70, why: "The figures are printed against another bore; the tension type, which shares them, places them here."}

  - id: push-take-ups-02
    source: Take Up, Push Type, Series 02
    when: {series: 02, housing: BCTP}
    keys: [size_group]
    rows: |
      size_group | take_up_b [mm] | take_up_n [mm] | take_up_d [mm] | take_up_v [mm] | take_up_k [mm] | take_up_p [mm] | take_up_h [mm] | length [mm] | take_up_s [mm] | take_up_y [mm] | take_up_u [mm] | weight [kg]
      50         | 128            | 235            | 203            | 102            | 35             | 20             | 32             | 114         | 38             | 16             | 6              | 12
      60         | 152            | 266            | 229            | 114            | 38             | 22             | 40             | 126         | 41             | 16             | 6              | 18
      70         | 190            | 318            | 280            | 140            | 41             | 22             | 40             | 140         | 51             | 16             | 6              | 29
      80         | 204            | 342            | 305            | 152            | 48             | 22             | 43             | 154         | 51             | 19             | 6              | 34
      100        | 216            | 382            | 343            | 162            |                | 22             | 48             | 146         | 70             | 19             | 6              | 46
      110        | 254            | 420            | 381            | 190            |                | 25             | 51             | 162         | 76             | 19             | 6              | 68
      120        | 266            | 464            | 426            | 204            |                | 25             | 57             | 184         | 86             | 23             | 8              | ?
      140        | 280            | 502            | 464            | 222            |                | 25             | 60             | 188         | 92             | 23             | 8              | 109
      150        | 305            | 528            | 489            | 235            |                | 25             | 64             | 204         | 92             | 26             | 10             | 124
    errata:
      - {row: 100, column: size_group, printed: 110, value: 100, why: "The figures are printed against another bore; the tension type, which shares them, places them here."}
      - {row: 110, column: size_group, printed: 120, value: 110, why: "The figures are printed against another bore; the tension type, which shares them, places them here."}
      - {row: 120, column: take_up_b, printed: (no row), value: 266, why: "Taken from the tension type, which shares this dimension in every other size."}
      - {row: 120, column: take_up_n, printed: (no row), value: 464, why: "Taken from the tension type, which shares this dimension in every other size."}
      - {row: 120, column: take_up_d, printed: (no row), value: 426, why: "Taken from the tension type, which shares this dimension in every other size."}
      - {row: 120, column: take_up_v, printed: (no row), value: 204, why: "Taken from the tension type, which shares this dimension in every other size."}
      - {row: 120, column: take_up_p, printed: (no row), value: 25, why: "Taken from the tension type, which shares this dimension in every other size."}
      - {row: 120, column: take_up_h, printed: (no row), value: 57, why: "Taken from the tension type, which shares this dimension in every other size."}
      - {row: 120, column: length, printed: (no row), value: 184, why: "Taken from the tension type, which shares this dimension in every other size."}
      - {row: 120, column: "take_up_s, take_up_y, take_up_u", printed: (no row), value: "86, 23, 8",
         why: "Series 01 has this casting at 150 mm, with the same B, N, D, V, P and H."}
      - {row: 120, column: weight, printed: (no row), why: "The row is lost, and the tension type has no such figure."}

  - id: push-take-up-castings
    source: Take Up, Push Type
    keys: [housing]
    rows: |
      housing | casting_code
      BCTP    | ?
    errata:
      - {row: BCTP, column: casting_code, printed: (blank), why: The column of casting references is lost.}
