# Spanish, model-written.
format: 1
noun_first: yes
units:
  any: soporte de rodamiento, soporte rodamiento, unidad de rodamiento, rodamiento con soporte,
    rodamiento con chumacera, balero con chumacera, rodamiento partido, rodamiento montado, soporte autoalineante
  usually pillow-block: chumacera, chumasera, chum
  flange: soporte brida, soporte de brida, soporte tipo brida
  insert: rodamiento inserto, rodamiento de inserción, rodamiento insertable, balero inserto,
    rodamiento para chumacera, balero para chumacera, inserto para chumacera, inserto de chumacera
shapes:
  pillow-block: de pie, de piso, tipo pie, tipo piso, piso, tipo puente, de pedestal, de apoyo
  flange: de pared, tipo pared, pared, brida, bridada, bridado, flanche
  flange 2: ovalad*, óvalo, rombo
  flange 4: cuadrad*
  take-up: tensor, tensora
  hanger: colgante
  cartridge: cartucho
  insert: inserto
parts:
  bearing: rodamiento, balero, rodaje, cojinete, rulemán, balinera, rolinera, rodam, rodto
  housing: soporte, descanso
  bare housing: carcasa, alojamiento
  shape: brida, inserto
  linear bearing: lineal
  ball bearing: rígido de bolas
  other bearing: de agujas, aguja, axial de bolas, rótula, contacto angular, cojinete liso
  accessory: extractor, grasa, calentador, lubricante
  hardware: grasera, engrasador, obturador, obturación, protector, guarda, tapón, espárrago, calza, laina, bastidor, base tensora,
    jaula, tornillo, perno, tuerca, arandela, rondana, tapa, sello, anillo, chaveta, placa, manguito, resorte, muelle
  neighbour: eje, flecha, bomba, ventilador, reductor, polea, rodillo, transportador, compresor, cilindro, rueda, engranaje, tanque
  other part:
    válvula, electroválvula, cadena, correa, banda, faja, piñón, catarina, termostato, filtro, manguera,
    tubo, tubería, codo, niple, fusible, relé, relevador, interruptor, contactor, retén, retenedor, junta,
    empaque, empaquetadura, acople, acoplamiento, cople, buje, casquillo, lámpara, foco, bombilla, guante,
    broca, llave, pintura, aceite, batería, manómetro, presostato, variador, abrazadera, electrodo,
    cuchilla, lija, disco, eslabón, racor, conector, resistencia, motorreductor, neumático, palier de transmisión, llanta,
    televisor, estante, extintor, cinta, pulsador, boquilla
materials:
  stainless: inoxidable, acero inoxidable, acero inox
  thermoplastic: termoplástic*, plástic*, polímero
  coated: niquelad*
  cast-iron: fundición, hierro fundido, fierro fundido
  pressed-steel: chapa, lámina, acero estampado
locks:
  set-screw: prisionero, opresor, tornillo prisionero, tornillo de fijación
  eccentric: excéntric*, collarín excéntrico, anillo excéntrico
  adapter: manguito de fijación, manguito cónico
features:
  ball: bola
  roller: de rodillos
  split: partido, partida, bipartid*
  bare: sin rodamiento, sin balero, sin inserto, solo carcasa, solo soporte
  fixed: fijo, fija
  floating: libre, flotante, expansión
  plain: chumacera bipartida, soporte partido, de, del, el, la, y, en, tipo, unidad, completa, completo
sizes:
  bore: eje, flecha, diámetro interior, diámetro interno, diámetro de eje, diámetro del eje, diám int, interior
  diameter: diámetro
  centre_height: altura al centro, altura de eje, altura del eje, altura de centro
  spacing: entre centros, distancia entre agujeros, entre agujeros, entre pernos
  outside_diameter: diámetro exterior, diámetro externo, exterior
  overall_height: altura, alto
  base_length: largo, longitud
  width: ancho
bolts: tornillo, perno, agujero, barreno, hueco, orificio, taladro, perforación
numbers: {2: dos, 3: tres, 4: cuatro}
inches: pulg, pulgada, plg, pulgs
contains: con, c/, incluye
serves: para, p/
refers: para, reemplaza*, sustituye, antes
short_words: con, del, eje, pie, pza, pzs, und, uds, por, sin
totals: suma, total general
headings:
  maker: nombre? de/del? fabricante/marca
  supplier: nombre? de/del? proveedor
  bearings: rodamiento/rodamientos/chumacera/chumaceras/balero/baleros
  code:
    - ref/referencia/código/cód/no/n/número/parte ... fabricante/fab
    - no/n/nro/núm/número de? parte/pieza, modelo, designación
    - ref/referencia/código/cód/no/n/número ... proveedor
  item: código/cód/clave ..., referencia/artículo/producto/repuesto/refacción/ítem, no/n/nro/número de? artículo/material
  description: descripción/denominación/detalle/concepto ..., nombre de/del? artículo/producto/material/repuesto?, texto breve ...
  notes: nota/notas/observación/observaciones/comentario/comentarios
  bore: diámetro? de/del? eje mm?, diámetro interior mm?
  quantity:
    - existencia/existencias actual/actuales?, stock actual/físico/disponible, cantidad en stock/almacén/existencia,
      cantidad actual/disponible, saldo actual?, inventario
    - cantidad, cant, unidades, piezas
    - disponible
  ordered: cantidad/cant pedida/solicitada, pedido, solicitado
  cost: [costo/coste/precio promedio/medio, '', precio/costo/coste/valor/p unitario/unit/u, precio/costo/coste de? compra/venta?]
  value: [valor/costo/coste/precio/importe total/stock/inventario, valor/importe]
  currency: moneda
  issue_unit: unidad, unidad de? medida, ud, und
  location: [ubicación/estante/casillero, almacén/bodega/depósito/localización]
  min: stock/existencia/cantidad? mín/mínimo/mínima, punto de pedido/reorden
  max: stock/existencia/cantidad? máx/máximo/máxima
  other: fecha ..., partida, línea, familia, categoría, grupo, estado, equipo, máquina
