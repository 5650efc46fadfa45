import { Box } from 'ink';
import { MENU_CONTROLS, type MenuAction } from '../app/controls.js';
import { defineScreen, type Screen } from '../app/screen.js';
import { useUi, type Ui } from '../app/ui-context.js';
import {
  inspectMenu,
  Menu,
  MENU_HINTS,
  MENU_START,
  updateMenu,
  type MenuItem,
  type MenuState,
} from './menu.js';
import { Sheet, sheetWidth } from './page.js';
import { Muted, Prose } from './text.js';

const WIDTH = 48;
const NOTE_ROWS = 2;

export const menuSheetRows = ({ size, compact }: Ui): number => size.rows - NOTE_ROWS - (compact ? 4 : 6);

interface MenuSheetProps {
  title: string;
  items: readonly MenuItem[];
  state: MenuState;
  /** The menu's keys are out of force, and the note says what to press. */
  waiting?: boolean;
}

export function MenuSheet({ title, items, state, waiting }: MenuSheetProps) {
  const ui = useUi();
  const note = items[state.selected]?.note;
  return (
    <Sheet title={title} hints={waiting ? null : MENU_HINTS} width={WIDTH}>
      <Menu items={items} state={state} width={sheetWidth(ui.size.columns, WIDTH)} rows={menuSheetRows(ui)} />
      <Box height={NOTE_ROWS} marginTop={ui.compact ? 0 : 1} overflow="hidden">
        <Prose>{waiting ? note : <Muted>{note}</Muted>}</Prose>
      </Box>
    </Sheet>
  );
}

interface MenuPage extends MenuState {
  readonly title: string;
  readonly items: (ui: Ui) => readonly MenuItem[];
}

function MenuPageView({ state }: { state: MenuPage }) {
  return <MenuSheet title={state.title} items={state.items(useUi())} state={state} />;
}

/** A screen that is only a menu. Its items are asked for anew each time, so they follow the save. */
export const menuScreen = (name: string, title: string, items: MenuPage['items']): Screen =>
  defineScreen<MenuPage, MenuAction>({
    name,
    View: MenuPageView,
    controls: () => MENU_CONTROLS,
    update: (state, event, shell) =>
      updateMenu(state, event, shell, state.items(shell.ui), menuSheetRows(shell.ui)),
    inspect: (state, ui) => inspectMenu(state, state.items(ui)),
  })({ ...MENU_START, title, items });
