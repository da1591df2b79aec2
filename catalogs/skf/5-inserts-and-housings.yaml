format: 1
tables:
  - id: other-housings
    source: "a distributor's series interchange table, and SKF's usual letters"
    evidence: inferred
    keys: [housing]
    rows: |
      housing | shape                                        | kind         | bolts | seat        | housing_material | corrosion_resistant
      SYF     | ball bearing tapped-base pillow block        | pillow-block | 2     | tapped-base |                  |
      SYK     | thermoplastic ball bearing pillow block      | pillow-block | 2     |             | thermoplastic    | yes
      FYK     | thermoplastic ball bearing four-bolt flange  | flange       | 4     |             | thermoplastic    | yes
      FYTBK   | thermoplastic ball bearing two-bolt flange   | flange       | 2     |             | thermoplastic    | yes
      FYTF    | light ball bearing two-bolt flange           | flange       | 2     |             |                  |
      TU      | ball bearing take-up block                   | take-up      |       |             |                  |
      P       | pressed steel ball bearing pillow block      | pillow-block | 2     |             | pressed-steel    |
      PF      | pressed steel round ball bearing flange      | flange       |       |             | pressed-steel    |
      PFD     | pressed steel three-bolt ball bearing flange | flange       | 3     |             | pressed-steel    |
      PFT     | pressed steel two-bolt ball bearing flange   | flange       | 2     |             | pressed-steel    |

  - id: other-locks
    source: "a distributor's series interchange table, and SKF's usual letters"
    evidence: inferred
    keys: [series]
    rows: |
      series   | lock
      TDW, THR | set-screw
      LF       | concentric
      KF       | adapter

  # The number of a KF unit is its tapered bore, and the sleeve takes a smaller shaft.
  - id: sleeve-shafts
    source: "SKF, Bearing housings and roller bearing units, 2012, for the metric sleeve of this size"
    evidence: inferred
    when: {series: KF}
    keys: [bore]
    rows: |
      bore | shaft [bore]
      25   | 20mm
      30   | 25mm
      35   | 30mm
      40   | 35mm
      45   | 40mm
      50   | 45mm
      55   | 50mm
      60   | 55mm
      65   | 60mm

  # A housing 507 takes the inserts 207.
  - id: frames
    source: "SKF's usual letters"
    evidence: inferred
    keys: [frame]
    gives: {bare_housing: yes}
    rows: |
      frame | shaft [bore] | insert_bore | seat_diameter [mm]
      503   | 17mm         | 17          | 40
      504   | 20mm         | 20          | 47
      505   | 25mm         | 25          | 52
      506   | 30mm         | 30          | 62
      507   | 35mm         | 35          | 72
      508   | 40mm         | 40          | 80
      509   | 45mm         | 45          | 85
      510   | 50mm         | 50          | 90
      511   | 55mm         | 55          | 100
      512   | 60mm         | 60          | 110
      513   | 65mm         | 65          | 120
      514   | 70mm         | 70          | 125
      515   | 75mm         | 75          | 130
      516   | 80mm         | 80          | 140
      518   | 90mm         | 90          | 160
      520   | 100mm        | 100         | 180

  - id: insert-series
    source: "SKF, Rolling bearings, 2018"
    keys: [insert]
    gives: {kind: insert, seat: sphere, seal_type: contact}
    rows: |
      insert | shape                                               | lock
      YAR    | ball bearing insert with set screws                 | set-screw
      YAT    | narrow ball bearing insert with set screws          | set-screw
      YEL    | ball bearing insert with an eccentric collar        | eccentric
      YET    | narrow ball bearing insert with an eccentric collar | eccentric
      YSP    | ball bearing insert with a ConCentra sleeve         | concentric
      YSA    | ball bearing insert for an adapter sleeve           | adapter

  - id: tapered-inserts
    source: "SKF, Bearing housings and roller bearing units, 2012, for the metric sleeve of this size"
    evidence: inferred
    when: {insert: YSA, inch_bore: ""}
    keys: [ring]
    rows: |
      ring | shaft [bore]
      205  | 20mm
      206  | 25mm
      207  | 30mm
      208  | 35mm
      209  | 40mm
      210  | 45mm
      211  | 50mm
      212  | 55mm
      213  | 60mm

  - id: metric-inserts
    source: "SKF, Rolling bearings, 2018"
    when: {insert: {not: YSA}, inch_bore: ""}
    keys: [ring]
    rows: |
      ring   | shaft [bore]
      203/12 | 12mm
      203/15 | 15mm
      203    | 17mm
      204    | 20mm
      205    | 25mm
      206    | 30mm
      207    | 35mm
      208    | 40mm
      209    | 45mm
      210    | 50mm
      211    | 55mm
      212    | 60mm
      213    | 65mm
      214    | 70mm
      215    | 75mm
      216    | 80mm
      217    | 85mm
      218    | 90mm
      220    | 100mm

  - id: inch-inserts
    source: "SKF, Rolling bearings, 2018"
    when: {insert: {not: YSA}}
    keys: [ring, inch_bore]
    rows: |
      ring | inch_bore | shaft [bore]
      203  | 008       | 1/2
      203  | 010       | 5/8
      204  | 012       | 3/4
      205  | 014       | 7/8
      205  | 015       | 15/16
      205  | 100       | 1
      206  | 101       | 1-1/16
      206  | 102       | 1-1/8
      206  | 103       | 1-3/16
      206  | 104       | 1-1/4
      207  | 104       | 1-1/4
      207  | 105       | 1-5/16
      207  | 106       | 1-3/8
      207  | 107       | 1-7/16
      208  | 107       | 1-7/16
      208  | 108       | 1-1/2
      208  | 109       | 1-9/16
      209  | 108       | 1-1/2
      209  | 110       | 1-5/8
      209  | 111       | 1-11/16
      209  | 112       | 1-3/4
      210  | 115       | 1-15/16
      211  | 200       | 2
      211  | 203       | 2-3/16
      212  | 203       | 2-3/16
      212  | 204       | 2-1/4
      212  | 207       | 2-7/16
      213  | 208       | 2-1/2
      213  | 211       | 2-11/16
      214  | 207       | 2-7/16
      214  | 208       | 2-1/2
      215  | 215       | 2-15/16
      216  | 300       | 3

  - id: stainless-inserts
    source: "Motion Industries product list, and SKF's usual letters"
    evidence: inferred
    keys: [variant]
    rows: |
      variant  | corrosion_resistant
      /HV, /SS | yes

  # `length` is over the inner ring and its collar, and `housing_width` is the width of the outer ring.
  - id: insert-dimensions
    source: "SKF, Rolling bearings, 2018"
    when: {variant: ""}
    keys: [insert, ring]
    rows: &inserts |
      insert | ring                | outside_diameter [mm] | length [mm] | housing_width [mm] | centre_to_collar [mm]
      YAR    | 203, 203/12, 203/15 | 40                    | 27.4        | 12                 | 15.9
      YAR    | 204                 | 47                    | 31          | 14                 | 18.3
      YAR    | 205                 | 52                    | 34.1        | 15                 | 19.8
      YAR    | 206                 | 62                    | 38.1        | 18                 | 22.2
      YAR    | 207                 | 72                    | 42.9        | 19                 | 25.4
      YAR    | 208                 | 80                    | 49.2        | 21                 | 30.2
      YAR    | 209                 | 85                    | 49.2        | 22                 | 30.2
      YAR    | 210                 | 90                    | 51.6        | 22                 | 32.6
      YAR    | 211                 | 100                   | 55.6        | 25                 | 33.4
      YAR    | 212                 | 110                   | 65.1        | 26                 | 39.7
      YAR    | 213                 | 120                   | 68.3        | 27                 | 42.9
      YAR    | 214                 | 125                   | 69.9        | 28                 | 39.7
      YAR    | 215                 | 130                   | 73.3        | 29                 | 46.3
      YAR    | 216                 | 140                   | 77.8        | 30                 | 47.6
      YAR    | 218                 | 160                   | 89          | 36                 | 54
      YAR    | 220                 | 180                   | 98.4        | 40                 | 63.4
      YAT    | 203, 203/12, 203/15 | 40                    | 22.1        | 12                 | 15.9
      YAT    | 204                 | 47                    | 25.5        | 14                 | 18.3
      YAT    | 205                 | 52                    | 27.2        | 15                 | 19.5
      YAT    | 206                 | 62                    | 30.2        | 18                 | 21
      YAT    | 207                 | 72                    | 33          | 19                 | 23.3
      YAT    | 208                 | 80                    | 36          | 21                 | 25.3
      YAT    | 209                 | 85                    | 37          | 22                 | 25.8
      YAT    | 210                 | 90                    | 38.8        | 22                 | 27.6
      YAT    | 211                 | 100                   | 45          | 25                 | 32.5
      YAT    | 212                 | 110                   | 48.5        | 26                 | 35
      YAT    | 215                 | 130                   | 53.5        | 29                 | 39
      YAT    | 216                 | 140                   | 55.5        | 30                 | 39
      YEL    | 204                 | 47                    | 43.7        | 14                 | 26.6
      YEL    | 205                 | 52                    | 44.4        | 15                 | 26.9
      YEL    | 206                 | 62                    | 48.4        | 18                 | 30.1
      YEL    | 207                 | 72                    | 51.1        | 19                 | 32.3
      YEL    | 208                 | 80                    | 56.3        | 21                 | 34.9
      YEL    | 209                 | 85                    | 56.3        | 22                 | 34.9
      YEL    | 210                 | 90                    | 62.7        | 22                 | 38.1
      YEL    | 211                 | 100                   | 71.4        | 25                 | 43.6
      YEL    | 212                 | 110                   | 77.8        | 26                 | 46.8
      YET    | 203, 203/12, 203/15 | 40                    | 28.6        | 12                 | 22.1
      YET    | 204                 | 47                    | 30.5        | 14                 | 23.5
      YET    | 205                 | 52                    | 31          | 15                 | 23.5
      YET    | 206                 | 62                    | 35.7        | 18                 | 26.7
      YET    | 207                 | 72                    | 38.9        | 19                 | 29.4
      YET    | 208                 | 80                    | 43.2        | 21                 | 32.7
      YET    | 209                 | 85                    | 43.7        | 22                 | 32.7
      YET    | 210                 | 90                    | 43.7        | 22                 | 32.7
      YET    | 211                 | 100                   | 48.4        | 25                 | 35.9
      YET    | 212                 | 110                   | 52.6        | 26                 | 39.6
      YSP    | 205                 | 52                    | 33.2        | 15                 | 21.2
      YSP    | 206                 | 62                    | 37.2        | 18                 | 23.2
      YSP    | 207                 | 72                    | 39.7        | 19                 | 24.5
      YSP    | 208                 | 80                    | 43.1        | 21                 | 26.2
      YSP    | 209                 | 85                    | 44.2        | 22                 | 26.7
      YSP    | 210                 | 90                    | 46.2        | 22                 | 27.7
      YSP    | 211                 | 100                   | 49.2        | 25                 | 29.2
      YSP    | 212                 | 110                   | 51.7        | 26                 | 30.5
      YSP    | 213                 | 120                   | 52.7        | 27                 | 31

  - id: stainless-dimensions
    source: "SKF, Rolling bearings, 2018, for the insert of bearing steel"
    evidence: inferred
    keys: [insert, ring]
    rows: *inserts

  - id: insert-ratings
    source: "SKF, Rolling bearings, 2018"
    when: {insert: {not: YSA}, variant: "", shields: ["", 2F]}
    keys: [ring]
    gives: {rating_basis: one-million, rating_edition: "SKF, Rolling bearings, 2018"}
    rows: |
      ring                | rating [kN] | static_rating [kN] | max_rpm [rpm]
      203, 203/12, 203/15 | 9.56        | 4.75               | 9500
      204                 | 12.7        | 6.55               | 8500
      205                 | 14          | 7.8                | 7000
      206                 | 19.5        | 11.2               | 6300
      207                 | 25.5        | 15.3               | 5300
      208                 | 30.7        | 19                 | 4800
      209                 | 33.2        | 21.6               | 4300
      210                 | 35.1        | 23.2               | 4000
      211                 | 43.6        | 29                 | 3600
      212                 | 52.7        | 36                 | 3400
      213                 | 57.2        | 40                 | 3000
      214                 | 62.4        | 45                 | 2800
      215                 | 66.3        | 49                 | 2600
      216                 | 72.8        | 53                 | 2400
      218                 | 95.6        | 72                 | 2000
      220                 | 124         | 93                 | 1900

  - id: inserts-of-units
    source: "AMI's interchange table and SKF's widths, by the letters of the code"
    evidence: inferred
    when: {hot: "", corrosion_resistant: no, duty: {not: medium}}
    keys: [series]
    rows: |
      series | insert_letters | insert_ending
      TF     | YAR            | 2F
      TR     | YAR            | 2RF
      RM     | YAT            |
      WF     | YEL            | 2F
      FM     | YET            |

  - id: part-sizes
    source: "SKF, Rolling bearings, 2018, by the bores of its inserts"
    evidence: inferred
    when: {duty: {not: medium}, corrosion_resistant: no}
    keys: [bore]
    rows: |
      bore    | insert_size | housing_size
      12      | 203/12      | 503
      15      | 203/15      | 503
      17      | 203         | 503
      20      | 204         | 504
      25      | 205         | 505
      30      | 206         | 506
      35      | 207         | 507
      40      | 208         | 508
      45      | 209         | 509
      50      | 210         | 510
      55      | 211         | 511
      60      | 212         | 512
      65      | 213         | 513
      70      | 214         | 514
      75      | 215         | 515
      80      | 216         | 516
      90      | 218         | 518
      100     | 220         | 520
      3/4     | 204-012     |
      7/8     | 205-014     |
      15/16   | 205-015     |
      1       | 205-100     |
      1-1/16  | 206-101     |
      1-1/8   | 206-102     |
      1-3/16  | 206-103     |
      1-1/4   | 207-104     |
      1-5/16  | 207-105     |
      1-3/8   | 207-106     |
      1-7/16  | 207-107     |
      1-1/2   | 208-108     |
      1-5/8   | 209-110     |
      1-11/16 | 209-111     |
      1-3/4   | 209-112     |
      1-15/16 | 210-115     |
      2       | 211-200     |
      2-3/16  | 211-203     |
      2-1/4   | 212-204     |
      2-7/16  | 212-207     |

  - id: housing-designs
    source: "SKF's usual letters"
    evidence: unsourced
    keys: [housing]
    rows: |
      housing          | housing_ending
      SY, FY, FYTB, TU | M

  - id: split-housings
    source: "SKF, Bearing housings and roller bearing units, 2012"
    keys: [size]
    rows: |
      size  | housing_size
      22507 | 507
      22509 | 509
      22510 | 510
      22511 | 511
      22513 | 513
      22515 | 515
      22516 | 516
      22517 | 517
      22518 | 518
      22520 | 520
      22522 | 522
      22524 | 524
      22526 | 526
      22528 | 528
      22530 | 530
      22532 | 532
      22534 | 534
      22536 | 536
      22538 | 538
      22540 | 540
      22544 | 544
      22609 | 609
      22610 | 610
      22611 | 611
      22613 | 613
      22615 | 615
      22616 | 616
      22617 | 617
      22618 | 618
      22620 | 620
      22622 | 622
      22624 | 624
      22626 | 626
      22628 | 628
      22630 | 630
      22632 | 632
      22634 | 634
      22638 | 638
      22640 | 640
