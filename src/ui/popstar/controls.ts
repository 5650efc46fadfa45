import { BACK, CONFIRM, control, labelled, MOVES, NEXT, PREVIOUS, QUIT } from '../app/controls.js';

export const UNDO = control('undo', 'Undo', 'u');
export const REDO = control('redo', 'Redo', 'r');
export const HINT = control('hint', 'Hint', 'i');
export const REVIEW = control('review', 'Review the level', 'v');

export const POPSTAR_CONTROLS = [
  ...MOVES,
  labelled(NEXT, 'Next group'),
  labelled(PREVIOUS, 'Previous group'),
  labelled(CONFIRM, 'Pop'),
  UNDO,
  REDO,
  HINT,
  REVIEW,
  labelled(BACK, 'Menu'),
  labelled(QUIT, 'Save and quit'),
];

export type PopStarAction = (typeof POPSTAR_CONTROLS)[number]['action'];
