# Other makers' series, and the Rex housing that each is paired with. No dimensions are at hand.
# docs/interchange.md describes the format.
format: 1
line: rex
# Beside one of these names, a code is that maker's, however much it looks like one of ours.
names: [AMI, Asahi, Baldor, Boston Gear, Browning, Dodge, Fafnir, FAG, FYH, Hub City, IKO, INA,
        IPTCI, JTEKT, Koyo, Link-Belt, McGill, Moline, MRC, Nachi, NSK, NTN, Peer, RHP, Royersford,
        Schaeffler, SKF, SNR, Timken, Torrington]
makers:
  - name: Link-Belt
    brand_words: [Link-Belt, Rexnord]
    shape: '(?P<series>E?P|F|EFR)(?P<floating>E?)B22(?P<collars>[456])(?P<top>\d\d)(?P<base>F?)(?P<seal>H|E7?)?'
    spelling: {source: &guide "Rexnord, The Bearing Field Guide", evidence: published}
    series:
      P: {title: two-bolt pillow block, housing: &za {housing: [A, AS], four_bolt: ""}, source: *guide, evidence: published}
      PF: {title: four-bolt pillow block, housing: &zaf {housing: [A, AS], four_bolt: F}, source: *guide, evidence: published}
      EP: {title: Type E pillow block, housing: &zep {housing: EP, four_bolt: ""}, source: *guide, evidence: published}
      EPF:
        title: four-bolt Type E pillow block
        housing: &zepf {housing: EP, four_bolt: F}
        source: &two_bolt "Rexnord, The Bearing Field Guide, which pairs the two-bolt form"
        evidence: inferred
      F: {title: flange block, housing: &zb {housing: B}, source: *guide, evidence: published}
      EFR: {title: Type E flange block, housing: &zef {housing: EF}, source: *guide, evidence: published}
    marks:
      floating:
        E: {facts: {expansion: yes}, doubt: The E before B22 is taken to mean an expansion unit.}
      collars:
        4: {facts: {lock: set-screw}}
        5: {facts: {lock: double-set-screw}}
        6: {facts: {lock: adapter}}
      seal:
        H: {facts: {seal_type: labyrinth}}
        E: {facts: {seal_type: contact}}
        E7: {facts: {seal_type: contact}}

  - name: Dodge
    brand_words: [Dodge]
    shape: '(?P<series>(?:P[24]|F4?)B(?:S2|E))-?(?P<whole>\d)(?P<top>0\d|1[0-5])(?P<seal>[RL]?)(?P<floating>E?)'
    spelling: {source: a public list of bearings in service, evidence: in use}
    series:
      P2BS2: {title: S-2000 two-bolt pillow block, housing: *za, source: *guide, evidence: published}
      P4BS2: {title: S-2000 four-bolt pillow block, housing: *zaf, source: *guide, evidence: published}
      P2BE: {title: Type E two-bolt pillow block, housing: *zep, source: *guide, evidence: published}
      P4BE: {title: Type E four-bolt pillow block, housing: *zepf, source: *two_bolt, evidence: inferred}
      FBS2: {title: S-2000 flange block, housing: *zb, source: *guide, evidence: published}
      FBE: {title: Type E flange block, housing: *zef, source: *guide, evidence: published}
      F4BS2:
        title: S-2000 four-bolt flange block
        housing: *zb
        facts: {bolts: 4}
        source: &as_fb "Rexnord, The Bearing Field Guide, which writes FB for F4B"
        evidence: in use
      F4BE: {title: Type E four-bolt flange block, housing: *zef, facts: {bolts: 4}, source: *as_fb, evidence: in use}
    marks:
      floating:
        E: {facts: {expansion: yes}, doubt: The last E is taken to mean an expansion unit.}
      seal:
        R: {facts: {seal_type: contact}, doubt: R is taken to mean a contact seal.}
        L: {facts: {seal_type: labyrinth}, doubt: L is taken to mean a labyrinth seal.}

  - name: SKF
    brand_words: [SKF]
    shape: '(?P<series>F?SYR|SYE|FYR)(?P<whole>\d)(?:[-.](?P<top>\d\d?)/(?P<bottom>2|4|8|16))?'
    spelling: {source: the bore follows the series as a fraction, evidence: unsourced}
    series:
      SYR: {title: SYR two-bolt pillow block, housing: *za, source: *guide, evidence: published}
      FSYR: {title: FSYR four-bolt pillow block, housing: *zaf, source: *guide, evidence: published}
      SYE: {title: SYE Type E pillow block, housing: *zep, source: *guide, evidence: published}
      FYR: {title: FYR flange block, housing: *zb, source: *guide, evidence: published}
