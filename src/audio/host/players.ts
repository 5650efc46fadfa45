/** A system program that plays one WAV file and exits. */
export interface Player {
  readonly command: string;
  /** `file` is absolute, so it cannot be taken for an option. */
  readonly args: (file: string) => string[];
  readonly env?: (file: string) => Record<string, string>;
  /** It exits with 0 even if it could not open the device, so only leaving early gives that away. */
  readonly hidesFailure?: true;
}

const afplay: Player = { command: 'afplay', args: (file) => [file] };
const pwPlay: Player = { command: 'pw-play', args: (file) => [file] };
const paplay: Player = { command: 'paplay', args: (file) => [file] };
// Without --nonblock it may wait for a busy device, and play the sound long after its cause.
const aplay: Player = { command: 'aplay', args: (file) => ['--quiet', '--nonblock', file] };

const ffplay: Player = {
  command: 'ffplay',
  args: (file) => ['-nodisp', '-autoexit', '-loglevel', 'quiet', file],
  hidesFailure: true,
};

// The path travels in the environment, where no character of it can be read as code.
const powershell: Player = {
  command: 'powershell.exe',
  args: () => [
    '-NoProfile',
    '-NonInteractive',
    '-Command',
    '(New-Object System.Media.SoundPlayer $env:POPMOLE_WAV).PlaySync()',
  ],
  env: (file) => ({ POPMOLE_WAV: file }),
};

/** In order of preference. */
export function playersFor(platform: NodeJS.Platform): readonly Player[] {
  if (platform === 'darwin') return [afplay, ffplay];
  if (platform === 'win32') return [powershell, ffplay];
  return [pwPlay, paplay, aplay, ffplay];
}
