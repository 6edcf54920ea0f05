export function isJson(text: string): boolean {
  // A failing parse is slow, so most texts are turned away by their first character.
  if (!/^\s*(?:[[{"]|(?:true|false|null|-?\d[\d.eE+-]*)\s*$)/.test(text)) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
