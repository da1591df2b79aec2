# The intervals for a given duty. The datasheet shows the same table in words.
format: 1
tables: []
greasing:
  source: Tables 20 and 21
  # The rows for dirt are printed for 1,500 rpm and up. They also bound a slower or cleaner duty.
  rows:
    - {rpm: 100, temperature: 125, dirt: clean, every: 6 months}
    - {rpm: 500, temperature: 150, dirt: clean, every: 2 months}
    - {rpm: 1000, temperature: 210, dirt: clean, every: 2 weeks}
    - {temperature: 150, dirt: dirty, every: [1 week, 1 month]}
    - {temperature: 250, every: [1 day, 1 week]}
