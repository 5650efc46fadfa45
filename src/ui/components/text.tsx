import { Box, Text, Transform } from 'ink';
import type { ReactNode } from 'react';
import { useUi } from '../app/ui-context.js';

export function Muted({ children }: { children: ReactNode }) {
  return <Text color={useUi().theme.muted}>{children}</Text>;
}

const trimStart = (line: string) => line.replace(/^((?:\x1b\[[\d;]*m)*) +/, '$1');

/** A paragraph. Ink's own wrapping can begin a line with the space that it broke at. */
export function Prose({ children }: { children: ReactNode }) {
  return <Transform transform={trimStart}>{children}</Transform>;
}

interface StatProps {
  label: string;
  value: ReactNode;
  color?: string;
  /** In a row that is too full, this is the one to be cut short. */
  yields?: boolean;
}

/** A label and its value. */
export function Stat({ label, value, color, yields }: StatProps) {
  return (
    <Box flexShrink={yields ? 1 : 0}>
      <Text wrap="truncate">
        <Muted>{label} </Muted>
        <Text bold color={color}>
          {value}
        </Text>
      </Text>
    </Box>
  );
}

/** One row, its children spread from edge to edge. */
export function Spread({ children }: { children: ReactNode }) {
  return (
    <Box height={1} flexShrink={0} justifyContent="space-between" columnGap={1}>
      {children}
    </Box>
  );
}

/** One centred row, which keeps its place when empty. */
export function Centred({ children, color, bold }: { children?: ReactNode; color?: string; bold?: boolean }) {
  return (
    <Box height={1} flexShrink={0} justifyContent="center">
      <Text wrap="truncate" color={color} bold={bold}>
        {children}
      </Text>
    </Box>
  );
}
