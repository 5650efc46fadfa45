import { Box, Text } from 'ink';
import { GLOBAL_CONTROLS, keyName, keysOf } from '../app/controls.js';
import type { Screen } from '../app/screen.js';
import type { Ui } from '../app/ui-context.js';
import { bookScreen, inChunks, pageRows, type BookPage } from '../components/book.js';
import { Muted, Prose } from '../components/text.js';

type Row = readonly [label: string, keys: string];

const TERMINAL_KEYS: readonly Row[] = [
  ['Quit at once', 'Ctrl+C'],
  ['Suspend', 'Ctrl+Z'],
  ['Redraw', 'Ctrl+L'],
];

function KeyColumns({ columns }: { columns: readonly (readonly Row[])[] }) {
  return (
    <Box columnGap={2}>
      {columns.map((rows, index) => (
        <Box key={index} width={36} flexDirection="column">
          {rows.map(([label, keys]) => (
            <Text key={label} wrap="truncate">
              <Muted>{label.padEnd(20)}</Muted>
              <Text bold>{keys}</Text>
            </Text>
          ))}
        </Box>
      ))}
    </Box>
  );
}

/** The keys of the screen that it covers, and that screen's few words of explanation. */
export function helpScreen(covered: Screen, ui: Ui): Screen {
  const rows = [...covered.controls(ui), ...GLOBAL_CONTROLS]
    .map((control): Row => [control.label, keysOf(control, ui.settings).map(keyName).join(' ')])
    .concat(TERMINAL_KEYS);
  const words = covered.help();
  return bookScreen('help', (current): BookPage[] => {
    if (current.compact) {
      const pages = inChunks(rows, pageRows(current)).map((part) => (
        <KeyColumns key="keys" columns={[part]} />
      ));
      return [...pages, ...(words ? [<Prose key="words">{words}</Prose>] : [])].map((content) => ({
        title: 'Help',
        content,
      }));
    }
    const content = (
      <Box flexDirection="column" rowGap={1}>
        {words ? <Prose>{words}</Prose> : null}
        <KeyColumns columns={inChunks(rows, Math.ceil(rows.length / 2))} />
      </Box>
    );
    return [{ title: 'Help', content }];
  });
}
