// The transactions that come with the monitor. They read a TC-CDA, so programs can TIPSUB to them (1.26.1).
import type { Waiting } from '../../../cobol/waiting.ts';
import { ControlBlock } from '../../../monitor/control-block.ts';
import type { SuppliedTransaction } from '../catalogue.ts';
import { requestInput } from '../mcs/input.ts';
import type { Process } from '../process.ts';
import { OPERATOR_COMMANDS } from './operator.ts';
import { CDA } from './run-command.ts';

export const SUPPLIED: Readonly<Record<string, SuppliedTransaction>> = {
  LOGOFF: { run: (process) => logOff(process, 'logoff') },
  SOFF: { run: (process) => logOff(process, 'disconnect') },
  NOTE: { run: note },
  MSG: asOperator('MSG'),
  WHOSON: asOperator('WHOSON'),
  APB: asOperator('APB', 'typed'),
  FOPEN: asOperator('OPEN', 'typed'),
  FCLOSE: asOperator('CLOSE', 'typed'),
  EOJ: asOperator('EOJ', 'always'),
};

function* logOff(process: Process, how: 'logoff' | 'disconnect'): Waiting {
  if (process.level === 1 && process.station) process.leaving = how;
  else process.roll(`${process.transactionName} works only at stack level 1 of a terminal`);
}

function* note(process: Process): Waiting {
  const { options, parameters } = commandOf(process);
  process.roll(parameters);
  if (options.includes('W') && process.station) yield* requestInput(process, Infinity);
}

function asOperator(name: string, operator?: SuppliedTransaction['operator']): SuppliedTransaction {
  return {
    operator,
    *run(process) {
      const { system, task, userId } = process;
      const lines = yield* OPERATOR_COMMANDS[name]({ system, task, sender: userId, ...commandOf(process) });
      for (const line of lines) process.roll(line);
    },
  };
}

/** A caller that has filled in only the parameters, and not the text, is understood too. */
function commandOf({ activation, system }: Process): { options: string; parameters: string } {
  const cda = new ControlBlock(CDA, activation.cda, system.page);
  const split = cda.trimmed('CDA-PARAMETERS').match(/.{1,8}/gs) ?? [];
  return {
    options: cda.trimmed('CDA-OPTIONS').toUpperCase(),
    parameters: cda.trimmed('CDA-TEXT') || split.map((parameter) => parameter.trim()).join(','),
  };
}
