monitor: tds
tdsName: BOX
transactionStorageSize: 200
controlledCommon:
  LAST-NUMBER: 4

transactions:
  SHOWS: { program: SHOWS, inquiry: true, prompt: What is on }
  BOOK: { program: BOOK-START, prompt: 'Sell seats: BOOK and the number of a show' }
  TICKET: { program: TICKET, prompt: 'Print a ticket again: TICKET and its number' }

files:
  SHOWS: { copybook: SHOWREC, keys: [SHOW-NO], load: data/shows.csv }
  BOOKINGS: { copybook: BOOKREC, keys: [BOOKING-NO] }
  TICKETS: { report: true }
