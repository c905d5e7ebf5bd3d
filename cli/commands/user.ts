import { Argument, Command } from 'commander';
import { dataFolderOf, makeDataFolder } from '../../app/data/folder.ts';
import { Refusal } from '../../app/errors.ts';
import { findManifest } from '../../app/manifest/find.ts';
import { hashPassword, writePassword } from '../../runtime/monitor/passwords.ts';
import { Users } from '../../runtime/terminals/access/users.ts';
import { dataOption } from '../options.ts';
import { examples, say } from '../output.ts';
import { readPassword } from '../password.ts';

interface UserFlags {
  data?: string;
  operator?: boolean;
}

export function command(): Command {
  const role = new Argument('<role>').choices(['operator', 'user']);
  return new Command('user')
    .summary('say who may log on over the network')
    .description(
      'Once an application has a user, its TN3270 and web terminals must log on. ' +
        'A password is asked for, or read as one line of standard input.',
    )
    .addCommand(
      about('add', 'add a user', 'ada --operator').option('--operator', 'mark the user as an operator').action(add),
    )
    .addCommand(subcommand('list', 'list the users and their roles', '').action(list))
    .addCommand(about('password', "change a user's password", 'ada').action(changePassword))
    .addCommand(about('role', 'say whether a user is an operator', 'bob operator').addArgument(role).action(changeRole))
    .addCommand(about('remove', 'remove a user', 'bob').action(remove))
    .addCommand(
      new Command('hash')
        .description('print the hash of a password, for `users` in a TIP manifest')
        .addHelpText('after', examples('cobmon user hash < password.txt'))
        .action(hash),
    )
    .addHelpText(
      'after',
      examples('cobmon user add orders/ ada --operator', 'cobmon user add orders/ bob < password.txt'),
    );
}

function subcommand(name: string, description: string, example: string): Command {
  return new Command(name)
    .description(description)
    .argument('<app>', 'a folder with a cobmon.yaml')
    .addOption(dataOption())
    .addHelpText('after', examples(`cobmon user ${name} orders/ ${example}`.trimEnd()));
}

function about(name: string, description: string, example: string): Command {
  return subcommand(name, description, example).argument('<name>', "the user's name");
}

async function add(folder: string, name: string, flags: UserFlags): Promise<void> {
  const users = usersOf(folder, flags);
  makeDataFolder(dataFolderOf(folder, flags.data));
  await users.add(name, await readPassword(), flags.operator);
  say(`Added ${name.toUpperCase()}.`);
}

function list(folder: string, flags: UserFlags): void {
  const users = usersOf(folder, flags).list();
  const width = Math.max(0, ...users.map(({ name }) => name.length));
  for (const { name, operator } of users) say(`${name.padEnd(width)}  ${operator ? 'operator' : 'user'}`);
  if (users.length === 0) say('There are no users.', process.stderr);
}

async function changePassword(folder: string, name: string, flags: UserFlags): Promise<void> {
  await usersOf(folder, flags).setPassword(name, await readPassword());
  say(`Changed the password of ${name.toUpperCase()}.`);
}

function changeRole(folder: string, name: string, role: string, flags: UserFlags): void {
  usersOf(folder, flags).setOperator(name, role === 'operator');
  say(`${name.toUpperCase()} is ${role === 'operator' ? 'an operator' : 'not an operator'}.`);
}

function remove(folder: string, name: string, flags: UserFlags): void {
  const users = usersOf(folder, flags);
  users.remove(name);
  say(`Removed ${name.toUpperCase()}.`);
  if (users.list().length === 0) say('No users are left, so a loopback listener no longer asks for a log-on.');
}

/** TIP's logon takes `user/password/account`, in any case. */
async function hash(): Promise<void> {
  const password = (await readPassword()).trim().toUpperCase();
  if (!/^[^/]+$/.test(password)) throw new Refusal('A TIP password cannot be empty or hold a slash.');
  say(writePassword(await hashPassword(password)));
}

/** A mistyped folder must not quietly get users of its own while the real one stays open. */
function usersOf(folder: string, { data }: UserFlags): Users {
  if (!findManifest(folder)) throw new Refusal(`${folder} is not an application: it has no cobmon.yaml.`);
  return new Users(dataFolderOf(folder, data));
}
