import type { CodePage } from '../../../cobol/code-page.ts';

const BYTES_A_LINE = 32;

/** A title, then offsets, hexadecimal and characters. A run of lines like the one before them is one line. */
export function dumpLines(title: string, bytes: Uint8Array, page: CodePage): string[] {
  const lines = [`${title}, ${bytes.length} bytes`];
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  let previous = '';
  let repeating = false;
  for (let offset = 0; offset < bytes.length; offset += BYTES_A_LINE) {
    const hex = buffer.toString('hex', offset, offset + BYTES_A_LINE).toUpperCase();
    const address = offset.toString(16).toUpperCase().padStart(6, '0');
    if (hex !== previous) {
      const words = hex.replace(/.{1,8}/g, '$& ').padEnd((BYTES_A_LINE / 4) * 9);
      lines.push(`${address}  ${words} *${page.decode(bytes, offset, BYTES_A_LINE).replace(/\p{C}/gu, '.')}*`);
    } else if (!repeating) lines.push(`${address}  SAME AS ABOVE`);
    repeating = hex === previous;
    previous = hex;
  }
  return lines;
}
