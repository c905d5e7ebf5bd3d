import type { Log } from '../runtime/monitor/kernel.ts';
import { filesUnder, isInside, statOf } from './build/files.ts';
import { causeOf } from './errors.ts';
import type { RunningApplication } from './start.ts';

/** Looking works on every file system and with every editor's way of saving, as notifications do not. */
const LOOK_EVERY_MS = 250;

interface News {
  level: keyof Log;
  code: string;
  message: string;
}

/** Rebuilds whenever a file under the application changes, and tells the log and `hear`. Returns how to stop. */
export function watchApplication(running: RunningApplication, hear?: (message: string) => void): () => void {
  const { folder, dataFolder, kernel } = running.application;
  let seen = snapshot(folder, dataFolder);
  let built = seen;
  let said: string | undefined;
  const timer = setInterval(() => {
    const before = seen;
    seen = snapshot(folder, dataFolder);
    // A save may be several writes, or several files: wait until it has stopped.
    if (seen !== before || seen === built) return;
    built = seen;
    const news = rebuild(running, said !== undefined);
    // The log may itself be a file in this folder, so saying the same thing again would never end.
    if (news && news.message !== said) kernel.log[news.level]({ code: news.code }, news.message);
    if (news) hear?.(news.message);
    said = news?.level === 'info' ? undefined : news?.message;
  }, LOOK_EVERY_MS);
  return () => clearInterval(timer);
}

function rebuild(running: RunningApplication, hadTrouble: boolean): News | undefined {
  try {
    const outcome = running.rebuild();
    if (outcome === 'needs-restart') return { level: 'warn', code: outcome, message: 'This change needs a restart' };
    return outcome === 'replaced' || hadTrouble ? { level: 'info', code: 'rebuilt', message: 'Recompiled' } : undefined;
  } catch (error) {
    return {
      level: 'error',
      code: 'build-failed',
      message: `${causeOf(error)}\nThe last good version is still running`,
    };
  }
}

function snapshot(folder: string, dataFolder: string): string {
  const isData = (file: string): boolean => isInside(file, dataFolder) && !isInside(folder, dataFolder);
  try {
    const files = filesUnder(folder).filter((file) => !isData(file));
    return files.map((file) => `${file} ${statOf(file)?.ctimeMs}`).join('\n');
  } catch (error) {
    return causeOf(error);
  }
}
