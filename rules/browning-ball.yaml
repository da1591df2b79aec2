# These rules keep codes that no source supports out of `interchange --to`. Such a code is still
# read, with a warning.
format: 1
forms: [unit]
rules:
  - id: browning-ball.size
    require: {ring: {known: yes}}
    status: unconfirmed
    blame: [size]
    message: The housing size of this series for a {shaft} shaft is not known.
    source: &lists the lists of two distributors and a plant
    evidence: in use
    accepts: VPS-323
    refuses: VPS-324

  - id: browning-ball.lock
    when: {housing: {not: VFB}}
    require: {locking: {not: ""}}
    status: unconfirmed
    blame: [locking]
    message: The letter for the lock is missing.
    source: *lists
    evidence: in use
    accepts: VPS-216
    refuses: VP-216

  - id: browning-ball.series
    when: {any: [{make: [S, C], series: {not: S2}}, {make: {not: [S, C]}, series: S2}, {make: [SS, SSR], series: {not: 1}}]}
    status: unconfirmed
    blame: [series]
    message: No known list has this series in this housing.
    source: *lists
    evidence: in use
    accepts: SPS-S220
    refuses: VPS-S220

  - id: browning-ball.light-duty
    when: {series: 1}
    require: {ring: {max: 208}}
    status: unconfirmed
    blame: [size]
    message: No known list has the 100 series for so large a shaft.
    source: *lists
    evidence: in use
    accepts: VPS-124
    refuses: VPS-131

  - id: browning-ball.medium-duty
    when: {series: 3}
    require: {locking: {not: E}, style: [P, F2, F4, FC, TW]}
    status: unconfirmed
    blame: [series]
    message: No known list has the 300 series with this housing and lock.
    source: *lists
    evidence: in use
    accepts: VPS-323
    refuses: VPLS-323
