import { ConnectionRefusal } from '../../monitor/terminal-port.ts';
import type { TerminalRequest } from '../../monitor/terminal-port.ts';
import type { System } from './system.ts';

/** After T999 come U000 to ZZZZ, counting in digits and letters. */
const FIRST_LETTERED = parseInt('U000', 36) - 1000;
const LAST_NUMBER = parseInt('ZZZZ', 36) - FIRST_LETTERED;
/** Monitors that share a store start their names this far apart. */
const NAMES_A_SEAT = 17_000;

/** The name of a new terminal. Throws ConnectionRefusal. */
export function admit(system: System, { name, user }: TerminalRequest): string {
  // A terminal that must log on is told at its logon instead.
  if (!system.admitsUsers && (user || !system.settings.logon)) {
    throw new ConnectionRefusal('Logons are not allowed at this time');
  }
  if (user && user.length > 8) throw new ConnectionRefusal(`A TIP user's name has up to 8 characters, unlike ${user}`);
  return name === undefined ? freeName(system) : checked(system, name.toUpperCase());
}

function checked({ kernel, down }: System, name: string): string {
  if (!/^[A-Z0-9$#@]{1,4}$/.test(name)) {
    throw new ConnectionRefusal(`A TIP terminal's name has 1 to 4 letters and digits, unlike ${name}`);
  }
  if (kernel.terminals.has(name)) throw new ConnectionRefusal(`Terminal ${name} is already connected`);
  if (down.has(name)) throw new ConnectionRefusal(`Terminal ${name} is down`);
  return name;
}

function freeName({ kernel, down }: System): string {
  // Starting past the number connected finds a name at once, unless many have come and gone.
  for (let number = kernel.sharing.seat * NAMES_A_SEAT + kernel.terminals.size + 1; number <= LAST_NUMBER; number++) {
    const name =
      number < 1000 ? `T${String(number).padStart(3, '0')}` : (FIRST_LETTERED + number).toString(36).toUpperCase();
    if (!kernel.terminals.has(name) && !down.has(name)) return name;
  }
  throw new ConnectionRefusal('All terminal names are in use');
}
