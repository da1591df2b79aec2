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
      Metric bores from 35 mm to 125 mm are made, but their sizes, spelling and ratings are not known. Ask Sealmaster
      about {shaft}; an inch size does not fit a metric shaft.
    source: Sealmaster, Mounted Tapered Roller Bearings
    evidence: published
    accepts: RPB-207-2
    refuses: RPB-60MM-2

  # Pillow blocks
  - id: rpb.bolt-count
    forms: [unit]
    when: {base: ""}
    status: incomplete
    blame: [base]
    message: "The code ends with the bolt count, -2 or -4."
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
    when: {housing: [DRPB, EDPB, RPBXT, SPB], base: {not: [""]}, made: {known: no}}
    status: unconfirmed
    blame: [bore, base, floating]
    message: No known source has {floating}{housing} for {shaft} with {base} bolts. Ask Sealmaster whether it is made.
    source: Sealmaster, Mounted Tapered Roller Bearings
    evidence: published
    accepts: DRPB-207-2
    refuses: DRPB-107-2

  - id: rpb.one-collar-only
    forms: [unit]
    when: {housing: EDPB}
    require: {one_collar: A}
    blame: [one_collar]
    message: This expansion pillow block is made only with one collar, as EDPBA.
    source: Sealmaster, Mounted Tapered Roller Bearings, selection guide, page I-3
    evidence: published
    accepts: EDPBA-207-2
    refuses: EDPB-207-2

  - id: rpb.unrated-series
    forms: [unit]
    when: {housing: [DRPB, EDPB, RPBXT]}
    status: note
    blame: [housing]
    message: No rating, speed or temperature limit that Sealmaster publishes for {housing} is known.
    source: Sealmaster, Mounted Tapered Roller Bearings
    evidence: published
    accepts: RPB-207-2
    refuses: DRPB-207-2

  - id: rpb.belt-pulley
    forms: [unit]
    when: {housing: SPB, floating: "", one_collar: "", seal: "", base: ""}
    status: unknown
    blame: [base]
    message: Without a bolt count, SPB and a number is likelier a V-belt pulley.
    source: page 187
    accepts: SPB-207-2
    refuses: SPB-200

  - id: rpb.common-letters
    when: {any: [{housing: SPB}, {housing: [RFB, RFP, RCI], bore: {max: 99}}]}
    require: {size_group: {known: yes}}
    status: unknown
    blame: [bore]
    message: "{housing} starts other codes too (SPB is a V-belt section), and {bore} is no bearing size."
    source: Table 17
    accepts: RPB-207-2
    refuses: SPB-250-2

  # Flanges
  - id: rpb.flange-letters
    forms: [flange]
    status: note
    blame: [housing]
    message: The catalog rates the flange units but prints no code for them. {housing} is how distributors list this one.
    source: &distributor Motion Industries product list
    evidence: in use
    accepts: RPB-207-2
    refuses: RFB-207

  - id: rpb.flange-size
    forms: [flange]
    when: {housing: RFB, size_group: {known: yes}}
    require: {shaft: {max: 4}}
    status: unconfirmed
    blame: [bore]
    message: >-
      The catalog has the flange block up to 4 in, and for {shaft} only the piloted flange and the pillow block. Ask
      Sealmaster.
    source: Table 31
    accepts: RPB-407-4
    refuses: RFB-407

  # Inserts
  - id: rpb.one-collar-insert
    forms: [insert]
    when: {one_collar: A}
    status: note
    blame: [one_collar]
    message: The catalog prints no code for the insert with one collar. Distributors list it with the A, as here.
    source: *distributor
    evidence: in use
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

  # Marks that the catalog does not print
  - id: rpb.unknown-mark
    forms: [unit, flange]
    when: {mark: CR}
    require: {housing: RPB, floating: "", seal: C}
    status: unconfirmed
    blame: [mark]
    message: The mark CR is seen only on fixed RPB pillow blocks with the contact seal. Ask Sealmaster about this one.
    source: *distributor
    evidence: in use
    accepts: RPB-207-C2 CR
    refuses: RPB-207-2 CR

  - id: rpb.mark-meaning
    forms: [unit, flange]
    when: {mark: CR}
    status: note
    blame: [mark]
    message: >-
      No known source says what CR means here; the housing is listed as cast iron. Keep it when you order. It may
      change the seal or the grease, so the unit's speed and temperature limits are unknown.
    source: *distributor
    evidence: in use
    accepts: RPB-207-C2
    refuses: RPB-207-C2 CR
