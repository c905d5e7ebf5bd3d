monitor: ccp

transactions:
  BID: { program: BID, mrtMax: 6, dff: true }
  LOTS: { program: LOTS, prufLength: 30, prufFormat: $ZLOTS, endMsg: false }
  AGAIN: { program: AGAIN, exclusiveFiles: [LOTS] }
  GAVEL: { program: GAVEL, pgmData: true }
  SLIP: { program: SLIP, pgmData: true, dff: true, terminals: [DESK] }

files:
  LOTS: { copybook: LOTREC, keys: [LOT-NO], load: data/lots.csv }

ccp:
  maxChain: 50
  terminals:
    DESK: { type: printer }
