import type { ReactElement } from 'react';
import { createInkRenderer } from '../../terminal/ink-renderer.js';
import type { InputEvent, Program, Size } from '../../terminal/types.js';
import { hallScreen } from '../hall/hall-screen.js';
import { helpScreen } from '../hall/help-screen.js';
import { controlFor, GLOBAL_CONTROLS, QUIT } from './controls.js';
import type { Host } from './host.js';
import { Hotspots } from './hotspots.js';
import { Notices } from './notices.js';
import { isTooSmall, Root } from './root.js';
import type { Opener, Screen, ScreenEvent, Shell } from './screen.js';
import { toAscii } from './to-ascii.js';
import type { Ui } from './ui-context.js';

const FRAME_MS = 1000 / 30;

/** The stack of screens: it hands them events, keeps their time, and draws the top one. */
export class App implements Program {
  readonly #host: Host;
  readonly #shell: Shell;
  readonly #hall = hallScreen();
  readonly #renderer = createInkRenderer();
  readonly #hotspots = new Hotspots();
  readonly #notices = new Notices();
  #stack: Screen[] = [];
  #size: Size;
  /** Read once an event, so that all that the event causes happens at one instant. */
  #now: number;
  #frame: string | undefined;
  #cancelTick: (() => void) | undefined;

  constructor(host: Host, size: Size, first?: Opener) {
    this.#host = host;
    this.#size = size;
    this.#now = host.clock.now();
    this.#shell = this.#createShell();
    if (first) this.#stack = [first(this.#shell)];
  }

  get screen(): Screen {
    return this.#stack.at(-1) ?? this.#hall;
  }

  get ui(): Ui {
    const { store, art, display, clock } = this.#host;
    const size = this.#size;
    const compact = size.columns < 80 || size.rows < 24;
    return {
      ...display,
      now: this.#now,
      today: clock.today(),
      size,
      compact,
      save: store.data,
      art,
      theme: art.theme,
    };
  }

  get unreadNotices(): readonly string[] {
    return this.#notices.unread;
  }

  input(event: InputEvent): void {
    this.#step(() => {
      if (event.type === 'blur') this.#send({ type: 'away' });
      if ((event.type === 'key' || event.type === 'click') && this.#notices.dismiss(this.#now))
        this.#invalidate();
      if (event.type === 'key') this.#press(event.key);
      if (event.type === 'click' || event.type === 'hover')
        this.#point(event.column, event.row, event.type === 'click');
    });
  }

  tick(): void {
    this.#step(() => {});
  }

  resize(size: Size): void {
    this.#step(() => {
      this.#size = size;
      if (isTooSmall(size)) this.#send({ type: 'away' });
      this.#invalidate();
    });
  }

  suspend(): void {
    this.#step(() => this.#send({ type: 'away' }));
    this.#flush();
  }

  resume(): void {
    this.tick();
  }

  close(): void {
    this.#send({ type: 'away' });
    this.#cancelTick?.();
    this.#host.store.close();
    this.#collectNotices();
  }

  view(): ReactElement {
    return (
      <Root ui={this.ui} hotspots={this.#hotspots} notice={this.#notices.unread[0]}>
        {this.screen.view()}
      </Root>
    );
  }

  frame(): string {
    // Saving first means that no move is ever seen that a kill could take back.
    this.#flush();
    if (this.#frame === undefined) {
      const frame = this.#renderer.render(this.view(), this.#size);
      this.#frame = this.ui.ascii ? toAscii(frame) : frame;
    }
    return this.#frame;
  }

  #step(act: () => void): void {
    if (this.screen.isMoving(this.ui)) this.#invalidate();
    this.#now = this.#host.clock.now();
    this.#send({ type: 'tick' });
    act();
    this.#schedule();
  }

  #schedule(): void {
    this.#cancelTick?.();
    this.#cancelTick = undefined;
    if (!this.screen.isMoving(this.ui)) return;
    // Frames fall on a fixed grid, so that their cost does not slow the rate. A timer may fire a little early.
    const due = (Math.floor((this.#now + 2) / FRAME_MS) + 1) * FRAME_MS;
    this.#cancelTick = this.#host.clock.after(due - this.#host.clock.now(), () => this.tick());
  }

  #press(key: string): void {
    const { ui } = this;
    const found = controlFor([...this.screen.controls(ui), ...GLOBAL_CONTROLS], key, ui.save.settings);
    if (isTooSmall(this.#size) && found?.action !== QUIT.action) return;
    if (found) this.#perform(found.action);
    else this.#send({ type: 'key', key });
  }

  #point(column: number, row: number, click: boolean): void {
    this.frame();
    const hit = this.#hotspots.at(column, row);
    if (!hit) return;
    const controls = [...this.screen.controls(this.ui), ...GLOBAL_CONTROLS];
    if (!controls.some(({ action }) => action === hit.target)) this.#send({ type: 'point', ...hit, click });
    else if (click) this.#perform(hit.target);
  }

  #perform(action: string): void {
    if (action === 'quit') this.#host.quit();
    else if (action !== 'help') this.#send({ type: 'action', action });
    else if (this.screen.name === 'help') this.#shell.back();
    else this.#shell.open(helpScreen(this.screen, this.ui));
  }

  #send(event: ScreenEvent): void {
    if (this.screen.handle(event, this.#shell)) this.#invalidate();
  }

  #invalidate(): void {
    this.#frame = undefined;
    this.#host.changed();
  }

  #flush(): void {
    this.#host.store.flush();
    this.#collectNotices();
  }

  #collectNotices(): void {
    for (const notice of this.#host.store.takeNotices()) this.#shell.notify(notice);
  }

  #show(stack: Screen[]): void {
    this.#stack = stack;
    this.#invalidate();
  }

  #createShell(): Shell {
    const host = this.#host;
    const currentUi = () => this.ui;
    return {
      get ui() {
        return currentUi();
      },
      save: (change) => {
        host.store.update(change);
        this.#invalidate();
      },
      newSeed: () => host.newSeed(),
      newId: () => host.newId(),
      open: (screen) => {
        this.#send({ type: 'away' });
        this.#show([...this.#stack, screen]);
      },
      back: () => this.#show(this.#stack.slice(0, -1)),
      home: (screen) => this.#show(screen ? [screen] : []),
      notify: (notice) => {
        this.#notices.add(notice, this.#now);
        this.#invalidate();
      },
      quit: () => host.quit(),
    };
  }
}
