import { Box, Text } from 'ink';
import type { ReactNode } from 'react';
import { firstKeyName, HELP, SOUND, type Control } from '../app/controls.js';
import { Hotspot } from '../app/hotspots.js';
import { useUi } from '../app/ui-context.js';
import { Centred, Muted } from './text.js';

/** One or several controls, and a word for what they do. */
export type Hint = readonly [controls: Control | readonly Control[], label: string];

/** Key hints, or a sentence for when the usual keys are out of force. */
type Footer = readonly Hint[] | string;

const GAP = 2;

/** Shows the hints that fit, which should come most needed first, and always the one for help. */
function Hints({ hints }: { hints: readonly Hint[] }) {
  const { size, settings } = useUi();
  const describe = ([controls, label]: Hint) => {
    const all = [controls].flat();
    const names = all.map((each) => firstKeyName(each, settings));
    const keys = names.join(names.every(({ length }) => length === 1) ? '' : '/');
    return {
      keys,
      label,
      target: all.length === 1 ? all[0]!.action : label,
      width: keys.length + 1 + label.length,
    };
  };
  const help = describe([HELP, settings.sound ? 'help ♪' : 'help']);
  const shown = [];
  let room = size.columns - help.width;
  for (const hint of [...hints, [SOUND, 'sound'] as const].map(describe)) {
    if (hint.width + GAP > room) continue;
    room -= hint.width + GAP;
    shown.push(hint);
  }
  return (
    <Box height={1} flexShrink={0} justifyContent="center" columnGap={GAP}>
      {[...shown, help].map(({ keys, label, target }) => (
        <Hotspot key={label} target={target}>
          <Text>
            <Text bold>{keys}</Text> <Muted>{label}</Muted>
          </Text>
        </Hotspot>
      ))}
    </Box>
  );
}

/** A screen's content, centred above its key hints. */
export function Page({ hints, children }: { hints: Footer; children: ReactNode }) {
  return (
    <>
      <Box flexGrow={1} flexDirection="column" alignItems="center" justifyContent="center">
        {children}
      </Box>
      {typeof hints === 'string' ? (
        <Centred>
          <Muted>{hints}</Muted>
        </Centred>
      ) : (
        <Hints hints={hints} />
      )}
    </>
  );
}

/** The columns inside a `Sheet`. */
export const sheetWidth = (columns: number, most = 74): number => Math.min(most, columns - 4);

interface SheetProps {
  title: string;
  hints: Footer;
  /** The most columns that the content wants. */
  width?: number;
  children: ReactNode;
}

/** A page that is a titled box. */
export function Sheet({ title, hints, width, children }: SheetProps) {
  const { size, theme, compact } = useUi();
  return (
    <Page hints={hints}>
      <Box
        width={sheetWidth(size.columns, width) + 4}
        paddingX={1}
        flexDirection="column"
        borderStyle="round"
        borderColor={theme.border}
      >
        <Centred bold color={theme.accent}>
          {title.toUpperCase()}
        </Centred>
        <Box flexDirection="column" marginTop={compact ? 0 : 1}>
          {children}
        </Box>
      </Box>
    </Page>
  );
}
