import type { ReactElement } from 'react';
import { createInkRenderer } from '../../terminal/ink-renderer.js';
import type { InputEvent, Program, Size } from '../../terminal/types.js';
import { hallScreen } from '../hall/hall-screen.js';
import { helpScreen } from '../hall/help-screen.js';
import { AppShell } from './app-shell.js';
import { Consultation } from './consultation.js';
import { controlFor, GLOBAL_CONTROLS, type Control } from './controls.js';
import type { Host } from './host.js';
import { Hotspots } from './hotspots.js';
import { isTooSmall, Root } from './root.js';
import type { Opener, Screen, ScreenEvent } from './screen.js';
import { Stage } from './stage.js';
import { toAscii } from './to-ascii.js';
import type { Ui } from './ui-context.js';
import { WorkQueue } from './work-queue.js';

const FRAME_MS = 1000 / 30;

/** The loop: it turns input and time into events for the top screen, and draws that screen. */
export class App implements Program {
  readonly #host: Host;
  readonly #shell: AppShell;
  readonly #stage: Stage;
  readonly #consultation: Consultation;
  readonly #hall = hallScreen();
  readonly #queue = new WorkQueue();
  readonly #renderer = createInkRenderer();
  readonly #hotspots = new Hotspots();
  #state: 'running' | 'suspended' | 'closed' = 'running';
  #frame = '';
  #stale = true;
  #cancelTick: (() => void) | undefined;

