"""Storeroom lists in nine languages, model-written, with what each row is.

A row is `text = outcome`. The outcome is a code, `~kind bore` for a unit that is only described,
or nothing for any other part. Many of the other parts have numbers that read as weak codes.
"""

LISTS = {
    "Código;Descripción;Existencia": """
        CHUMACERA UCP 206 = UCP206
        Chumacera de pared UCF 208-24 1 1/2" = UCF208-24
        RODAMIENTO UC 205 NTN = UC205
        Balero inserto SB 204-12 = SB204-12
        Soporte SN 511 SKF = SN 511
        SOPORTE P 208 = P208
        Chumacera de piso 1 3/16" = ~pillow-block 1.1875
        CHUMACERA TIPO BRIDA 4 TORNILLOS EJE 30 MM = ~flange 1.1811
        Chumacera Sealmaster NP-16 = NP-16
        Válvula de bola P 208 1/2" =
        VALVULA COMPUERTA BRIDA 4 AGUJEROS 2" =
        Termostato T 207 =
        Cadena de rodillos ASA 40 SB 205 =
        Correa trapecial SPA 207 =
        Correa SPB 2000 =
        Rodamiento 6205-2RS 25x52x15 =
        Rodamiento de agujas NA 205 =
        Tornillo para chumacera 1/2" x 2" =
        Soporte de pared para extintor =
        Bomba P-205 sello mecánico =
        Brida ciega 2" 150# =
        Pegamento F 210 =
        Soporte antivibratorio P 205 =
        Soporte de piso para monitor 24 pulg =
        Cojinete tensor correa 25 mm =
        Eje para chumacera UCP 205 =
    """,
    "Código,Descrição do material,Qtde": """
        MANCAL F 209 = F209
        Mancal P - 207 J = P207J
        ROLAMENTO UC - 207 - 20 D1 = UC207-20D1
        Mancal completo UCFL 205 inox = UCFL205
        Rolamento YAR 206-2F SKF = YAR 206-2F
        CAIXA SNH 507 = SNH 507
        Mancal flangeado 2 furos eixo 25mm = ~flange 0.9843
        Válvula solenóide P 205 =
        Correia em V A-52 =
        CORRENTE ASA 50 SA 205 =
        Retentor 25x52x7 =
        Rolamento 6308 ZZ C3 =
        Bucha para mancal H 2308 =
        Tampa do mancal 50mm =
        Disjuntor tripolar T 208 =
        Caixa de passagem F 205 =
    """,
    "Artikelnummer;Bezeichnung;Bestand": """
        Stehlager UCP 208 = UCP208
        Flanschlager PCJT 30 INA = PCJT30
        Gehäuseeinheit PASE 40-N = PASE40-N
        Spannlager GRAE 40 NPPB = GRAE40-NPP-B
        Stehlagergehäuse SNL 518-615 = SNL 518-615
        Y-Stehlagereinheit SY 30 TF = SY 30 TF
        Stehlager für Welle 35 mm Grauguss = ~pillow-block 1.378
        Vierlochflanschlager d=40 = ~flange 1.5748
        Magnetventil P 208 24V =
        Raumthermostat T 207 =
        Rollenkette 08B-1 =
        Keilriemen SPA 1250 =
        Rillenkugellager 6205-2RS =
        Stehlager Deckel 25 mm =
        Flansch DN 50 PN 16 4 Loch =
        Kugelhahn F 205 =
        Sechskantschraube M12 SN 522 =
        Blech ST 37 =
        Festring für Stehlager SNL 511 =
        Lager Halle T 205 =
    """,
    "Référence;Désignation;Quantité": """
        Palier UCP 207 = UCP207
        PALIER APPLIQUE UCFL 204 SNR = UCFL204
        Palier à semelle ESPE 206 = ESPE206
        Roulement insert UC 208 = UC208
        Corps de palier SNL 511-609 = SNL 511-609
        Palier applique carré alésage 40 mm = ~flange 1.5748
        Palier tendeur Ø25 = ~take-up 0.9843
        Vanne papillon P 208 =
        Électrovanne SB 205 =
        Chaîne à rouleaux 10B-1 =
        Courroie SPA 207 =
        Roulement à billes 6204 2RS =
        Palier lisse bronze 20x26x30 =
        Graisse pour palier 400 g =
        Thermostat T 205 =
    """,
    "Codice articolo;Descrizione;Giacenza": """
        Supporto UCP 205 in ghisa = UCP205
        SUPPORTO A FLANGIA UCF 206 = UCF206
        Cuscinetto UC 204 = UC204
        Supporto SBPFL 203 = SBPFL203
        Supporto KP001 = KP001
        Supporto ritto albero 20 in ghisa = ~pillow-block 0.7874
        Supporto flangia quadra d.30 = ~flange 1.1811
        Valvola a sfera F 205 =
        Catena 08B SA 205 =
        Cinghia SPA 207 =
        Cuscinetto 6206 2RS =
        Supporto motore T 208 =
        Supporto per tubo 25 mm =
        Termostato P 207 =
    """,
    "Indeks;Nazwa towaru;Ilość": """
        Łożysko UCP 205 = UCP205
        ZESPÓŁ ŁOŻYSKOWY UKP 208 + H2308 = UKP208+H2308
        Lozysko samonastawne UC 206 = UC206
        Oprawa P 207 = P207
        Łożysko w oprawie kołnierzowej fi 30 = ~flange 1.1811
        Zawór kulowy P 208 =
        Łańcuch 10B-1 SB 205 =
        Pas klinowy SPA 207 =
        Łożysko 6204 ZZ =
        Oprawa oświetleniowa LED T 208 =
        Oprawa wisząca E27 =
        Termostat T 207 =
    """,
    "Артикул;Наименование;Остаток": """
        Подшипник UCP 205 = UCP205
        Подшипниковый узел UCF208/24 = UCF208-24
        ПОДШИПНИК UC 206 (480206) = UC206
        Корпус подшипника P 208 = P208
        Корпусной подшипник UСFL 204 в сборе = UCFL204
        Подшипниковый узел фланцевый на вал 40 мм = ~flange 1.5748
        Клапан обратный P 208 =
        Цепь ПР-15,875 SA 205 =
        Ремень SPA 207 =
        Подшипник 6205 2RS (180205) =
        Термостат Т 207 =
        Подшипник натяжного ролика =
        Корпус насоса P 205 =
        Смазка для подшипников 400 г =
        Фланец ДУ 50 4 отверстия =
    """,
    "Stok Kodu;Malzeme Adı;Miktar": """
        YATAKLI RULMAN UCP 206 = UCP206
        UCF 207 YATAKLI RULMAN = UCF207
        RULMAN UC 208 = UC208
        SN 511 RULMAN YATAĞI = SN 511
        FLANŞLI YATAKLI RULMAN 30 MM = ~flange 1.1811
        KÜRESEL VANA P 208 =
        SB 205 ZİNCİR =
        V KAYIŞI SPA 207 =
        RULMAN 6205 ZZ =
        TERMOSTAT T 207 =
        RULMAN ÇEKTİRMESİ 3 AYAKLI =
        P 205 POMPA KEÇESİ =
    """,
    "物料编码,物料名称,库存数量": """
        带座轴承UCP213 = UCP213
        UCFL205菱形带座轴承 = UCFL205
        外球面轴承UC206 = UC206
        轴承座P208 = P208
        不锈钢带座轴承SUCSP205-16 = SUCSP205-16
        立式带座轴承 内径25mm = ~pillow-block 0.9843
        球阀P208 =
        链条SB205 =
        三角带SPA207 =
        深沟球轴承6205-2RS =
        温控器T207 =
        轴承座螺栓M12 =
        插座F205 =
        座椅T207 =
        直线轴承座 SC20UU =
    """,
}


def rows_of(heading):
    return [
        tuple(map(str.strip, line.rsplit("=", 1))) for line in LISTS[heading].strip().split("\n")
    ]
