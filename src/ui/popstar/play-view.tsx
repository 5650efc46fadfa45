import { Box, Text } from 'ink';
import { groupAt, starsOf } from '../../core/popstar/board.js';
import { BACK, CONFIRM, MOVES, NEXT, QUIT } from '../app/controls.js';
import { useUi } from '../app/ui-context.js';
import { Page, type Hint } from '../components/page.js';
import { Centred, Spread, Stat } from '../components/text.js';
import { BoardView } from './board-view.js';
import { REDO, UNDO } from './controls.js';
import { bonusLine, praise, preview, verdict } from './messages.js';
import { Best, Panel, TargetBar } from './panel.js';
import type { Play } from './play.js';
import { countedStars, effectMs, popAge } from './pop-effect.js';

function hintsFor({ history: { state } }: Play): Hint[] {
  const always: Hint[] = [
    [UNDO, 'undo'],
    [BACK, 'menu'],
    [QUIT, 'quit'],
  ];
  if (state.phase !== 'playing')
    return [[CONFIRM, state.phase === 'passed' ? 'next level' : 'play again'], ...always];
  return [
    [MOVES, 'move'],
    [CONFIRM, 'pop'],
    ...always.slice(0, 1),
    [REDO, 'redo'],
    [NEXT, 'group'],
    ...always.slice(1),
  ];
}

function PlayBoard({ play }: { play: Play }) {
  const ui = useUi();
  const { pop, cursor } = play;
  const game = play.history.state;
  const { board, phase } = game;
  if (phase === 'playing') {
    const border = game.score >= game.target ? ui.theme.good : undefined;
    return <BoardView board={board} pop={pop} cursor={cursor} lit={groupAt(board, cursor)} border={border} />;
  }
  const age = popAge(pop, ui);
  const counted = age < effectMs(game) ? starsOf(board).slice(0, countedStars(game, age)) : [];
  return <BoardView board={board} pop={pop} lit={counted} border={verdict(play, ui).colors[0]} />;
}

function CompactStatus({ play }: { play: Play }) {
  const ui = useUi();
  const game = play.history.state;
  if (play.remark) return <Centred color={ui.theme.accent}>{play.remark}</Centred>;
  if (game.phase !== 'playing') return <Centred bold>{bonusLine(play, ui)}</Centred>;
  const headline = praise(play, ui);
  return (
    <Spread>
      <Text bold>{preview(play, ui) ?? ' '}</Text>
      <Text bold wrap="truncate" color={headline?.colors[0] ?? ui.theme.good}>
        {headline?.text ?? (game.score >= game.target ? 'Target reached!' : ' ')}
      </Text>
    </Spread>
  );
}

function CompactPlay({ play }: { play: Play }) {
  const ui = useUi();
  const game = play.history.state;
  const ending = game.phase === 'playing' ? undefined : verdict(play, ui);
  return (
    <Box width={38} flexDirection="column">
      <Spread>
        <Stat label="Score" value={game.score} color={ui.theme.accent} />
        <Stat label="Level" value={game.level} />
        <Best play={play} />
      </Spread>
      <Spread>
        <Stat label="Target" value={game.target} />
        {ending ? (
          <Text bold color={ending.colors[0]}>
            {ending.text}
          </Text>
        ) : (
          <TargetBar game={game} width={22} />
        )}
      </Spread>
      <Box justifyContent="center">
        <PlayBoard play={play} />
      </Box>
      <CompactStatus play={play} />
    </Box>
  );
}

export function PlayView({ state: play }: { state: Play }) {
  const { compact } = useUi();
  return (
    <Page hints={hintsFor(play)}>
      {compact ? (
        <CompactPlay play={play} />
      ) : (
        <Box columnGap={2} alignItems="center">
          <PlayBoard play={play} />
          <Panel play={play} />
        </Box>
      )}
    </Page>
  );
}
