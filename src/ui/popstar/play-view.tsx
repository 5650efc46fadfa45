import { Text } from 'ink';
import { groupAt, starsOf, type Position } from '../../core/popstar/board.js';
import { hasEnded, isPuzzle, type PopStarState } from '../../core/popstar/popstar.js';
import { bestScore } from '../../save/records.js';
import { BACK, CONFIRM, MOVES, NEXT, QUIT } from '../app/controls.js';
import { useUi } from '../app/ui-context.js';
import type { Hint } from '../components/page.js';
import { capitalised, Centred, Spread } from '../components/text.js';
import { BoardPage } from './board-page.js';
import { BoardView } from './board-view.js';
import { bestWords, hintWords } from './coaching.js';
import { HINT, REDO, REVIEW, UNDO } from './controls.js';
import { bonusLine, bonusWords, praise, preview, rating, verdict } from './messages.js';
import { EndedPanel, PlayingPanel } from './panel.js';
import type { Play } from './play.js';
import { countedStars, effectMs, popAge, type Pop } from './pop-effect.js';
import { CompactScoreboard, hasReachedTarget, Scoreboard } from './scoreboard.js';

const PLAYING_HINTS: Hint[] = [
  [MOVES, 'move'],
  [CONFIRM, 'pop'],
  [UNDO, 'undo'],
  [HINT, 'hint'],
  [BACK, 'menu'],
  [NEXT, 'group'],
  [REDO, 'redo'],
  [QUIT, 'quit'],
];

function endedHints(game: PopStarState): Hint[] {
  const onward = game.phase === 'passed' ? `next ${isPuzzle(game) ? 'puzzle' : 'level'}` : 'play again';
  return [
    [CONFIRM, onward],
    [REVIEW, 'review'],
    [UNDO, 'undo'],
    [BACK, 'menu'],
    [QUIT, 'quit'],
  ];
}

/** The board as the game has it: with the cursor's group lit, or at the end the stars being counted. */
export function GameBoard({ game, pop, cursor }: { game: PopStarState; pop?: Pop; cursor?: Position }) {
  const ui = useUi();
  const { board } = game;
  if (!hasEnded(game)) {
    const border = hasReachedTarget(game) ? ui.theme.good : undefined;
    return (
      <BoardView
        board={board}
        pop={pop}
        cursor={cursor}
        lit={cursor && groupAt(board, cursor)}
        border={border}
      />
    );
  }
  const age = popAge(pop, ui);
  const counted = age < effectMs(game) ? starsOf(board).slice(0, countedStars(game, age)) : [];
  return <BoardView board={board} pop={pop} lit={counted} border={verdict(game, ui).colors[0]} />;
}

function CompactStatus({ play }: { play: Play }) {
  const ui = useUi();
  const { history, remark, pop, par, hint, question } = play;
  const game = history.state;
  if (remark) return <Centred color={ui.theme.accent}>{remark}</Centred>;
  if (par) {
    return (
      <Centred bold>
        {bonusWords(game, pop, ui)} <Text color={ui.theme.accent}>{rating(par)}</Text> {par.points}/{par.best}{' '}
        {bestWords(par.proven)}
      </Centred>
    );
  }
  if (hasEnded(game)) return <Centred bold>{bonusLine(game, pop, ui)}</Centred>;
  if (question || hint)
    return <Centred color={ui.theme.good}>{hint ? hintWords(game, hint).short : 'Thinking…'}</Centred>;
  const headline = praise(pop, ui);
  return (
    <Spread>
      <Text bold>{preview(play, ui) ?? ' '}</Text>
      <Text bold wrap="truncate" color={headline?.colors[0] ?? ui.theme.good}>
        {headline?.text ?? (hasReachedTarget(game) ? 'Target reached!' : ' ')}
      </Text>
    </Spread>
  );
}

export function PlayView({ state: play }: { state: Play }) {
  const ui = useUi();
  const { mode, pop, cursor } = play;
  const game = play.history.state;
  const ended = hasEnded(game);
  const best = isPuzzle(game)
    ? undefined
    : bestScore(ui.save, 'popstar', mode === 'practice' ? 'classic' : mode);
  const title = mode === 'classic' || mode === 'puzzle' ? 'POPSTAR' : `POPSTAR · ${capitalised(mode)}`;
  return (
    <BoardPage
      hints={ended ? endedHints(game) : PLAYING_HINTS}
      board={<GameBoard game={game} pop={pop} cursor={cursor} />}
      panel={
        <>
          <Scoreboard game={game} title={title} best={best} />
          {ended ? <EndedPanel play={play} /> : <PlayingPanel play={play} />}
        </>
      }
      above={<CompactScoreboard game={game} best={best} headline={ended ? verdict(game, ui) : undefined} />}
      below={<CompactStatus play={play} />}
    />
  );
}
