# Invented additions. No figure belongs to a real product.
format: 1
brand_words: [Plantstock]
fields:
  housing:
    values:
      HB: {meaning: hanger, facts: {kind: hanger}}
  seal:
    values:
      V: {meaning: quoted seal, facts: {seal_type: contact, "max_rpm [rpm]": 1000}}
  grease_mark: {label: Grease, role: extra, default: "", values: {G8: food grease, G9: plant grease}}
  shelf_mark: {label: Shelf mark, role: extra, default: "", values: {S1: kept in stock}}
facts:
  shelf: {label: Shelf, section: maintenance}
life:
  load_limit: {fraction: 0.1}
spares:
  - {name: Plant grease, when: {grease_mark: G9}, note: "On shelf {shelf}.", source: plant standard}
