// Preloaded into a real process. FAULT="renameSync 3 EBUSY" makes the third call of that function
// on one of the run's own files fail with that code. A signal's name sends that signal instead, and
// VANISH removes the file first. Several faults are separated by commas.
const fs = require('node:fs');

const temporaries = new Set();
const { openSync, closeSync, unlinkSync } = fs;
fs.openSync = (path, ...rest) => {
  const descriptor = openSync(path, ...rest);
  if (String(path).includes('.envfill-')) temporaries.add(descriptor);
  return descriptor;
};
fs.closeSync = (descriptor) => {
  temporaries.delete(descriptor);
  closeSync(descriptor);
};

for (const fault of process.env.FAULT.split(',')) {
  const [name, nth, code] = fault.split(' ');
  const real = fs[name];
  let calls = 0;
  fs[name] = (...args) => {
    const isOurs =
      temporaries.has(args[0]) || (typeof args[0] === 'string' && /[\\/]site[\\/]/.test(args[0]));
    if (isOurs && (nth === '*' || ++calls === Number(nth))) {
      if (code === 'VANISH') unlinkSync(args[0]);
      else if (code.startsWith('SIG')) process.kill(process.pid, code);
      else throw Object.assign(new Error(`${code}: injected`), { code });
    }
    return real(...args);
  };
}
require('node:module').syncBuiltinESMExports();
