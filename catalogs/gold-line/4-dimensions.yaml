format: 1
tables:
  # A series has one outer ring, so its inserts share a housing. Table 35 shows the exception: 3/4 in has a larger
  # casting than the smaller bores of its series. It does not say which of the two 20 mm has.
  - id: housing-sizes
    source: Table 15 and Table 35
    when: {form: unit, housing: {not: [ER, RB]}}
    keys: [series, size]
    rows: |
      series | size         | casting
      2-012  | 8, 9, 10, 11 | small
      2-012  | 204          | metric

  - id: er-diameters
    source: Table 34
    when: {housing: ER}
    keys: [series]
    rows: |
      series | outside_diameter [in] | outside_diameter_min [in] | stationary_seat       | revolving_seat
      2-012  | 1.8506                | 1.8498                    | {1.8505 to 1.8508 in} | {1.8500 to 1.8503 in}
      2-015  | 2.0474                | 2.0464                    | {2.0473 to 2.0474 in} | {2.0468 to 2.0469 in}
      2-13   | 2.4413                | 2.4403                    | {2.4412 to 2.4413 in} | {2.4407 to 2.4408 in}
      2-17   | 2.8348                | 2.8338                    | {2.8347 to 2.8348 in} | {2.8342 to 2.8343 in}
      2-19   | 3.1498                | 3.1488                    | {3.1497 to 3.1498 in} | {3.1492 to 3.1493 in}
      2-111  | 3.3466                | 3.3456                    | {3.3465 to 3.3469 in} | {3.3459 to 3.3463 in}
      2-115  | 3.5434                | 3.5424                    | {3.5433 to 3.5437 in} | {3.5427 to 3.5431 in}
      2-23   | 3.9371                | 3.9361                    | {3.9370 to 3.9374 in} | {3.9364 to 3.9368 in}
      2-27   | 4.3308                | 4.3298                    | {4.3307 to 4.3311 in} | {4.3301 to 4.3305 in}
      2-211  | 4.9214                | 4.9204                    | {4.9212 to 4.9220 in} | {4.9205 to 4.9213 in}
      2-215  | 5.1181                | 5.1171                    | {5.1179 to 5.1187 in} | {5.1172 to 5.1180 in}
      2-33   | 5.5119                | 5.5107                    | {5.5117 to 5.5123 in} | {5.5110 to 5.5116 in}
      2-37   | 5.9056                | 5.9044                    | {5.9054 to 5.9060 in} | {5.9047 to 5.9053 in}
      2-43   | 7.4806                | 7.4788                    | {7.4804 to 7.4812 in} | {7.4794 to 7.4802 in}
    errata:
      - {row: 2-111, column: outside_diameter_min, printed: "3.3469", value: "3.3456",
         why: "The minimum exceeds the maximum. The largest housing bore, 3.3469, less the loosest fit, 0.0013, gives it."}
      - {row: 2-27, column: series, printed: 2 1/4 - 2 3/16, value: 2-1/4 to 2-7/16, why: The range runs backwards; Table 4 has the bores of this series.}

  - id: sc-diameters
    source: Table 35
    when: {housing: [SC, MSC]}
    keys: [series, casting]
    rows: |
      series | casting | outside_diameter [in] | outside_diameter_min [in] | stationary_seat       | revolving_seat
      2-012  | small   | 2.6885                | 2.6865                    | {2.6885 to 2.6905 in} | {2.6855 to 2.6875 in}
      2-012  | regular | 2.9385                | 2.9365                    | {2.9385 to 2.9405 in} | {2.9355 to 2.9375 in}
      2-012  | metric  | ?                     | ?                         |                     |
      2-015  | regular | 3.1260                | 3.1240                    | {3.1260 to 3.1280 in} | {3.1230 to 3.1250 in}
      2-13   | regular | 3.5010                | 3.4990                    | {3.5010 to 3.5030 in} | {3.4980 to 3.5000 in}
      2-17   | regular | 3.8760                | 3.8740                    | {3.8760 to 3.8780 in} | {3.8730 to 3.8750 in}
      2-19   | regular | 4.1885                | 4.1865                    | {4.1885 to 4.1905 in} | {4.1855 to 4.1875 in}
      2-111  | regular | 4.3760                | 4.3740                    | {4.3760 to 4.3780 in} | {4.3730 to 4.3750 in}
      2-115  | regular | 4.5635                | 4.5615                    | {4.5635 to 4.5655 in} | {4.5605 to 4.5625 in}
      2-23   | regular | 4.9385                | 4.9365                    | {4.9385 to 4.9405 in} | {4.9355 to 4.9375 in}
      2-27   | regular | 5.8760                | 5.8740                    | {5.8760 to 5.8780 in} | {5.8730 to 5.8750 in}
      2-211  | regular | 6.2510                | 6.2490                    | {6.2510 to 6.2530 in} | {6.2480 to 6.2500 in}
      2-215  | regular | 6.6260                | 6.6240                    | {6.6260 to 6.6280 in} | {6.6230 to 6.6250 in}
      2-33   | regular | 7.0010                | 6.9990                    | {7.0010 to 7.0030 in} | {6.9980 to 7.0000 in}
      2-37   | regular | 7.4385                | 7.4365                    | {7.4385 to 7.4405 in} | {7.4355 to 7.4375 in}
      2-38   | regular | 8.1885                | 8.1865                    | {8.1885 to 8.1905 in} | {8.1855 to 8.1875 in}
      2-43   | regular | 9.5010                | 9.4990                    | {9.5010 to 9.5030 in} | {9.4980 to 9.5000 in}
    errata:
      - {row: "2-012, metric", column: "outside_diameter, outside_diameter_min", printed: no figure,
         why: The table has two castings for this series and does not say which one the 20 mm bore has.}
