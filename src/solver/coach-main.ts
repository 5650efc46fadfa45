// The coach's process: a question on standard input, its answer on standard output.
import { analyse, type Question } from './analysis.js';

let question = '';
process.stdin
  .on('data', (chunk) => (question += String(chunk)))
  .on('end', () => process.stdout.write(JSON.stringify(analyse(JSON.parse(question) as Question))));
