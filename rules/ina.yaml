format: 1
rules:
  # This keeps codes that no table shows out of `interchange --to`. Such a code is still read.
  - id: ina.size
    forms: [unit]
    require: {listed: {known: yes}}
    status: unconfirmed
    blame: [bore]
    message: No known table has {housing} for a {shaft} shaft.
    source: Schaeffler, TPI 127, and the NKE general catalog
    accepts: PASE40
    refuses: PASE90

  - id: ina.suffix
    when: {mark: {not: ["", AS2/V]}}
    status: warning
    blame: [mark]
    message: The suffix {mark} is not explained. It may change the seal, the material or the housing.
    source: Motion Industries product list
    evidence: in use
    accepts: PASE40-N
    refuses: PASE40-N-FA125
