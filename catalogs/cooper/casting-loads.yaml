# What the standard cast-iron housings carry, as shares of the static rating C0 and the thrust rating Ca.
format: 1
tables:
  - id: casting-loads
    source: Casting Loading
    keys: [housing]
    rows: |
      housing  | casting_load_share | casting_thrust_share
      BCF      | 0.26               | 0.25
      BCTT, BH | 0.16               |
