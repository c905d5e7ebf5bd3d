monitor: tip

transactions:
  MENU: ORMENU
  CUST: { program: ORCUST, files: [CUSTOMER, ORDERS] }
  BROWSE: { program: ORBROW, files: [CUSTOMER] }
  ORDER: { program: ORENTR, files: [CUSTOMER, STOCK, ORDERS, COUNTERS] }
  STOCK: { program: ORSTCK, files: [STOCK] }
  REPORT: { program: ORREPT, files: [CUSTOMER, ORDERS] }
  VAN: { program: ORVAN, files: [STOCK] }

# With hold: TR, a file's changes are committed or rolled back with the transaction.
files:
  CUSTOMER:
    copybook: CUSTREC
    keys: [CUST-NO, CUST-NAME]
    hold: TR
    load: data/customers.csv
  STOCK:
    copybook: STOCKREC
    keys: [STOCK-CODE]
    hold: TR
    load: data/stock.csv
  ORDERS:
    copybook: ORDERREC
    keys: [ORDER-NO, { field: ORDER-CUST-NO, duplicates: true }]
    hold: TR
    load: data/orders.jsonl
  COUNTERS:
    copybook: COUNTREC
    keys: [COUNTER-NAME]
    hold: TR
    load: data/counters.csv
