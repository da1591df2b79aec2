# French, model-written.
format: 1
noun_first: yes
units:
  any: roulement avec palier, bloc palier, roulement en deux parties
  usually pillow-block: palier
  insert: roulement insert, roulement de palier, roulement pour palier, insert de palier
shapes:
  pillow-block: semelle, à chapeau
  flange: applique, bride
  flange 2: ovale
  flange 4: carré, carrée
  take-up: tendeur, coulisseau
  hanger: suspendu
  cartridge: cartouche
parts:
  bearing: roulement, rlt, roult
  bare housing: corps, boîtier, logement
  shape: bride
  linear bearing: linéaire
  ball bearing: rigide à billes
  other bearing: aiguille, palier lisse, butée, rotule lisse, contact oblique, coussinet
  accessory: graisse, extracteur, arrache, lubrifiant
  hardware: capot, graisseur, goujon, goupille, obturateur,
    vis, boulon, écrou, rondelle, couvercle, bague, clavette, ressort, cale, plaque, manchon, bouchon
  neighbour: arbre, pompe, moteur, ventilateur, réducteur, poulie, convoyeur, tambour, roue, galet, compresseur
  other part:
    vanne, électrovanne, robinet, clapet, soupape, chaîne, courroie, pignon, filtre, tuyau, flexible, coude,
    raccord, relais, interrupteur, contacteur, disjoncteur, joint, accouplement, douille, lampe, ampoule,
    gant, foret, clé, peinture, huile, capteur, sonde, détecteur, vérin, manomètre, variateur, maillon,
    collier, motoréducteur, distributeur, pile, palier d escalier
materials:
  stainless: inoxydable, acier inoxydable, acier inox
  thermoplastic: thermoplastique, plastique
  coated: nickelé
  cast-iron: fonte
  pressed-steel: tôle, tôle emboutie
locks:
  set-screw: vis pointeau, vis de pression, vis de blocage
  eccentric: excentrique, bague excentrique
  adapter: manchon de serrage
features:
  ball: bille
  roller: à rouleaux
  split: en deux parties
  bare: sans roulement, corps de palier, palier nu
  fixed: fixe
  plain: à, le, du, et, auto aligneur, complet
sizes:
  bore: arbre, alésage, diamètre intérieur, diamètre d arbre
  diameter: diamètre
  centre_height: hauteur d axe
  spacing: entraxe
  outside_diameter: diamètre extérieur
  overall_height: hauteur
  base_length: longueur
  width: largeur
bolts: trou, boulon, fixation
numbers: {2: deux, 3: trois, 4: quatre}
inches: pouce, po
contains: avec
serves: pour
refers: pour, remplace
totals: sous total, total ht, total ttc
headings:
  maker: nom? du? fabricant/marque/constructeur
  supplier: nom? du? fournisseur
  bearings: roulement/roulements/palier/paliers
  code:
    - réf/référence/code/no/n ... fabricant/constructeur
    - no/n/numéro de pièce, modèle
    - réf/référence/code/no/n ... fournisseur
  item: code/réf/référence/no/n article/produit/interne/magasin, pièce
  description: libellé ..., désignation article/produit, désignation de ..., intitulé, nom
  notes: remarque/remarques/commentaire/commentaires/observation/observations
  bore: alésage mm?, diamètre d? arbre mm?
  quantity: ["stock actuel/réel/physique, quantité/qté? en stock, quantité/qté stock", quantité/qté]
  ordered: quantité/qté commandée/demandée/cdée, commandé
  cost: [pmp/pump, '', prix/coût unitaire/unit ht?, prix/coût/pu ht?, prix d achat]
  value: [valeur totale/total/stock, valeur/montant ht?]
  currency: devise
  issue_unit: unité
  location: [emplacement/casier, magasin]
  min: stock/seuil? mini, seuil
  max: stock? maxi
  other: famille, équipement, ligne, repère
