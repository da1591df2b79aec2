format: 1
tables:
  # These are 11 % above the pillow blocks with the same inserts, so they seem to be of another
  # edition.
  - id: higher-ratings
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {in_product_data: yes}
    keys: [housing, ring]
    gives: {rating_edition: "an unnamed edition, 11 % above the pillow blocks"}
    rows: &higher-ratings |
      housing   | ring     | rating [lbf]
      RCJ, RCJT | 206      | 4850
      RCJ       | 210      | 8740
      RCJ       | 212      | 13100
      RCJ       | 214, 215 | 15500

  - id: higher-ratings-inferred
    source: a distributor's product data (TSB_Xchange), for the same insert series
    evidence: inferred
    keys: [housing, ring]
    gives: {rating_edition: "an unnamed edition, 11 % above the pillow blocks"}
    rows: *higher-ratings

  - id: ratings
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {housing: [RAS, RAK, RCJ, RCJT, RTU, YAS, YAK, YCJ, YCJT, YTU], in_product_data: yes}
    keys: [ring]
    rows: &ratings |
      ring | rating [lbf] | max_rpm [rpm]
      203  | 2150         | 7370
      204  | 2880         | 6270
      205  | 3150         | 5440
      206  | 4370         | 4570
      207  | 5770         | 3930
      208  | 7330         | 3500
      209  | 7350         | 3230
      210  | 7890         | 3000
      211  | 9750         | 2710
      212  | 11800        | 2470
      214  | 14000        | 2150
      215  | 14000        | 2050
    errata: &ratings-errata
      - {row: "204", column: rating, printed: "5680 for RAS 3/4 and RCJT 3/4", value: "2880",
         why: "It is twice the rating of the 20 mm and YAS units on the same insert."}
      - {row: "205", column: max_rpm, printed: "6900 for RCJT 1 NT", value: "5440",
         why: "Every other unit on this insert has 5440."}
      - {row: "214", column: max_rpm, printed: "2510 for RAK", value: "2150",
         why: "It is above the speed of the next smaller size; RCJ has 2150."}

  - id: ratings-inferred
    source: a distributor's product data (TSB_Xchange), for the same insert series
    evidence: inferred
    when: {housing: [RAS, RAK, RCJ, RCJT, RTU, YAS, YAK, YCJ, YCJT, YTU]}
    keys: [ring]
    rows: *ratings
    errata: *ratings-errata

  - id: rating-basis
    source: the usual basis of ball bearing ratings, which these figures agree with
    evidence: inferred
    keys: [element]
    rows: |
      element | rating_basis
      ball    | one-million
