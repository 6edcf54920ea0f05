export interface ChangedName {
  name: string;
  secret: boolean;
  files: string[];
}

/** The variables that a pull request starts or stops referencing. */
export interface Changes {
  started: ChangedName[];
  stopped: ChangedName[];
  /** Each says what could not be compared. */
  caveats: string[];
}

type NamesByFile = ReadonlyMap<string, readonly string[]>;

function filesByName(namesByFile: NamesByFile): Map<string, string[]> {
  const files = new Map<string, string[]>();
  for (const [file, names] of namesByFile) {
    for (const name of names) {
      if (!files.get(name)?.push(file)) files.set(name, [file]);
    }
  }
  return files;
}

/** A name that only moves from one template to another is no change. */
export function compareNames(
  base: NamesByFile,
  head: NamesByFile,
  isSecret: (name: string) => boolean,
): Pick<Changes, 'started' | 'stopped'> {
  const [before, after] = [filesByName(base), filesByName(head)];
  const onlyIn = (these: typeof before, others: typeof before): ChangedName[] =>
    [...these]
      .filter(([name]) => !others.has(name))
      .sort(([first], [second]) => (first < second ? -1 : 1))
      .map(([name, files]) => ({ name, secret: isSecret(name), files }));
  return { started: onlyIn(after, before), stopped: onlyIn(before, after) };
}
