// Ties the page together: the log-on, the refreshing, and what the buttons do.
import { give, logOff, logOn, readState } from './api.js';
import { setUpPanels } from './panels.js';

const REFRESH_MS = 1000;
/** A monitor that is slow to describe, having thousands of terminals, is asked less often. */
const REST_PER_WORK = 20;
const LONGEST_REFRESH_MS = 5000;
const OUTCOME_MS = 6000;
const ANSWER_LINES_KEPT = 1000;

const element = (id) => document.getElementById(id);

const show = setUpPanels({
  cancel: ({ id, name }) =>
    confirmThen(`cancel ${id}`, `Cancel the program of ${name}?`, 'It is aborted and rolled back.', 'Cancel it'),
  disconnect: ({ name }) =>
    confirmThen(`disconnect ${name}`, `Disconnect ${name}?`, 'What it has not committed is rolled back.', 'Disconnect'),
  message: ({ name }) => confirmThen(`send ${name}`, `Message to ${name}`, '', 'Send'),
});

/** Counts the requests for the state, so that a late answer is neither shown nor followed up. */
let latestRequest = 0;

async function refresh() {
  const [request, startMs] = [++latestRequest, performance.now()];
  const { state, error } = await readState(element('match').value.trim()).then(
    (state) => ({ state }),
    (error) => ({ error }),
  );
  if (request !== latestRequest) return;
  // What was on show is no longer this person's to see.
  if (error?.code === 'logon') return element('desk').hidden ? askForLogon() : location.reload();
  element('logon').hidden = true;
  element('desk').hidden = false;
  element('desk').className = state ? '' : 'stale';
  if (state) show(state);
  const [text, tone] = error ? [error.message, 'bad'] : state.stopping ? ['Stopping', 'warning'] : ['Running', 'good'];
  if (element('health').textContent !== text) Object.assign(element('health'), { textContent: text, className: tone });
  const restMs = Math.min(LONGEST_REFRESH_MS, Math.max(REFRESH_MS, REST_PER_WORK * (performance.now() - startMs)));
  setTimeout(() => request === latestRequest && refresh(), restMs);
}

function askForLogon() {
  element('logon').hidden = false;
  element('logon').elements.user.focus();
}

/** With no `warning`, it asks for a text to end the command with. */
function confirmThen(command, title, warning, verb) {
  const dialog = element('question');
  const { text, yes } = dialog.querySelector('form').elements;
  dialog.querySelector('h2').textContent = title;
  dialog.querySelector('p').textContent = warning;
  Object.assign(text, { value: '', hidden: warning !== '', disabled: warning !== '' });
  Object.assign(yes, { textContent: verb, className: warning ? 'grave' : 'first' });
  dialog.returnValue = '';
  dialog.onclose = async () => dialog.returnValue === 'yes' && tell(await perform(`${command} ${text.value}`.trim()));
  dialog.showModal();
}

async function perform(command) {
  const outcome = await give(command).then(
    (lines) => ({ textContent: lines.join('\n'), className: 'good' }),
    ({ message }) => ({ textContent: message, className: 'bad' }),
  );
  const answers = element('answers');
  const lines = `${answers.textContent}> ${command}\n${outcome.textContent}\n`.split('\n');
  answers.textContent = lines.slice(-ANSWER_LINES_KEPT).join('\n');
  answers.scrollTop = answers.scrollHeight;
  refresh();
  return outcome;
}

function tell(outcome) {
  const notice = Object.assign(element('outcome'), outcome);
  setTimeout(() => notice.textContent === outcome.textContent && notice.replaceChildren(), OUTCOME_MS);
}

element('logon').addEventListener('submit', (event) => {
  event.preventDefault();
  const credentials = Object.fromEntries(new FormData(event.target));
  event.target.elements.password.value = '';
  logOn(credentials).then(refresh, ({ message }) => (element('complaint').textContent = message));
});
element('console').addEventListener('submit', (event) => {
  event.preventDefault();
  perform(event.target.elements.command.value);
  event.target.reset();
});
element('match').addEventListener('input', refresh);
element('logoff').addEventListener('click', () => logOff().then(() => location.reload()));
element('broadcast').addEventListener('click', () => confirmThen('send *', 'Message to every terminal', '', 'Send'));
element('shutdown').addEventListener('click', () =>
  confirmThen(
    'shutdown',
    'Shut the monitor down?',
    'Running work may finish. This page cannot start it again.',
    'Shut down',
  ),
);
refresh();
