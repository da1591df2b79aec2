# The words of purchase orders and of the e-mails that carry them.
# Each entry is a regular expression, in lower case and without accents or punctuation.
format: 1

# Whole headings that mean something of their own in an order. In each list, an earlier entry is
# preferred if an order has both. The headings of codes and descriptions are those of any list.
headings:
  quantity:
    - (qty|quantity|qnty|quan) (to )?(ord|ordered|order|req|reqd|required|requested|needed)|(order|ordered|ord|req|reqd|required|requested|po|rfq) (qty|quantity)|bestellmenge|cantidad (pedida|solicitada)|quantite commandee
    - ordered|to order|required|needed|requested
    - (qty|quantity|qnty|quan|qt)( (ea|each|pcs|uom|um|u m|unit|units))?|q ty|pcs|pieces|count|(no|number) of (pieces|units|pcs)|menge|anzahl|anz|stuck|stk|quantite|qte|cantidad|cant|quantidade|qtde?|quant|quantita|qta|q ta|aantal|ilosc|количество|кол во|miktar|adet|数量
  position:
    - (po |order )?(line|ln|pos|position)( (item|no|nr|number))?|(s|sl|sr) no|no|nr|n|lp|poz|ligne|linea|linha|partida|sira( no)?|no п п|序号
  unit:
    - uom|u m|um|u of m|units?|unit of measure|order unit|me|einheit|einh|unite|unidad|unidade|unid|und|un|ud|jm|j m|ед изм|ед|birim|单位
  price:
    - (unit |net |unit net )?(price|cost|rate)( (each|ea|unit|per unit))?|each|(einzel|stuck|e )?preis|prix( unitaire)?|p u( ht)?|pu|(precio|preco|prezzo|valor) unit(ario)?|precio|preco|prezzo|cena|цена|birim fiyat|单价
  total:
    - (line |net |ext |extended )?(total|amount|value)( (price|cost|amount))?|(ext|extended)( (price|cost))?|extension|gesamt(preis)?|betrag|summe|montant( ht)?|importe|valor total|importo|totale|wartosc|сумма|tutar|金额
  other:
    - (due|delivery|deliver|need|needed|ship|required|promised)( (date|by|on))?|lead time|tax|vat|disc|discount|rev|(qty|quantity) (received|shipped|on hand|open)|received|shipped|liefertermin|termin|rabatt

# A number before one of these counts single pieces. The table of units has the English ones.
pieces: [und, unid, "unidad(es)?", "unidades?", "unites?", stck, stuck, stück, "stuks?", "pzas?", "pzs?", "piezas?", "pe[cç]as?", "pièces?", pezzi, uds, szt, шт, adet, 个, 件]
# These mean the same in a column of units, but in a sentence they may be anything.
short_pieces: [x, e, u, un, ud, "no", nr, st, ks]
packs: ["pairs?", "prs?", "sets?", "box(es)?", bx, "packs?", pk, "cases?", "cartons?", "doz\\w*", "paare?", satz, "juegos?", "cajas?", "par(es)", "paires?", "jogos?"]
numbers: [one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve]

# A line that begins with one of these, and has no code, is no item.
greetings: [hi, hello, hey, dear, "good (morning|afternoon|day|evening)", greetings, hallo, guten \w+, "sehr geehrter?", bonjour, hola, "buen[oa]s \\w+", "estimad\\w+", ola, bom dia, boa tarde, "prezad\\w+", buongiorno, dzien dobry, здравствуите, добрыи день, merhaba]
closings: ["(many )?thanks", thank you, thx, "((best|kind|warm) )?regards", best$, best wishes, cheers, sincerely, yours, sent from, mit freundlichen, mfg$, "(viele )?gru(ss|ß)e?", danke, cordialement, merci, saludos, gracias, atentamente, atenciosamente, "obrigad[oa]", cordiali saluti, grazie, pozdrawiam, с уважением, saygılarımla]
totals: ["((sub|grand|order|po|net|page|running) ?)?totals?", "(carried|brought) (forward|over)", continued, "(sales )?tax", vat, gst, freight, shipping, carriage, amount due, "(zwischen|gesamt)?summe", gesamtbetrag, ubertrag, mwst, tva, iva, totale, razem, итого, toplam, 合计]
labels: [from, to, cc, sent, subject, re, "fwd?", date, attn, attention, "(purchase|sales|blanket) order", "p ?o", "order (no|number|date|ref)", rfq, request for \w+, "quot(e|ation)", "(our|your) ref\\w*", "(ship|bill|sold|invoice|deliver|remit) (to|via|by)", delivery, "(payment )?terms", payment, incoterms, fob, vendor, supplier, buyer, customer, account, contact, "(tel|phone|telephone|fax|mobile|cell)", "e ?mail", www, "https?", page \d+, seite \d+, pagina \d+, "(authori[sz]ed|approved|requested|prepared) (by|signature)", signature, original message, forwarded message, bestellung, pedido, commande]
# A line with one of these words is a sentence, which may go on in the next line.
sentences: [please, pls, kindly, we, i, you, could, would, need, bitte, wir, favor, necesitamos, veuillez, nous]
# These words stand between two items in a sentence.
between_items: [and, plus, as well as, und, sowie, "y", et]
