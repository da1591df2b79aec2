# Beside one of these names, a code is that maker's, however much it looks like one of ours.
format: 1
names: [AMI, Asahi, Baldor, Boston Gear, Browning, DAS LAGER, Dodge, Fafnir, FAG, FYH, Hub City, IKO,
        INA, IPTCI, JTEKT, Koyo, Link-Belt, McGill, Moline, MRC, Nachi, NSK, NTN, Peer, RHP,
        Royersford, Schaeffler, SKF, SNR, Timken, Torrington]
