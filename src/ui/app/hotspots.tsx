import { Box, type BoxProps, type DOMElement } from 'ink';
import { createContext, useCallback, useContext, type ReactNode } from 'react';

export interface Hit {
  readonly target: string;
  readonly column: number;
  readonly row: number;
}

/** The boxes that the mouse can point at. Their places are read from Ink's layout, never worked out twice. */
export class Hotspots {
  readonly #targets = new Map<DOMElement, string>();

  add(element: DOMElement, target: string): () => void {
    this.#targets.set(element, target);
    return () => this.#targets.delete(element);
  }

  at(screenColumn: number, screenRow: number): Hit | undefined {
    // What was drawn last lies on top.
    for (const [element, target] of [...this.#targets].reverse()) {
      let [column, row] = [screenColumn, screenRow];
      for (let node: DOMElement | undefined = element; node; node = node.parentNode) {
        column -= node.yogaNode?.getComputedLeft() ?? 0;
        row -= node.yogaNode?.getComputedTop() ?? 0;
      }
      const { width = 0, height = 0 } = element.yogaNode?.getComputedLayout() ?? {};
      if (column >= 0 && column < width && row >= 0 && row < height) return { target, column, row };
    }
    return undefined;
  }
}

export const HotspotsContext = createContext<Hotspots | null>(null);

/** A box that reports the mouse. If `target` names one of the screen's actions, a click performs it. */
export function Hotspot({ target, ...box }: BoxProps & { target: string; children: ReactNode }) {
  const hotspots = useContext(HotspotsContext);
  const register = useCallback(
    (element: DOMElement | null) => (element ? hotspots?.add(element, target) : undefined),
    [hotspots, target],
  );
  return <Box ref={register} flexShrink={0} {...box} />;
}
