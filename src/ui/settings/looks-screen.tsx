import { Box } from 'ink';
import { ANIMALS } from '../../core/mole/animals.js';
import { MENU_CONTROLS, type MenuAction } from '../app/controls.js';
import { defineScreen, type Screen } from '../app/screen.js';
import { useUi, type Ui } from '../app/ui-context.js';
import { Bar } from '../components/bar.js';
import {
  cycle,
  inspectMenu,
  Menu,
  MENU_START,
  menuHints,
  updateMenu,
  type MenuItem,
  type MenuState,
} from '../components/menu.js';
import { Sheet } from '../components/page.js';
import { SpritePicture } from '../components/picture.js';
import { Stat } from '../components/text.js';
import { ExampleBoard } from '../popstar/rules.js';

const ROWS = 2;

export const lookItems = ({ art }: Ui): MenuItem[] => [
  {
    label: 'Theme',
    value: art.themeName,
    adjust: (shell, step) => shell.changeSettings({ theme: cycle(art.themes, art.themeName, step) }),
  },
  {
    label: 'Pack',
    value: art.pack ?? 'built-in',
    // A pack starts in its own theme.
    adjust: (shell, step) =>
      shell.changeSettings({ pack: cycle([null, ...art.packs], shell.ui.settings.pack, step), theme: null }),
  },
];

function Looks({ state }: { state: MenuState }) {
  const ui = useUi();
  const { compact, theme } = ui;
  return (
    <Sheet title="Looks" hints={menuHints(lookItems(ui)[state.selected])}>
      <Box flexDirection="column" alignItems="center" rowGap={1}>
        <Menu items={lookItems(ui)} state={state} width={36} rows={ROWS} />
        <Box columnGap={3} alignItems="center">
          <ExampleBoard />
          <Box flexDirection="column" width={14}>
            <Stat label="Score" value={1250} color={theme.accent} />
            <Bar part={0.6} width={14} color={theme.accent} />
            <Stat label="Mole" value="+100" color={theme.good} />
            <Stat label="Friend" value="-100" color={theme.bad} />
          </Box>
        </Box>
        <Box columnGap={1}>
          {(compact ? ANIMALS.filter((animal) => animal !== 'lucky') : ANIMALS).map((animal) => (
            <SpritePicture key={animal} name={compact ? `${animal}-small` : animal} />
          ))}
        </Box>
      </Box>
    </Sheet>
  );
}

/** Picks the theme and the pack. A choice applies at once, so the screen is its own preview. */
export const looksScreen = (): Screen =>
  defineScreen<MenuState, MenuAction>({
    name: 'looks',
    scenes: ['gallery'],
    View: Looks,
    controls: () => MENU_CONTROLS,
    update: (state, event, shell) => updateMenu(state, event, shell, lookItems(shell.ui), ROWS),
    inspect: (state, ui) => ({
      ...inspectMenu(state, lookItems(ui)),
      theme: ui.art.themeName,
      pack: ui.art.pack,
    }),
    help: () => 'Make a pack of your own with popmole pack new, and install one with popmole pack add.',
  })(MENU_START);
