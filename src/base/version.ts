// Written by `npm run generate`, from package.json.

export const VERSION = '1.3.0';