  /** The first frame can be drawn once `settled` has settled. */
  constructor(host: Host, size: Size, first?: Opener) {
    this.#host = host;
    this.#stage = new Stage(host.library, host.sound);
    this.#consultation = new Consultation(host.coach, (question, lines) =>
      this.#enqueue(() => {
        if (question === this.screen.question()) this.#send({ type: 'answer', lines });
      }),
    );
    this.#shell = new AppShell(host, size, {
      invalidate: () => this.#invalidate(),
      waitFor: (promise, next) => this.#waitFor(promise, next),
    });
    // No screen can do without the theme.
    this.#waitFor(host.library.prepare(this.#shell.settings, []), () =>
      this.#shell.home(first?.(this.#shell)),
    );
  }

  get screen(): Screen {
    return this.#shell.stack.at(-1) ?? this.#hall;
  }

  get ui(): Ui {
    return this.#shell.ui;
  }

  get unreadNotices(): readonly string[] {
    return this.#shell.notices.unread;
  }

  get farewells(): string[] {
    return [...this.#shell.farewells.values()];
  }

  get wantsMouse(): boolean {
    return this.#shell.settings.mouse && !this.screen.freesMouse;
  }

  /** Settles when nothing is loading and every event so far has been dealt with. */
  settled(): Promise<void> {
    return this.#queue.settled();
  }

  input(event: InputEvent): void {
    this.#enqueue(() => {
      const { notices, now } = this.#shell;
      if ((event.type === 'key' || event.type === 'click') && notices.dismiss(now)) this.#invalidate();
      if (event.type === 'key') this.#press(event.key);
      else if (event.type === 'blur') this.#send({ type: 'away' });
      else if ('row' in event) this.#point(event.column, event.row, event.type === 'click');
    });
  }

  tick(): void {
    this.#enqueue(() => {});
  }

  resize(size: Size): void {
    this.#enqueue(() => {
      this.#shell.size = size;
      this.#invalidate();
    });
  }

  suspend(): void {
    this.#leave('suspended');
    this.#stage.tune(this.#screens(), this.#shell.settings, true);
    this.#flush();
  }

  resume(): void {
    this.#state = 'running';
    this.tick();
  }

  close(): void {
    this.#leave('closed');
    for (const screen of this.#shell.stack) screen.handle({ type: 'exit' }, this.#shell);
    this.#host.sound.close();
    this.#host.store.close();
    this.#collectNotices();
  }

  view(): ReactElement {
    return (
      <Root ui={this.ui} hotspots={this.#hotspots} notice={this.unreadNotices[0]}>
        {this.screen.view()}
      </Root>
    );
  }

  /** While a scene loads, this is the frame from before. */
  frame(): string {
    // Saving first means that no move is ever seen that a kill could take back.
    this.#flush();
    if (this.#stale && !this.#queue.waiting) {
      const frame = this.#renderer.render(this.view(), this.#shell.size);
      this.#frame = this.ui.ascii ? toAscii(frame) : frame;
      this.#stale = false;
    }
    return this.#frame;
  }

  #enqueue(act: () => void): void {
    this.#queue.run(() => this.#step(act));
  }

  #waitFor<T>(promise: Promise<T>, next: (value: T) => void): void {
    this.#queue.waitFor(promise, (value) => {
      this.#invalidate();
      this.#step(() => next(value));
    });
  }

  #step(act: () => void): void {
    if (this.#state === 'closed') return;
    const before = this.screen;
    this.#catchUp();
    act();
    if (before !== this.screen && this.#shell.stack.includes(before))
      before.handle({ type: 'away' }, this.#shell);
    if (isTooSmall(this.#shell.size)) this.#send({ type: 'away' });
    if (this.#state !== 'running' || this.#queue.waiting) return;

    const screens = this.#screens();
    const { settings, size } = this.ui;
    const loading = this.#stage.prepare(screens, settings);
    if (loading) this.#waitFor(loading, () => {});
    this.#stage.tune(screens, settings, isTooSmall(size));
    this.#consultation.follow(this.screen.question());
    this.#schedule();
  }

  #screens(): readonly Screen[] {
    return this.#shell.stack.length > 0 ? this.#shell.stack : [this.#hall];
  }

  #catchUp(): void {
    if (this.screen.isMoving(this.ui)) this.#invalidate();
    this.#shell.now = this.#host.clock.now();
    this.#send({ type: 'tick' });
  }

  /** Cannot wait in the queue: the process is about to stop. */
  #leave(state: 'suspended' | 'closed'): void {
    this.#state = state;
    this.#cancelTick?.();
    this.#consultation.follow(undefined);
    this.#catchUp();
    this.#send({ type: 'away' });
  }

  #schedule(): void {
    this.#cancelTick?.();
    if (!this.screen.isMoving(this.ui)) return;
    // Frames fall on a fixed grid, so that their cost does not slow the rate. A timer may fire a little early.
    const due = (Math.floor((this.#shell.now + 2) / FRAME_MS) + 1) * FRAME_MS;
    this.#cancelTick = this.#host.clock.after(due - this.#host.clock.now(), () => this.tick());
  }

  #controls(): Control[] {
    return this.screen.takesAnyKey() ? [] : [...this.screen.controls(this.ui), ...GLOBAL_CONTROLS];
  }

  #press(key: string): void {
    const { settings, size } = this.ui;
    const found = controlFor(this.#controls(), key, settings);
    if (isTooSmall(size) && found?.action !== 'quit') return;
    if (found) this.#perform(found.action);
    else this.#send({ type: 'key', key });
  }

  #point(column: number, row: number, click: boolean): void {
    if (!this.wantsMouse) return;
    this.frame();
    const hit = this.#hotspots.at(column, row);
    if (!hit) return;
    if (!this.#controls().some(({ action }) => action === hit.target))
      this.#send({ type: 'point', ...hit, click });
    else if (click) this.#perform(hit.target);
  }

  #perform(action: string): void {
    const shell = this.#shell;
    if (action === 'quit') shell.quit();
    else if (action === 'sound') shell.changeSettings({ sound: !this.ui.settings.sound });
    else if (action !== 'help') this.#send({ type: 'action', action });
    else if (this.screen.name === 'help') shell.back();
    else shell.open(helpScreen(this.screen, this.ui));
  }

  #send(event: ScreenEvent): void {
    if (this.screen.handle(event, this.#shell)) this.#invalidate();
  }

  #invalidate(): void {
    this.#stale = true;
    this.#host.changed();
  }

  #flush(): void {
    this.#host.store.flush();
    this.#collectNotices();
  }

  #collectNotices(): void {
    const { store, library } = this.#host;
    for (const notice of [...store.takeNotices(), ...library.takeNotices()]) this.#shell.notify(notice);
  }
}
