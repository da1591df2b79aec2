# The intervals for a given duty. The datasheet shows the same table in words.
format: 1
tables: []
greasing:
  source: Lubrication, Routine Greasing
  # The least that the catalog recommends (Selection of Lubricant). It does not say at which temperature.
  base_oil_cst: 68
  # Above its normal range, which ends at 100 °C, the catalog asks to be consulted on the lubricant.
  rows:
    - {thrust: no, dn: 50000, temperature: 212, dirt: clean, every: 1000 running hours,
       remark: A bearing that is assembled with a full pack of grease can go a year.}
    - {thrust: no, temperature: 212, every: 1000 running hours}
    - {temperature: 212, every: 100 running hours}
