import { parse, stringify, type TomlTable, type TomlValue } from 'smol-toml';

/** A statement of a TOML file (a header, a key with its value, a comment or a blank line) and its table. */
interface Statement {
  text: string;
  /** `package`, `profile.dev`, or `bin#0` for the first `[[bin]]`. */
  readonly table: string;
  /** Absent for a header, a comment or a blank line. */
  readonly key?: string;
  readonly isHeader: boolean;
}

/** Edits a TOML file a statement at a time, so that all else stays as the user wrote it. */
export class TomlDocument {
  private statements: Statement[];

  /** Throws if the text is not TOML. */
  constructor(text: string) {
    parse(text);
    this.statements = statementsOf(text);
  }

  get data(): TomlTable {
    return parse(this.toString());
  }

  toString(): string {
    return this.statements.map((statement) => statement.text).join('\n');
  }

  /** Sets a key, in a new table at the end if need be. A new key gets `comment` on the line above. */
  set(table: string, key: string, value: TomlValue, comment?: string): void {
    const text = entry(key, value);
    const existing = this.statements.find((statement) => statement.table === table && statement.key === key);
    if (existing) {
      existing.text = text + trailingComment(existing.text);
      return;
    }
    if (!this.statements.some((statement) => statement.table === table)) this.append(`[${table}]`);
    const last = this.statements.findLastIndex((it) => it.table === table && (it.isHeader || it.key !== undefined));
    this.statements.splice(last + 1, 0, {
      text: comment ? `# ${comment}\n${text}` : text,
      table,
      key,
      isHeader: false,
    });
  }

  delete(table: string, key: string): void {
    this.statements = this.statements.filter((statement) => statement.table !== table || statement.key !== key);
  }

  /** Removes a table's header and keys. Its comments stay. */
  deleteTable(table: string): void {
    this.statements = this.statements.filter((it) => it.table !== table || (!it.isHeader && it.key === undefined));
  }

  /** Renames a key, and keeps its value as written. */
  renameKey(table: string, key: string, newKey: string): void {
    for (const statement of this.statements) {
      if (statement.table === table && statement.key === key) statement.text = statement.text.replace(key, newKey);
    }
    this.statements = statementsOf(this.toString());
  }

  /** Gives a table another header, such as `[lib]`. */
  replaceHeader(table: string, header: string): void {
    const statement = this.statements.find((it) => it.isHeader && it.table === table);
    if (statement) statement.text = header + trailingComment(statement.text);
    this.statements = statementsOf(this.toString());
  }

  /** Adds a table, such as `[[bin]]`, at the end. */
  append(header: string, entries: TomlTable = {}): void {
    const before = this.toString().trimEnd();
    const table = [header, ...Object.entries(entries).map(([key, value]) => entry(key, value))].join('\n');
    const blanks = this.statements.length - 1 - this.statements.findLastIndex((it) => it.text.trim() !== '');
    this.statements.splice(this.statements.length - blanks, blanks, ...statementsOf(`${before ? '\n' : ''}${table}\n`));
  }
}

function entry(key: string, value: TomlValue): string {
  return `${/^[\w-]+$/.test(key) ? key : inline(key)} = ${inline(value)}`;
}

function inline(value: TomlValue): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (isTable(value))
    return `{ ${Object.entries(value)
      .map(([key, item]) => entry(key, item))
      .join(', ')} }`;
  return stringify({ v: value }).slice('v = '.length).trimEnd();
}

export function isTable(value: TomlValue | undefined): value is TomlTable {
  return typeof value === 'object' && !Array.isArray(value) && !(value instanceof Date);
}

/** A statement ends at the first line end at which it parses, which settles arrays and strings of many lines. */
function statementsOf(text: string): Statement[] {
  const statements: Statement[] = [];
  let [table, pending] = ['', [] as string[]];
  for (const line of text.split('\n')) {
    pending.push(line);
    const parsed = tryParse(pending.join('\n'));
    if (!parsed) continue;
    const isHeader = pending[0]?.trimStart().startsWith('[') ?? false;
    if (isHeader) table = headerName(parsed);
    if (isHeader && line.trimStart().startsWith('[[')) {
      table += `#${statements.filter((it) => it.isHeader && it.table.startsWith(`${table}#`)).length}`;
    }
    statements.push({ text: pending.join('\n'), table, isHeader, key: isHeader ? undefined : Object.keys(parsed)[0] });
    pending = [];
  }
  return statements;
}

function headerName(parsed: TomlValue | undefined): string {
  const [key, inner] = (isTable(parsed) ? Object.entries(parsed)[0] : undefined) ?? [''];
  return [key, inner && headerName(inner)].filter(Boolean).join('.');
}

function trailingComment(statement: string): string {
  const start = [...statement.matchAll(/\s*#/g)].find(({ index }) => tryParse(statement.slice(0, index)))?.index;
  return start === undefined ? '' : statement.slice(start);
}

function tryParse(text: string): TomlTable | undefined {
  try {
    return parse(text);
  } catch {
    return undefined;
  }
}
