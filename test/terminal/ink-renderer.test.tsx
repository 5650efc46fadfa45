import { Box, Text } from 'ink';
import { expect, test } from 'vitest';
import { createInkRenderer } from '../../src/terminal/ink-renderer.js';

const size = { columns: 10, rows: 2 };

test('draws in truecolour with no terminal', () => {
  const frame = createInkRenderer().render(<Text color="#010203">a</Text>, size);
  expect(frame).toBe('\x1b[38;2;1;2;3ma\x1b[39m');
});

test('lays the same element out again at a new width', () => {
  const renderer = createInkRenderer();
  const element = (
    <Box justifyContent="flex-end">
      <Text>a</Text>
    </Box>
  );
  expect(renderer.render(element, size)).toBe('         a');
  expect(renderer.render(element, { ...size, columns: 3 })).toBe('  a');
});

test('throws what a component throws, and can draw again', () => {
  const Broken = () => {
    throw new Error('boom');
  };
  const renderer = createInkRenderer();
  expect(() => renderer.render(<Broken />, size)).toThrow('boom');
  expect(renderer.render(<Text>fine</Text>, size)).toBe('fine');
  expect(() => renderer.render(<Box>bare text</Box>, size)).toThrow('inside <Text>');
});

test('renderers do not share a tree', () => {
  const [first, second] = [createInkRenderer(), createInkRenderer()];
  first.render(<Text>one</Text>, size);
  second.render(<Text>two</Text>, size);
  second.dispose();
  expect(first.render(<Text>three</Text>, size)).toBe('three');
});
