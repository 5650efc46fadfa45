// Stands in for the game: calls the sound manager as each line of input says.
import { createInterface } from 'node:readline';
import { createSoundManager } from '../../src/audio/sound-manager.js';

const sound = createSoundManager({
  load: (name) =>
    name === 'hurt'
      ? Promise.reject(new Error('No such sound'))
      : Promise.resolve({ sampleRate: 22_050, channels: 1, samples: new Int16Array(300_000).fill(1000) }),
  bell: () => console.log('bell'),
});
sound.configure({ enabled: true, volume: 0.5 });

const actions: Record<string, () => void> = {
  music: () => sound.playMusic('hall'),
  begin: () => sound.play('begin'),
  hurt: () => sound.play('hurt'),
  close: () => sound.close(),
  suspend() {
    sound.pause();
    process.kill(0, 'SIGSTOP');
  },
};
createInterface({ input: process.stdin }).on('line', (line) => actions[line]?.());
