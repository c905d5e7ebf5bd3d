monitor: ccp

transactions:
  DIAL: { program: DIAL, dff: true } # its screens go through the Display Format Facility

files:
  PHONES:
    copybook: PHONEREC
    keys: [PHONE-NAME]
    load: data/phones.csv # read once, when the file is made
