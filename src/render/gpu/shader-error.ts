// A compiler counts the lines of a whole stage, with its chunks filled in.

export interface FailedStage {
  /** The text that the compiler was given. */
  code: string;
  /** The text of each file that went into it, by its path in the repository. */
  files: Map<string, string>;
}

function withoutSpaces(line: string): string {
  return line.replace(/\s/g, '');
}

/** Goes by text, since Babylon adds, drops and splits lines. So there may be several, or none. */
function placesOf(statement: string, files: FailedStage['files']): string[] {
  const sought = withoutSpaces(statement);
  const lines = [...files].flatMap(([file, text]) =>
    text
      .split('\n')
      .map((line, index) => ({ place: `${file}:${index + 1}`, code: withoutSpaces(line) })),
  );
  const whole = lines.filter(({ code }) => code === sought);
  const found = whole.length > 0 ? whole : lines.filter(({ code }) => code.includes(sought));
  return found.map(({ place }) => place);
}

/** Rewrites the first error of a compiler's log to name its file and line, or else returns the log. */
export function locateShaderError(log: string, { code, files }: FailedStage): string {
  const [, lineNumber, complaint] = /ERROR: 0:(\d+): (.*)/.exec(log) ?? [];
  const statement = code.split('\n')[Number(lineNumber) - 1]?.trim();
  if (!statement) return log;

  const places = placesOf(statement, files);
  const where = places.length > 0 ? ` at ${places.join(' or ')}` : '';
  return `${complaint}${where}: ${statement}`;
}
