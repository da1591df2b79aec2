# German, model-written. A word that begins with * may be the end of a compound.
format: 1
noun_first: no
units:
  any: lagereinheit*, gehäuselager*, gehäuseeinheit*, kugellagereinheit*, lager mit gehäuse, geteiltes rollenlager
  pillow-block: stehlager, stehlagereinheit*, stehlagergehäuse*, *stehlager, lagerbock, lagerböcke
  flange: flanschlager, flanschlagereinheit*, flanschlagergehäuse*, *flanschlager
  flange 2: zweilochflanschlager*, ovalflanschlager*
  flange 4: vierlochflanschlager*
  take-up: spannlagereinheit*, spannkopflager, spanngehäuseeinheit*, spannrahmenlager
  hanger: hängelager
  insert: spannlager, lagereinsatz, lagereinsätze, spannringlager, einsatzlager, y lager
shapes:
  flange: flansch
  flange 2: zweiloch
  flange 4: vierloch, quadratisch*, viereckig*
parts:
  bearing: lagergehäuse, lager, kugellager, rollenlager, wälzlager, pendelrollenlager, pendelkugellager
  bare housing: stehlagergehäuse, flanschlagergehäuse, gehäuse, lagergehäuse, flanschgehäuse, gussgehäuse, blechgehäuse
  shape: flansch
  linear bearing: linearlager, linearkugellager
  ball bearing: rillenkugellager
  other bearing: nadellager, gleitlager, schrägkugellager, zylinderrollenlager,
    kegelrollenlager, axiallager, gelenklager, gelenkkopf, kurvenrolle, radlager
  accessory: abzieher, *fett, öl, *schmieröl, anwärmgerät
  hardware: "*nippel, spannrahmen, *stift, distanzblech, unterlegblech,
    *käfig, *schraube, *schrauben, *mutter, *scheibe, *deckel, *kappe, festring, sicherungsring, *feder, *platte, *hülse, *bolzen"
  neighbour: "*welle, *pumpe, *motor, *getriebe, lüfter, gebläse, *rolle, förderer, förderband, *zylinder, zahnrad, laufrad, *trommel"
  other part:
    "*ventil, *ventile, *hahn, *schieber, *kette, *ketten, *riemen, kettenrad, *thermostat, *filter,
    *schlauch, *rohr, *bogen, *sicherung, *relais, *schalter, *schütz, *dichtung, *dichtring, simmerring,
    *kupplung, *buchse, *lampe, *leuchte, *handschuh, *handschuhe, *bohrer, *schlüssel, *kabel, *leitung,
    *sensor, *fühler, *regler, manometer, *schelle, *stecker, *verschraubung, *umrichter, *glied,
    *schloss, batterie, farbe, *düse, messer"
materials:
  stainless: edelstahl*, rostfrei*, niro, nirosta
  thermoplastic: kunststoff*, thermoplast
  coated: vernickelt*, korrosionsbeständig*, korrosionsgeschützt*
  cast-iron: grauguss*, gusseisen, guss, gussgehäuse
  cast-steel: stahlguss
  pressed-steel: stahlblech*, blech, blechgehäuse
locks:
  set-screw: gewindestift*, madenschraube*, stellschraube*
  eccentric: exzenter*
  adapter: spannhülse
features:
  ball: kugellager
  roller: rollenlager, pendelrollenlager
  split: geteilt*
  bare: ohne lager, nur gehäuse, leergehäuse
  fixed: festlager
  floating: loslager
  plain: und, aus, der, komplett
sizes:
  bore: welle, bohrung, wellendurchmesser, innendurchmesser, bohrungsdurchmesser
  diameter: durchmesser
  centre_height: achshöhe, mittenhöhe, spitzenhöhe
  spacing: lochabstand, bohrungsabstand
  bolt_circle: lochkreis
  outside_diameter: außendurchmesser
  overall_height: höhe
  base_length: länge
  width: breite
bolts: loch, löcher, schrauben, bohrungen
numbers: {2: zwei, 3: drei, 4: vier}
inches: zoll
contains: mit, inkl
serves: für
refers: für, ersetzt, statt
short_words: mit, für, stk, und
totals: summe, gesamt, gesamtsumme, zwischensumme
headings:
  maker: hersteller name?, marke, fabrikat, fabrikant/fabrikante
  supplier: lieferant name?
  bearings: wälzlager, lager, lagertyp
  code:
    - herstellerteilenummer, herstellernummer, herstellernr, herstellerartikel*, herstellerbezeichnung,
      hersteller/herst teile/artikel/art? nr/nummer/teilenummer/artikelnummer
    - teilenummer, teile nr, bestellnummer, bestell nr, typenbezeichnung, kurzzeichen, modell
    - lieferantenartikel* nr?, lieferanten artikel/art? nr/nummer
  item: artikelnummer, artikelnr, artikel/art/mat/sach nr/nummer, artikel, materialnummer, sachnummer, typ, ersatzteil
  description: "*bezeichnung 1/2?, *beschreibung, benennung, *kurztext, langtext, artikeltext, artikelname"
  notes: bemerkung*, anmerkung*, kommentar, notiz*
  bore: wellendurchmesser/bohrung/welle mm?
  quantity:
    - bestand, lagerbestand, istbestand, ist/aktueller/akt bestand, lagermenge, frei verwendbar
    - menge, anzahl, stück, stückzahl, stk
    - verfügbar
  ordered: bestellmenge, bestellt
  cost: [stückkosten, durchschnittspreis, einzelpreis/stückpreis, preis/einkaufspreis/ek, ek preis]
  value: [gesamtwert/bestandswert/lagerwert/gesamtpreis, wert]
  price_unit: preiseinheit
  currency: währung
  issue_unit: einheit, mengeneinheit, me
  location: [lagerplatz/fach/regal/lagerfach, lagerort/standort]
  min: mindestbestand, meldebestand, min bestand
  max: höchstbestand, maximalbestand, max bestand
  other: "*datum, warengruppe, anlage, maschine, lfd nr"
