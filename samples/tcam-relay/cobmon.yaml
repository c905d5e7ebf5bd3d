monitor: tcam
control: OPER

terminals:
  HARBOUR: { secterm: true }
  NORTH: {}
  SOUTH: {}
  LOGBOOK: { printer: true }

lists:
  ALL: { members: [HARBOUR, NORTH, SOUTH] }

transactions:
  TO: { program: RELAY, queue: TRAFFIC }
  WIND: { program: WEATHER, queue: REPORTS }
  FORECAST: { program: WEATHER, queue: REPORTS }
  AGAIN: { program: RECALL, queue: RECALLS }

queues:
  REPORTS: { recdel: ';' }
  ANSWERS: { put: true }
  STRAYS: { program: STRAY }

defaultQueue: STRAYS

files:
  RECALLS: { qname: RECALLS, optcd: WU, stop: both }
  STRAYS: { qname: STRAYS, optcd: WUC, stop: both }
  ANSWERS: { qname: ANSWERS, optcd: WU }
  WINDS: { copybook: WINDREC, keys: [WIND-AREA], load: data/winds.csv }
  SERIALS: { copybook: SERIAL, keys: [SERIAL-STATION] }
