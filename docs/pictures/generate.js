import { writeFileSync } from 'node:fs';
import { drawPictures } from './pictures.js';

for (const { file, svg } of await drawPictures()) writeFileSync(file, svg);
