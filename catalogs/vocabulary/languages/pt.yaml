# Portuguese, model-written.
format: 1
noun_first: yes
units:
  any: unidade de rolamento, rolam, rolento com mancal, rolamento bipartido
  usually pillow-block: mancal, mancais, chumaceira
  insert: rolamento de inserção, rolamento para mancal, rolamento p/ mancal, rolamento inserto
shapes:
  pillow-block: de apoio, de pé
  flange: flangeado, de parede
  flange 2: losango
  flange 4: quadrad*
  take-up: esticador
parts:
  bearing: rolamento, rolam
  housing: suporte
  bare housing: caixa, carcaça
  ball bearing: rígido de esferas
  other bearing: agulha, mancal de deslizamento
  accessory: graxa, extrator, sacador, aquecedor, lubrificante
  hardware: graxeira, engraxadeira, protetor, proteção, chaveta, labirinto,
    gaiola, parafuso, porca, arruela, anilha, tampa, anel, vedação, mola, calço
  neighbour: eixo, veio, redutor, polia, rolete, esteira, roda, engrenagem, exaustor
  other part:
    corrente, correia, mangueira, cotovelo, joelho, fusível, disjuntor, contator, retentor, gaxeta,
    acoplamento, bucha, lâmpada, luva, chave, tinta, óleo, cabo, abraçadeira, eletrodo, lixa, emenda,
    registro, pressostato, inversor, conexão, pneu, fita, motoredutor, caixa de passagem, caixa de som
materials:
  stainless: inoxidável, aço inox, aço inoxidável
  cast-iron: ferro fundido, fofo
  pressed-steel: aço estampado
locks:
  set-screw: parafuso de fixação, parafuso de trava
  eccentric: colar excêntrico, anel excêntrico
  adapter: bucha de fixação, bucha cônica
features:
  ball: esfera
  roller: de rolos
  bare: sem rolamento, caixa de mancal, caixa do mancal
  fixed: fixo, bloqueado
  floating: livre
  plain: mancal bipartido, do, da, em, e, conjunto
sizes:
  bore: eixo, veio, diâmetro do eixo, furo interno
  centre_height: altura do centro, altura do eixo
  spacing: entre furos, distância entre furos
  base_length: comprimento
  width: largura
bolts: furo, parafuso
numbers: {2: dois, 3: três, 4: quatro}
inches: pol, polegada
contains: com
refers: substitui
short_words: com, pçs, un
totals: total geral, soma
headings:
  supplier: nome? do? fornecedor
  bearings: rolamento/rolamentos/mancal/mancais
  code: ['', no/n/número da? peça, ref/referência/código/cód ... fornecedor]
  item: peça, produto, artigo
  description: descrição/designação/discriminação/especificação/denominação ..., nome do/da? produto/item/material/peça?
  notes: observação/observações/obs
  bore: diâmetro? do? eixo mm?
  quantity:
    - estoque atual?, saldo atual/estoque, saldo/quantidade/qtd/qtde em? estoque/stock, quantidade/qtd/qtde atual
    - quantidade, qtd, qtde, qtdade, quant
    - disponível
  ordered: quantidade/qtd/qtde pedida/solicitada
  cost: [custo/preço médio, '', preço/custo/valor/vlr/vl unitário/unit/un, preço/custo]
  value: preço/custo/vlr/vl total, valor em? estoque
  currency: moeda
  issue_unit: unidade, unidade de? medida, unid, un
  location: [prateleira/endereço, localização/local/almoxarifado/armazém]
  min: estoque/qtd/qtde mín/mínimo/mínima
  max: estoque/qtd/qtde máx/máximo/máxima
  other: data ..., equipamento, ncm
