import { Box, Text } from 'ink';
import manifest from '../../../package.json' with { type: 'json' };
import type { Screen } from '../app/screen.js';
import { useUi } from '../app/ui-context.js';
import { bookScreen } from '../components/book.js';
import { SpritePicture } from '../components/picture.js';
import { Muted, Prose } from '../components/text.js';

function About() {
  const { compact } = useUi();
  return (
    <Box flexDirection="column" alignItems="center" rowGap={1}>
      <SpritePicture name={compact ? 'logo-small' : 'logo'} />
      <Text bold>Popmole {manifest.version}</Text>
      <Prose>PopStar and whack-a-mole for the terminal. Free software, MIT licence.</Prose>
      <Muted>Made with Ink, React and conf.</Muted>
    </Box>
  );
}

export const aboutScreen = (): Screen =>
  bookScreen('about', () => [{ title: 'About', content: <About /> }], ['hall']);
