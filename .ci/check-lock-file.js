// An address in the lock file would send everyone's install to the registry of whoever last changed it.
import { readFileSync } from 'node:fs';

const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
const pinned = Object.keys(packages).filter((path) => 'resolved' in packages[path]);

if (pinned.length > 0) {
  console.error(`package-lock.json names a host for ${pinned.length} package(s), such as ${pinned[0]}.`);
  console.error('Run: npm install --package-lock-only --omit-lockfile-registry-resolved');
  process.exitCode = 1;
}
