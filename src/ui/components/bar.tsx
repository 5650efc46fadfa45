import { Text } from 'ink';
import { useUi } from '../app/ui-context.js';

/** A bar filled to `part`, from 0 to 1. */
export function Bar({ part, width, color }: { part: number; width: number; color: string }) {
  const { theme, ascii } = useUi();
  const halves = Math.floor(Math.min(1, Math.max(0, part)) * width * 2);
  const filled = '█'.repeat(halves >> 1) + (halves % 2 === 1 && !ascii ? '▌' : '');
  return (
    <Text>
      <Text color={color}>{filled}</Text>
      <Text color={theme.muted}>{'░'.repeat(width - filled.length)}</Text>
    </Text>
  );
}
