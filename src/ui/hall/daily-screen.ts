import { streakOn } from '../../core/daily.js';
import { dailyStanding } from '../../save/progress.js';
import { GAME_TITLES } from '../../save/save-data.js';
import { counted } from '../../text/words.js';
import type { Screen } from '../app/screen.js';
import type { Ui } from '../app/ui-context.js';
import { menuScreen } from '../components/menu-screen.js';
import type { MenuItem } from '../components/menu.js';
import { GAMES } from '../games.js';

function items({ save, today }: Ui): MenuItem[] {
  const { streak } = save.daily;
  const note = `Streak: ${counted(streakOn(streak, today), 'day')}, longest ${streak.longest}. Your best is printed when you quit.`;
  return GAMES.map((game) => {
    const { best, tries } = dailyStanding(save, game.id, today);
    return {
      label: GAME_TITLES[game.id],
      detail: best === undefined ? (tries > 0 ? 'started' : 'not played') : `best today ${best}`,
      note,
      choose: (shell) => shell.home(game.daily(shell)),
    };
  });
}

export const dailyScreen = (today: string): Screen => menuScreen('daily', `Daily · ${today}`, items);
