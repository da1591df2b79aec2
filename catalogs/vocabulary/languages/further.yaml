# The names of bearings in further languages, model-written. They are enough to bear out a code such
# as UC 205. Czech and Slovak, Dutch, Hungarian, Romanian, Ukrainian, Indonesian, Vietnamese,
# Japanese and Korean stand in that order.
format: 1
noun_first: no
units:
  any: ložisková jednotka, lagerblok, csapágyegység, gối đỡ vòng bi, ベアリングユニット
  pillow-block: ピローブロック
parts:
  bearing: ložisko, kogellager, csapágy, rulment, підшипник, bantalan, vòng bi, bạc đạn, ベアリング, 軸受, 베어링
