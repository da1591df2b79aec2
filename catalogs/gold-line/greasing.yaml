# The intervals for a given duty. The datasheet shows the same table in words.
format: 1
tables: []
greasing:
  source: Tables 18 and 19
  # The rows for dirt are printed for 1,500 rpm and up. They also bound a slower or cleaner duty.
  rows:
    - {rpm: 100, temperature: 120, dirt: clean, every: [6 months, 12 months]}
    - {rpm: 500, temperature: 150, dirt: clean, every: [2 months, 6 months]}
    - {rpm: 1000, temperature: 210, dirt: clean, every: [2 weeks, 2 months]}
    - {temperature: 150, dirt: dirty, every: [1 week, 1 month]}
    - {rpm: 1500, temperature: 250, dirt: clean, every: 1 week}
    - {temperature: 250, every: [1 day, 2 weeks]}
