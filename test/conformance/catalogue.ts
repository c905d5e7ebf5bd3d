// What the CCVS85 user guide would tell an operator: which programs run, in what order, and with what settings.

export const MODULES = ['NC', 'SM', 'IC', 'SQ', 'RL', 'IX', 'ST', 'IF', 'SG', 'OB', 'RW', 'DB', 'CM'];

const words = (list: string) => list.trim().split(/\s+/);

/** Each reads files that the program before it leaves. All others start in an empty folder. */
export const FOLLOWERS = words(`
  IX102A IX103A IX110A IX111A IX114A IX115A IX116A IX117A IX118A IX119A IX120A IX202A IX203A OBSQ4A OBSQ5A
  RL102A RL103A RL109A RL110A RL202A RL203A RL207A RL208A RL213A SM102A SM104A SM202A SM204A SQ203A
  ST102A ST103A ST105A ST107A ST110A ST111A ST113M ST114M ST116A ST117A ST120A ST121A ST123A ST124A ST126A
`);

/** Reached only by CALL. */
export const SUBPROGRAMS = words(`
  IC102A IC104A IC105A IC107A IC109A IC110A IC111A IC113A IC115A IC117M IC118M IC202A IC204A IC205A IC206A IC208A
  IC210A IC211A IC212A IC214A IC215A IC217A OBIC2A OBIC3A
`);

/** Lists of statements for a compiler to flag as obsolete or above a subset. Their logic was never meant to work. */
export const COMPILED_ONLY = words(`
  CM303M CM401M DB304M IC401M IX301M IX401M NC401M RL301M RL401M RW301M RW302M SQ303M SQ401M ST301M
`);

/** These print no totals: they make files for the next program, or only show that they run. */
export function hasTotals(name: string) {
  const silent = words('CM103M CM104M CM201M NC110M NC113M OBIC1A OBSQ3A ST102A ST110A ST113M ST116A ST120A ST123A');
  return !/[34]0\dM$/.test(name) && !silent.includes(name);
}

/** These have a Communication Section, and so need a monitor. */
export function needsMonitor(name: string) {
  return name.startsWith('CM') || name === 'DB205A' || name === 'DB304M';
}

/** For every ENABLE and DISABLE. */
export const PASSWORD = 'SESAME';

/** One environment for each time that the program is run. */
export function environmentsOf(name: string): Record<string, string>[] {
  const switches = { COB_SWITCH_1: 'ON', COB_SWITCH_2: 'OFF' };
  const debugging = { ...switches, COB_SET_DEBUG: 'Y' };
  if (name === 'DB103M') return [debugging, switches];
  return [name.startsWith('DB') && name !== 'DB102A' ? debugging : switches];
}

/** The program asks the operator to cancel it at this message, and fails if it goes on. */
export const CANCEL_MESSAGE = 'OPERATOR KILL';
