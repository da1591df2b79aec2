# The intervals for a given duty. The datasheet shows the same table in words.
format: 1
tables: []
greasing:
  source: D-63 and D-64, lubrication table
  remark: The table is for average conditions; in heavy dirt, grease more often.
  hours_per_week: 40
  halved_by_heat: {above: 150, step: 20}
  rows:
    - {when: {size_code: [2, 3, 4]}, rpm: 100, every: 12 months}
    - {when: {size_code: [2, 3, 4]}, rpm: 300, every: 8 months}
    - {when: {size_code: [2, 3, 4]}, rpm: 500, every: 5 months}
    - {when: {size_code: [2, 3, 4]}, rpm: 1000, every: 2 months}
    - {when: {size_code: [2, 3, 4]}, rpm: 1750, every: 1 month}
    - {when: {size_code: [2, 3, 4]}, rpm: 3000, every: 0.5 months}
    - {when: {size_code: [5, 6, 7, 8, 9]}, rpm: 100, every: 8 months}
    - {when: {size_code: [5, 6, 7, 8, 9]}, rpm: 300, every: 5 months}
    - {when: {size_code: [5, 6, 7, 8, 9]}, rpm: 500, every: 3 months}
    - {when: {size_code: [5, 6, 7, 8, 9]}, rpm: 1000, every: 1 month}
    - {when: {size_code: [5, 6, 7, 8, 9]}, rpm: 1750, every: 0.5 months}
    - {when: {size_code: [10, 11, 12]}, rpm: 100, every: 6 months}
    - {when: {size_code: [10, 11, 12]}, rpm: 300, every: 4 months}
    - {when: {size_code: [10, 11, 12]}, rpm: 500, every: 2 months}
    - {when: {size_code: [10, 11, 12]}, rpm: 1000, every: 1 month}
    - {when: {size_code: [10, 11, 12]}, rpm: 1750, every: 0.5 months}
    - {when: {size_code: [13, 14, 15, 16]}, rpm: 100, every: 4 months}
    - {when: {size_code: [13, 14, 15, 16]}, rpm: 300, every: 2 months}
    - {when: {size_code: [13, 14, 15, 16]}, rpm: 500, every: 1 month}
    - {when: {size_code: [13, 14, 15, 16]}, rpm: 1000, every: 0.5 months}
