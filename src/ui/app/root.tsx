import { Box, Text } from 'ink';
import type { ReactNode } from 'react';
import type { Size } from '../../terminal/types.js';
import { HotspotsContext, type Hotspots } from './hotspots.js';
import { UiContext, useUi, type Ui } from './ui-context.js';

const MINIMUM: Size = { columns: 40, rows: 16 };

export const isTooSmall = ({ columns, rows }: Size): boolean =>
  columns < MINIMUM.columns || rows < MINIMUM.rows;

function TooSmall() {
  const { size, theme } = useUi();
  const needed = `${MINIMUM.columns}×${MINIMUM.rows}`;
  const wordings = [
    ['Terminal too small', `Popmole needs ${needed}`, `This is ${size.columns}×${size.rows}`, 'Ctrl+C quits'],
    ['Too small', `Need ${needed}`],
    [`Too small: need ${needed}`],
    ['Too small'],
    ['Too', 'small'],
    [needed],
  ];
  const fits = (lines: string[]) =>
    lines.length <= size.rows && lines.every(({ length }) => length <= size.columns);
  return (
    <Box flexGrow={1} flexDirection="column" alignItems="center" justifyContent="center">
      {(wordings.find(fits) ?? ['!']).map((line, index) => (
        <Text key={line} color={index === 0 ? theme.accent : undefined}>
          {line}
        </Text>
      ))}
    </Box>
  );
}

/** Lies over the foot of the screen, above the key hints. */
function Notice({ text }: { text: string }) {
  const { size, theme } = useUi();
  const room = (size.columns - 4) * Math.floor(size.rows / 2);
  return (
    <Box position="absolute" width={size.columns} height={size.rows - 1} alignItems="flex-end">
      <Box width={size.columns} borderStyle="round" borderColor={theme.accent}>
        {/* Ink draws no background of its own, so spaces blank out what lies below. */}
        <Box position="absolute" width="100%" height="100%" overflow="hidden">
          <Box flexShrink={0} flexDirection="column">
            <Text>{`${' '.repeat(size.columns - 2)}\n`.repeat(size.rows)}</Text>
          </Box>
        </Box>
        <Box paddingX={1}>
          <Text>{text.length > room ? `${text.slice(0, room - 1)}…` : text}</Text>
        </Box>
      </Box>
    </Box>
  );
}

interface RootProps {
  ui: Ui;
  hotspots: Hotspots;
  notice: string | undefined;
  children: ReactNode;
}

export function Root({ ui, hotspots, notice, children }: RootProps) {
  const tooSmall = isTooSmall(ui.size);
  return (
    <UiContext value={ui}>
      <HotspotsContext value={hotspots}>
        <Box width={ui.size.columns} minHeight={ui.size.rows} flexDirection="column">
          {tooSmall ? <TooSmall /> : children}
          {notice && !tooSmall ? <Notice text={notice} /> : null}
        </Box>
      </HotspotsContext>
    </UiContext>
  );
}
