# The words of purchase orders and of the e-mails that carry them.
# Each entry is a regular expression, in lower case and without accents or punctuation.
format: 1

# Whole headings that only an order has, or that mean something else in it. All other headings
# are those of any list, in languages/.
headings:
  quantity: (qty|quantity) (to order|ord|req|needed|ea|each|uom|um|u m|units?)|(po|rfq|required) (qty|quantity)|to order|need|needed|qt|q ty|(no|number) of (pieces|units|pcs)|anz|quant|q ta|кол во( шт)?|aantal
  position: (po |order )?(line|ln|pos|position)( (item|no|nr|number))?|(s|sl|sr) no|no|nr|n|lp|poz|ligne|linea|linha|partida|sira( no)?|no п п|序号
  unit: u of m|units?|order unit|me|einh|unite|unidad|unidade|unid|und|un|ud
  price: (unit )?rate|each|e preis|p u( ht)?|pu
  total: (line |net |ext |extended )?(total|amount)( amount)?|ext|extended|extension|gesamt(preis)?|betrag|summe|montant( ht)?|importo|totale
  other: (due|delivery|deliver|ship|promised)( (date|by|on))?|(need|needed|required) (date|by|on)|lead time|tax|vat|disc|discount|rev|received|shipped|liefertermin|termin|rabatt

# A number before one of these counts single pieces. The table of units has the English ones.
pieces: [und, unid, "unidad(es)?", "unidades?", "unites?", stck, stuck, stück, "stuks?", "pzas?", "pzs?", "piezas?", "pe[cç]as?", "pièces?", pezzi, uds, szt, шт, adet, 个, 件]
# These mean the same in a column of units, but in a sentence they may be anything.
short_pieces: [x, e, u, un, ud, "no", nr, st, ks]
packs: ["pairs?", "prs?", "sets?", "box(es)?", bx, "packs?", pk, "cases?", "cartons?", "doz\\w*", "paare?", satz, "juegos?", "cajas?", "par(es)", "paires?", "jogos?"]
numbers: [one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve]

# A line that begins with one of these, and has no code, is no item. languages/ has more totals.
greetings: [hi, hello, hey, dear, "good (morning|afternoon|day|evening)", greetings, hallo, guten \w+, "sehr geehrter?", bonjour, hola, "buen[oa]s \\w+", "estimad\\w+", ola, bom dia, boa tarde, "prezad\\w+", buongiorno, dzien dobry, здравствуите, добрыи день, merhaba]
closings: ["(many )?thanks", thank you, thx, "((best|kind|warm) )?regards", best$, best wishes, cheers, sincerely, yours, sent from, mit freundlichen, mfg$, "(viele )?gru(ss|ß)e?", danke, cordialement, merci, saludos, gracias, atentamente, atenciosamente, "obrigad[oa]", cordiali saluti, grazie, pozdrawiam, с уважением, saygılarımla]
totals: ["(order|po|net|page|running) total", "(carried|brought) (forward|over)", continued, "(sales )?tax", vat, gst, freight, shipping, carriage, amount due, gesamtbetrag, ubertrag, mwst, tva, iva]
labels: [from, to, cc, sent, subject, re, "fwd?", date, attn, attention, "(purchase|sales|blanket) order", "p ?o", "order (no|number|date|ref)", rfq, request for \w+, "quot(e|ation)", "(our|your) ref\\w*", "(ship|bill|sold|invoice|deliver|remit) (to|via|by)", delivery, "(payment )?terms", payment, incoterms, fob, vendor, supplier, buyer, customer, account, contact, "(tel|phone|telephone|fax|mobile|cell)", "e ?mail", www, "https?", page \d+, seite \d+, pagina \d+, "(authori[sz]ed|approved|requested|prepared) (by|signature)", signature, original message, forwarded message, bestellung, pedido, commande]
# A line with one of these words is a sentence, which may go on in the next line.
sentences: [please, pls, kindly, we, i, you, could, would, need, bitte, wir, favor, necesitamos, veuillez, nous]
# These words stand between two items in a sentence.
between_items: [and, plus, as well as, und, sowie, "y", et]
# An item with one of these words may not be wanted, and neither may a sentence with one of the next.
cancelled: ["cancel(l?ed)?", "deleted?", void, storniert, "cancelad[oa]", "anulad[oa]", "annulee?"]
not_ordered: ["(not|don t|dont) (send|ship|need|order|want|require|quote)", "not (needed|required|wanted)", no longer, "(last|previous|earlier) order", arrived, received, "return(ed|ing)", damaged, disregard, "we (still |only )?have"]
