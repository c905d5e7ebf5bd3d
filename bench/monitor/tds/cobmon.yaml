# Debit-credit under TDS, on the copybooks of bench/debit-credit.
monitor: tds
transactionStorageSize: 16

transactions:
  DC: DCSTART

files:
  ACCOUNT: { copybook: ACCOUNT, keys: [ACCOUNT-ID] }
  TELLER: { copybook: TELLER, keys: [TELLER-ID] }
  BRANCH: { copybook: BRANCH, keys: [BRANCH-ID] }
  HISTORY: { copybook: HISTORY, keys: [HISTORY-SLIP] }
