// Who may log on: a JSON file in the data folder, so that it can be changed while the monitor runs.
import { closeSync, existsSync, fsyncSync, openSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { hashPassword, passwordMatches, StoredPassword } from '../../monitor/passwords.ts';

const FORMAT_VERSION = 1;
export const MAX_USER_NAME = 32;
export const PASSWORD_LENGTH = { least: 8, most: 60 } as const;

const StoredUser = z.looseObject({ name: z.string(), operator: z.boolean(), password: StoredPassword });
const StoredUsers = z.object({ version: z.literal(FORMAT_VERSION), users: z.array(StoredUser) });
type StoredUser = z.output<typeof StoredUser>;

export interface User {
  /** In upper case. */
  name: string;
  /** May operate the monitor, as well as use it. */
  operator: boolean;
}

/** The message is for whoever manages the users. Nothing has been changed. */
export class UsersRefusal extends Error {}

export class Users {
  readonly path: string;

  constructor(dataFolder: string) {
    this.path = join(dataFolder, 'users.json');
  }

  list(): User[] {
    return this.read().map(({ name, operator }) => ({ name, operator }));
  }

  /** Changes whenever the user's password or role does. Nothing if there is no such user. */
  stampOf(name: string): string | undefined {
    const user = this.read().find((each) => each.name === name);
    return user && `${user.operator} ${user.password.salt}`;
  }

  /** Takes as long for a name that is unknown as for a password that is wrong. */
  async verify(name: string, password: string): Promise<User | undefined> {
    const user = this.read().find((each) => each.name === name.trim().toUpperCase());
    const matches = await passwordMatches(password, user?.password);
    return user && matches ? { name: user.name, operator: user.operator } : undefined;
  }

  async add(spelling: string, password: string, operator = false): Promise<void> {
    const name = checkedName(spelling);
    const user = { name, operator, password: await hashPassword(checkedPassword(password)) };
    this.change((users) => {
      if (users.some((each) => each.name === name)) throw new UsersRefusal(`There is already a user ${name}.`);
      return [...users, user];
    });
  }

  async setPassword(name: string, password: string): Promise<void> {
    const hashed = await hashPassword(checkedPassword(password));
    this.replace(name, (user) => [{ ...user, password: hashed }]);
  }

  setOperator(name: string, operator: boolean): void {
    this.replace(name, (user) => [{ ...user, operator }]);
  }

  remove(name: string): void {
    this.replace(name, () => []);
  }

  private replace(spelling: string, replacement: (user: StoredUser) => StoredUser[]): void {
    const name = checkedName(spelling);
    if (!existsSync(this.path)) throw new UsersRefusal(`There is no user ${name}.`);
    this.change((users) => {
      if (!users.some((user) => user.name === name)) throw new UsersRefusal(`There is no user ${name}.`);
      return users.flatMap((user) => (user.name === name ? replacement(user) : [user]));
    });
  }

  private read(): StoredUser[] {
    if (!existsSync(this.path)) return [];
    let stored: { version?: number } | null;
    try {
      stored = JSON.parse(new TextDecoder().decode(readFileSync(this.path)));
    } catch (error) {
      throw new UsersRefusal(`${this.path} cannot be read: ${(error as Error).message}`);
    }
    const { data } = StoredUsers.safeParse(stored);
    if (data) return data.users;
    const later = (stored?.version ?? 0) > FORMAT_VERSION;
    throw new UsersRefusal(
      `${this.path} ${later ? 'was written by a later release of cobmon' : 'is not a list of users'}.`,
    );
  }

  /** The new file is also the lock, and takes the old one's place only when it is whole. */
  private change(edit: (users: StoredUser[]) => StoredUser[]): void {
    const draft = `${this.path}.new`;
    const file = this.openDraft(draft);
    try {
      writeFileSync(file, `${JSON.stringify({ version: FORMAT_VERSION, users: edit(this.read()) }, null, 2)}\n`);
      fsyncSync(file);
      renameSync(draft, this.path);
    } catch (error) {
      rmSync(draft, { force: true });
      throw error;
    } finally {
      closeSync(file);
    }
  }

  private openDraft(draft: string): number {
    try {
      return openSync(draft, 'wx', 0o600);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
      throw new UsersRefusal(`Another command is changing the users. Try again; if none is, remove ${draft}.`);
    }
  }
}

function checkedName(spelling: string): string {
  const name = spelling.toUpperCase();
  if (/^[A-Z0-9$#@][A-Z0-9$#@._-]*$/.test(name) && name.length <= MAX_USER_NAME) return name;
  throw new UsersRefusal(`A user's name is 1 to ${MAX_USER_NAME} letters, digits or $ # @ . _ -`);
}

/** It must be possible to type it into a field, where spaces at the end cannot be told from nothing. */
function checkedPassword(password: string): string {
  const { least, most } = PASSWORD_LENGTH;
  if (password.length < least || password.length > most) {
    throw new UsersRefusal(`A password has ${least} to ${most} characters.`);
  }
  if (/\p{Cc}|\s$/u.test(password))
    throw new UsersRefusal('A password cannot hold a control character or end in a space.');
  return password;
}
