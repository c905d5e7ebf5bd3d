// Changes a file with so small a cache that the changes reach the disk, and dies without closing it.
import { KeyedFile } from '../../runtime/cobol/files/keyed-file.ts';
import { DiskRecords } from '../../runtime/cobol/files/keyed/disk-records.ts';
import { describeFile, key, move } from './describe.ts';

const description = describeFile(1000, { keys: [key(0, 4)] });
const surroundings = { folder: process.argv[2], environment: () => undefined };
const file = new KeyedFile(description, new DiskRecords(description, surroundings, 32 * 1024));
file.open('i-o').next();
for (let number = 1000; number < 1500; number++) {
  move(file, `${number}new`);
  (number >= 1300 ? file.write(1000) : number % 2 ? file.rewrite(1000) : file.delete()).next();
}
process.kill(process.pid, 'SIGKILL');
