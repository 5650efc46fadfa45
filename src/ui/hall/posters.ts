import type { Ui } from '../app/ui-context.js';
import type { Canvas } from '../paint/canvas.js';
import { drawSprite } from '../paint/draw-sprite.js';

function paintCentred(canvas: Canvas, ui: Ui, name: string): void {
  const sprite = ui.art.sprite(name);
  const scale = ui.ascii ? 1 : 2;
  const x = Math.floor((canvas.columns - sprite.width * scale) / 2);
  const y = Math.floor((canvas.rows - (sprite.height * scale) / 2) / 2) * 2;
  drawSprite(canvas, ui, sprite, { x, y, scale });
}

export const paintMascots = (canvas: Canvas, ui: Ui): void => paintCentred(canvas, ui, 'mole');

export const paintTrophy = (canvas: Canvas, ui: Ui): void => paintCentred(canvas, ui, 'trophy');
