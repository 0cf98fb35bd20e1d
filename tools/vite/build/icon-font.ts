// Reads the icon font, whose icons are ligatures of their names, and cuts it down.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as harfbuzz from 'harfbuzzjs';

type Convert = (
  font: Uint8Array,
  text: '',
  options: { keepAllGlyphs: true; targetFormat: string },
) => Promise<Buffer>;
/** The functions of HarfBuzz's C interface take and give numbers, pointers among them. */
type Subsetter = Record<string, (...args: number[]) => number> & { memory: WebAssembly.Memory };

const require = createRequire(import.meta.url);
const WRITABLE_MEMORY = 2;
const NO_LAYOUT_CLOSURE = 0x200;

function convert(font: Uint8Array, targetFormat: 'sfnt' | 'woff2'): Promise<Buffer> {
  return (require('subset-font') as Convert)(Buffer.from(font), '', { keepAllGlyphs: true, targetFormat });
}

/** subset-font picks glyphs by character, and the filled form of an icon has none. So this asks HarfBuzz itself. */
async function keepGlyphs(
  font: Uint8Array,
  characters: Iterable<string>,
  glyphs: number[],
): Promise<Uint8Array> {
  const { instance } = await WebAssembly.instantiate(
    readFileSync(require.resolve('harfbuzzjs/dist/harfbuzz-subset.wasm')),
  );
  const hb = instance.exports as Subsetter;
  hb._initialize();
  const address = hb.malloc(font.length);
  new Uint8Array(hb.memory.buffer).set(font, address);
  const face = hb.hb_face_create(hb.hb_blob_create(address, font.length, WRITABLE_MEMORY, 0, 0), 0);
  const input = hb.hb_subset_input_create_or_fail();
  // Otherwise every icon that these letters can spell would stay.
  hb.hb_subset_input_set_flags(input, NO_LAYOUT_CLOSURE);
  for (const character of characters)
    hb.hb_set_add(hb.hb_subset_input_unicode_set(input), character.codePointAt(0)!);
  for (const glyph of glyphs) hb.hb_set_add(hb.hb_subset_input_glyph_set(input), glyph);
  const subset = hb.hb_subset_or_fail(face, input);
  if (!subset) throw new Error('HarfBuzz could not cut the font down');
  const blob = hb.hb_face_reference_blob(subset);
  const start = hb.hb_blob_get_data(blob, 0);
  return new Uint8Array(hb.memory.buffer).slice(start, start + hb.hb_blob_get_length(blob));
}

function glyphsOf(font: harfbuzz.Font, text: string): number[] {
  const buffer = new harfbuzz.Buffer();
  buffer.addText(text);
  buffer.guessSegmentProperties();
  harfbuzz.shape(font, buffer);
  return buffer.getGlyphInfos().map(({ codepoint }) => codepoint);
}

/** Those of the words that name an icon, and a WOFF2 font of just these, outlined and filled. */
export async function subsetIcons(
  file: string,
  words: Iterable<string>,
): Promise<{ names: string[]; font: Uint8Array }> {
  const whole = await convert(readFileSync(file), 'sfnt');
  const face = new harfbuzz.Face(new harfbuzz.Blob(whole));
  const [outlined, filled] = [new harfbuzz.Font(face), new harfbuzz.Font(face)];
  filled.setVariations([new harfbuzz.Variation('FILL', 1)]);
  const names = [...words].filter((word) => word.length > 1 && glyphsOf(outlined, word).length === 1).sort();
  const glyphs = names.flatMap((name) => [...glyphsOf(outlined, name), ...glyphsOf(filled, name)]);
  return { names, font: await convert(await keepGlyphs(whole, ` ${names.join('')}`, glyphs), 'woff2') };
}
