import { Box } from 'ink';
import { BACK, MENU_CONTROLS, type MenuAction } from '../app/controls.js';
import { defineScreen, type Screen } from '../app/screen.js';
import { useUi, type Ui } from '../app/ui-context.js';
import { inspectMenu, Menu, MENU_HINTS, MENU_START, updateMenu, type MenuState } from '../components/menu.js';
import { Page } from '../components/page.js';
import { Picture, SpritePicture } from '../components/picture.js';
import { Centred } from '../components/text.js';
import { Canvas } from '../paint/canvas.js';
import { hallItems } from './hall-items.js';
import { paintMascots } from './posters.js';

const MENU_WIDTH = 40;
const POSTER = { columns: 36, rows: 13 };

const menuRows = ({ compact, size }: Ui) => (compact ? size.rows - 5 : POSTER.rows);

function Hall({ state }: { state: MenuState }) {
  const ui = useUi();
  const items = hallItems(ui);
  const item = items[state.selected];
  const hints = MENU_HINTS.filter(([controls]) => controls !== BACK);
  const menu = <Menu items={items} state={state} width={MENU_WIDTH} rows={menuRows(ui)} />;
  if (ui.compact) {
    return (
      <Page hints={hints}>
        <SpritePicture name="logo-small" />
        <Box marginTop={1}>{menu}</Box>
      </Page>
    );
  }
  const poster = new Canvas(POSTER.columns, POSTER.rows);
  (item?.poster ?? paintMascots)(poster, ui);
  return (
    <Page hints={hints}>
      <SpritePicture name="logo" scale={ui.size.columns >= 130 && ui.size.rows >= 32 && !ui.ascii ? 2 : 1} />
      <Box marginY={1} columnGap={2} alignItems="center">
        {menu}
        <Picture canvas={poster} />
      </Box>
      <Centred color={ui.theme.muted}>{item?.note}</Centred>
    </Page>
  );
}

export const hallScreen = (): Screen =>
  defineScreen<MenuState, MenuAction>({
    name: 'hall',
    View: Hall,
    controls: () => MENU_CONTROLS,
    update(state, event, shell) {
      const items = hallItems(shell.ui);
      const next = updateMenu(state, event, shell, items, menuRows(shell.ui));
      // A game that is left halfway puts Continue on top, and that is where the player wants to be.
      const chosen =
        event.type === 'action' ? event.action === 'confirm' : event.type === 'point' && event.click;
      return chosen && hallItems(shell.ui).length !== items.length ? MENU_START : next;
    },
    inspect: (state, ui) => inspectMenu(state, hallItems(ui)),
  })(MENU_START);
