# The intervals for a given duty. The datasheet shows the same table in words.
format: 1
tables: []
greasing:
  source: Tables 11 and 12
  # The factory grease, as the section on lubrication gives it.
  base_oil_cst: 220
  rows:
    - {speed_share: 0.25, temperature: 125, dirt: clean, every: [4 months, 10 months]}
    - {speed_share: 0.5, temperature: 125, dirt: clean, every: [1 month, 4 months]}
    - {speed_share: 0.25, temperature: 175, dirt: clean, every: [2 weeks, 6 weeks]}
    - {speed_share: 0.75, temperature: 125, dirt: clean, every: [1 week, 1 month]}
    - {speed_share: 0.5, temperature: 175, dirt: clean, every: [1 week, 1 month]}
    - {speed_share: 1, temperature: 250, every: [1 day, 1 week]}
