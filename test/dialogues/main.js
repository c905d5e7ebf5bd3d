// `npm run dialogues -- FOLDER [vitest's arguments]` holds dialogues with programs that were written for the original
// monitors and are kept outside this repository. FOLDER/MONITOR/NAME is an application, and MONITOR/NAME.dialogue.ts
// in this folder is its dialogue.
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { execaSync } from 'execa';
import { ROOT } from '../../scripts/project.js';

const [given, ...rest] = process.argv.slice(2);
const folder = given && resolve(process.env.INIT_CWD ?? '.', given);
if (!folder || !existsSync(folder)) {
  console.error(`${given ? `There is no folder ${given}.\n` : ''}Usage: npm run dialogues -- FOLDER`);
  process.exit(2);
}

const manifests = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('cobmon.yaml'));
for (const name of manifests.map(dirname)) {
  if (!existsSync(join(ROOT, 'test/dialogues', `${name}.dialogue.ts`))) console.error(`${name} has no dialogue.`);
}

const { exitCode } = execaSync('vitest', ['run', '--config', 'test/dialogues/vitest.config.ts', ...rest], {
  cwd: ROOT,
  env: { COBMON_ORIGINALS: folder },
  preferLocal: true,
  stdio: 'inherit',
  reject: false,
});
process.exitCode = exitCode ?? 1;
