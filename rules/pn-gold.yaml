format: 1
rules:
  - id: pn-gold.housing
    require: {housing_seen: {known: yes}}
    status: unconfirmed
    blame: [housing]
    message: No known list has the PN Gold housing {housing}. Ask Sealmaster whether it is made.
    source: &distributor Motion Industries product list
    evidence: in use
    accepts: CRPS-PN16
    refuses: CRSTC-PN16

  - id: pn-gold.size
    require: {size_seen: {known: yes}}
    status: unconfirmed
    blame: [size, reduced]
    message: No known list has a PN Gold unit of size {size}{reduced}. Ask Sealmaster whether it is made.
    source: *distributor
    evidence: in use
    accepts: CRPS-PN20R
    refuses: CRPS-PN17

  - id: pn-gold.metric-size
    when: {size: {min: 200}, size_seen: yes}
    status: note
    blame: [size]
    message: >-
      No known list has a metric PN Gold unit. This {shaft} bore is taken to be made, as inch bores of its insert series
      are. Confirm it with Sealmaster when you order.
    source: *distributor
    evidence: inferred
    accepts: CRPS-PN16
    refuses: CRPS-PN205

  - id: pn-gold.large-size
    when: {shaft: {min: 2.01}, housing: {not: [CRPS, CRFS]}, sold: {known: no}}
    status: unconfirmed
    blame: [size, housing]
    message: Bores over 2 in are taken as made only in the stainless pillow block and four-bolt flange. Ask Sealmaster.
    source: *distributor
    evidence: inferred
    accepts: CRPS-PN39
    refuses: CRFBS-PN39

  - id: pn-gold.unknown-mark
    when: {mark: {not: [""]}, sold: {known: no}}
    status: unconfirmed
    blame: [mark]
    message: The mark {mark} is seen on other PN Gold units, but not on this one. Ask Sealmaster whether it is made.
    source: *distributor
    evidence: in use
    accepts: CRPS-PN24 RMW
    refuses: CRFC-PN12 RMW

  - id: pn-gold.mark-meaning
    when: {mark: {not: [""]}}
    status: note
    blame: [mark]
    message: No known source says what {mark} means. Keep it when you order.
    source: *distributor
    evidence: in use
    accepts: CRPS-PN24
    refuses: CRPS-PN24 RMW
