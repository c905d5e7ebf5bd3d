// What each panel shows of the monitor's state.
import { drawChart } from './chart.js';
import { make, Table } from './table.js';

const RATE_SAMPLES = 5;
const MAX_COUNTED_DEPTH = 1000;
const STATES = {
  running: ['Running', 'good'],
  lock: ['Waits for a lock', 'warning'],
  terminal: 'Waits for input',
  waiting: 'Waits',
};

const element = (id) => document.getElementById(id);
const names = (tasks) => tasks.map(({ name }) => name).join(', ');
const place = ({ paragraph, file, line }) => `${file}:${line} ${paragraph}`;
const figure = (number) => number.toLocaleString(undefined, { maximumFractionDigits: number < 10 ? 1 : 0 });

function layouts({ cancel, message, disconnect }) {
  return {
    tasks: {
      title: 'Tasks',
      empty: 'No tasks.',
      key: ({ id }) => id,
      columns: {
        Id: ({ id }) => id,
        Task: ({ name }) => name,
        User: ({ user }) => user,
        Transaction: ({ transaction }) => transaction,
        State: ({ state }) => STATES[state],
        For: ({ state, waitedMs }) => (state === 'running' ? '' : duration(waitedMs)),
        Locks: ({ locks }) => locks || '',
        At: ({ at }) => at && place(at),
      },
      actions: { Cancel: cancel },
      isIdle: ({ transaction, at }) => !transaction && !at,
    },
    locks: {
      title: 'Locks',
      empty: 'No lock is held.',
      key: ({ name }) => name,
      columns: {
        Lock: ({ name }) => name,
        Mode: ({ mode }) => mode,
        'Held by': ({ holders }) => names(holders) || 'another monitor',
        'Awaited by': ({ waiters }) => [names(waiters), 'warning'],
      },
    },
    queues: {
      title: 'Queues',
      empty: 'Every queue is empty.',
      key: ({ name }) => name,
      columns: { Queue: ({ name }) => name, Items: ({ depth }) => (depth < MAX_COUNTED_DEPTH ? depth : `${depth}+`) },
    },
    terminals: {
      title: 'Terminals',
      empty: 'No terminal is connected.',
      key: ({ name }) => name,
      columns: {
        Terminal: ({ name }) => name,
        Kind: ({ kind }) => kind,
        User: ({ user }) => user,
        Screen: ({ format }) => format,
        State: ({ ready }) => (ready ? 'Ready' : ['Busy', 'warning']),
      },
      actions: { Message: message, Disconnect: disconnect },
    },
    aborts: {
      title: 'Recent aborts',
      empty: 'No program has aborted.',
      key: ({ number }) => number,
      columns: {
        Time: ({ time }) => new Date(time).toLocaleString(),
        Task: ({ task }) => task,
        Reason: ({ reason }) => [reason, 'bad'],
        At: ({ frames }) => frames.map(place).join('\n'),
      },
    },
  };
}

/** Returns a function that shows a state. */
export function setUpPanels(actions) {
  const tables = Object.entries(layouts(actions)).map(([part, layout]) => [part, new Table(element(part), layout)]);
  return (state) => {
    const { application, monitor, operator, started, time } = state;
    document.title = `${application} - cobmon operations`;
    element('application').textContent = application;
    element('about').textContent = `${monitor.toUpperCase()} · up ${duration(time - started)} · operator ${operator}`;
    element('figures').replaceChildren(...figures(state).map(tile));
    drawChart(element('chart'), state.throughput, time);
    for (const [part, table] of tables) table.show(state[part]);
  };
}

function figures({ throughput, counts, terminals, locks }) {
  const latest = throughput.slice(-RATE_SAMPLES);
  const mean = (name) => {
    const values = latest.map((sample) => sample[name]).filter((value) => value !== undefined);
    return values.length > 0 ? figure(values.reduce((sum, value) => sum + value) / values.length) : '–';
  };
  const trouble = (count, tone) => [figure(count), count > 0 ? tone : ''];
  return [
    ['Inputs a second', mean('inputs'), 'inputs'],
    ['Commits a second', mean('commits'), 'commits'],
    ['Answer time, ms', mean('answerMs')],
    ['Terminals', figure(terminals.total)],
    ['Waiting for locks', ...trouble(locks.rows.flatMap(({ waiters }) => waiters).length, 'warning')],
    ['Aborts', ...trouble(counts.aborts, 'bad')],
    ['Failed commits', ...trouble(counts.failedCommits, 'bad')],
  ];
}

function tile([label, value, className = '']) {
  return make('div', {}, make('dt', {}, label), make('dd', { className }, value));
}

function duration(ms) {
  const minutes = Math.floor(ms / 60_000);
  if (minutes === 0) return `${Math.floor(ms / 1000)} s`;
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
