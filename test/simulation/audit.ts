// The checker: the books must agree with each other, and with everything that a clerk was told.
import assert from 'node:assert/strict';
import { RecordCodec } from '../../app/records/index.ts';

/** `replies` is a list of `{ slip, outcome }`. Throws if anything disagrees; returns the number of slips posted. */
export async function audit(running, replies) {
  const history = await recordsOf(running, 'HISTORY');
  for (const name of ['ACCOUNT', 'TELLER', 'BRANCH']) {
    const holders = await recordsOf(running, name);
    const balances = holders.map(({ ID, BALANCE }) => [ID, cents(BALANCE)]);
    const due = holders.map(({ ID }) => [ID, total(history.filter((entry) => entry[name] === ID))]);
    assert.deepEqual(balances, due, `The balances of ${name} disagree with the history`);
    assert.equal(
      sum(balances.map(([, balance]) => balance)),
      total(history),
      `The total of ${name} is not the history's`,
    );
  }
  const entries = new Map(history.map((entry) => [entry.SLIP, entry]));
  for (const { slip, outcome } of replies) {
    const entry = entries.get(slip.number);
    const recorded = entry && {
      number: entry.SLIP,
      account: entry.ACCOUNT,
      teller: entry.TELLER,
      cents: cents(entry.AMOUNT),
    };
    const told = `A clerk was told "${outcome}" of slip ${slip.number}, and the history has ${JSON.stringify(recorded)}`;
    assert.deepEqual(recorded, outcome.startsWith('POSTED') ? slip : undefined, told);
  }
  return history.length;
}

const cents = (amount) => Math.round(Number(amount) * 100) + 0;
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const total = (entries) => sum(entries.map(({ AMOUNT }) => cents(AMOUNT)));

/** The committed records of a file, with the file's name taken off the names of their items. */
function recordsOf({ application, build }, name) {
  const file = application.recordFiles.get(name);
  const codec = new RecordCodec(
    [build.files.find(({ definition }) => definition.name === name).layout],
    application.page,
  );
  return application.kernel.run('AUDIT', function* ({ unit }) {
    const records = [];
    for (let record; (record = yield* file.step(unit.data, 0, '>', record?.position ?? ''));) {
      const items = Object.entries(codec.decode(record.bytes));
      records.push(Object.fromEntries(items.map(([item, value]) => [item.replace(`${name}-`, ''), value])));
    }
    return records;
  });
}
