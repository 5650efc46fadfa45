// A program that prints the file named on its command line, or why it cannot.
import { readLimited } from '../../src/text/read-file.js';

try {
  process.stdout.write(readLimited(process.argv[2]!, 16));
} catch (error) {
  process.stdout.write((error as Error).message);
}
