// What the control-operator procedures share. TDS COBOL Programmer's Guide, 2.4.13 Developing Administrative Transactions.
import type { Arguments } from '../../../monitor/arguments.ts';
import { text } from '../../../monitor/control-block.ts';
import { comp1, comp2 } from '../storages.ts';
import type { Tpr } from '../tpr.ts';
import type { Call } from './call.ts';

export const H_DC_TP_STAT = {
  'COC-STATUS-VERSION': text(0, 1),
  'COC-EXTERNAL-STATUS': text(1, 1),
  'COC-ISSUER': text(2, 1),
  'COC-CODE': comp1(3),
  'COC-SUBCODE': comp1(5),
  'COC-LAST-RC': comp2(7),
};

export const Coc = {
  done: '0',
  badArgument: '2',
  notMaster: '3',
  notAll: '7',
  unknown: 'B',
  more: 'F',
  wrongType: 'G',
} as const;

export type CocStatus = (typeof Coc)[keyof typeof Coc];

/** A call whose last argument is the status, and which only the master may make. It acts at once. */
export function forMaster(count: number, act: (tpr: Tpr, args: Arguments) => CocStatus): Call {
  return (tpr, args) => {
    args.expect(count);
    const status = args.block(count - 1, H_DC_TP_STAT);
    const isValid = status.text('COC-STATUS-VERSION') === '1';
    status.bytes.fill(0, H_DC_TP_STAT['COC-CODE'].offset, H_DC_TP_STAT['COC-LAST-RC'].offset + 4);
    status.setText(
      'COC-EXTERNAL-STATUS',
      !isValid ? Coc.badArgument : tpr.session.isMaster ? act(tpr, args) : Coc.notMaster,
    );
  };
}

/** S or D, for the static or dynamic facts; nothing if it is neither. */
export function optionOf(args: Arguments, index: number): 'S' | 'D' | undefined {
  const option = args.text(index, 1);
  return option === 'S' || option === 'D' ? option : undefined;
}

/** Every structure starts with its version. */
export function hasVersion(args: Arguments, index: number, versions = '1'): boolean {
  return versions.includes(args.text(index, 1));
}
