# Turkish, model-written.
format: 1
noun_first: no
units:
  any: yataklı rulman*, rulmanlı yatak*, rulman yatağı, rulman ünitesi, rulman yataklı
  insert: yatak rulmanı, yatak içi rulman*, iç rulman*
shapes:
  pillow-block: ayaklı, dik
  flange: flanşlı
  flange 2: baklava
  flange 4: kare
  take-up: gergi, gergili, gerdirme*
  hanger: askı, askılı
parts:
  bearing: rulman*, bilya
  housing: yatak, yatağı, gövde, gövdesi
  shape: flanş
  linear bearing: lineer
  ball bearing: sabit bilyalı
  other bearing: iğneli, eksenel, mafsal*, kaymalı
  accessory: gres*, çektirme*
  hardware: gresörlük, rondela*,
    kafes*, cıvata*, civata*, vida, vidası, somun*, pul, pulu, kapak, kapağı, segman*, yay, kama
  neighbour: mil, mili, pompası, motoru, redüktör*, kasnak, kasnağı, konveyör*, tambur*, dişli*, teker*
  other part:
    vana, vanası, valf*, zincir*, kayış*, filtresi, hortum*, boru, borusu, dirsek, rakor*, sigorta*,
    röle, rölesi, şalter*, kontaktör*, keçe, keçesi, conta, contası, kaplin*, burç, burcu, lamba*, ampul,
    eldiven*, matkap, anahtar*, boya, yağ, yağı, kablo*, sensörü, kelepçe*, elektrot, bant, bandı
materials:
  stainless: paslanmaz, paslanmaz çelik
  thermoplastic: termoplastik, plastik
  cast-iron: döküm, pik
  pressed-steel: sac
locks:
  set-screw: setskur*
  eccentric: eksantrik*
  adapter: germe manşon*
features:
  ball: bilyalı
  roller: makaralı
  split: parçalı
  bare: rulmansız, boş yatak, yatak gövdesi
  plain: tip, tipi, ve
sizes:
  bore: mil, mil çapı, iç çap*, delik çapı
  diameter: çap, çapı
  centre_height: eksen yüksekliği, merkez yüksekliği
  spacing: delik aralığı, delik mesafesi
  outside_diameter: dış çap*
  overall_height: yükseklik
  base_length: uzunluk
  width: genişlik
bolts: delik, delikli, cıvatalı
numbers: {2: iki, 3: üç, 4: dört}
inches: inç, parmak
short_words: ad, mil
totals: toplam, genel toplam, ara toplam
headings:
  maker: üretici firma?
  supplier: tedarikçi firma?
  bearings: rulman no/kodu/tipi?
  code: [üretici parça? kodu/no/numarası, parça kodu/no/numarası, tedarikçi kodu/no]
  item: stok/malzeme/ürün kodu/kod/no/numarası
  description: "... açıklama/açıklaması/tanım/tanımı/cinsi, stok/malzeme/ürün/parça adı/ismi, malzeme, ürün"
  notes: not/notlar
  bore: mil çapı mm?
  quantity: [stok/mevcut/kalan/eldeki miktar/miktarı/adedi/stok, miktar/miktarı/adet, stok/mevcut/bakiye]
  ordered: sipariş miktarı/adedi
  cost: ['', '', birim fiyat/fiyatı/maliyet, fiyat/fiyatı/maliyet]
  value: toplam? tutar/değer
  currency: para birimi, döviz
  issue_unit: ölçü? birim/birimi
  location: [raf no/yeri?, depo/konum/lokasyon/ambar]
  min: asgari/min/minimum/kritik stok
  max: azami/maks/max/maksimum stok
  other: tarih, sıra no?, s no
