const KEY = 'golymer-playground';

/** Keeps the playground's text for as long as the tab lives. */
export function saveDraft(source: string): void {
  sessionStorage.setItem(KEY, source);
}

export function readDraft(): string | null {
  return sessionStorage.getItem(KEY);
}
