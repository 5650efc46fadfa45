import { Box, Text } from 'ink';
import { colorCounts, starCount } from '../../core/popstar/board.js';
import type { PopStarState } from '../../core/popstar/popstar.js';
import { bestScore } from '../../save/records.js';
import { useUi } from '../app/ui-context.js';
import { Banner } from '../components/banner.js';
import { Bar } from '../components/bar.js';
import { capitalised, Centred, counted, Muted, Spread, Stat } from '../components/text.js';
import { PANEL_WIDTH } from './board-view.js';
import { bonusLine, placeLine, praise, preview, verdict } from './messages.js';
import { starGlyph, starStyle } from './paint-tile.js';
import type { Play } from './play.js';

export function Best({ play }: { play: Play }) {
  const { save } = useUi();
  return (
    <Stat label="Best" value={bestScore(save, 'popstar', play.mode === 'practice' ? 'classic' : play.mode)} />
  );
}

export function TargetBar({ game, width }: { game: PopStarState; width: number }) {
  const { theme } = useUi();
  const reached = game.score >= game.target;
  return (
    <Bar
      part={reached ? 1 : game.score / game.target}
      width={width}
      color={reached ? theme.good : theme.accent}
    />
  );
}

export function Scoreboard({
  game,
  title,
  best,
}: {
  game: PopStarState;
  title: string;
  best?: React.ReactNode;
}) {
  const { theme, ascii } = useUi();
  const reached = game.score >= game.target;
  return (
    <Box flexDirection="column">
      <Spread>
        <Text bold color={theme.accent} wrap="truncate">
          {title}
        </Text>
        <Stat label="Level" value={game.level} />
      </Spread>
      {ascii ? (
        <Box height={1} />
      ) : (
        <Banner text={String(game.score)} colors={[theme.accent]} width={PANEL_WIDTH} />
      )}
      <Box height={1} />
      <Spread>
        <Stat label="Score" value={game.score} />
        {best}
      </Spread>
      <Spread>
        <Stat label="Target" value={game.target} />
        {reached ? (
          <Text bold color={theme.good}>
            Target reached!
          </Text>
        ) : (
          <Muted>needs {game.target - game.score} more</Muted>
        )}
      </Spread>
      <TargetBar game={game} width={PANEL_WIDTH} />
    </Box>
  );
}

function Stock({ game }: { game: PopStarState }) {
  const ui = useUi();
  return (
    <Spread>
      {colorCounts(game.board).map((count, color) => (
        <Text key={color}>
          <Text color={starStyle(ui, color).color}>{starGlyph(ui, color)}</Text> {String(count).padEnd(2)}
        </Text>
      ))}
    </Spread>
  );
}

function Playing({ play }: { play: Play }) {
  const ui = useUi();
  const game = play.history.state;
  const headline = praise(play, ui);
  const offer = preview(play, ui);
  return (
    <>
      <Box flexDirection="column">
        <Centred bold={Boolean(offer)} color={offer ? undefined : ui.theme.muted}>
          {offer ?? 'No group here'}
        </Centred>
        <Centred color={ui.theme.accent}>{play.remark}</Centred>
      </Box>
      <Box flexDirection="column" height={4}>
        {headline && play.pop ? (
          <>
            <Banner {...headline} width={PANEL_WIDTH} />
            <Centred bold color={headline.colors[0]}>
              {headline.text} {play.pop.stars.length} stars for {play.pop.points}
            </Centred>
          </>
        ) : null}
      </Box>
      <Box flexDirection="column">
        <Stock game={game} />
        <Centred color={ui.theme.muted}>{counted(starCount(game.board), 'star')} left</Centred>
      </Box>
    </>
  );
}

function Ended({ play }: { play: Play }) {
  const ui = useUi();
  const { text, colors } = verdict(play, ui);
  const passed = play.history.state.phase === 'passed';
  const cheer = praise(play, ui);
  return (
    <>
      <Box flexDirection="column">
        <Banner text={passed ? 'Passed!' : 'The end'} colors={colors} width={PANEL_WIDTH} />
        <Centred bold color={colors[0]}>
          {text}
        </Centred>
      </Box>
      <Box flexDirection="column">
        <Centred bold color={cheer?.colors[0]}>
          {cheer && `${cheer.text} ${play.pop?.stars.length} stars for ${play.pop?.points}`}
        </Centred>
        <Centred bold>{bonusLine(play, ui)}</Centred>
        <Centred color={ui.theme.accent}>{play.remark ?? placeLine(play, ui)}</Centred>
      </Box>
    </>
  );
}

/** The numbers and messages beside the board. */
export function Panel({ play }: { play: Play }) {
  const game = play.history.state;
  const title = play.mode === 'classic' ? 'POPSTAR' : `POPSTAR · ${capitalised(play.mode)}`;
  return (
    <Box width={PANEL_WIDTH} height={21} flexShrink={0} flexDirection="column" justifyContent="space-between">
      <Scoreboard game={game} title={title} best={<Best play={play} />} />
      {game.phase === 'playing' ? <Playing play={play} /> : <Ended play={play} />}
    </Box>
  );
}
