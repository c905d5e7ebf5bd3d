monitor: tps

# A format sends its identifier first, so the form FORM is answered by the transaction FORM.
# A pipe has no form: type FORM, the name and the number, with tabs between.
transactions:
  DIAL: SHOWFORM
  FORM: { program: ANSWER, followedBy: [SHOWFORM] }

files:
  PHONES:
    copybook: PHONEREC
    keys: [PHONE-NAME]
    load: data/phones.csv # read once, when the file is made

formats:
  FORM:
    fields:
      - { line: 1, column: 2, text: TELEPHONE DIRECTORY }
      - { line: 3, column: 2, text: NAME }
      - { line: 3, column: 10, length: 20 }
      - { line: 4, column: 2, text: NUMBER }
      - { line: 4, column: 10, length: 12 }
      - { line: 8, column: 2, text: 'TYPE A NAME TO LOOK IT UP, OR A NAME AND A NUMBER TO STORE THEM.' }
      - { line: 9, column: 2, text: TAB NEXT FIELD   ENTER SEND }
    inputSets: # type 0 takes any text
      1: [{ type: '0', length: 4 }, { type: '0', length: 20 }, { type: '0', length: 12 }]
