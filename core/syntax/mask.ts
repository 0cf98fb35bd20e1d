const COMMENT_BINDING_OR_NAME =
  /<!--[^]*?-->|(\[\[.*?]]|{{.*?}})|\s((?:on-|\.|class:|style:)[^\s=<>]+(?=\s*=)|\w+\$(?==))/gs;

/** Replaces each character that the HTML parser would spoil, given with its offset in the markup. */
function replaceFragile(markup: string, replace: (character: string, offset: number) => string): string {
  return markup.replace(COMMENT_BINDING_OR_NAME, (match, binding, name, start: number) =>
    binding || name
      ? match.replace(binding ? /<|&(?!\w+;|#)/g : /[A-Z]/g, (character, offset: number) =>
          replace(character, start + offset),
        )
      : match,
  );
}

/**
 * The HTML parser would lower the case of `on-itemPicked` and start a tag at `[[a<b]]`. Such characters cross it
 * as two digits behind U+FDD0, which Unicode reserves for a program's own use.
 */
export function mask(markup: string): string {
  return replaceFragile(markup, (character) => `\ufdd0${character.charCodeAt(0)}`);
}

export function unmask(text: string): string {
  return text.replace(/\ufdd0(\d\d)?/g, (_, code?: string) => (code ? String.fromCharCode(+code) : ''));
}

/** The offsets of the characters that `mask` replaces, each by three. */
export function maskedOffsets(markup: string): number[] {
  const offsets: number[] = [];
  replaceFragile(markup, (character, offset) => {
    offsets.push(offset);
    return character;
  });
  return offsets;
}

/** A strict `style-src` reports a `style` attribute as soon as it is parsed, so a bound one crosses under another name. */
export function maskBoundStyles(markup: string): string {
  return markup.replace(/\sstyle(?==("[^"]*|'[^']*)(\[\[|{{))/g, '$&\ufdd0');
}
