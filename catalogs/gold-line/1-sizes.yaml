format: 1
tables:
  # An inch size is the bore in sixteenths. A metric size is the insert number without its 5.
  - id: bores
    source: Table 4 and Table 15
    keys: [size]
    rows: |
      size     | shaft [bore]
      8        | 1/2
      9        | 9/16
      10       | 5/8
      11       | 11/16
      12       | 3/4
      13       | 13/16
      14       | 7/8
      15       | 15/16
      16       | 1
      17       | 1-1/16
      18       | 1-1/8
      19       | 1-3/16
      20       | 1-1/4
      21       | 1-5/16
      22       | 1-3/8
      23       | 1-7/16
      24       | 1-1/2
      25       | 1-9/16
      26       | 1-5/8
      27       | 1-11/16
      28       | 1-3/4
      29       | 1-13/16
      30       | 1-7/8
      31       | 1-15/16
      32       | 2
      34       | 2-1/8
      35       | 2-3/16
      36       | 2-1/4
      37       | 2-5/16
      38       | 2-3/8
      39       | 2-7/16
      40       | 2-1/2
      42       | 2-5/8
      43       | 2-11/16
      44       | 2-3/4
      45       | 2-13/16
      46       | 2-7/8
      47       | 2-15/16
      48       | 3
      51       | 3-3/16
      52       | 3-1/4
      54       | 3-3/8
      55       | 3-7/16
      56       | 3-1/2
      59       | 3-11/16
      63       | 3-15/16
      64       | 4
      67       | 4-3/16
      71       | 4-7/16
      79       | 4-15/16
      80       | 5
      204      | 20mm
      205, 305 | 25mm
      206, 306 | 30mm
      207, 307 | 35mm
      208, 308 | 40mm
      209, 309 | 45mm
      210, 310 | 50mm
      211, 311 | 55mm
      212, 312 | 60mm
      213, 313 | 65mm
      214, 314 | 70mm
      215, 315 | 75mm
      216, 316 | 80mm
      217, 317 | 85mm
      218, 318 | 90mm
      320      | 100mm

  # `size_table` is the table that names the size: 4 rates it; 15, 34 and 35 only mention it.
  - id: unit-sizes
    source: Tables 4, 15, 32, 34 and 35
    keys: [duty, size, reduced]
    rows: |
      duty     | size | reduced | series | insert_number | size_table
      standard | 8    | -       | 2-012  | 2-08          | 4
      standard | 9    | -       | 2-012  | 2-09          | 4
      standard | 10   | -       | 2-012  | 2-010         | 4
      standard | 11   | -       | 2-012  | 2-011         | 4
      standard | 12   | -       | 2-012  | 2-012         | 4
      standard | 204  | -       | 2-012  | 5204          | 4
      standard | 13   | -       | 2-015  | 2-013         | 4
      standard | 14   | -       | 2-015  | 2-014         | 4
      standard | 15   | -       | 2-015  | 2-015         | 4
      standard | 205  | -       | 2-015  | 5205          | 4
      standard | 16   | -       | 2-015  | 2-1           | 4
      standard | 17   | -       | 2-13   | 2-11          | 4
      standard | 18   | -       | 2-13   | 2-12          | 4
      standard | 19   | -       | 2-13   | 2-13          | 4
      standard | 206  | -       | 2-13   | 5206          | 4
      standard | 20   | R       | 2-13   | 1-14          | 4
      standard | 20   | -       | 2-17   | 2-14          | 4
      standard | 21   | -       | 2-17   | 2-15          | 4
      standard | 22   | -       | 2-17   | 2-16          | 4
      standard | 207  | -       | 2-17   | 5207          | 4
      standard | 23   | -       | 2-17   | 2-17          | 4
      standard | 24   | R       | 2-17   | 1-18          | 15
      standard | 24   | -       | 2-19   | 2-18          | 4
      standard | 25   | -       | 2-19   | 2-19          | 4
      standard | 208  | -       | 2-19   | 5208          | 4
      standard | 26   | R       | 2-19   | 1-110         | 15
      standard | 26   | -       | 2-111  | 2-110         | 4
      standard | 27   | -       | 2-111  | 2-111         | 4
      standard | 28   | -       | 2-111  | 2-112         | 4
      standard | 209  | -       | 2-111  | 5209          | 4
      standard | 29   | -       | 2-115  | 2-113         | 4
      standard | 30   | -       | 2-115  | 2-114         | 4
      standard | 31   | -       | 2-115  | 2-115         | 4
      standard | 210  | -       | 2-115  | 5210          | 4
      standard | 32   | R       | 2-115  | 1-2           | 4
      standard | 32   | -       | 2-23   | 2-2           | 4
      standard | 34   | -       | 2-23   | 2-22          | 4
      standard | 211  | -       | 2-23   | 5211          | 4
      standard | 35   | -       | 2-23   | 2-23          | 4
      standard | 36   | -       | 2-27   | 2-24          | 4
      standard | 37   | -       | 2-27   | 2-25          | 4
      standard | 212  | -       | 2-27   | 5212          | 4
      standard | 38   | -       | 2-27   | 2-26          | 4
      standard | 39   | -       | 2-27   | 2-27          | 4
      standard | 40   | -       | 2-211  |               | 4
      standard | 42   | -       | 2-211  | 2-210         | 15
      standard | 43   | -       | 2-211  | 2-211         | 4
      standard | 44   | -       | 2-211  | 2-212         | 15
      standard | 214  | -       | 2-211  | 5214          | 4
      standard | 45   | -       | 2-215  | 2-213         | 15
      standard | 46   | -       | 2-215  | 2-214         | 4
      standard | 47   | -       | 2-215  | 2-215         | 4
      standard | 215  | -       | 2-215  | 5215          | 4
      standard | 48   | -       | 2-33   |               | 4
      standard | 216  | -       | 2-33   | 5216          | 4
      standard | 51   | -       | 2-33   | 2-33          | 4
      standard | 52   | -       | 2-37   | 2-34          | 4
      standard | 54   | -       | 2-37   | 2-36          | 4
      standard | 55   | -       | 2-37   | 2-37          | 4
      standard | 56   | -       | 2-38   | 2-38          | 4
      standard | 218  | -       | 2-38   | 5218          | 4
      standard | 59   | -       | 2-43   |               | 34
      standard | 63   | -       | 2-43   |               | 4
      standard | 64   | -       | 2-43   |               | 4
      standard | 67   | -       | 2-43   | 2-43          | 15
      standard | 80   | -       | 3-47   | 2-5           | 15
      medium   | 12   | -       | 2-015  | 3-012         | 15
      medium   | 15   | -       | 2-13   | 3-015         | 4
      medium   | 305  | -       | 2-13   | 5305          | 4
      medium   | 16   | -       | 2-13   | 3-1           | 4
      medium   | 306  | -       | 2-17   | 5306          | 4
      medium   | 19   | -       | 2-17   | 3-13          | 4
      medium   | 20   | -       | 2-17   |               | 35
      medium   | 307  | -       | 2-19   | 5307          | 4
      medium   | 23   | -       | 2-19   | 3-17          | 4
      medium   | 24   | -       | 2-111  | 3-18          | 4
      medium   | 308  | -       | 2-111  | 5308          | 4
      medium   | 27   | -       | 2-115  | 3-111         | 4
      medium   | 28   | -       | 2-115  | 3-112         | 4
      medium   | 309  | -       | 2-115  | 5309          | 4
      medium   | 31   | -       | 2-23   | 3-115         | 4
      medium   | 310  | -       | 2-23   | 5310          | 4
      medium   | 32   | -       | 2-23   |               | 35
      medium   | 311  | -       | 2-27   | 5311          | 4
      medium   | 35   | -       | 2-27   | 3-23          | 4
      medium   | 36   | -       | 2-27   |               | 35
      medium   | 39   | -       | 2-211  | 3-27          | 4
      medium   | 40   | -       | 2-211  | 3-28          | 4
      medium   | 313  | -       | 2-211  | 5313          | 4
      medium   | 43   | -       | 2-215  | 3-211         | 4
      medium   | 44   | -       | 2-215  | 3-212         | 15
      medium   | 314  | -       | 2-215  | 5314          | 4
      medium   | 47   | -       | 2-33   | 3-215         | 4
      medium   | 315  | -       | 2-33   | 5315          | 4
      medium   | 48   | -       | 2-33   | 3-3           | 4
      medium   | 316  | -       | 2-37   | 5316          | 4
      medium   | 51   | -       | 2-37   | 3-33          | 4
      medium   | 52   | -       | 2-37   |               | 35
      medium   | 55   | -       | 2-38   | 3-37          | 4
      medium   | 56   | -       | 2-38   |               | 35
      medium   | 63   | -       | 2-43   | 3-315         | 4
      medium   | 320  | -       | 2-43   | 5320          | 4
      medium   | 64   | -       | 2-43   | 3-4           | 4
      medium   | 71   | -       | 3-47   | 3-47          | 4
      medium   | 79   | -       | 3-47   | 3-415         | 4
    errata:
      - {row: "standard, 8", column: insert_number, printed: "104208", value: 2-08,
         why: "Every standard-duty insert and ER number of Tables 4, 5, 10 and 32 has a stray 104 in front and no hyphen; Table 15 has the true numbers."}
      - {row: "standard, 32, R", column: size, printed: (blank), value: 2R,
         why: Table 5 leaves the bore of insert 1-2 blank; Table 32 gives it.}
      - {row: "medium, 23", column: series, printed: 2-19 for 1-1/2 in, value: 2-19,
         why: "Table 10 puts medium-duty 1-1/2 in and 40 mm in this series; Tables 4, 15 and 32 put 1-7/16 in and 35 mm here."}
      - {row: "medium, 24", column: series, printed: 2-111 for 1-11/16 in, value: 2-111,
         why: "Table 10 repeats the next row's medium-duty sizes in this series; Tables 4, 15 and 32 put 1-1/2 in and 40 mm here."}
      - {row: "medium, 308", column: size, printed: 45mm, value: 40mm,
         why: Table 5 gives insert 5308 as 45 mm; Tables 4 and 32 give 40 mm.}
      - {row: "medium, 47", column: insert_number, printed: "3.215", value: 3-215,
         why: Table 4 has a point for the hyphen; Table 15 has the number.}

  - id: inserts
    source: Table 4 and Table 15
    keys: [number]
    gives: {kind: insert, listed: yes}
    rows: |
      number | shaft [bore] | duty     | series | size_table
      2-08   | 1/2          | standard | 2-012  | 4
      2-09   | 9/16         | standard | 2-012  | 4
      2-010  | 5/8          | standard | 2-012  | 4
      2-011  | 11/16        | standard | 2-012  | 4
      2-012  | 3/4          | standard | 2-012  | 4
      5204   | 20mm         | standard | 2-012  | 4
      2-013  | 13/16        | standard | 2-015  | 4
      2-014  | 7/8          | standard | 2-015  | 4
      2-015  | 15/16        | standard | 2-015  | 4
      5205   | 25mm         | standard | 2-015  | 4
      2-1    | 1            | standard | 2-015  | 4
      2-11   | 1-1/16       | standard | 2-13   | 4
      2-12   | 1-1/8        | standard | 2-13   | 4
      2-13   | 1-3/16       | standard | 2-13   | 4
      5206   | 30mm         | standard | 2-13   | 4
      1-14   | 1-1/4        | standard | 2-13   | 4
      2-14   | 1-1/4        | standard | 2-17   | 4
      2-15   | 1-5/16       | standard | 2-17   | 4
      2-16   | 1-3/8        | standard | 2-17   | 4
      5207   | 35mm         | standard | 2-17   | 4
      2-17   | 1-7/16       | standard | 2-17   | 4
      1-18   | 1-1/2        | standard | 2-17   | 15
      2-18   | 1-1/2        | standard | 2-19   | 4
      2-19   | 1-9/16       | standard | 2-19   | 4
      5208   | 40mm         | standard | 2-19   | 4
      1-110  | 1-5/8        | standard | 2-19   | 15
      2-110  | 1-5/8        | standard | 2-111  | 4
      2-111  | 1-11/16      | standard | 2-111  | 4
      2-112  | 1-3/4        | standard | 2-111  | 4
      5209   | 45mm         | standard | 2-111  | 4
      2-113  | 1-13/16      | standard | 2-115  | 4
      2-114  | 1-7/8        | standard | 2-115  | 4
      2-115  | 1-15/16      | standard | 2-115  | 4
      5210   | 50mm         | standard | 2-115  | 4
      1-2    | 2            | standard | 2-115  | 4
      2-2    | 2            | standard | 2-23   | 4
      2-22   | 2-1/8        | standard | 2-23   | 4
      5211   | 55mm         | standard | 2-23   | 4
      2-23   | 2-3/16       | standard | 2-23   | 4
      2-24   | 2-1/4        | standard | 2-27   | 4
      2-25   | 2-5/16       | standard | 2-27   | 4
      5212   | 60mm         | standard | 2-27   | 4
      2-26   | 2-3/8        | standard | 2-27   | 4
      2-27   | 2-7/16       | standard | 2-27   | 4
      2-210  | 2-5/8        | standard | 2-211  | 15
      2-211  | 2-11/16      | standard | 2-211  | 4
      2-212  | 2-3/4        | standard | 2-211  | 15
      5214   | 70mm         | standard | 2-211  | 4
      2-213  | 2-13/16      | standard | 2-215  | 15
      2-214  | 2-7/8        | standard | 2-215  | 4
      2-215  | 2-15/16      | standard | 2-215  | 4
      5215   | 75mm         | standard | 2-215  | 4
      5216   | 80mm         | standard | 2-33   | 4
      2-33   | 3-3/16       | standard | 2-33   | 4
      2-34   | 3-1/4        | standard | 2-37   | 4
      2-36   | 3-3/8        | standard | 2-37   | 4
      2-37   | 3-7/16       | standard | 2-37   | 4
      2-38   | 3-1/2        | standard | 2-38   | 4
      5218   | 90mm         | standard | 2-38   | 4
      2-43   | 4-3/16       | standard | 2-43   | 15
      2-5    | 5            | standard | 3-47   | 15
      3-012  | 3/4          | medium   | 2-015  | 15
      3-015  | 15/16        | medium   | 2-13   | 4
      5305   | 25mm         | medium   | 2-13   | 4
      3-1    | 1            | medium   | 2-13   | 4
      5306   | 30mm         | medium   | 2-17   | 4
      3-13   | 1-3/16       | medium   | 2-17   | 4
      5307   | 35mm         | medium   | 2-19   | 4
      3-17   | 1-7/16       | medium   | 2-19   | 4
      3-18   | 1-1/2        | medium   | 2-111  | 4
      5308   | 40mm         | medium   | 2-111  | 4
      3-111  | 1-11/16      | medium   | 2-115  | 4
      3-112  | 1-3/4        | medium   | 2-115  | 4
      5309   | 45mm         | medium   | 2-115  | 4
      3-115  | 1-15/16      | medium   | 2-23   | 4
      5310   | 50mm         | medium   | 2-23   | 4
      5311   | 55mm         | medium   | 2-27   | 4
      3-23   | 2-3/16       | medium   | 2-27   | 4
      3-27   | 2-7/16       | medium   | 2-211  | 4
      3-28   | 2-1/2        | medium   | 2-211  | 4
      5313   | 65mm         | medium   | 2-211  | 4
      3-211  | 2-11/16      | medium   | 2-215  | 4
      3-212  | 2-3/4        | medium   | 2-215  | 15
      5314   | 70mm         | medium   | 2-215  | 4
      3-215  | 2-15/16      | medium   | 2-33   | 4
      5315   | 75mm         | medium   | 2-33   | 4
      3-3    | 3            | medium   | 2-33   | 4
      5316   | 80mm         | medium   | 2-37   | 4
      3-33   | 3-3/16       | medium   | 2-37   | 4
      3-37   | 3-7/16       | medium   | 2-38   | 4
      3-315  | 3-15/16      | medium   | 2-43   | 4
      5320   | 100mm        | medium   | 2-43   | 4
      3-4    | 4            | medium   | 2-43   | 4
      3-47   | 4-7/16       | medium   | 3-47   | 4
      3-415  | 4-15/16      | medium   | 3-47   | 4

  # Table 35 has cartridges for these bores. Their inserts are numbered here as Table 15 numbers all the others.
  - id: even-medium-inserts
    source: Sealmaster engineering catalog, Tables 15 and 35
    evidence: inferred
    keys: [number]
    gives: {kind: insert, duty: medium, size_table: "35"}
    rows: |
      number | shaft [bore] | series
      3-14   | 1-1/4        | 2-17
      3-2    | 2            | 2-23
      3-24   | 2-1/4        | 2-27
      3-34   | 3-1/4        | 2-37
      3-38   | 3-1/2        | 2-38

  - id: cartridge-sizes
    source: Table 4, ER and RB numbers
    keys: [housing, size, reduced]
    gives: {listed: yes}
    rows: |
      housing | size                                                       | reduced | cartridge_made
      ER      | 8, 9, 10, 11, 12, 14, 15, 16, 17, 18, 19, 20, 21, 22       | -       | yes
      ER      | 23, 24, 25, 26, 27, 28, 30, 31, 32, 34, 35, 36, 38, 39     | -       | yes
      ER      | 40, 43, 46, 47, 48, 51, 52, 54, 55, 63, 64                 | -       | yes
      ER      | 204, 205, 206, 207, 208, 209, 210, 211, 212, 214, 215, 216 | -       | yes
      RB      | 8, 10, 12, 14, 15, 16, 17, 18, 19, 204, 205, 206           | -       | yes
      RB      | 20                                                         | R       | yes
    errata:
      - {row: "ER, 28", column: size, printed: ER38, value: "28", why: Table 5 misprints the 1-3/4 in cartridge; Tables 4 and 32 have ER-28.}
      - {row: "ER, 209", column: size, printed: ER30, value: "209", why: Table 5 misprints the 45 mm cartridge; Tables 4 and 32 have ER-209.}

  # The dimension pages are not known, so these are the only housed units printed as whole codes.
  - id: printed-units
    source: pages 179, 184 and 187
    keys: [housing, size, reduced]
    rows: |
      housing | size | reduced | listed
      NP      | 39   | -       | yes
      TXP     | 23   | -       | yes
      SEHB    | 16   | -       | yes
