// The game's own screens, keys and saves, drawn by Ink's ordinary `render`: stock.js [GAME [--seed TEXT]]
import { render } from 'ink';
import { systemClock } from '../../src/cli/system-clock.js';
import { PackLibrary } from '../../src/packs/pack-library.js';
import { openFileStore } from '../../src/save/file-store.js';
import { homeFolder } from '../../src/save/home-folder.js';
import { SAVE_FORMAT } from '../../src/save/save-data.js';
import { currentSize, readEvents } from '../../src/terminal/tty.js';
import { RecordedSound } from '../../src/testing/recorded-sound.js';
import { App } from '../../src/ui/app/app.js';
import { openerFor } from '../../src/ui/openers.js';

const [screen = 'hall', , seed] = process.argv.slice(2);
const store = openFileStore(homeFolder(process.env), SAVE_FORMAT);
let ink;
let pending;

function draw() {
  pending = undefined;
  store.flush();
  if (ink) ink.rerender(app.view());
  else ink = render(app.view(), { exitOnCtrlC: false });
}

const host = {
  clock: systemClock,
  store,
  library: new PackLibrary(),
  sound: new RecordedSound(),
  coach: { ask: () => () => {} },
  color: true,
  overrides: {},
  newSeed: () => 'stock',
  newId: () => 'stock',
  changed: () => (pending ??= setImmediate(draw)),
  quit: () => process.exit(),
};
const app = new App(host, currentSize(), openerFor({ screen, seed, table: 'easy' }));
await app.settled();

process.stdin.setRawMode(true);
readEvents(process.stdin, (event) => (event.key === 'ctrl+c' ? host.quit() : app.input(event)));
app.resize(currentSize());
