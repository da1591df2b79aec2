# These rules keep codes that the catalog's tables do not show out of `interchange --to`.
format: 1
forms: [unit]
rules:
  - id: revolvo.flange
    when: {housing: HF}
    require: {bolt_circle: {known: yes}}
    status: unconfirmed
    blame: [housing]
    message: The catalog has no flange of this series for a {shaft} shaft.
    source: Timken, Revolvo Split Cylindrical Roller Bearing Catalog
    accepts: LSM300BRHF
    refuses: LSM320BRHF

  - id: revolvo.size-range
    when: {housing: [HTT, HTP, HG]}
    status: unconfirmed
    blame: [housing]
    message: The sizes in which this unit is made are not known.
    source: Timken, Revolvo Split Cylindrical Roller Bearing Catalog
    accepts: LSM50BRHS
    refuses: LSM50BRHTT
