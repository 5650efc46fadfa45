// A second program: adds COUNT scores to the save in FOLDER, one flush each, then prints what it ended with.
import { writeSync } from 'node:fs';
import { sleepSync } from '../../src/text/sleep-sync.js';
import { addScore, open, raiseBest } from './sample-format.js';

const [folder = '', who = '', count = ''] = process.argv.slice(2);
const store = open(folder);

if (count === 'forever') {
  // Each number is printed once it is saved.
  for (;;) {
    store.update(raiseBest);
    store.close();
    writeSync(1, `${store.data.best}\n`);
  }
}

for (let score = 0; score < Number(count); score++) {
  store.update(addScore(who, score));
  store.flush();
  sleepSync(1);
}
store.close();
writeSync(1, JSON.stringify({ data: store.data, notices: store.takeNotices() }));
