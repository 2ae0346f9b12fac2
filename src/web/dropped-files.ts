export type DroppedFiles = Map<string, File>;

/** Two things from different places may have one name, and neither may hide the other. */
function unused(name: string, taken: { has: (name: string) => boolean }): string {
  let free = name;
  for (let serial = 2; taken.has(free); serial++) free = `${name} (${serial})`;
  return free;
}

async function collect(entry: FileSystemEntry, path: string, files: DroppedFiles): Promise<void> {
  if (entry.isFile) {
    files.set(
      path,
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
    for (const child of batch) await collect(child, `${path}/${child.name}`, files);
}

export function byPath(list: FileList | null): DroppedFiles {
  const files: DroppedFiles = new Map();
  for (const file of list ?? [])
    files.set(unused(file.webkitRelativePath || file.name, files), file);
  return files;
}

export async function dropped(transfer: DataTransfer): Promise<DroppedFiles> {
  // The transfer is emptied once the event handler yields.
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some((entry) => entry.isDirectory)) return byPath(transfer.files);
  const files: DroppedFiles = new Map();
  const names = new Set<string>();
  for (const entry of entries) {
    const name = unused(entry.name, names);
    names.add(name);
    await collect(entry, name, files);
  }
  return files;
}
