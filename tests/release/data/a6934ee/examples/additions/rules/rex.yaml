format: 1
forms: [unit, take-up]
rules:
  - id: plant.no-eccentric-collars
    when: {series: 3}
    status: warning
    blame: [series]
    message: Our reversing conveyors take no eccentric collars.
    source: example plant standard
    accepts: ZA-2207
    refuses: ZA-3207
