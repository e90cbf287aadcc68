// The program that renders one large photo. It ends when its parent disconnects.
import { type Format, render } from './render.js';

process.on('message', (upload: Buffer) => {
  void render(upload, process.argv[2] as Format).then((rendering) => process.send?.(rendering));
});
