import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';

/** Starts s3270 and connects it. A host such as `N:127.0.0.1:3270` refuses TN3270E, and `L:` asks for TLS. */
export async function s3270(host, ...flags) {
  const child = spawn('s3270', ['-utf8', '-model', '2', ...flags], { stdio: ['pipe', 'pipe', 'ignore'] });
  onTestFinished(() => void child.kill());
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();

  async function act(action) {
    child.stdin.write(`${action}\n`);
    const data = [];
    for (;;) {
      const { value, done } = await lines.next();
      if (value === 'ok') return data;
      if (done || value === 'error') throw new Error(`${action} failed: ${data.join(' ')}`);
      if (value.startsWith('data: ')) data.push(value.slice(6));
    }
  }

  /** Returns what the last action printed. */
  async function run(...actions) {
    let data;
    for (const action of actions) data = await act(action);
    return data;
  }

  await run(`Connect("${host}")`);
  const rows = async () => (await act('Ascii()')).map((row) => row.trimEnd());
  return { run, rows, text: async () => (await rows()).join('\n').trim() };
}
