/** Progress goes to standard error, so that standard output holds only a command's result. */
export function report(message: string): void {
  console.error(message);
}

export async function phase<T>(title: string, work: () => T | Promise<T>): Promise<T> {
  report(`${title}...`);
  const start = performance.now();
  const result = await work();
  report(`  done in ${((performance.now() - start) / 1000).toFixed(1)} s`);
  return result;
}

/** What a command printed besides its phases. */
export function withoutProgress(output: string): string {
  return output.replace(/^([A-Z].*\.\.\.| {2}done in [\d.]+ s)\n/gm, "");
}
