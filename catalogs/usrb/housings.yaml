# The catalog's drawings are not known: its column letters were identified from their geometry.
# Collar and adapter units share a housing, so each pair of printed tables is one table here.
format: 1
tables:
  - id: cast-iron-housings
    source: page 3, one-piece housing
    when: {series: 5000}
    keys: [housing]
    rows: |
      housing                                    | material
      USRB, USRBF, USFB, USF3B, USFC, USBF, USTU | cast iron

  - id: two-bolt-pillow-blocks
    source: USRB 5000 and 5000A pillow block tables
    when: {housing: USRB, series: 5000}
    keys: [housing_size]
    gives: {bolts: 2}
    rows: |
      housing_size | centre_height [in] | base_length [in] | spacing_min [in] | spacing_max [in] | base_width [in] | foot_height [in] | overall_height [in] | bolt_size [in]
      103          | 1-3/4              | 6-5/16           | 4-1/2            | 5                | 2-3/16          | 1-1/16           | 3-3/4               | 3/8
      107          | 1-7/8              | 6-7/8            | 4-11/16          | 5-5/16           | 2-3/16          | 1-3/16           | 3-7/8               | 1/2
      111          | 2-1/8              | 7-3/8            | 5-3/16           | 5-13/16          | 2-3/16          | 1-5/16           | 4-1/4               | 1/2
      115          | 2-1/4              | 8-3/8            | 5-15/16          | 6-9/16           | 2-3/16          | 1-3/8            | 4-9/16              | 5/8
      203          | 2-1/2              | 8-7/8            | 6-9/16           | 7-1/16           | 2-7/16          | 1-5/8            | 5                   | 5/8
      207          | 2-3/4              | 9-1/4            | 6-13/16          | 7-7/16           | 2-11/16         | 1-3/4            | 5-11/16             | 5/8
      215          | 3-1/4              | 10-7/16          | 7-13/16          | 8-7/16           | 2-13/16         | 2-1/4            | 6-7/16              | 3/4
      307          | 3-3/4              | 13               | 9-1/4            | 10-3/4           | 3-3/16          | 2-1/4            | 7-1/2               | 7/8
      315          | 4-1/8              | 14-1/4           | 10               | 11-3/4           | 3-9/16          | 2-1/2            | 8-7/16              | 1
    errata:
      - row: 115
        column: spacing_min
        printed: 5-5/16
        value: 5-15/16
        doubtful: yes
        why: The neighbouring slots reach 5/16 either side of the nominal spacing, which is 6-1/4 here. A distributor's data repeats the printed figure.
      - row: 203
        column: spacing_min
        printed: 6-9/16
        value: 6-9/16
        doubtful: yes
        why: The neighbouring slots suggest 6-7/16. The printed figure is kept, as it promises less.

  - id: four-bolt-pillow-blocks
    source: USRBF 5000 and 5000A pillow block tables
    when: {housing: USRBF, series: 5000}
    keys: [housing_size]
    gives: {bolts: 4}
    rows: |
      housing_size | centre_height [in] | base_length [in] | spacing_min [in] | spacing_max [in] | base_width [in] | cross_spacing [in] | foot_height [in] | overall_height [in] | bolt_size [in]
      207          | 2-3/4              | 9-1/4            | 6-7/8            | 7-5/8            | 3-1/4           | 1-3/4              | 1-3/4            | 5-11/16             | 1/2
      215          | 3-1/4              | 10-7/16          | 7-7/8            | 8-3/8            | 3-3/4           | 1-7/8              | 2-1/4            | 6-7/16              | 5/8
      307          | 3-3/4              | 13               | 9-1/4            | 10-3/4           | 3-7/8           | 2                  | 2-1/4            | 7-1/2               | 3/4
      315          | 4-1/4              | 15-1/4           | 11               | 13               | 4-1/2           | 2-1/4              | 2-5/8            | 8-9/16              | 3/4
      407          | 4-3/4              | 16-3/64          | 13               | 14               | 4-5/8           | 2-1/2              | 2-3/4            | 9-3/8               | 3/4
      415          | 5-1/2              | 18-1/2           | 15               | 16               | 5-1/8           | 2-3/4              | 3                | 10-7/8              | 7/8

  # The cross spacing does fall from 5536 to 5538, on both mounts' pages.
  - id: split-pillow-blocks
    source: USRB 5500 and 5500A pillow block tables
    when: {housing: USRB}
    keys: [series]
    gives: {bolts: 4}
    rows: |
      series | centre_height [in] | base_length [in] | spacing_min [in] | spacing_max [in] | base_width [in] | cross_spacing [in] | foot_height [in] | overall_height [in] | bolt_size [in]
      5532   | 6-11/16            | 22               | 17-3/8           | 19-1/4           | 6-1/4           | 3-3/4              | 2-5/8            | 13-17/32            | 1
      5534   | 7-1/16             | 24-3/4           | 19-3/8           | 21-5/8           | 6-3/4           | 4-1/4              | 2-3/4            | 14-31/32            | 1
      5536   | 7-1/2              | 26-3/4           | 20-7/8           | 23-5/8           | 7-1/8           | 4-5/8              | 3                | 15-61/64            | 1
      5538   | 7-7/8              | 28               | 21-5/8           | 24-3/8           | 7-1/2           | 4-1/2              | 3-1/8            | 16-9/16             | 1-1/4
      5544   | 9-1/2              | 32-3/4           | 24-3/4           | 27-7/8           | 8-3/4           | 5-1/4              | 3-3/4            | 19-5/8              | 1-1/2

  # The catalog has lost this housing's row.
  - id: type-e-pillow-blocks-in-use
    source: A distributor's product data (GitHub, suhedges/TSB_Xchange)
    evidence: in use
    when: {housing: USRBE, adapter: "", bore: [212, 215, 300]}
    keys: [housing_size]
    rows: &type-e-215 |
      housing_size | centre_height [in] | base_length [in] | spacing_min [in] | spacing_max [in] | base_width [in] | overall_height [in] | bolt_size [in]
      215          | 3-1/8              | 11-5/8           | 7-7/8            | 9-5/8            | 2-5/8           | 6-1/16              | ?
    errata: &no-bolt-size
      - {row: "215", column: bolt_size, printed: "no figure",
         why: "The distributor gives no bolt sizes."}

  - id: type-e-pillow-blocks-inferred
    source: The same housing with another insert, in a distributor's product data (GitHub, suhedges/TSB_Xchange)
    evidence: inferred
    when: {housing: USRBE}
    keys: [housing_size]
    rows: *type-e-215
    errata: *no-bolt-size

  - id: type-e-pillow-blocks
    source: USRBE 5000 and 5000A pillow block tables
    when: {housing: USRBE}
    keys: [housing_size]
    gives: {bolts: 2}
    rows: |
      housing_size | centre_height [in] | base_length [in] | spacing_min [in] | spacing_max [in] | base_width [in] | foot_height [in] | overall_height [in] | bolt_size [in]
      115          | 2-1/4              | 8-7/8            | 6                | 7-1/8            | 2-7/16          | 1-5/16           | 4-17/32             | 5/8
      203          | 2-1/2              | 9-5/8            | 6-1/2            | 7-7/8            | 2-1/2           | 1-7/16           | 4-31/32             | 5/8
      207          | 2-3/4              | 10-3/8           | 6-7/8            | 8-5/8            | 2-13/16         | 1-9/16           | 5-5/8               | 5/8
      215          | ?                  | ?                | ?                | ?                | ?               | ?                | ?                   | ?
      307          | 3-3/4              | 13-1/2           | 9-3/8            | 11-1/4           | 3-1/8           | 2-1/16           | 7-3/8               | 7/8
      315          | 4-1/8              | 14-1/4           | 10               | 11-3/4           | 3-9/16          | 2-1/4            | 8-1/2               | 1
    errata:
      - {row: 215, column: all, printed: blank, why: The row for bores 2-11/16 to 3 is lost from both the collar and the adapter table.}

  - id: flange-blocks
    source: USFB 5000 and 5000A flange block tables
    when: {housing: USFB}
    keys: [housing_size]
    gives: {bolts: 4}
    rows: |
      housing_size | flange_width [in] | bolt_square [in] | bolt_circle [in] | flange_thickness [in] | bolt_size [in]
      107          | 4-5/8             | 3-17/32          | 5                | 3/4                   | 1/2
      111          | 5                 | 3-57/64          | 5-1/2            | 3/4                   | 1/2
      115          | 5-3/16            | 4-1/16           | 5-3/4            | 3/4                   | 1/2
      203          | 5-7/8             | 4-1/2            | 6-3/8            | 13/16                 | 5/8
      207          | 6-1/8             | 4-49/64          | 6-3/4            | 1-1/32                | 5/8
      215          | 7-3/16            | 5-9/16           | 7-7/8            | 15/16                 | 3/4
      307          | 8-3/8             | 6-23/32          | 9-1/2            | 1-1/8                 | 3/4
      315          | 9-1/2             | 7-19/32          | 10-3/4           | 1-1/8                 | 7/8

  - id: type-e-flange-blocks
    source: USFBE 5000 and 5000A flange block tables
    when: {housing: USFBE}
    keys: [housing_size]
    gives: {bolts: 4}
    rows: |
      housing_size | flange_width [in] | bolt_square [in] | bolt_circle [in] | flange_thickness [in] | bolt_size [in]
      115          | 5-1/2             | 4-3/8            | 6-3/16           | 7/8                   | 1/2
      203          | 6-3/16            | 4-7/8            | 6-57/64          | 1                     | 5/8
      207          | 6-3/4             | 5-3/8            | 7-19/32          | 1                     | 5/8
      215          | 7-5/8             | 6                | 8-31/64          | 1-1/16                | 3/4
      307          | 8-5/8             | 7                | 9-29/32          | 1-1/4                 | 3/4
      315          | 9-1/2             | 7-19/32          | 10-3/4           | 1-1/4                 | 7/8
    errata:
      - {row: 115, column: bolt_size, printed: 1-1/2, value: 1/2, why: The adapter table has a stray 1; the collar table gives 1/2 for the same housing.}
      - {row: 215, column: all, printed: blank, value: the collar table's row, why: The adapter table has lost this row; the two mounts share their housings.}

  # The catalog has lost this housing's dimensions.
  - id: three-bolt-flange-blocks-in-use
    source: A distributor's product data (GitHub, suhedges/TSB_Xchange)
    evidence: in use
    when: {housing: USF3B, adapter: "", bore: [107, 108]}
    keys: [housing_size]
    rows: &three-bolt-107 |
      housing_size | bolt_circle [in] | bolt_size [in]
      107          | 5                | ?
    errata: &no-three-bolt-size
      - {row: "107", column: bolt_size, printed: no figure, why: The distributor gives no bolt sizes.}

  - id: three-bolt-flange-blocks-inferred
    source: The same housing with another insert, in a distributor's product data (GitHub, suhedges/TSB_Xchange)
    evidence: inferred
    when: {housing: USF3B}
    keys: [housing_size]
    rows: *three-bolt-107
    errata: *no-three-bolt-size

  - id: three-bolt-flange-blocks
    source: USF3B 5000 flange block table
    when: {housing: USF3B}
    keys: [housing_size]
    gives: {bolts: 3}
    rows: |
      housing_size | bolt_circle [in] | flange_thickness [in] | bolt_size [in]
      103, 107     | ?                | ?                     | ?
    errata:
      - {row: "103, 107", column: all, printed: blank, why: The table has lost every dimension; length and collar diameter are those of the insert.}

  - id: flange-cartridges
    source: USFC 5000 and 5000A flange cartridge tables
    when: {housing: USFC}
    keys: [housing_size]
    rows: |
      housing_size | flange_diameter [in] | bolt_circle [in] | pilot_diameter [in] | bolt_size [in]
      107          | 5-1/4                | 4-3/8            | 3-5/8               | 3/8
      111          | 6-1/8                | 5-1/8            | 4-1/4               | 7/16
      115          | 6-3/8                | 5-3/8            | 4-1/2               | 7/16
      203          | 7-1/8                | 6                | 5                   | 1/2
      207          | 7-5/8                | 6-1/2            | 5-1/2               | 1/2
      215          | 8-3/4                | 7-1/2            | 6-3/8               | 5/8
      307          | 10-1/4               | 8-5/8            | 7-3/8               | 3/4
      315          | 10-7/8               | 9-3/8            | 8-1/8               | 3/4
    errata:
      - {row: 215, column: all, printed: blank, value: the adapter table's row, why: The collar table has lost this row; the two mounts share their housings.}

  - id: type-e-flange-cartridges
    source: USFCE 5000 and 5000A flange cartridge tables
    when: {housing: USFCE}
    keys: [housing_size]
    rows: |
      housing_size | flange_diameter [in] | bolt_circle [in] | pilot_diameter [in] | bolt_size [in]
      115          | 6-3/8                | 5-3/8            | 4-1/2               | 3/8
      203          | 7-1/8                | 6                | 5                   | 1/2
      207          | 7-5/8                | 6-1/2            | 5-1/2               | 1/2
      215          | ?                    | ?                | ?                   | ?
      307          | 10-1/4               | 8-5/8            | 7-3/8               | 3/4
      315          | 10-7/8               | 9-3/8            | 8-1/8               | 3/4
    errata:
      - {row: 215, column: all, printed: blank, why: The row for bores 2-11/16 to 3 is lost from both the collar and the adapter table.}

  # Only the lost drawings of the catalog show the count.
  - id: flange-cartridge-bolts-in-use
    source: Motion Industries product list
    evidence: in use
    keys: [housing]
    rows: |
      housing | bolts
      USFC    | 4

  - id: flange-cartridge-bolts
    source: the four bolts of the USFC in the Motion Industries product list, and of the Rex ZBR and PT Select FC
    evidence: inferred
    keys: [housing]
    rows: |
      housing | bolts
      USFCE   | 4

  # Geometry does not tell which of these letters place the holes, so none stands as a spacing.
  - id: flange-brackets
    source: USBF 5000 and 5000A flange bracket tables
    when: {housing: USBF}
    keys: [bore]
    rows: |
      bore | bolts | dimension_a [in] | dimension_b [in] | dimension_c [in] | dimension_d [in] | dimension_e [in] | dimension_f [in] | bolt_size [in]
      107  | 3     | 4-1/4            | 3-1/4            | 2                | 2-3/8            | 6-1/8            | 1-1/4            | 1/2
      115  | 3     | 5-3/16           | 4                | 2-3/4            | 2-15/16          | 7-5/16           | 1-5/8            | 1/2
      207  | 4     | 6-1/4            | 4-7/8            | 3                | 3-3/4            | 9-3/32           | 1-3/4            | 5/8
    errata:
      - {row: 207, column: heading, printed: Collar Mount, value: Adapter Mount, why: USBF5000A-207 has the adapter letter and the adapter's length.}

  - id: take-ups
    source: USTU 5000 and 5000A take-up tables
    when: {housing: USTU}
    keys: [housing_size]
    rows: |
      housing_size | overall_length [in] | overall_height [in] | guide_spacing [in] | slot_width [in]
      115          | 6-3/16              | 4-3/4               | 4                  | 11/16
      203          | 6-13/16             | 5-1/4               | 4-1/2              | 13/16
      207          | 7-15/16             | 5-7/8               | 5-1/8              | 1-1/16
      215          | 8-3/4               | 6-3/4               | 5-15/16            | 1-13/16
      307          | 10-7/16             | 7-5/8               | 6-13/16            | 1-13/16
      315          | 11-13/16            | 9-7/16              | 8-5/8              | 2-1/16

  - id: inserts
    source: page 22, spherical inserts
    when: {housing: USI}
    keys: [size_code]
    rows: |
      size_code              | outside_diameter [in] | outer_ring_width [in]
      5107                   | 3.1493                | 1-15/64
      5111                   | 3.3462                | 1-7/32
      5115                   | 3.5430                | 1-17/64
      5203                   | 3.9367                | 1-23/64
      5207                   | 4.7242                | 1-11/16
      5215, 5307, 5315       | ?                     | ?
      5407                   | 7.8740                | 2-11/16
      5415                   | 9.0551                | 3-21/64
      5507                   | 9.8419                | 3-21/32
      5515                   | 11.4167               | 4-25/64
      5615, 5708             | ?                     | ?
    errata:
      - {row: "5215, 5307, 5315", column: all, printed: blank, why: The rows for bores 2-11/16 to 4 are lost from both insert tables; length and collar diameter come from the pillow blocks.}
      - {row: "5615, 5708", column: all, printed: blank, why: The rows for bores 6-7/16 to 8 are lost from both insert tables; length and collar diameter come from the pillow blocks.}
