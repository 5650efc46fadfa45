// Compiled and run against the installed package, with no other package's types at hand.
import { groupsOf, isIllegal, popstar, type PopStarState } from 'popmole';
import { launch } from 'popmole/testing';

const start: PopStarState = popstar.start({ seed: 'consumer' });
const next = popstar.apply(start, { type: 'pop', at: groupsOf(start.board)[0][0] });
if (isIllegal(next) || next.score === 0) throw new Error('A pop scored nothing.');

// @ts-expect-error Declarations that had decayed to `any` would accept this.
next.score satisfies string;

const game = await launch({ screen: 'popstar', seed: 'consumer' });
if (!game.text().includes(`Target ${start.target}`)) throw new Error(`No target in:\n${game.text()}`);
