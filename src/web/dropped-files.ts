export type DroppedFiles = Map<string, File>;

async function collect(entry: FileSystemEntry, files: DroppedFiles): Promise<void> {
  if (entry.isFile) {
    files.set(
      entry.fullPath.slice(1),
      await new Promise<File>((...settle) => {
        (entry as FileSystemFileEntry).file(...settle);
      }),
    );
    return;
  }
  // A reader gives its entries a batch at a time, and an empty batch at the end.
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const next = (): Promise<FileSystemEntry[]> =>
    new Promise((...settle) => {
      reader.readEntries(...settle);
    });
  for (let batch; (batch = await next()).length > 0;)
    for (const child of batch) await collect(child, files);
}

export const byPath = (files: FileList | null): DroppedFiles =>
  new Map([...(files ?? [])].map((file) => [file.webkitRelativePath || file.name, file]));

export async function dropped(transfer: DataTransfer): Promise<DroppedFiles> {
  // The transfer is emptied once the event handler yields.
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return byPath(transfer.files);
  const files: DroppedFiles = new Map();
  for (const entry of entries) await collect(entry, files);
  return files;
}
