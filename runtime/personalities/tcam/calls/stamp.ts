// The area that TPDATE registers, and each later READ fills.
import { clockText } from '../../../cobol/clock-text.ts';
import type { CodePage } from '../../../cobol/code-page.ts';
import { ControlBlock, packed, text } from '../../../monitor/control-block.ts';
import type { Message } from '../message.ts';

export const TCDTS = { 'DTS-DATE': packed(0, 7, { signed: true }), 'DTS-TIME': text(4, 4), 'DTS-SOURCE': text(8, 8) };

export function stamp(area: Uint8Array, page: CodePage, { atMs, source }: Message, dated: boolean): void {
  const block = new ControlBlock(TCDTS, area.fill(0), page);
  block.setText('DTS-SOURCE', source);
  if (!dated) return;
  block.setNumber('DTS-DATE', Number(clockText('DAY', atMs)));
  block.slice('DTS-TIME').set(Buffer.from(clockText('TIME', atMs), 'hex'));
}
