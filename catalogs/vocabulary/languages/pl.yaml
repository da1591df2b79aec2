# Polish, model-written.
format: 1
noun_first: yes
units:
  any: zespół łożyskow*, zespoły łożyskow*, łożysk* w oprawie, łożysk* w obudowie, łożysk* z opraw*,
    łożysk* z obudow*, łożysk* samonastawn* w, łożysk* dzielon*, opraw* z łożysk*
  flange: opraw* kołnierzow*
  insert: łożysk* wstawkow*, wkład łożyskow*, łożysk* do opraw*, wkładka łożyskow*
shapes:
  pillow-block: stojąc*
  flange: kołnierzow*
  flange 2: owaln*
  flange 4: kwadratow*
  take-up: napinając*, naciągow*
  hanger: wisząc*
parts:
  bearing: łożysk*, łoż
  housing: oprawa, oprawy, oprawie, obudowa, obudowy, obudowie, korpus
  shape: kołnierz
  linear bearing: liniow*
  ball bearing: kulkowe zwykłe
  other bearing: igiełkow*, ślizgow*, oporow*, walcow*, przegubow*
  accessory: smar, ściągacz, nagrzewnica
  hardware: osłona, smarowniczk*, zaślepk*,
    koszyk*, śruba, śruby, nakrętk*, podkładk*, pokryw*, pierście*, sprężyn*, wkręt*, wpust
  neighbour: wał, wałek, silnik*, wentylator*, przekładni*, koło, rolka, przenośnik*, reduktor*, bęben
  other part:
    zawór, zawor*, elektrozaw*, łańcuch*, pas, pasek, pasy, termostat*, filtr, wąż, rura, kolano, złącz*,
    bezpiecznik*, przekaźnik*, wyłącznik*, stycznik*, uszczel*, simering, sprzęgło, tuleja, żarówk*,
    rękawic*, wiertło, klucz, farba, olej, przewód, czujnik*, siłownik*, manometr, falownik, ogniwo,
    taśma, oświetleniow*, led, zasuwa
materials:
  stainless: nierdzewn*, kwasoodporn*, stal* nierdzewn*
  thermoplastic: termoplastyczn*, tworzyw*, plastikow*
  cast-iron: żeliw*
  pressed-steel: blaszan*
locks:
  eccentric: mimośrod*, pierście* mimośrod*
  adapter: tulej* wciągan*
features:
  ball: kulkow*
  roller: baryłkow*
  split: dzielon*
  bare: bez łożyska, sama oprawa, sama obudowa
  plain: na, w, samonastawn*
sizes:
  bore: wał, wałek, wału, wałka, otwór, średnica wewnętrzna, średnica wału, średnica wałka
  diameter: średnica, fi, śr
  centre_height: wysokość osi
  spacing: rozstaw, rozstaw otworów
  outside_diameter: średnica zewnętrzna
  overall_height: wysokość
  base_length: długość
  width: szerokość
bolts: otwory, otworow*, śruby, śrub
inches: cal, cala, cale, cali
contains: z, ze
serves: dla
refers: dla, do, zamiennik, zastępuje
short_words: szt, kpl
totals: razem, ogółem
headings:
  maker: producent, marka
  supplier: dostawca
  bearings: łożysko/łożyska
  code: [nr/numer/kod/symbol/indeks producenta, "nr/numer katalogowy/części/kat, oznaczenie", nr/numer/kod/symbol/indeks dostawcy]
  item: indeks/kod/symbol ..., nr/numer artykułu/materiału/towaru, artykuł, towar, materiał
  description: nazwa/opis ..., asortyment
  notes: uwagi, komentarz
  bore: średnica wału/wałka mm?
  quantity: [stan magazynowy/aktualny/mag?, ilość szt?, zapas, dostępne]
  ordered: ilość zamówiona/zamawiana, zamówiono
  cost: ['', '', cena jednostkowa/jedn netto?, cena netto/zakupu?, koszt]
  value: wartość netto?
  currency: waluta
  issue_unit: jm, j m, jednostka miary?, jedn
  location: [lokalizacja/regał/półka/miejsce, magazyn]
  min: stan/zapas min/minimalny
  max: stan/zapas maks/max/maksymalny, maks
  other: lp, l p, grupa, maszyna
