import { exitCleanlyAfterHangUp } from '../terminal/tty.js';
import { errorCode } from '../text/error-code.js';
import { createProgram } from './program.js';
import { report } from './report.js';

exitCleanlyAfterHangUp();
// `popmole snapshot | head -1` is no failure.
process.stdout.on('error', (error) => {
  if (errorCode(error) !== 'EPIPE' && !process.stdout.isTTY) process.exitCode = report(error);
});

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = report(error);
}
