monitor: tip

transactions:
  DIAL: { program: DIAL, files: [PHONES] }

files:
  PHONES:
    copybook: PHONEREC
    keys: [PHONE-NAME]
    load: data/phones.csv # read once, when the file is made
    hold: TR # changes are committed or rolled back with the transaction
