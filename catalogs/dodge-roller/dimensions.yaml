# A table that stands twice is for the units that the source lists, and then as inferred for the
# other bores of each housing.
format: 1
tables:
  # The overall heights of the four-bolt units are left out, since the source has some below the
  # centre height.
  - id: type-e-pillow-blocks
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {series: E, in_product_data: yes}
    keys: [housing, size]
    rows: &type-e-pillow-blocks |
      housing | size | centre_height [in] | spacing_min [in] | spacing_max [in] | base_width [in] | base_length [in] | overall_height [in]
      P2B     | 111  | 2.13               | 6.13             | 6.38             | 2.38            | 7.88             | 4-1/4
      P2B     | 115  | 2-1/4              | 6.88             | 7.13             | 2-1/2           | 8.88             | 4-1/2
      P2B     | 203  | 2-1/2              | 7.63             | 7.88             | 2.63            | 9.63             | 5
      P2B     | 207  | 2-3/4              | 8.38             | 8.63             | 2.88            | 10-1/2           | 5-1/2
      P2B     | 215  | 3.13               | 9.31             | 9.69             | 3               | 12               | 6-1/4
      P2B     | 307  | 3-3/4              | 10.81            | 11.19            | 3-1/2           | 14               | 7-1/2
      P4B     | 207  | 2-3/4              | 8.31             | 8.69             | 3-1/2           | 10-1/2           |
      P4B     | 215  | 3.13               | 9.19             | 9.81             | 4               | 12               |
      P4B     | 307  | 3-3/4              | 10-3/4           | 11-1/4           | 4-1/2           | 13-1/2           |
      P4B     | 315  | 4-1/4              | 12-1/4           | 12-3/4           | 4-1/2           | 15-1/4           |
      P4B     | 407  | 4-3/4              | 13-1/4           | 13-3/4           | 4.63            | 16.63            |
      P4B     | 415  | 5-1/2              | 15-1/4           | 15-3/4           | 5.13            | 18-1/2           |
      P4B     | 507  | 6.69               | 17.38            | 19.13            | 6-1/4           | 22               |
      P4B     | 607  | 7-1/2              | 21-1/4           | 23-1/4           | 7.13            | 26               |

  - id: type-e-pillow-blocks-inferred
    source: a distributor's product data (TSB_Xchange), for the same housing size
    evidence: inferred
    when: {series: E}
    keys: [housing, size]
    rows: *type-e-pillow-blocks

  - id: type-e-flanges
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {series: E, housing: [F4B, FB], in_product_data: yes}
    keys: [size]
    rows: &type-e-flanges |
      size | bolt_square [in] | flange_width [in]
      104  | 2.88             | 3-3/4
      107  | 3-1/2            | 4.63
      111  | 4.13             | 5.38
      115  | 4.38             | 5.63
      203  | 4.88             | 6-1/4
      207  | 5.38             | 6.88
      215  | 6                | 7-3/4
      307  | 7                | 9-1/4
      315  | 7-3/4            | 10-1/4
      407  | 8-3/4            | 10.88

  - id: type-e-flanges-inferred
    source: a distributor's product data (TSB_Xchange), for the same housing size
    evidence: inferred
    when: {series: E, housing: [F4B, FB]}
    keys: [size]
    rows: *type-e-flanges

  - id: s-2000-pillow-blocks
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {series: S2, in_product_data: yes}
    keys: [housing, size]
    rows: &s-2000-pillow-blocks |
      housing | size | centre_height [in] | spacing_min [in] | spacing_max [in] | base_width [in] | base_length [in] | overall_height [in]
      P2B     | 107  | 1.88               | 4.81             | 5.2              | 1.95            | 6.88             | 3.88
      P2B     | 111  | 2.13               | 5.31             | 5.7              | 2.06            | 7.38             | 4.27
      P2B     | 115  | 2-1/4              | 6.06             | 6.44             | 2-1/2           | 8.38             | 4.56
      P2B     | 203  | 2-1/2              | 6.56             | 6.94             | 2.63            | 8.88             | 5
      P2B     | 207  | 2-3/4              | 6.94             | 7.31             | 2.81            | 9-1/4            | 5.59
      P2B     | 215  | 3-1/4              | 7.94             | 8.31             | 3.08            | 10.44            | 6.38
      P2B     | 307  | 3-3/4              | 9.38             | 10.63            | 3.42            | 13               | 7-1/2
      P2B     | 315  | 4-1/4              | 10.63            | 12.88            | 3.94            | 15-1/4           | 8.38
      P4B     | 115  | 2-1/4              | 6.06             | 6.44             | 3.19            | 8                | 4.56
      P4B     | 203  | 2-1/2              | 6.56             | 6.94             | 3-1/4           | 8.8              | 5
      P4B     | 207  | 2-3/4              | 6.94             | 7.31             | 3.38            | 9-1/4            | 5.59
      P4B     | 215  | 3-1/4              | 7.94             | 8.31             | 3-3/4           | 10.44            | 6.44
      P4B     | 307  | 3-3/4              | 9.38             | 10.63            | 4.13            | 13               | 7.56
      P4B     | 315  | 4-1/4              | 12.13            | 12.88            | 4-1/2           | 15-1/4           | 8.44
      P4B     | 407  | 4-3/4              | 13               | 14               | 4-3/4           | 16-1/2           | 9.63
      P4B     | 415  | 5-1/2              | 15               | 16               | 5.38            | 18.63            | 11.13

  - id: s-2000-pillow-blocks-inferred
    source: a distributor's product data (TSB_Xchange), for the same housing size
    evidence: inferred
    when: {series: S2}
    keys: [housing, size]
    rows: *s-2000-pillow-blocks

  # The source's hole spacings for these flanges are doubtful, and are left out.
  - id: s-2000-flanges
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {series: S2, housing: F4S, in_product_data: yes}
    keys: [size]
    rows: &s-2000-flanges |
      size | flange_width [in]
      107  | 4-3/4
      111  | 5.13
      115  | 5.3
      203  | 5.88
      207  | 6.13
      215  | 7.19
      307  | 8-1/4
      315  | 9-1/4

  - id: s-2000-flanges-inferred
    source: a distributor's product data (TSB_Xchange), for the same housing size
    evidence: inferred
    when: {series: S2, housing: F4S}
    keys: [size]
    rows: *s-2000-flanges

  - id: ip-pillow-blocks
    source: a plant's storeroom list
    evidence: in use
    when: {series: IP}
    keys: [housing, bore]
    rows: |
      housing | bore | centre_height [mm] | spacing_min [mm] | spacing_max [mm] | bolt_size [in]
      P2B     | 100M | 108                | 270              | 325.1            | 1

  # No figures of Dodge's own are at hand. Where the slots of SKF and Timken differ, this is the
  # range that both reach.
  - id: saf-housings
    source: the SAF 500 housings of SKF and Timken, which the series is named for
    evidence: inferred
    keys: [housing, saf_size]
    rows: |
      housing | saf_size | centre_height [in] | spacing_min [in] | spacing_max [in] | cross_spacing [in]
      P2B     | 507      | 2                  | 5-5/8            | 6-1/8            |
      P2B     | 509      | 2-1/4              | 6-1/4            | 7                |
      P2B     | 510      | 2-1/2              | 6-1/2            | 7                |
      P2B     | 511      | 2-3/4              | 7-3/8            | 7-7/8            |
      P2B     | 513      | 3                  | 8-1/8            | 9-1/2            |
      P2B     | 515      | 3-1/4              | 8-5/8            | 9-5/8            |
      P2B     | 516      | 3-1/2              | 9-5/8            | 11               |
      P2B     | 517      | 3-3/4              | 9-7/8            | 11               |
      P2B     | 518      | 4                  | 10-3/8           | 11-5/8           |
      P2B     | 520      | 4-1/2              | 11-5/8           | 13-1/8           |
      P4B     | 515      | 3-1/4              | 8-5/8            | 9-5/8            | 1-7/8
      P4B     | 516      | 3-1/2              | 9-5/8            | 11               | 2-1/8
      P4B     | 517      | 3-3/4              | 9-7/8            | 11               | 2-1/8
      P4B     | 518      | 4                  | 10-3/8           | 11-5/8           | 2-1/8
      P4B     | 520      | 4-1/2              | 11-5/8           | 13-1/8           | 2-3/8
      P4B     | 522      | 4-15/16            | 12-5/8           | 14-1/2           | 2-3/4
      P4B     | 524      | 5-1/4              | 13-1/4           | 14-1/2           | 2-3/4
      P4B     | 526      | 6                  | 14-5/8           | 16               | 3-1/4
      P4B     | 528      | 6                  | 16               | 17-1/8           | 3-3/8
      P4B     | 530      | 6-5/16             | 17               | 18-1/4           | 3-3/4
      P4B     | 532      | 6-11/16            | 17-3/8           | 19-1/4           | 3-3/4
      P4B     | 534      | 7-1/16             | 19-3/8           | 21-5/8           | 4-1/4
      P4B     | 536      | 7-1/2              | 20-7/8           | 23-5/8           | 4-5/8
      P4B     | 538      | 7-7/8              | 21-5/8           | 24-3/8           | 4-1/2
      P4B     | 540      | 8-1/4              | 22-1/2           | 25               | 5
      P4B     | 544      | 9-1/2              | 24-3/4           | 27-7/8           | 5-1/4
