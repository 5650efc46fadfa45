import { Box } from 'ink';
import { bestScore } from '../../save/records.js';
import { BACK, CONFIRM, QUIT } from '../app/controls.js';
import { useUi, type Ui } from '../app/ui-context.js';
import { Banner } from '../components/banner.js';
import { Page, type Hint } from '../components/page.js';
import { SpritePicture } from '../components/picture.js';
import { Centred, Spread, Stat } from '../components/text.js';
import type { Canvas } from '../paint/canvas.js';
import { placeWords } from '../place-words.js';
import { AIM, HOLES, LEAVE, PAUSE, RESTART } from './controls.js';
import { FieldView } from './field-view.js';
import { paintField } from './paint-field.js';
import { gameAt, isFinished, isLocked, isPaused, type Round } from './round.js';

const ROUND_HINTS: Hint[] = [
  [AIM, 'aim'],
  [CONFIRM, 'whack'],
  [HOLES, 'whack a hole'],
  [PAUSE, 'pause'],
];
const PAUSED_HINTS: Hint[] = [
  [PAUSE, 'resume'],
  [LEAVE, 'hall'],
  [QUIT, 'quit'],
  [RESTART, 'start again'],
];
const RESULT_HINTS: Hint[] = [
  [CONFIRM, 'play again'],
  [BACK, 'hall'],
  [QUIT, 'quit'],
];
const RESULT_WIDTH = 38;

function paintPaused(canvas: Canvas, { theme }: Ui): void {
  const edge = '─'.repeat(18);
  [`╭${edge}╮`, '│      Paused      │', `╰${edge}╯`].forEach((line, index) =>
    canvas.writeCentred(canvas.columns / 2, Math.floor(canvas.rows / 2) - 2 + index, line, {
      bold: true,
      color: theme.accent,
    }),
  );
}

function Result({ round }: { round: Round }) {
  const ui = useUi();
  const { theme, compact, save } = ui;
  const { phase, score, target, setup } = round.history.state;
  const won = phase === 'won';
  const tone = won ? theme.good : theme.bad;
  return (
    <Page hints={isLocked(round, ui) ? [] : RESULT_HINTS}>
      <Box width={RESULT_WIDTH} flexDirection="column" rowGap={1}>
        <Banner text={won ? 'You win!' : 'Time up'} colors={[tone]} width={RESULT_WIDTH} />
        <Box justifyContent="center">
          <SpritePicture name={compact ? `mole${won ? '-hit' : ''}-small` : won ? 'trophy' : 'mole'} />
        </Box>
        <Box flexDirection="column">
          <Centred bold color={tone}>
            {won ? `You won by ${score - target}!` : `You lost: ${target + 1 - score} more would have won`}
          </Centred>
          <Centred color={theme.accent}>{placeWords(save, 'mole', setup.mode, round.id)}</Centred>
        </Box>
        <Spread>
          <Stat label="Score" value={score} color={theme.accent} />
          <Stat label="Target" value={target} />
          <Stat label="Best" value={bestScore(save, 'mole', setup.mode)} />
        </Spread>
      </Box>
    </Page>
  );
}

export function RoundView({ state: round }: { state: Round }) {
  const ui = useUi();
  if (isFinished(round)) return <Result round={round} />;
  const game = gameAt(round, ui.now);
  const paused = isPaused(round);
  const canvas = paintField(ui, game, { ...round, hidden: paused });
  if (paused) paintPaused(canvas, ui);
  const best = <Stat label="Best" value={bestScore(ui.save, 'mole', game.setup.mode)} />;
  return (
    <Page hints={paused ? PAUSED_HINTS : ROUND_HINTS}>
      <FieldView game={game} canvas={canvas} aside={best} />
    </Page>
  );
}
