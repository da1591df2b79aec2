# The units that each source lists. Their figures are second-hand. Any other unit in a housing of
# the same size gets those figures as inferred.
format: 1
tables:
  - id: in-product-data
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {reduced: ""}
    keys: [housing, bore]
    gives: {in_product_data: yes, sold: yes}
    rows: |
      housing | bore
      RAS     | 5/8, 3/4, 20, 7/8, 15/16, 1-1/8, 1-3/16, 1-1/4, 1-3/8, 1-7/16
      RAS     | 1-1/2, 1-11/16, 1-3/4, 1-15/16, 2, 2-3/16, 2-7/16, 2-15/16
      RAK     | 1/2, 20, 7/8, 1-1/16, 1-1/8, 1-1/4, 1-3/8, 1-1/2, 1-9/16, 1-11/16
      RAK     | 1-3/4, 1-7/8, 2, 2-3/16, 2-1/4, 2-3/8, 2-11/16, 2-15/16
      YAS     | 5/8, 3/4, 15/16, 1-3/16, 1-3/8, 1-7/16, 40, 1-3/4, 1-15/16, 2
      YAS     | 2-3/16, 2-7/16, 2-15/16
      RCJ     | 1-3/16, 50, 2-1/4, 2-3/8, 2-11/16, 2-15/16
      RCJT    | 1/2, 3/4, 1, 1-1/8, 1-3/8, 1-7/16, 1-1/2, 1-11/16, 1-15/16, 2-3/16

  - id: in-plant-list
    source: a plant's storeroom list
    evidence: in use
    when: {reduced: ""}
    keys: [housing, bore]
    gives: {in_plant_list: yes}
    rows: |
      housing | bore
      FLCT    | 1
      GVFD    | 1-3/16
      GVFTD   | 1, 1-3/16, 1-7/16, 3/4
      PB      | 7/8
      RAK     | 1, 1-1/2, 1-1/8, 1-3/8, 1/2, 2, 2-3/8, 3/4
      RCJ     | 1-11/16, 1-15/16, 1-3/16, 1-7/16, 2, 2-7/16, 3/4
      RCJO    | 2-3/16
      RCJT    | 1, 1-3/16, 1-7/16, 2, 3/4
      RPB     | 1
      SCJT    | 1
      VAK     | 1-1/2, 1-11/16, 1-15/16, 1-3/16, 1-7/16
      VCJ     | 1, 1-3/16
      VCJT    | 1-15/16, 1-3/16, 1-7/16
      VTB     | 1-3/16
      YCJ     | 1
