# Debit-credit: each transaction updates an account, its teller and the teller's branch, and adds to the history.
monitor: tip

transactions:
  DC: { program: DEBCRED, files: [ACCOUNT, TELLER, BRANCH, HISTORY] }
  # DCLOAD branches tellers accounts
  DCLOAD: { program: DCLOAD, files: [ACCOUNT, TELLER, BRANCH] }

files:
  ACCOUNT: { copybook: ACCOUNT, keys: [ACCOUNT-ID], hold: TR, delete: rcb }
  TELLER: { copybook: TELLER, keys: [TELLER-ID], hold: TR, delete: rcb }
  BRANCH: { copybook: BRANCH, keys: [BRANCH-ID], hold: TR, delete: rcb }
  HISTORY: { copybook: HISTORY, keys: [HISTORY-SLIP], hold: TR, delete: rcb }
