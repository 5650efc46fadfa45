import { useUi } from '../app/ui-context.js';
import { Canvas } from '../paint/canvas.js';
import { Picture } from './picture.js';

export interface ChartBar {
  readonly value: number;
  readonly color: string;
}

interface ChartProps {
  bars: readonly ChartBar[];
  width: number;
  rows: number;
  /** The value of the lowest bar that can be drawn. */
  floor?: number;
  /** If the bars do not all fit, this one stays in view; by default the last. */
  focus?: number;
  /** Points at that bar from a row of its own below. */
  arrow?: boolean;
}

const EIGHTHS = ' ▁▂▃▄▅▆▇█';

export function Chart({ bars, width, rows, floor = 0, focus = bars.length - 1, arrow }: ChartProps) {
  const { theme } = useUi();
  const canvas = new Canvas(width, rows + (arrow ? 1 : 0));
  const pitch = Math.min(3, Math.max(1, Math.floor(width / bars.length)));
  const span = Math.max(1, ...bars.map(({ value }) => value - floor));
  const first = Math.max(0, Math.min(focus - Math.floor(width / 2), bars.length - width));
  bars.slice(first).forEach(({ value, color }, index) => {
    const eighths = 1 + Math.round(((value - floor) / span) * (rows * 8 - 1));
    for (let row = 0; row < rows; row++) {
      const block = EIGHTHS.charAt(Math.min(8, Math.max(0, eighths - row * 8)));
      canvas.write(index * pitch, rows - 1 - row, block.repeat(Math.max(1, pitch - 1)), { color });
    }
  });
  if (arrow) canvas.write((focus - first) * pitch, rows, '↑', { bold: true, color: theme.accent });
  return <Picture canvas={canvas} />;
}
