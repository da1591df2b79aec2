# Rod ends. The drawings are not known, so the dimensions keep their letters, apart from the bolts.
format: 1
tables:
  - id: shoe-rod-ends-01
    source: Rod End, Shoe Type, Series 01
    when: {any: [{series: 01, housing: BCRES}, {casting_series: 01, casting: RES}]}
    keys: [size_group]
    rows: |
      size_group | casting_code | rod_end_w [mm] | rod_end_radius [mm] | rod_end_a [mm] | rod_end_y [mm] | rod_end_h [mm] | rod_end_k [mm] | rod_end_t [mm] | weight [kg]
      40         | RES 01       | 92             | 3.0                 | 62             | 10             | 65             | 160            | 258            | 5
      50         | RES 02       | 104            | 3.0                 | 62             | 10             | 70             | 166            | 308            | 7
      60         | RES 03/2     | 113            | 4.5                 | 62             | 10             | 79             | 190            | 330            | 13
      70         | RES 04       | 126            | 6.0                 | 88             | 50             | 108            | 248            | 432            | 22
      80         | RES 05       | 148            | 6.0                 | 100            | 50             | 133            | 264            | 602            | 43
      100        | RES 06       | 146            | 6.0                 | 100            | 58             | 125            | 308            | 572            | 44
      110        | RES 07       | 154            | 6.0                 | 126            | 58             | 149            | 354            | 618            | 63
      120        | RES 08       | 168            | 6.0                 | 126            | 64             | 158            | 400            | 654            | 83
      135        | RES 09       | 187            | 9.5                 | 152            | 76             | 177            | 442            | 696            | 98
      150        | RES 10       | 193            | 9.5                 | 152            | 76             | 177            | 442            | 696            | 107
    errata:
      - {row: 120, column: casting_code, printed: (blank), value: RES 08, why: The merged cells of this group are printed on its second row.}

  - id: shoe-rod-ends-02
    source: Rod End, Shoe Type, Series 02
    when: {any: [{series: 02, housing: BCRES}, {casting_series: 02, casting: RES}]}
    keys: [size_group]
    rows: |
      size_group | casting_code | rod_end_w [mm] | rod_end_radius [mm] | rod_end_a [mm] | rod_end_y [mm] | rod_end_h [mm] | rod_end_k [mm] | rod_end_t [mm] | weight [kg]
      50         | RES 03/1     | 123            | 4.5                 | 62             | 32             | 76             | 190            | 330            | 10
      60         | RES 04       | 138            | 6.0                 | 88             | 50             | 108            | 248            | 432            | 20
      70         | RES 05/3     | 152            | 6.0                 | 114            | 38             | 130            | 248            | 540            | 40
      80         | RES 06/6     | 173            | 9.5                 | 126            | 76             | 149            | 334            | 610            | 62
      100        | RES 07/3     | 171            | 12.5                | 126            | 76             | 149            | 354            | 618            | 71
      110        | RES 08/2     | 187            | 12.5                | 126            | 76             | 162            | 400            | 654            | 91
      120        | RES 10       | 209            | 12.5                | 152            | 76             | 177            | 442            | 696            | 124
      140        | RES 30       | 213            | 12.5                | 152            | 76             | 177            | 442            | 696            | 145
      150        | RES 31       | 229            | 12.5                | 152            | 64             | 203            | 444            | 736            | 166
    errata:
      - {row: 120, column: casting_code, printed: (blank), value: RES 10, why: The merged cells of this group are printed on its second row.}

  - id: tee-rod-ends-01
    source: Rod End, Tee Type, Series 01
    when: {any: [{series: 01, housing: BCRET}, {casting_series: 01, casting: RET}]}
    keys: [size_group]
    rows: |
      size_group | casting_code | rod_end_w [mm] | rod_end_radius [mm] | rod_end_n [mm] | rod_end_j [mm] | rod_end_h [mm] | rod_end_k [mm] | rod_end_t [mm] | spacing_min [mm] | spacing_max [mm] | bolt_size [mm] | tapped_holes | weight [kg]
      40         | RET 01       | 92             | 3.0                 | 86             | 30             | 76             | 140            | 152            | 57               | 57               | 12             | yes          | 6
      50         | RET 02       | 104            | 3.0                 | 102            | 32             | 102            | 166            | 190            | 70               | 70               | 10             | no           | 8
      60         | RET 03       | 113            | 4.5                 | 115            | 38             | 95             | 198            | 194            | 76               | 76               | 16             | yes          | 9
      70         | RET 04       | 126            | 6.0                 | 128            | 44             | 108            | 216            | 220            | 89               | 89               | 16             | yes          | 13
      80         | RET 05/1     | 148            | 6.0                 | 146            | 48             | 127            | 248            | 256            | 102              | 102              | 20             | yes          | 20
      100        | RET 06       | 146            | 6.0                 | 170            | 76             | 200            | 308            | 356            | 124              | 124              | 24             | no           | 36
      110        | RET 07/3     | 154            | 6.0                 | 190            | 86             | 222            | 334            | 390            | 136              | 136              | 30             | no           | 52
      120        | RET 08       | 168            | 6.0                 | 190            | 86             | 222            | 375            | 425            | 136              | 136              | 30             | no           | 65
      135        | RET 09       | 187            | 9.5                 | 204            | 102            | 279            | 442            | 502            | 140              | 140              | 30             | no           | 89
      150        | RET 10       | 193            | 9.5                 | 204            | 102            | 279            | 442            | 502            | 140              | 140              | 30             | no           | 99
    errata:
      - {row: 120, column: casting_code, printed: (blank), value: RET 08, why: The merged cells of this group are printed on its second row.}

  - id: tee-rod-ends-02
    source: Rod End, Tee Type, Series 02
    when: {any: [{series: 02, housing: BCRET}, {casting_series: 02, casting: RET}]}
    keys: [size_group]
    rows: |
      size_group | casting_code | rod_end_w [mm] | rod_end_radius [mm] | rod_end_n [mm] | rod_end_j [mm] | rod_end_h [mm] | rod_end_k [mm] | rod_end_t [mm] | spacing_min [mm] | spacing_max [mm] | bolt_size [mm] | tapped_holes | weight [kg]
      50         | RET 03       | 123            | 4.5                 | 115            | 38             | 95             | 198            | 194            | 76               | 76               | 16             | yes          | 9
      60         | RET 04       | 138            | 6.0                 | 128            | 44             | 108            | 216            | 220            | 89               | 89               | 16             | yes          | 14
      70         | RET 05/1     | 152            | 6.0                 | 146            | 48             | 127            | 248            | 256            | 102              | 102              | 20             | yes          | 20
      80         | RET 06       | 173            | 9.5                 | 170            | 76             | 200            | 308            | 356            | 124              | 124              | 24             | no           | 41
      100        | RET 07       | 171            | 12.5                | 204            | 102            | 241            | 324            | 445            | 140              | 140              | 30             | no           | 57
      110        | RET 08/1     | 187            | 12.5                | 204            | 102            | 279            | 442            | 502            | 140              | 140              | 30             | no           | 84
      120        | RET 10       | 209            | 12.5                | 204            | 102            | 279            | 442            | 502            | 140              | 140              | 30             | no           | 101
      140        | RET 30       | 213            | 12.5                | 204            | 102            | 279            | 445            | 558            | 140              | 140              | 30             | no           | 119
      150        | RET 31       | 229            | 12.5                | 204            | 102            | 279            | 445            | 558            | 140              | 140              | 30             | no           | 131
    errata:
      - {row: 120, column: casting_code, printed: (blank), value: RET 10, why: The merged cells of this group are printed on its second row.}
      - {row: 50, column: spacing_min, printed: 75, value: 76, why: "Series 01 prints 76 (3 in) for the same casting, RET 03.", doubtful: yes}
      - {row: 50, column: spacing_max, printed: 75, value: 76, why: "Series 01 prints 76 (3 in) for the same casting, RET 03.", doubtful: yes}
