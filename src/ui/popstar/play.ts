import { hasEnded, isPuzzle, popstar } from '../../core/popstar/popstar.js';
import type { Question } from '../../solver/analysis.js';
import type { Solution } from '../../solver/types.js';
import { parQuestion, type Par } from './coaching.js';
import type { PopStarAction } from './controls.js';
import type { Pop } from './pop-effect.js';
import type { Aim } from './props.js';
import type { Run } from './run.js';

/** A run on screen. All but the run itself lasts until the next move. */
export interface Play extends Run {
  readonly pop?: Pop;
  /** Why the last key did nothing. */
  readonly remark?: string;
  /** What the coach is thinking about: a hint, or once the level has ended its par. */
  readonly question?: Question;
  /** An Enter that is meant for the coming hint, and the keys that followed it. */
  readonly typedAhead?: readonly PopStarAction[];
  /** Until then, an Enter that was meant for popping does not start the next run. */
  readonly lockedUntil?: number;
  readonly hint?: Solution;
  readonly aim?: Aim;
  readonly par?: Par;
}

/** A run as it looks when nothing has happened on screen yet. */
export function showRun({ id, origin, mode, history, cursor, assisted, plan, fromReview }: Run): Play {
  const question = hasEnded(history.state) && !isPuzzle(history.state) ? parQuestion(history) : undefined;
  return { id, origin, mode, history, cursor, assisted, plan, fromReview, question };
}

/** A retry stops at the level's end, since the next board belongs to the run under review. */
export const isLastLevel = ({ history: { state }, fromReview }: Run): boolean =>
  popstar.isOver(state) || (fromReview === true && hasEnded(state));
