format: 1
forms: [material-handling, erx, pressed-steel, unit]
rules:
  - id: sealmaster-other.common-letters
    when: {any: [{housing: [L, V, R, RF]}, {shaft: {known: no}}]}
    status: unknown
    message: Without the name Sealmaster, {housing}-{size} could be anyone's part number.
    source: &interchange AMI's and a distributor's interchange tables
    evidence: in use
    accepts: SRF-16
    refuses: L-16

  - id: sealmaster-other.housing
    require: {housing_seen: {known: yes}}
    status: unconfirmed
    blame: [housing, size]
    message: >-
      The {housing} series is known by name only, and no known list shows which of its sizes are sold. Ask
      Sealmaster.
    source: *interchange
    evidence: in use
    accepts: SFMH-19T
    refuses: VP-16

  - id: sealmaster-other.size
    when: {housing_seen: yes}
    require: {size_seen: {known: yes}}
    status: unconfirmed
    blame: [size, reduced]
    message: No known list has size {size}{reduced} in this family. Ask Sealmaster whether it is made.
    source: &distributor Motion Industries product list
    evidence: in use
    accepts: SFMH-23
    refuses: SFMH-17

  - id: sealmaster-other.unknown-mark
    forms: [erx]
    when: {mark: LO, sold: {known: no}}
    status: unconfirmed
    blame: [mark]
    message: No known source says what LO means, or has it on this insert. Keep it when you order, and ask Sealmaster.
    source: *distributor
    evidence: in use
    accepts: ERX-16 XLO
    refuses: ERX-16 LO

  - id: sealmaster-other.paver-shape
    forms: [paver]
    require: {sold: {known: yes}}
    status: unknown
    message: Without the name Sealmaster, PVR-{model} could be anyone's part number.
    source: *distributor
    evidence: in use
    accepts: PVR-1102
    refuses: PVR-1234

  - id: sealmaster-other.paver
    forms: [paver]
    require: {sold: {known: yes}}
    status: unconfirmed
    blame: [model]
    message: No known list has paver unit {model}, and the number does not tell its bore or housing. Ask Sealmaster.
    source: *distributor
    evidence: in use
    accepts: PVR-1102
    refuses: PVR-1234
