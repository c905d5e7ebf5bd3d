monitor: tps

transactions:
  CARD: { program: RUNNERS, followedBy: [CARD] }
  BETS: { program: RUNNERS, followedBy: [TAKEBET, CARD] }
  RACE: { program: RUNNERS, followedBy: [RACE, SETTLE] }
defaultTransaction: CARD

files:
  SNAILS: { copybook: SNAILREC, keys: [SNAIL-NO], load: data/snails.csv }
  WAGERS: { copybook: WAGERREC, keys: [WAGER-KEY] }
printWells:
  RESULTS: {}
terminals:
  9: { name: STEWARDS, printer: true }
cellChains: { 1: 128 }
tcrWords: 4

messages:
  1: PICK A SNAIL FROM 1 TO 5
  2: THE STAKE IS IN POUNDS, SUCH AS 2 OR 0.50
  3: YOUR PURSE WILL NOT STRETCH TO THAT
  4: ANSWER Y OR N
  5: BET TAKEN. ANOTHER, OR Y TO START THE RACE
  6: BACK A SNAIL OR TWO, THEN Y TO START THE RACE
  7: YOU ARE CLEANED OUT, SO THE VICAR LENDS YOU A FIVER

formats:
  BETS:
    fields:
      - { line: 1, column: 20, text: LITTLE DAWDLING FETE - THE SNAIL DERBY }
      - { line: 4, column: 8, text: 'NO  SNAIL               RUNS  WINS      POOL   £1 PAYS' }
      - { line: 5, column: 8, text: '--  ------------------  ----  ----  --------  --------' }
      - { line: 13, column: 8, text: YOUR PURSE }
      - { line: 15, column: 8, text: SNAIL }
      - { line: 15, column: 24, length: 1 }
      - { line: 16, column: 8, text: STAKE }
      - { line: 16, column: 24, length: 6 }
      - { line: 17, column: 8, text: START THE RACE }
      - { line: 17, column: 24, length: 1 }
    inputSets:
      1:
        - { type: '2', length: 4, mandatory: true }
        - { type: '<', length: 1 }
        - { type: '>', length: 5, decimals: 2 }
        - { type: '4', length: 1 }
  TRAK:
    fields:
      - { line: 1, column: 31, text: AND THEY ARE OFF }
      - { line: 4, column: 21, text: 'START -------------------------------------- LETTUCE' }
      - { line: 16, column: 21, text: '----------------------------------------------------' }
