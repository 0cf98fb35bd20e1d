interface DropListeners {
  isEnabled(): boolean;
  onHover(isOver: boolean): void;
  onDrop(files: File[], folders: File[]): void;
}

/** Makes an element a place to drop files. Drags of anything else pass by. */
export function listenForDrops(element: HTMLElement, { isEnabled, onHover, onDrop }: DropListeners): void {
  const onDrag = (event: DragEvent): void => {
    const transfer = event.dataTransfer;
    if (!transfer?.types.includes('Files')) return;
    // Also when disabled, or the browser would leave the page to show the file.
    event.preventDefault();
    transfer.dropEffect = isEnabled() ? 'copy' : 'none';
    onHover(isEnabled() && event.type !== 'drop');
    if (event.type !== 'drop' || !isEnabled()) return;

    // The browser passes a folder off as a file.
    const items = [...transfer.items].filter(({ kind }) => kind === 'file');
    const isFolder = (index: number): boolean => !!items[index]?.webkitGetAsEntry?.()?.isDirectory;
    const all = [...transfer.files];
    onDrop(
      all.filter((_, index) => !isFolder(index)),
      all.filter((_, index) => isFolder(index)),
    );
  };
  for (const type of ['dragenter', 'dragover', 'drop'] as const) element.addEventListener(type, onDrag);
  element.addEventListener('dragleave', () => onHover(false));
}
