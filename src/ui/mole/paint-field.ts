import { isHarmful, type Animal } from '../../core/mole/animals.js';
import type { MoleState, Whack } from '../../core/mole/mole.js';
import { visitAt, type Visit } from '../../core/mole/visits.js';
import { progress } from '../../core/timer.js';
import { keyName, keysOf } from '../app/controls.js';
import type { Ui } from '../app/ui-context.js';
import { capitalised } from '../components/text.js';
import { Canvas, type TextStyle } from '../paint/canvas.js';
import { inkOn, mix } from '../paint/color.js';
import { drawSprite } from '../paint/draw-sprite.js';
import { HOLES } from './controls.js';
import { holeLayout } from './field-layout.js';
import { paintHole, type HoleScene } from './paint-hole.js';

const LONGEST_RISE_MS = 270;
/** An animal shows this much of itself for as long as it can be hit. */
const PEEK = 0.2;
const SWING_MS = 130;
const EFFECT_MS = 900;
const GO_MS = 450;

export const EFFECT_LABELS: Record<Animal, string> = {
  mole: '+100',
  bandit: '+500',
  lucky: '×1.2',
  friend: '-100',
  rabbit: '÷2',
};

function effectLabel({ animal, scoreBefore, scoreAfter }: Whack): string {
  if (animal && !(animal === 'lucky' && scoreBefore === 0)) return EFFECT_LABELS[animal];
  return `+${scoreAfter - scoreBefore}`;
}

function visitScene({ animal, from, until, hitAt }: Visit, time: number, ui: Ui): HoleScene {
  const riseMs = Math.min(LONGEST_RISE_MS, (until - from) / 6);
  const out = Math.min(progress(time, from, riseMs), 1 - progress(time, until - riseMs, riseMs));
  const risen = ui.animation ? PEEK + (1 - PEEK) * out : 1;
  return { animal, risen, hitFor: hitAt === undefined ? undefined : time - hitAt };
}

const chip = (ui: Ui, background: string): TextStyle =>
  ui.color ? { bold: true, background, color: inkOn(background) } : { bold: true, inverse: true };

const toneOf = ({ theme }: Ui, animal: Animal | null) =>
  !animal || isHarmful(animal) ? theme.bad : theme.good;

export interface FieldScene {
  readonly hammer: number;
  /** The game's clock at the last swing. */
  readonly swungAt: number;
  /** Keeps the animals out of sight. */
  readonly hidden?: boolean;
}

export function paintField(ui: Ui, game: MoleState, { hammer, swungAt, hidden }: FieldScene): Canvas {
  const layout = holeLayout(ui);
  const { columns, rows, scale } = layout;
  const canvas = new Canvas(columns * 3, rows * 3);
  const cornerOf = (hole: number) => [(hole % 3) * columns, Math.floor(hole / 3) * rows] as const;
  const live = game.phase === 'playing' && !hidden;

  HOLES.forEach((control, hole) => {
    const [column, row] = cornerOf(hole);
    const visit = live ? visitAt(game.visits, hole, game.time) : undefined;
    const swing = game.clock - swungAt < SWING_MS ? 'down' : 'raised';
    const scene = {
      ...(visit && visitScene(visit, game.time, ui)),
      hammer: hole === hammer ? swing : undefined,
    } as const;
    paintHole(canvas, ui, layout, column, row, scene);

    const keys = keysOf(control, ui.save.settings).map(keyName);
    const style = hole === hammer ? chip(ui, ui.theme.accent) : { bold: true };
    keys.forEach((key, index) =>
      canvas.write(column + (ui.compact ? 0 : 1), row + rows - keys.length + index, key, style),
    );
    if (visit && visit.hitAt === undefined && !ui.compact) {
      const name = isHarmful(visit.animal) ? ` Spare ${visit.animal} ` : ` ${capitalised(visit.animal)} `;
      canvas.writeCentred(column + columns / 2, row + rows - 1, name, chip(ui, toneOf(ui, visit.animal)));
    }
  });

  for (const whack of live ? game.whacks.filter(({ time }) => game.time - time < EFFECT_MS) : []) {
    const [column, row] = cornerOf(whack.hole);
    const age = ui.animation ? progress(game.time, whack.time, EFFECT_MS) : 0;
    const tone = mix(toneOf(ui, whack.animal), ui.theme.muted, Math.floor(age ** 2 * 4) / 4);
    const height = Math.round((1 - age) * (ui.compact ? 1 : scale * 2)) - (ui.compact ? 1 : scale);
    canvas.writeCentred(
      column + columns / 2,
      Math.max(0, row + height),
      ` ${effectLabel(whack)} `,
      chip(ui, tone),
    );
  }
  if (!hidden && game.time < 0) paintCount(canvas, ui, String(Math.ceil(-game.time / 1000)));
  if (!hidden && game.time >= 0 && game.time < GO_MS) paintGo(canvas, ui);
  return canvas;
}

function paintCount(canvas: Canvas, ui: Ui, count: string): void {
  const sprite = ui.art.sprite(`count-${count}`);
  const scale = ui.compact || ui.ascii ? 1 : holeLayout(ui).scale * 2;
  const [width, height] = [sprite.width * scale, sprite.height * scale];
  const [x, y] = [Math.floor((canvas.columns - width) / 2), Math.floor((canvas.rows - height / 2) / 2) * 2];
  canvas.fill(x - 2, y - 2, width + 4, height + 4, undefined);
  drawSprite(canvas, ui, sprite, { x, y, scale });
}

/** Small, since the first animals are already on their way up. */
function paintGo(canvas: Canvas, ui: Ui): void {
  canvas.writeCentred(canvas.columns / 2, holeLayout(ui).rows, '   GO!   ', chip(ui, ui.theme.accent));
}
