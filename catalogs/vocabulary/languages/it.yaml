# Italian, model-written.
format: 1
noun_first: yes
units:
  any: supporto cuscinetto, supporto con cuscinetto, cuscinetto con supporto, supporto autoallineante,
    supporto orientabile, supporti autoallineanti
  pillow-block: supporto ritto, supporti ritti, sopporto ritto
  flange: supporto a flangia, supporto flangiato, supporti a flangia, supporti flangiati, supporto flangia
  take-up: supporto scorrevole, supporto tenditore
  insert: cuscinetto per supporto, cuscinetto per supporti, cuscinetto inserto
shapes:
  pillow-block: ritto
  flange: flangia, flangiato
  flange 4: quadra, quadro, quadrat*
  take-up: tenditore, scorrevole
parts:
  bearing: cuscinetto, cuscinetti, cusc
  housing: supporto, supporti, sopporto, alloggiamento
  shape: flangia
  linear bearing: lineare
  ball bearing: radiale a sfere, rigido a sfere
  other bearing: rullini, reggispinta, snodo, bronzina, contatto obliquo
  accessory: grasso, estrattore, lubrificante
  hardware: ingrassatore, tappo, cappuccio, spessore, protezione,
    gabbia, vite, viti, bullone, dado, rondella, coperchio, anello, molla, piastra, ghiera, chiavetta
  neighbour: albero, pompa, motore, ventilatore, riduttore, puleggia, rullo, nastro, ruota, ingranaggio
  other part:
    valvol*, elettrovalvol*, rubinetto, catena, catene, cinghia, cinghie, pignone, filtri, tubi, gomito,
    raccordo, raccordi, fusibile, interruttore, contattore, teleruttore, guarnizion*, paraolio, giunto,
    boccola, lampada, guanti, punta, chiave, vernice, olio, cavo, sensore, pressostato, maglia, fascetta,
    motoriduttore
materials:
  stainless: inossidabile, acciaio inox, acciaio inossidabile
  thermoplastic: tecnopolimero
  coated: nichelat*
  cast-iron: ghisa
  pressed-steel: lamiera, lamiera stampata
locks:
  set-screw: grano, grani
  eccentric: eccentrico, collare eccentrico, anello eccentrico
  adapter: bussola di trazione
features:
  ball: sfere
  roller: a rulli
  split: in due metà
  bare: senza cuscinetto, solo supporto, solo corpo
  fixed: fisso
  floating: libero
  plain: di, in, il
sizes:
  bore: albero, foro, alesaggio, diametro albero
  centre_height: altezza asse, altezza centro
  spacing: interasse, interasse fori
  outside_diameter: diametro esterno
  overall_height: altezza
  base_length: lunghezza
  width: larghezza
bolts: fori, bulloni, viti
numbers: {2: due, 3: tre, 4: quattro}
inches: pollice, pollici
serves: per
refers: sostituisce
short_words: pz
totals: totale, subtotale, totale generale
headings:
  maker: produttore, costruttore, marchio
  supplier: fornitore
  bearings: cuscinetto/cuscinetti
  code: [codice/cod/rif ... produttore/costruttore, sigla/modello, codice/cod/rif ... fornitore]
  item: codice ..., articolo, riferimento, ricambio, prodotto
  description: descrizione/denominazione ...
  notes: annotazioni
  bore: diametro? albero mm?
  quantity: [giacenza/giacenze/esistenza attuale?, quantità/qtà/pezzi, q tà, disponibilità/disponibile]
  ordered: quantità/qtà ordinata/richiesta, ordinato
  cost: ['', '', prezzo unitario/unit, prezzo]
  value: [valore/importo/prezzo totale, valore/importo]
  currency: valuta
  issue_unit: unità di? misura, unità
  location: [ubicazione/scaffale/posizione, magazzino]
  min: scorta minima/min, scorta
  max: scorta massima/max, massimo
  other: riga, impianto, macchina
