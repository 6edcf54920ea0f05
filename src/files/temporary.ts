/** The start of one run's temporary names. They are opened exclusively, so it need not be secret. */
export function temporaryPrefix(): string {
  return `.envfill-${Math.random().toString(36).slice(2, 10)}-`;
}

export function isTemporaryName(name: string): boolean {
  return name.startsWith('.envfill-') && /\.(?:new|old)$/.test(name);
}
