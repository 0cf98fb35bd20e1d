/** 0 is Material's usual size, and each step below it takes 4px off a control's height. */
export type Density = 0 | -1 | -2 | -3;

const buttons = ['filled', 'filled-tonal', 'elevated', 'outlined', 'text'];
const iconButtons = [
  'icon-button-state-layer',
  ...['filled', 'filled-tonal', 'outlined'].map((kind) => `${kind}-icon-button-container`),
];

/** Material Web's heights, in pixels. */
const heights: [token: string, size: number][] = [
  ...buttons.map((kind): [string, number] => [`${kind}-button-container-height`, 40]),
  ...iconButtons.flatMap((box): [string, number][] => [
    [`${box}-height`, 40],
    [`${box}-width`, 40],
  ]),
  ...['list-item', 'menu-item'].flatMap((item): [string, number][] => [
    [`${item}-one-line-container-height`, 56],
    [`${item}-two-line-container-height`, 72],
  ]),
];

/** The room above and below its text. Each side gives half of a step. */
const spaces = {
  'filled-field': 16,
  'filled-field-with-label': 8,
  'filled-text-field': 16,
  'filled-text-field-with-label': 8,
  'outlined-field': 16,
  'outlined-text-field': 16,
  'list-item': 12,
  'menu-item': 12,
};

/** A rule for a shadow root or a document. Our elements read `--md-density`; Material Web's need their own tokens. */
export function densityRule(density: Density): string {
  const declarations = [
    `--md-density: ${density};`,
    ...heights.map(([token, size]) => `--md-${token}: ${size + density * 4}px;`),
    ...Object.entries(spaces).flatMap(([box, size]) =>
      ['top', 'bottom'].map((side) => `--md-${box}-${side}-space: ${size + density * 2}px;`),
    ),
  ];
  return `:host, :where(:root) { ${declarations.join('')} }`;
}
