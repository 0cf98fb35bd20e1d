const texts = import.meta.glob<string>('../../docs/components/*.md', {
  eager: true,
  query: '?raw',
  import: 'default',
});

export interface Guide {
  /** The first paragraph: what the component is for. */
  summary: string;
  /** The rest of what stands before the first section, such as the import line. */
  opening: string;
  sections: string;
}

/** A file of `docs/components/`, cut where the catalog puts the examples. */
export function readGuide(path: string): Guide {
  const text = texts[`../../${path}`].replace(/^# .+\s+/, '');
  const [head] = text.split(/^(?=## )/m);
  const [summary] = head.split('\n\n');
  return { summary, opening: head.slice(summary.length).trim(), sections: text.slice(head.length) };
}
