/** One place in a diagnostic, as `--error-format=json` prints it. Offsets count UTF-8 bytes. */
export interface RustcSpan {
  readonly file_name: string;
  readonly byte_start: number;
  readonly byte_end: number;
  readonly is_primary: boolean;
  readonly label: string | null;
  readonly suggested_replacement: string | null;
  /** The macro call that produced this code. */
  readonly expansion: { readonly span: RustcSpan; readonly macro_decl_name: string } | null;
}

export interface RustcMessage {
  readonly message: string;
  readonly level: string;
  readonly code: { readonly code: string } | null;
  readonly spans: readonly RustcSpan[];
  readonly children: readonly RustcMessage[];
}

/** What one run of the compiler found. */
export interface Verdict {
  readonly errors: readonly RustcMessage[];
  /** The folder that relative file names in `errors` start from. */
  readonly directory: string;
  /** Why the compiler failed, when no error in the code explains it: no network, say. */
  readonly failure?: string;
}

/** Checks the code in the scratch copy as it now stands. */
export type Checker = () => Promise<Verdict>;

/** The JSON objects in a program's output, one to a line. Other lines are ignored. */
export function jsonLines<T>(output: string): T[] {
  return output.split('\n').flatMap((line) => {
    try {
      return line.startsWith('{') ? [JSON.parse(line) as T] : [];
    } catch {
      return [];
    }
  });
}

/** The errors among the messages, each once: a module that several targets share is checked for each. */
export function distinctErrors(messages: readonly RustcMessage[]): RustcMessage[] {
  const errors = messages.filter(({ level, message }) => level === 'error' && !message.startsWith('aborting due to'));
  return [...new Map(errors.map((error) => [identityOf(error), error])).values()];
}

function identityOf({ message, spans }: RustcMessage): string {
  return JSON.stringify([message, spans.map((span) => [span.file_name, span.byte_start, span.byte_end, span.label])]);
}
