monitor: tcam

# A message that starts with DIAL joins the queue, and the queue starts the program.
transactions:
  DIAL: { program: DIAL, queue: CALLS }

files:
  PHONES:
    copybook: PHONEREC
    keys: [PHONE-NAME]
    load: data/phones.csv # read once, when the file is made
