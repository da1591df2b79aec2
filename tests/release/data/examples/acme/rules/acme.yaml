format: 1
forms: [unit]                     # where a rule applies, unless it has its own `forms`
rules:
  - id: acme.flange-size
    when: {housing: QF}
    require: {size: {max: 2}}
    blame: [housing, bore]
    message: The flange is made up to size 2; a {shaft} shaft is size {size}.
    source: page 5
    accepts: QF-208
    refuses: QF-215

  - id: acme.washdown-seal-size
    when: {seal: W}
    require: {size: {max: 2}}
    blame: [seal]
    message: The washdown seal is made up to size 2; this unit is size {size}.
    source: page 6
    accepts: QP-207-W
    refuses: QP-215-W
