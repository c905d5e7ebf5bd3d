import type { Waiting } from '../../../cobol/waiting.ts';
import type { Parameters } from '../parameters.ts';
import type { Transaction, Work } from '../transaction.ts';

export type Call = (transaction: Transaction, parameters: Parameters) => Waiting | void;
export type Calls = Readonly<Record<string, Call>>;

/** How many parameters a subroutine has, not counting Y and Z. */
type Count = number | ((parameters: Parameters) => number);

/** A subroutine that does its work at once, and needs no exit. */
export function immediate(count: Count, call: Call): Call {
  return (transaction, parameters) => {
    parameters.expect(typeof count === 'number' ? count : count(parameters));
    return call(transaction, parameters);
  };
}

/** A subroutine that ends in Y and Z. `prepare` takes the values of its parameters, and its work waits for the exit. */
export function request(count: Count, prepare: (transaction: Transaction, parameters: Parameters) => Work): Call {
  return (transaction, parameters) => {
    parameters.expect((typeof count === 'number' ? count : count(parameters)) + 2);
    const next = parameters.next();
    transaction.ask({ call: parameters.call, work: prepare(transaction, parameters), next });
  };
}
