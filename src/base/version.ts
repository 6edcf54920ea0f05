// Written by `npm run generate`, from package.json.

export const VERSION = '1.2.0';
