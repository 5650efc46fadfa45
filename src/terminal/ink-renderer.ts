import chalk from 'chalk';
import { Box, render, type Instance } from 'ink';
import { Component, createElement, type ReactElement, type ReactNode } from 'react';
import type { Size } from './types.js';

export interface InkRenderer {
  /** The whole frame, in truecolour whatever the environment says. Throws what a component throws. */
  render(element: ReactElement, size: Size): string;
  dispose(): void;
}

interface BoundaryProps {
  readonly onError: (error: unknown) => void;
  readonly children?: ReactNode;
}

/** Gets to an error before Ink's own boundary, which would draw it and unmount. */
class Boundary extends Component<BoundaryProps, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError() {
    return { failed: true };
  }

  override componentDidCatch(error: unknown) {
    this.props.onError(error);
  }

  override render() {
    return this.state.failed ? null : this.props.children;
  }
}

/** Ink styles text with the shared chalk instance, whose level is a guess from the environment. */
function inTruecolor(draw: () => void): void {
  const { level } = chalk;
  chalk.level = 3;
  try {
    draw();
  } finally {
    chalk.level = level;
  }
}

/** Turns React elements into frames through Ink, with no terminal involved. */
export function createInkRenderer(): InkRenderer {
  let instance: Instance | undefined;
  const frames: string[] = [];
  const errors: unknown[] = [];
  const onError = (error: unknown) => errors.push(error);

  // In debug mode Ink writes each frame whole, at once, in one call.
  const stream = { columns: 0, rows: 0, write: (text: string) => frames.push(text), on() {}, off() {} };
  const stdio = stream as unknown as NodeJS.ReadStream & NodeJS.WriteStream;
  const options = {
    stdin: stdio,
    stdout: stdio,
    stderr: stdio,
    debug: true,
    patchConsole: false,
    exitOnCtrlC: false,
    isScreenReaderEnabled: false,
  };

  function dispose(): void {
    instance?.unmount();
    instance = undefined;
  }

  return {
    dispose,
    render(element, size) {
      Object.assign(stream, size);
      // The box makes a new width a change to the tree, without which Ink would not lay it out again.
      const tree = createElement(
        Box,
        { flexDirection: 'column', width: size.columns },
        createElement(Boundary, { onError }, element),
      );
      frames.length = 0;
      inTruecolor(() => {
        if (instance) instance.rerender(tree);
        else instance = render(tree, options);
      });
      const frame = frames.at(-1);
      if (errors.length === 0 && frame !== undefined) return frame;
      dispose();
      // React commits nothing more once an error has escaped from Ink's layout or painting.
      throw errors.splice(0)[0] ?? new Error('Ink drew no frame');
    },
  };
}
