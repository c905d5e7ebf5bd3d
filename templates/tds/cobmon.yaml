monitor: tds

transactions:
  DIAL: { program: DIAL-OPEN, prompt: The telephone directory }

files:
  PHONES:
    copybook: PHONEREC
    keys: [PHONE-NAME]
    load: data/phones.csv # read once, when the file is made
