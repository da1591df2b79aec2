# The units that each source lists. Their figures are second-hand. Any other unit in a housing of
# the same size gets those figures as inferred.
format: 1
tables:
  - id: in-product-data
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    keys: [housing, locking, series, size]
    gives: {in_product_data: yes, sold: yes}
    rows: |
      housing | locking | series | size
      VP      | S       | 2      | 08, 10, 12, 14, 15, 16, 18, 19, 20S, 20
      VP      | S       | 2      | 22, 23, 24, 26, 27, 31, 32S, 32, 35, 36
      VP      | S       | 2      | 39
      VPL     | S       | 2      | 08, 10, 12, 14, 15, 16, 18, 19, 20S, 20
      VPL     | S       | 2      | 22, 23, 24, 26, 27, 28, 31, 32S, 32, 35
      VPL     | S       | 2      | 36, 39
      VP      | S       | 3      | 16
      VF4     | S       | 2      | 08, 10, 12, 14, 15, 16, 18, 19, 20S, 20
      VF4     | S       | 2      | 22, 23, 24, 26, 27, 28, 31, 32S, 32, 35
      VF4     | S       | 2      | 36, 39
      VF4     | S       | 3      | 16
      VF2     | S       | 2      | 08, 10, 12, 14, 15, 16, 18, 19, 20S, 20
      VF2     | S       | 2      | 22, 23, 24, 28, 31, 32S, 32, 35, 36, 39
      VF2     | S       | 3      | 16
      VTB     | S       | 2      | 16

  - id: in-plant-list
    source: a plant's storeroom list
    evidence: in use
    keys: [housing, locking, series, size]
    gives: {in_plant_list: yes}
    rows: |
      housing | locking | series | size
      CP      | S       | S2     | 20S
      VF2     | S       | 2      | 31
      VP      | E       | 2      | 15
      VP      | S       | 2      | 14, 19
      VTB     | S       | 2      | 16, 19, 23

  - id: articles
    source: Motion Industries product list
    evidence: in use
    keys: [housing, locking, series, size, air]
    gives: {sold: yes}
    rows: |
      housing | locking | series | size | air | article
      SP      | S       | S2     | 20   | -   | 764088
      SP      | S       | S2     | 23   | -   | 764089
      SP      | S       | S2     | 24   | -   | 764090
      SSRP    | S       | 1      | 16   | -   | 767117
      VP      | B       | 2      | 16   | AH  | 764056
      VP      | B       | 2      | 19   | AH  | 764057
      VP      | B       | 2      | 27   | AH  | 764059
      VP      | B       | 2      | 31   | AH  | 764060
      VP      | B       | 2      | 35   | AH  | 764061
      VP      | B       | 2      | 39   | AH  | 764062
      VP      | E       | 1      | 23   | -   | 767349
      VP      | E       | 2      | 23   | -   | 767385
      VP      | E       | 2      | 31   | -   | 767918
      VP      | E       | 2      | 39   | -   | 767393
      VP      | S       | 1      | 16   | -   | 767580
      VP      | S       | 1      | 23   | -   | 767755
      VP      | S       | 1      | 24   | -   | 767345
      VP      | S       | 2      | 12   | -   | 767434
      VP      | S       | 2      | 16   | -   | 767625
      VP      | S       | 2      | 16   | AH  | 765476
      VP      | S       | 2      | 20   | -   | 767459
      VP      | S       | 2      | 23   | -   | 767477
      VP      | S       | 2      | 23   | AH  | 765811
      VP      | S       | 2      | 24   | -   | 767817
      VP      | S       | 2      | 27   | -   | 767419
      VP      | S       | 2      | 27   | AH  | 765829
      VP      | S       | 2      | 28   | -   | 767880
      VP      | S       | 2      | 31   | -   | 767881
      VP      | S       | 2      | 31   | AH  | 765813
      VP      | S       | 2      | 32   | -   | 767425
      VP      | S       | 2      | 35   | -   | 767485
      VP      | S       | 2      | 35   | AH  | 765899
      VP      | S       | 2      | 39   | -   | 767994
      VP      | S       | 3      | 16   | -   | 767888
      VP      | S       | 3      | 19   | -   | 767919
      VP      | S       | 3      | 23   | -   | 767495
      VP      | S       | 3      | 27   | AH  | 765568
      VP      | S       | 3      | 31   | -   | 767507
      VP      | S       | 3      | 32   | -   | 767920
      VP      | S       | 3      | 35   | -   | 767511
      VPL     | E       | 1      | 16   | -   | 767777
      VPL     | E       | 1      | 19   | -   | 767641
      VPL     | E       | 1      | 23   | -   | 767337
      VPL     | E       | 1      | 31   | -   | 767322
      VPL     | E       | 2      | 16   | -   | 767363
      VPL     | E       | 2      | 23   | -   | 767384
      VPL     | E       | 2      | 24   | -   | 767656
      VPL     | E       | 2      | 32   | -   | 767964
      VPL     | E       | 2      | 39   | -   | 767392
      VPL     | S       | 2      | 16   | -   | 767624
      VPL     | S       | 2      | 22   | -   | 767468
      VTB     | E       | 1      | 16   | -   | 766820
      VTB     | S       | 2      | 16   | -   | 767440
      VTB     | S       | 2      | 23   | -   | 767479
      VTB     | S       | 2      | 31   | -   | 767936
