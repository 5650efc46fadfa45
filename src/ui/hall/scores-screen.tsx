import { Box, Text } from 'ink';
import { topTen } from '../../save/records.js';
import type { Result } from '../../save/save-data.js';
import type { Screen } from '../app/screen.js';
import { useUi } from '../app/ui-context.js';
import { bookScreen } from '../components/book.js';
import { capitalised, Centred, Muted } from '../components/text.js';
import { GAMES } from '../games.js';

function Table({ results }: { results: readonly Result[] }) {
  const { theme } = useUi();
  if (results.length === 0) return <Centred color={theme.muted}>No scores yet. Go and set one!</Centred>;
  return (
    <Box flexDirection="column" alignItems="center">
      <Muted>{' #   Score Level Date        '}</Muted>
      {results.map(({ id, score, level, date = '', assisted }, index) => (
        <Text key={id} color={index === 0 ? theme.accent : undefined}>
          {`${String(index + 1).padStart(2)} ${String(score).padStart(7)} ${String(level).padStart(5)} ${date.padEnd(10)} ${assisted ? '*' : ' '}`}
        </Text>
      ))}
    </Box>
  );
}

export const scoresScreen = (): Screen =>
  bookScreen('scores', ({ save }) =>
    GAMES.flatMap((game) =>
      game.tables.map((table) => ({
        title: `${game.title} · ${capitalised(table)}`,
        content: <Table results={topTen(save, game.id, table)} />,
      })),
    ),
  );
