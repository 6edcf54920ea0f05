/** Something that the user should fix or know. Its message never holds a value. */
export interface Problem {
  level: 'error' | 'warning';
  message: string;
  file?: string;
  line?: number;
  column?: number;
}

/** `file:line:column: message`, with the parts of the place that are known. */
export function describeProblem({ file, line, column, message }: Problem): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(':');
  return place === '' ? message : `${place}: ${message}`;
}

export function isError(problem: Problem): boolean {
  return problem.level === 'error';
}

/** Bad input that ends one step, such as reading a file. The run reports it and goes on. */
export class InputError extends Error {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}
