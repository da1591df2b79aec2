format: 1
forms: [unit, flange, insert]
rules:
  # Bores
  - id: rpb.bore
    when: {metric: {known: no}}
    require: {size_group: {known: yes}}
    blame: [bore]
    message: >-
      There is no size {bore}. A size is whole inches and two digits of sixteenths (207 is 2-7/16 in); this unit is made
      in {choices}.
    source: Table 17
    accepts: RPB-207-2
    refuses: RPB-209-2

  - id: rpb.metric-bore
    when: {metric: yes}
    status: unconfirmed
    blame: [bore]
    message: >-
      Metric bores from 35 mm to 125 mm are made, but their sizes, spelling and ratings are not at hand. Ask Sealmaster
      about {shaft}; an inch size does not fit a metric shaft.
    source: Sealmaster, Mounted Tapered Roller Bearings
    evidence: published
    accepts: RPB-207-2
    refuses: RPB-60MM-2

  # Pillow blocks
  - id: rpb.bolt-count
    forms: [unit]
    when: {housing: RPB, base: ""}
    status: incomplete
    blame: [base]
    message: "The code ends with the bolt count: -2 up to 3-1/2 in, or -4 from 2-1/4 in."
    source: Table 6 and page 195
    accepts: RPB-207-4
    refuses: RPB-207

  - id: rpb.two-bolt-size
    forms: [unit]
    when: {housing: RPB, base: "2", size_group: {known: yes}}
    require: {shaft: {max: 3.5}}
    blame: [base]
    message: The two-bolt base is made up to 3-1/2 in; {shaft} has four bolts.
    source: Table 6
    accepts: RPB-308-2
    refuses: RPB-315-2

  - id: rpb.four-bolt-size
    forms: [unit]
    when: {housing: RPB, floating: "", base: "4", size_group: {known: yes}}
    require: {shaft: {min: 2.25}}
    blame: [base]
    message: The four-bolt base is made from 2-1/4 in; {shaft} has two bolts.
    source: Table 6
    accepts: RPB-204-4
    refuses: RPB-203-4

  - id: rpb.expansion-size
    forms: [unit]
    when: {housing: RPB, floating: E, size_group: {known: yes}}
    require: {shaft: {min: 1.75}}
    blame: [floating]
    message: The expansion pillow block is made from 1-3/4 in; {shaft} comes only as a fixed unit.
    source: Sealmaster, Mounted Tapered Roller Bearings
    evidence: published
    accepts: ERPB-112-2
    refuses: ERPB-111-2

  - id: rpb.expansion-four-bolt-size
    forms: [unit]
    when: {housing: RPB, floating: E, base: "4", size_group: {known: yes}}
    require: {shaft: {min: 3.9375}}
    blame: [base]
    message: The expansion pillow block has four bolts only from 3-15/16 in; this one is {shaft}.
    source: Sealmaster, Mounted Tapered Roller Bearings
    evidence: published
    accepts: ERPB-315-4
    refuses: ERPB-308-4

  - id: rpb.other-series
    forms: [unit]
    when: {housing: [DRPB, EDPB, RPBXT, SPB]}
    status: unconfirmed
    blame: [housing]
    message: The {housing} series exists, but its sizes, spelling and ratings are not at hand. Ask Sealmaster.
    source: Sealmaster, Mounted Tapered Roller Bearings
    evidence: published
    accepts: RPB-207-2
    refuses: DRPB-207-2

  - id: rpb.common-letters
    when: {any: [{housing: SPB}, {housing: [RFB, RFP, RCI], bore: {max: 99}}]}
    require: {size_group: {known: yes}}
    status: unknown
    blame: [bore]
    message: "{housing} starts other codes too (SPB is a V-belt section), and {bore} is no bearing size."
    source: Table 17
    accepts: RPB-207-2
    refuses: SPB-250

  # Flanges
  - id: rpb.flange-letters
    forms: [flange]
    status: unconfirmed
    blame: [housing]
    message: >-
      The catalog has flange and piloted flange units but prints no code for them. RFB is read as the four-bolt flange
      and RFP as the piloted flange, without a source; confirm the code with Sealmaster.
    source: Flange housing letters
    evidence: unsourced
    accepts: RPB-207-2
    refuses: RFB-207

  - id: rpb.flange-size
    forms: [flange]
    when: {housing: RFB, size_group: {known: yes}}
    require: {shaft: {max: 4}}
    blame: [bore]
    message: The flange block is made up to 4 in; for {shaft} the catalog has only the piloted flange and the pillow block.
    source: Table 31
    accepts: RPB-407-4
    refuses: RFB-407

  # Inserts
  - id: rpb.one-collar-insert
    forms: [insert]
    when: {one_collar: A}
    status: unconfirmed
    blame: [one_collar]
    message: Inserts are made with one collar, but the catalog prints no code for them. Confirm the A with Sealmaster.
    source: page 203
    accepts: RCI-207
    refuses: RCIA-207

  - id: rpb.expansion-insert-size
    forms: [insert]
    when: {floating: E, size_group: {known: yes}}
    require: {shaft: {min: 1.75}}
    status: unconfirmed
    blame: [floating]
    message: >-
      The expansion pillow blocks that take the ERCI insert start at 1-3/4 in. Ask Sealmaster whether it is made for
      {shaft}.
    source: Sealmaster, Mounted Tapered Roller Bearings
    evidence: published
    accepts: ERCI-112
    refuses: ERCI-111

  # Seals
  - id: rpb.nomex-seal
    when: {seal: N}
    status: note
    blame: [seal]
    message: The Nomex seal (N) is made to order, and comes with a synthetic high-temperature grease.
    source: Table 9 and page 196
    accepts: RPB-207-C2
    refuses: RPB-207-N2
