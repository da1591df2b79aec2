format: 1
rules:
  - id: plummer.second-size
    when: {second: {not: ""}, size: {min: 500}}
    require: {second_size: {known: yes}}
    status: unknown
    blame: [second]
    message: No housing has the two sizes {size} and {second}.
    source: SKF, Bearing housings, 2012
    accepts: SNL 518-615
    refuses: SNL 518-605

  - id: plummer.four-bolt-size
    when: {housing: SD, size: {max: 533}}
    status: unknown
    blame: [size]
    message: The SD housings start at the size 534.
    source: NSK, Rolling Bearings
    accepts: SD 534
    refuses: SD 520

  - id: plummer.suffix
    when: {suffix: {not: ["", S]}}
    status: warning
    blame: [suffix]
    message: The suffix {suffix} is not explained. It may change the seals or the housing.
    source: the makers' usual suffixes
    evidence: unsourced
    accepts: SNL 517
    refuses: SNL 517 TG
